import type { Plugin } from 'vite';

/**
 * Vitest reaches every import through a getter, which makes the simulation several times slower than it is. Nothing in src
 * exports a `let` or imports in a circle, so each module can turn its getters into values once it has run.
 */
const SETTLE = `
for (const [name, value] of Object.entries(__vite_ssr_exports__))
  Object.defineProperty(__vite_ssr_exports__, name, { value, writable: true, configurable: true, enumerable: true });
// V8 gives an object fast properties again once it serves as a prototype.
(() => { function Heir() {} Heir.prototype = __vite_ssr_exports__; const heir = new Heir(); for (let i = 0; i < 9; i++) heir.absent; })();`;

export const plainExports = (): Plugin => ({
  name: 'plain-exports',
  enforce: 'post',
  transform: (code, id) => (/\/src\/.*\.ts$/.test(id) ? { code: code + SETTLE, map: null } : undefined),
});
