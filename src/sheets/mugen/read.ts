import { basename, dirname, extname } from 'node:path';
import { locate } from '../files/inputs.js';
import { ImportError, quote, some } from '../notes.js';
import type { Job, Picture, Source } from '../source.js';
import { readActions } from './air.js';
import { toAnimations } from './animations.js';
import { type Line, readIni, readLines } from './ini.js';
import { recolor } from './palettes.js';
import { rgbPalette, type Sff, type SffSprite } from './sff.js';
import { readSffV1 } from './sff-v1.js';
import { readSffV2 } from './sff-v2.js';
import { readSnd } from './snd.js';

/** A stage pixel is a pixel of M.U.G.E.N's classic 320×240 screen. */
export const SCREEN_WIDTH = 320;
const ACT_BYTES = 768;
/** The select screen's small face, and the large one. */
const PORTRAITS = ['9000,0', '9000,1'];

interface Def {
  readonly file: string;
  readonly values: ReadonlyMap<string, Line>;
}

/** Reads the art and sounds of the character that a DEF file describes. */
export function readMugen(file: string, job: Job): Source {
  const def = { file, values: readIni(file, job.inputs) };
  const [sffFile, airFile] = [listedFile(def, 'sprite', '.sff', job), listedFile(def, 'anim', '.air', job)];
  const scale = readScale(def, job);
  const actions = readActions(readLines(airFile, job.inputs), job);
  if (actions.size === 0) {
    const [flaw] = job.notes.warnings.toArray();
    throw new ImportError(airFile, `there is no sound [Begin Action n]${flaw ? ` (${flaw})` : ''}`);
  }
  const { version, sff } = readSff(sffFile, job);
  const sprites = soundSprites(sffFile, sff, job);
  const choices = paletteChoices(def, sff, version, job);
  const bitmaps = (recolored: boolean) =>
    sprites.filter((sprite) => sprite.recolored === recolored).map(({ picture }) => picture.bitmap);
  const colors = choices.size > 0 ? recolor(choices, bitmaps(true), bitmaps(false), job.notes) : undefined;
  const pictures = new Map<string, Picture>();
  for (const { name, picture, recolored } of sprites) {
    pictures.set(
      name,
      recolored && colors ? { ...picture, bitmap: { ...picture.bitmap, palette: colors.paint } } : picture,
    );
  }
  job.notes.skipped.add('CNS and CMD logic (states, commands, damage, speeds) is not imported.');
  const animations = toAnimations(actions, pictures, scale, job.notes);
  const portrait = PORTRAITS.find((name) => pictures.has(name));
  const sounds = readSounds(def, job);
  const title = (def.values.get('info.displayname') ?? def.values.get('info.name'))?.text;
  return {
    format: 'mugen',
    title,
    pictures,
    animations,
    scale,
    palettes: colors?.palettes,
    pivoted: true,
    portrait,
    sounds,
  };
}

/** A character is whole without its sounds, so a flaw in them costs only them. */
function readSounds(def: Def, job: Job): Source['sounds'] {
  const named = def.values.get('files.sound')?.text;
  if (named === undefined) return undefined;
  const file = locate(dirname(def.file), named) ?? besideDef(def.file, '.snd');
  if (file) return job.notes.tolerate('the sounds are left out', () => readSnd(file, job));
  job.notes.skipped.add(`Sounds: found no file ${quote(named)}.`);
  return undefined;
}

/** Archives often garble names that are not ASCII, and then the DEF's own name is the best guess. */
function besideDef(file: string, extension: string): string | undefined {
  return locate(dirname(file), basename(file, extname(file)) + extension);
}

function listedFile({ file, values }: Def, key: string, extension: string, job: Job): string {
  const line = values.get(`files.${key}`);
  if (line) return requiredFile(file, line, extension, job);
  const advice = values.has('bgdef.spr') ? "it is a stage's, so pass --stage" : "expected a character's DEF file";
  throw new ImportError(file, `[Files] has no "${key} = …" line; ${advice}`);
}

/** The file that a line of a DEF file names. */
export function requiredFile(file: string, line: Line, extension: string, { notes }: Job): string {
  const named = locate(dirname(file), line.text);
  if (named) return named;
  const beside = besideDef(file, extension);
  if (!beside) throw new ImportError(line.place, `found no file ${quote(line.text)}`);
  notes.warnings.add(`${line.place}: found no file ${quote(line.text)}; ${beside} stands in`);
  return beside;
}

