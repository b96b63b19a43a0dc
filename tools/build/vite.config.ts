import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';
import { ENTRY_POINTS, entryFile, PACKAGE, PACKAGE_ALIASES, SINGLE_FILES } from '../../src/lab/server/layout.js';
import { constantFunctions } from './constant-functions.js';

/** Each stays a file of its own, so that a user's bundler drops an unused mechanic with its states and variables. */
const MECHANICS = readdirSync(`${PACKAGE}/src/mechanics`)
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
  .map((file) => [`mechanics/${file.slice(0, -'.ts'.length)}`, `${PACKAGE}/src/mechanics/${file}`]);

const ENTRIES = [...Object.keys(SINGLE_FILES), ...ENTRY_POINTS].map((name) => [name, entryFile(name)]);

/** Builds the package into dist/. */
export default defineConfig({
  root: PACKAGE,
  resolve: { alias: PACKAGE_ALIASES },
  plugins: [constantFunctions()],
  build: {
    target: 'es2022',
    minify: false,
    lib: { formats: ['es'], entry: Object.fromEntries([...ENTRIES, ...MECHANICS]) },
    rolldownOptions: {
      external: (id) => /^[@\w]/.test(id) && !/^(statedef(\/|$)|\w:[\\/])/.test(id),
      // V8 folds a module's constants into the code that uses them, but not its variables.
      output: { chunkFileNames: 'chunks/[name]-[hash].js', topLevelVar: false },
    },
  },
});
