import { readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { readText } from './disk.js';
import { slashed } from './plain-path.js';

/** `sheet.animations.Run` or `edited['Run 2']`, as the code that `statedef new` writes names the art's animations. */
const USE = /\b(sheet\.animations|edited)(?:\.([\w$]+)|\[(['"])(.+?)\3\])/g;

function lostIn(file: string, known: readonly string[], root: string): string[] {
  const text = readText(file);
  return [...text.matchAll(USE)].flatMap(({ 1: table, 2: plain, 4: quoted, index }) => {
    const name = plain ?? quoted;
    // The edited ones include the file's own stand-ins.
    const isOwn = table === 'edited' && text.slice(0, text.search(/\bedited = withBoxes\(|$/)).includes(`${name}:`);
    if (known.includes(name) || isOwn || (table === 'edited' && !/\bedited = withBoxes\(/.test(text))) return [];
    const place = `${slashed(relative(root, file))}:${text.slice(0, index).split('\n').length}`;
    return `${place} uses the animation "${name}", which sheet.json does not have`;
  });
}

/**
 * Why a fighter's file may have failed: its code names an animation that a new import has dropped or renamed. JavaScript
 * itself only says that something is undefined.
 */
export function lostAnimations(entryFile: string, root: string): string | undefined {
  const folder = dirname(entryFile);
  try {
    const known = Object.keys(JSON.parse(readText(join(folder, 'sheet.json'))).animations);
    const sources = readdirSync(folder).filter((name) => /(?<!\.test)\.[jt]s$/.test(name));
    const lost = new Set(sources.flatMap((name) => lostIn(join(folder, name), known, root)));
    if (lost.size === 0) return undefined;
    return [
      ...lost,
      `The sheet has: ${known.join(', ')}. Change the name in the code, or change it back in the art.`,
    ].join('.\n');
  } catch {
    // Without a sheet that can be read, the cause is another.
    return undefined;
  }
}
