import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`./src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    // Characters, stages and the game import the package by name, as a user's would.
    alias: [
      { find: /^statedef$/, replacement: source('index.ts') },
      { find: /^statedef\/roster$/, replacement: source('roster.ts') },
      { find: /^statedef\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    include: ['{test,characters,stages}/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
