import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Copies Rook without his source art and his tests. `members` is the source that takes the place of his name. */
export function copyRook(folder, members) {
  const filter = (path) => !/[\\/](art|replays)$|\.test\.ts$/.test(path);
  cpSync(inCheckout('characters/rook'), folder, { recursive: true, filter });
  const index = join(folder, 'index.ts');
  writeFileSync(index, readFileSync(index, 'utf8').replace("name: 'Rook'", members));
}
