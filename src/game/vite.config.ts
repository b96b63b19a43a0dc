import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { trainingPlugin } from '../lab/server/training-plugin.js';
import { roomsPlugin } from '../server/index.js';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export default defineConfig({
  root: fromRoot('src/game/bundled'),
  // Relative addresses, so that the site works under any path.
  base: './',
  plugins: [roomsPlugin(), trainingPlugin()],
  resolve: {
    // The game imports the package by name, as a user's would.
    alias: [
      { find: /^statedef$/, replacement: fromRoot('src/index.ts') },
      { find: /^statedef\/roster$/, replacement: fromRoot('src/roster.ts') },
      { find: /^statedef\/(\w+)$/, replacement: fromRoot('src/$1/index.ts') },
    ],
  },
  build: { target: 'es2022', outDir: fromRoot('dist/game'), emptyOutDir: true, chunkSizeWarningLimit: 1000 },
});
