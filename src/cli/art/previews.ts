import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Animation, Box } from '../../define/animation.js';
import { programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import type { Art } from '../../define/sheet.js';
import { writeAtomically } from '../../files/disk.js';
import { pictureOf } from '../../render/paint/picture.js';
import { copiesAmong, encodePng, PREVIEWS, type Source, type Wardrobe } from '../../sheets/index.js';
import { type Board, INKS } from './board.js';
import { type Cell, galleryOf, type Strip } from './gallery.js';

/** How tall a fighter is drawn, in the picture's pixels. */
const SHOWN_HEIGHT = 84;
/** A longer animation shows an even choice of its frames, and those that hit. */
const [MOST_PLAYED, MOST_SPARE] = [16, 8];

/** A PNG text chunk with its checksum, by which a later command knows the picture for its own. */
const MARK = Buffer.concat([Buffer.from('\0\0\0\x11tEXtSoftware\0statedef', 'latin1'), Buffer.from('22c71bae', 'hex')]);
const HEADER_END = 33;

/** Leaves a file of that name alone if someone else made it, and says whether it wrote. */
function writePreview(file: string, board: Board): boolean {
  if (
    existsSync(file) &&
    !readFileSync(file)
      .subarray(HEADER_END, HEADER_END + MARK.length)
      .equals(MARK)
  )
    return false;
  const png = encodePng(board, 6);
  writeAtomically(file, Buffer.concat([png.subarray(0, HEADER_END), MARK, png.subarray(HEADER_END)]));
  return true;
}

/** Numbers the rows and frames of a single sheet, as `--rows` counts them. Returns the names of the files written. */
export function writeRows({ rows }: Source, folder: string): string[] {
  if (!rows) return [];
  const heights = rows.flat().map(({ bitmap }) => bitmap.height);
  const scale = Math.min(3, SHOWN_HEIGHT / heights.sort((a, b) => a - b)[heights.length >> 1]);
  const size = scale > 1 ? Math.floor(scale) : scale;
  const placing = { x: 0, y: 0, scaleX: size, scaleY: size };
  const strips = rows.flatMap((row, index) => {
    const cells = row.map((picture, at) => ({ picture, placing, caption: `${index + 1}:${at + 1}` }));
    return cells.length > 0 ? { title: `Row ${index + 1}`, cells } : [];
  });
  const board = galleryOf('Name rows, or some of their frames: --rows idle=1:1-4,walk=2', strips);
  return writePreview(join(folder, PREVIEWS.rows), board) ? [PREVIEWS.rows] : [];
}

function cellsOf(animation: Animation, art: Art, source: Source, most: number): Cell[] {
  const stride = Math.ceil(animation.frames.length / most);
  const upward = ([x0, z0, x1, z1]: Box) => [x0, -z1, x1, -z0].map(Math.round);
  return animation.frames.flatMap(({ sprite = '', ticks, hurt = [], hit = [] }, frame) => {
    if (frame % stride !== 0 && hit.length === 0 && frame !== animation.frames.length - 1) return [];
    const placing = pictureOf({ art, palette: undefined, facing: 1 }, { animation, frame }, 0, 0);
    const boxes = [
      ...hurt.map((box) => [upward(box), INKS.hurt] as const),
      ...hit.map((box) => [upward(box), INKS.hit] as const),
    ];
    return { picture: source.pictures.get(sprite), placing, boxes, caption: `${frame}: ${ticks}t` };
  });
}

/** Draws each animation as the character plays it, with its role and its boxes, and then those that it does not play. */
export function writeContactSheet(character: Character, { art: source, uses }: Wardrobe, folder: string): string[] {
  const { art, commandsByPattern, states } = programOf(character);
  if (!art) return [];
  const inputs = new Map<string, string>();
  for (const { toIndex, source: command, module } of commandsByPattern.flat()) {
    const state = states[toIndex];
    if (state && module !== 'base' && !inputs.has(state.name))
      inputs.set(state.name, state.stance === 'standing' ? command.input : `${state.stance} ${command.input}`);
  }
  const played = uses.map(({ roles, animation, drawn }): Strip => {
    const what = roles.map((role) => inputs.get(role) ?? role.replace(/\B[A-Z]/g, ' $&')).join(', ');
    return { title: `${what}: ${drawn ?? '-'}`, cells: cellsOf(animation, art, source, MOST_PLAYED) };
  });
  const shown = new Set(uses.map(({ drawn }) => drawn));
  const copies = copiesAmong(source);
  const spare = [...source.animations].filter(([name]) => !shown.has(name));
  const others = [false, true].flatMap((isCopy) =>
    spare.flatMap(([name, animation]): Strip[] => {
      if (copies.has(name) !== isCopy) return [];
      const cells = cellsOf(animation, art, source, isCopy ? 1 : MOST_SPARE);
      return [{ title: `${isCopy ? 'Copy' : 'No role'}: ${name}`, ink: isCopy ? INKS.faint : INKS.alert, cells }];
    }),
  );
  const heading = `${character.name}. Role: animation. Frame: ticks. Hurt boxes are blue, and hit boxes red.`;
  return writePreview(join(folder, PREVIEWS.contact), galleryOf(heading, [...played, ...others]))
    ? [PREVIEWS.contact]
    : [];
}
