import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`./src/${path}`, import.meta.url));

const FOLDER_ENTRIES = ['mechanics', 'game', 'pixi', 'pixi7', 'devices', 'net', 'server', 'vitest'].filter((name) =>
  existsSync(source(`${name}/index.ts`)),
);

/** Those that start a browser or install the package. */
const SLOW_TESTS = ['test/browser/**/*.test.ts', 'test/**/install*.test.ts'];

export default defineConfig({
  resolve: {
    // Characters, stages and the game import the package by name, as a user's would.
    alias: [
      { find: /^statedef$/, replacement: source('index.ts') },
      { find: /^statedef\/roster$/, replacement: source('roster.ts') },
      { find: /^statedef\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  build: {
    target: 'es2022',
    minify: false,
    lib: {
      formats: ['es'],
      entry: {
        index: source('index.ts'),
        roster: source('roster.ts'),
        cli: source('cli/main.ts'),
        lab: source('lab/main.ts'),
        ...Object.fromEntries(FOLDER_ENTRIES.map((name) => [name, source(`${name}/index.ts`)])),
      },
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
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['{test,characters,stages}/**/*.test.ts'],
          exclude: SLOW_TESTS,
          globalSetup: 'test/harness/setup.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'slow',
          include: SLOW_TESTS,
          globalSetup: ['test/harness/setup.ts', 'test/browser/require-chromium.ts'],
          // Whichever test asks first builds, packs and installs the package for all.
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
