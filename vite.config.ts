import { defineConfig } from 'vitest/config';
import { PACKAGE_ALIASES } from './src/lab/server/layout.js';
import { plainExports } from './tools/build/plain-exports.js';

/** Those that start a browser or install the package. */
const SLOW_TESTS = ['test/browser/**/*.test.ts', 'test/**/install*.test.ts'];

/** Those that try other package managers, other browsers and real servers. */
const RELEASE_TESTS = ['test/release/**/*.test.ts'];

// Tests, characters and stages import the package by name, as a user's would.
const resolve = { alias: PACKAGE_ALIASES };

const project = (name: string, include: string[], exclude: string[], setUp: string[], timeout: number) => ({
  resolve,
  plugins: [plainExports()],
  test: {
    name,
    include,
    exclude,
    globalSetup: ['test/harness/setup.ts', ...setUp],
    testTimeout: timeout,
    hookTimeout: timeout,
    // Loading the engine again for each file took longer than most files' tests.
    isolate: false,
    experimental: { fsModuleCache: true },
  },
});

const BROWSER = ['test/browser/require-chromium.ts'];

export default defineConfig({
  resolve,
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // They do not extend this config, as an inherited maxWorkers would override the command line's.
    projects: [
      project('quick', ['{test,characters,stages}/**/*.test.ts'], [...SLOW_TESTS, ...RELEASE_TESTS], [], 120_000),
      // Whichever test asks first builds, packs and installs the package for all.
      project('slow', SLOW_TESTS, RELEASE_TESTS, BROWSER, 600_000),
      project('release', RELEASE_TESTS, [], BROWSER, 600_000),
    ],
  },
});