/** From `localcoord`, and from the scale in the constants, by which older high-resolution characters shrink. */
function readScale({ file, values }: Def, { inputs, notes }: Job): number {
  const first = (line: Line, name: string, min: number, max: number): number => {
    const value = Number(line.text.split(',')[0]);
    if (value >= min && value <= max) return value;
    throw new ImportError(line.place, `expected ${name} from ${min} to ${max}, found ${quote(line.text)}`);
  };
  const localcoord = values.get('info.localcoord');
  const scale = localcoord ? SCREEN_WIDTH / first(localcoord, 'a localcoord width', 32, 16_000) : 1;
  const cnsFile = locate(dirname(file), values.get('files.cns')?.text ?? '');
  const size = notes.tolerate('the size in the constants is left out', () => {
    const constants = cnsFile ? readIni(cnsFile, inputs) : undefined;
    const [x, y] = ['xscale', 'yscale'].map((key) => {
      const line = constants?.get(`size.${key}`);
      return line ? first(line, key, 0.01, 10) : 1;
    });
    if (x !== y) notes.skipped.add(`The yscale of ${y} in ${cnsFile}: the xscale of ${x} applies to both axes.`);
    return x;
  });
  return scale * (size ?? 1);
}

/** Reads either version. */
export function readSff(file: string, job: Job): { version: number; sff: Sff } {
  const bytes = job.inputs.read(file);
  if (bytes.length < 16 || bytes.toString('latin1', 0, 11) !== 'ElecbyteSpr') {
    throw new ImportError(file, 'it does not start with the header of an SFF file');
  }
  const version = bytes[15];
  if (version !== 1 && version !== 2) throw new ImportError(file, `byte 15 states SFF version ${version}, not 1 or 2`);
  return { version, sff: (version === 1 ? readSffV1 : readSffV2)(file, bytes, job) };
}

/** The sprites that could be read, each name once. Throws if there are none. */
export function soundSprites(file: string, sff: Sff, { notes }: Job): (SffSprite & { picture: Picture })[] {
  const sprites = new Map<string, SffSprite & { picture: Picture }>();
  const repeated = new Set<string>();
  for (const { name, picture, recolored } of sff.sprites) {
    if (sprites.has(name)) repeated.add(`(${name})`);
    else if (picture) sprites.set(name, { name, picture, recolored });
  }
  if (repeated.size > 0) notes.warnings.add(`${file}: of repeated sprites the first counts: ${some(repeated)}`);
  if (sprites.size > 0) return [...sprites.values()];
  const flaw = notes.warnings.toArray().find((warning) => warning.startsWith(file));
  throw new ImportError(file, `there is no sound sprite${flaw ? ` (${flaw})` : ''}`);
}

/** The palettes that a player can pick, in the author's order of preference. */
function paletteChoices({ file, values }: Def, sff: Sff, version: number, job: Job): Map<number, Uint32Array> {
  const acts = new Map<number, Uint32Array>();
  for (const [key, { text, place }] of values) {
    const number = Number(/^files\.pal(\d{1,2})$/.exec(key)?.[1]);
    if (!number || (version === 2 && sff.palettes.has(number))) continue;
    job.notes.tolerate(`palette ${number} is left out`, () => {
      const act = locate(dirname(file), text);
      if (!act) throw new ImportError(place, `found no file ${quote(text)}`);
      const bytes = job.inputs.read(act);
      if (bytes.length < ACT_BYTES)
        throw new ImportError(act, `it has ${bytes.length} of a palette's ${ACT_BYTES} bytes`);
      // M.U.G.E.N reads an ACT file from its last colour to its first.
      acts.set(number, rgbPalette(bytes, true));
    });
  }
  // The palette inside a version 1 file only stands in where there is no ACT file.
  const all = version === 1 && acts.size > 0 ? acts : new Map([...sff.palettes, ...acts]);
  const defaults = values.get('info.pal.defaults');
  const preferred = defaults?.text.split(',').map(Number) ?? [];
  if (defaults && preferred.some(Number.isNaN)) {
    job.notes.warnings.add(`${defaults.place}: expected palette numbers, found ${quote(defaults.text)}`);
  }
  const rank = (number: number) => (preferred.includes(number) ? preferred.indexOf(number) - preferred.length : number);
  const ordered = [...all].sort(([a], [b]) => rank(a) - rank(b));
  if (ordered.length > 1) job.notes.assumed.add(`The pages are painted in palette ${ordered[0][0]}, the first choice.`);
  return new Map(ordered);
}
