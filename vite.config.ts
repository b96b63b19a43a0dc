import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { constantFunctions } from './tools/build/constant-functions.js';

const source = (path: string): string => fileURLToPath(new URL(`./src/${path}`, import.meta.url));

const FOLDERS = ['mechanics', 'game', 'pixi', 'pixi7', 'devices', 'net', 'server', 'vitest'];

/** Each stays a file of its own, so that a user's bundler drops an unused mechanic with its states and variables. */
const MECHANICS = readdirSync(source('mechanics'))
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
  .map((file) => `mechanics/${file.slice(0, -'.ts'.length)}`);

/** The files of dist, each with its source. */
const ENTRIES = [
  ['index', 'index.ts'],
  ['roster', 'roster.ts'],
  ['cli', 'cli/main.ts'],
  ['worker', 'cli/worker.ts'],
  ['lab', 'lab/main.ts'],
  ['play', 'site/play/page.ts'],
  ...FOLDERS.map((name) => [name, `${name}/index.ts`]),
  ...MECHANICS.map((name) => [name, `${name}.ts`]),
].map(([name, path]) => [name, source(path)]);

/** Those that start a browser or install the package. */
const SLOW_TESTS = ['test/browser/**/*.test.ts', 'test/**/install*.test.ts'];

/** Those that try other package managers, other browsers and real servers. */
const RELEASE_TESTS = ['test/release/**/*.test.ts'];

const resolve = {
  // Characters, stages and the game import the package by name, as a user's would.
  alias: [
    { find: /^statedef$/, replacement: source('index.ts') },
    { find: /^statedef\/roster$/, replacement: source('roster.ts') },
    { find: /^statedef\/(\w+)$/, replacement: source('$1/index.ts') },
  ],
};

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
  plugins: [constantFunctions()],
  build: {
    target: 'es2022',
    minify: false,
    lib: {
      formats: ['es'],
      entry: Object.fromEntries(ENTRIES),
    },
    rolldownOptions: {
      external: (id) => /^[@\w]/.test(id) && !/^(statedef(\/|$)|\w:[\\/])/.test(id),
      // V8 folds a module's constants into the code that uses them, but not its variables.
      output: { chunkFileNames: 'chunks/[name]-[hash].js', topLevelVar: false },
    },
  },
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
