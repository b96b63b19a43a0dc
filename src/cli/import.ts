import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  castOf,
  ImportError,
  type ImportOptions,
  type ImportReport,
  importAgain,
  importSheet,
} from '../sheets/index.js';
import { describeDraft, summarizeDraft } from './art/draft-report.js';
import { changesDraft, drawAgain, redraft } from './art/redraft.js';
import { examples } from './options.js';
import { BAD_INPUT, count, print, printable } from './report.js';

const FORMATS = {
  aseprite: 'Aseprite',
  texturepacker: 'TexturePacker',
  starling: 'Starling',
  mugen: 'M.U.G.E.N',
  images: 'PNG',
  layers: 'stage',
  mugenStage: 'M.U.G.E.N stage',
} as const;

/** What `import` and `new --from` take. */
export const ART_HELP = 'an .aseprite, .png, .gif, .json, .xml or M.U.G.E.N .def file, or a folder of pictures';

interface Flags extends ImportOptions {
  readonly out?: string;
  readonly json?: boolean;
}

/** Adds `statedef import`. */
export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description("turn art into a sheet, or import a sheet's art again")
    .argument('<file>', `${ART_HELP}; without --out, the folder of a sheet to import again`)
    .option('--out <folder>', 'where to write sheet.json and its pages');
  addArtOptions(command)
    .option('--stage', "the art is a stage's: a PNG, JPEG or GIF, a folder of layers, or a M.U.G.E.N .def file")
    .option('--json', 'print the report as JSON')
    .addHelpText(
      'after',
      examples(
        'import art/hero.aseprite --out characters/hero',
        'import characters/hero',
        'import characters/hero --roles fall=launched',
      ),
    )
    .action(run);
}

/** Adds the flags that parse into `ImportOptions`, for any command that imports art. */
export function addArtOptions(command: Command): Command {
  return command
    .option('--scale <factor>', 'stage pixels per pixel of the art', parseNumber)
    .option('--height <pixels>', 'scale the art so that it stands this tall', parseNumber)
    .option('--origin <x,y>', 'the feet, from the top left corner of a frame; "feet" finds them', parseOrigin)
    .addOption(new Option('--facing <side>', 'the way the art faces').choices(['left', 'right']))
    .option('--frame <WxH>', 'PNG: the size of a frame', parseSize)
    .option('--rows <names>', 'a sheet: its rows, such as idle,walk,-,attack or idle=1:1-4,kick=7', parseNames)
    .option('--roles <name=role>', 'what animations are, such as fall=launched,jab2=attack,old=none', parseRoles)
    .option('--resize <name=factor>', 'scale one animation that is drawn at another size', parseResize)
    .option('--fps <rate>', 'pictures and atlases: frames per second (default: 12)', parseNumber)
    .option('--skip-layers <names>', 'Aseprite: layers or groups to leave out', parseNames)
    .option('--hold-hits', 'Aseprite: hold a hit slice until its next key, not only on keyed frames')
    .option('--ignore-pivots', "put the feet at each frame's bottom centre")
    .option('--smooth', 'draw the art smoothly, as suits painted art')
    .option('--no-smooth', 'draw the art with crisp pixels');
}

function parseNumber(text: string): number {
  const value = Number(text);
  if (text.trim() === '' || Number.isNaN(value)) throw new InvalidArgumentError('Expected a number, such as 2 or 1.5.');
  return value;
}

function parseOrigin(text: string): ImportOptions['origin'] {
  if (text.trim().toLowerCase() === 'feet') return 'feet';
  const [, ...point] = /^\s*(-?\d+(?:\.\d+)?)\s*[, ]\s*(-?\d+(?:\.\d+)?)\s*$/.exec(text) ?? [];
  if (point.length === 0) throw new InvalidArgumentError('Expected X,Y in pixels, such as 32,60, or "feet".');
  return point.map(Number);
}

function parseSize(text: string): number[] {
  const [, width, height = width] = /^\s*(\d+)(?:\s*[x×*,]\s*(\d+))?\s*$/i.exec(text) ?? [];
  if (width === undefined) throw new InvalidArgumentError('Expected WxH in pixels, such as 64x48.');
  return [Number(width), Number(height)];
}

/** `a=1,b=2`. A name may hold commas, and the flag may be repeated. */
function parsePairs(text: string, example: string): [name: string, value: string][] {
  const pairs = [...text.matchAll(/([^=]+)=([^=,]+)(?:,|$)/gy)];
  if (pairs.length === 0 || pairs.map(([whole]) => whole).join('') !== text)
    throw new InvalidArgumentError(`Expected an animation's name, = and a value, such as ${example}.`);
  return pairs.map(([, name, value]) => [name.trim(), value.trim()]);
}

function parseRoles(text: string, earlier: ImportOptions['roles']): ImportOptions['roles'] {
  return { ...earlier, ...Object.fromEntries(parsePairs(text, 'fall=launched')) };
}

