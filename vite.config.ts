import { defineConfig } from 'vitest/config';
import { PACKAGE_ALIASES } from './src/lab/server/layout.js';

/** Those that start a browser or install the package. */
const SLOW_TESTS = ['test/browser/**/*.test.ts', 'test/**/install*.test.ts'];

/** Those that try other package managers, other browsers and real servers. */
const RELEASE_TESTS = ['test/release/**/*.test.ts'];

// Tests, characters and stages import the package by name, as a user's would.
const resolve = { alias: PACKAGE_ALIASES };

const heavyProject = (name: string, include: string[], exclude: string[]) => ({
  resolve,
  test: {
    name,
    include,
    exclude,
    globalSetup: ['test/harness/setup.ts', 'test/browser/require-chromium.ts'],
    // Whichever test asks first builds, packs and installs the package for all.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

export default defineConfig({
  resolve,
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // They do not extend this config, as an inherited maxWorkers would override the command line's.
    projects: [
      {
        resolve,
        test: {
          name: 'quick',
          include: ['{test,characters,stages}/**/*.test.ts'],
          exclude: [...SLOW_TESTS, ...RELEASE_TESTS],
          globalSetup: 'test/harness/setup.ts',
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      heavyProject('slow', SLOW_TESTS, RELEASE_TESTS),
      heavyProject('release', RELEASE_TESTS, []),
    ],
  },
});