function parseResize(text: string, earlier: ImportOptions['resize']): ImportOptions['resize'] {
  const factors = parsePairs(text, 'Attack=0.5').map(([name, factor]) => [name, parseNumber(factor)]);
  return { ...earlier, ...Object.fromEntries(factors) };
}

const parseNames = (text: string): string[] => (text.trim() === '' ? [] : text.split(',').map((name) => name.trim()));

/** Without `--out`, the argument must be a sheet or its folder. */
function sheetFolder(path: string): string {
  const folder = basename(path) === 'sheet.json' ? dirname(path) : path;
  if (existsSync(join(folder, 'sheet.json'))) return folder;
  throw new ImportError(
    path,
    'say where its sheet goes with --out FOLDER, or make a character of it with statedef new NAME --from',
  );
}

async function correct(folder: string, options: ImportOptions, json: boolean | undefined): Promise<void> {
  const { art, draft, updated, kept, findings, notes } = await redraft(folder, options);
  const lists = { ...describeDraft(draft), Notes: notes, 'Kept as you changed it': kept, 'Looks wrong': findings };
  print(json, { ...summarize(art), ...summarizeDraft(draft), updated, kept, findings, notes }, () => [
    describeImport(art, folder),
    ...sections(lists),
    '',
    `Updated in ${folder}: ${updated.join(', ') || 'only the sheet'}`,
  ]);
}

async function run(path: string, { out, json, ...options }: Flags): Promise<void> {
  try {
    const folder = out ?? sheetFolder(path);
    if (out === undefined && changesDraft(folder, options)) return await correct(folder, options, json);
    if (options.roles && changesDraft(folder, options))
      throw new ImportError(
        folder,
        '--roles corrects a draft from the art that it has; import the new art first, and then this folder with --roles',
      );
    const report = out === undefined ? importAgain(folder, options) : importSheet(path, out, options);
    console.log(json ? JSON.stringify(summarize(report), null, 2) : describeImport(report, folder));
    await drawAgain(report, folder);
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    if (json) console.log(JSON.stringify({ error: error.message }, null, 2));
    console.error(printable(`error: ${error.message}`));
    process.exitCode = BAD_INPUT;
  }
}

/** The report of an import, as plain data. */
export function summarize({ sheet, art, format, files, assumed, skipped, warnings, misfits }: ImportReport) {
  const frames = Object.values(sheet.animations).flatMap((animation) => animation.frames);
  const found = {
    sprites: art.pictures.size,
    animations: Object.keys(sheet.animations).length,
    frames: frames.length,
    framesWithHurt: frames.filter(({ hurt }) => hurt).length,
    framesWithHit: frames.filter(({ hit }) => hit).length,
    palettes: Object.keys(sheet.palettes ?? {}),
    sounds: Object.keys(sheet.sounds ?? {}),
    scale: sheet.scale ?? 1,
  };
  const standardAnimations = sheet.source?.options?.stage ? {} : castOf(art).figure.roles.standard;
  return { format, files, found, standardAnimations, assumed, skipped, warnings: [...warnings, ...misfits] };
}

/** Titled lists, of which the empty ones are left out. */
export function sections(lists: Readonly<Record<string, readonly string[]>>): string[] {
  return Object.entries(lists).flatMap(([title, lines]) =>
    lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [],
  );
}

/** The report of an import into `out`, as text. */
export function describeImport(report: ImportReport, out: string): string {
  const { format, files, found, standardAnimations, assumed, skipped, warnings } = summarize(report);
  const standard = Object.entries(standardAnimations).map(([ours, theirs]) => `${ours}=${theirs}`);
  const layers = (report.art.scenery ?? report.art.stage)?.layers;
  const hasBoxes = found.framesWithHurt + found.framesWithHit > 0;
  const facts = [
    layers
      ? `${count(layers.length, 'layer')}${found.animations > 0 ? `, ${count(found.animations, 'animation')}` : ''}`
      : `${count(found.sprites, 'sprite')}, ${count(found.animations, 'animation')}, ${count(found.frames, 'frame')}`,
    hasBoxes && `Hurt boxes on ${count(found.framesWithHurt, 'frame')}, hit boxes on ${found.framesWithHit}`,
    !hasBoxes &&
      !layers &&
      !report.sheet.source?.fitted &&
      'No boxes: draw them in the lab or add them with withBoxes(), or the character cannot hit or be hit',
    found.scale !== 1 && `Scale: ${found.scale} stage pixels per page pixel`,
    found.palettes.length > 0 && `Palettes: ${found.palettes.join(', ')}`,
    found.sounds.length > 0 && `Sounds: ${found.sounds.length}`,
    standard.length > 0 && `Standard animations: ${standard.join(', ')}`,
  ].filter((fact) => typeof fact === 'string');
  return [
    `Imported ${FORMATS[format]} art into ${out}: ${files[0]} and ${count(report.sheet.pages.length, 'page')}`,
    ...sections({ Found: facts, Assumed: assumed, Skipped: skipped, Warnings: warnings }),
  ]
    .map(printable)
    .join('\n');
}
