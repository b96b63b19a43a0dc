import { type Command, InvalidArgumentError, Option } from 'commander';
import { ImportError, type ImportOptions, type ImportReport, importSheet, suggestCharacter } from '../sheets/index.js';
import { BAD_INPUT, count, printable } from './report.js';

const FORMATS = { aseprite: 'Aseprite', texturepacker: 'TexturePacker', mugen: 'M.U.G.E.N' } as const;

interface Flags extends ImportOptions {
  readonly out: string;
  readonly json?: boolean;
}

/** Adds `statedef import`. */
export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('turn Aseprite, TexturePacker or M.U.G.E.N art into a sheet')
    .argument('<file>', 'an Aseprite or TexturePacker .json file, or a M.U.G.E.N .def file')
    .requiredOption('--out <folder>', 'where to write sheet.json and its pages');
  addArtOptions(command).option('--json', 'print the report as JSON').action(run);
}

/** Adds the flags that parse into `ImportOptions`, for any command that imports art. */
export function addArtOptions(command: Command): Command {
  return command
    .addOption(new Option('--facing <side>', 'the way the art faces (default: right)').choices(['left', 'right']))
    .option('--hold-hits', 'Aseprite: hold a hit slice until its next key, not only on keyed frames')
    .option('--fps <rate>', 'TexturePacker: frames per second (default: 12)', parseRate)
    .option('--ignore-pivots', "put the feet at each frame's bottom centre");
}

function parseRate(text: string): number {
  const rate = Number(text);
  if (text.trim() === '' || Number.isNaN(rate)) throw new InvalidArgumentError('Expected a number.');
  return rate;
}

function run(file: string, { out, json, ...options }: Flags): void {
  try {
    const report = importSheet(file, out, options);
    console.log(json ? JSON.stringify(summarize(report), null, 2) : describeImport(report, out));
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    if (json) console.log(JSON.stringify({ error: error.message }, null, 2));
    console.error(printable(`error: ${error.message}`));
    process.exitCode = BAD_INPUT;
  }
}

function summarize({ sheet, format, files, assumed, skipped, warnings }: ImportReport) {
  const frames = Object.values(sheet.animations).flatMap((animation) => animation.frames);
  const found = {
    sprites: Object.keys(sheet.sprites).length,
    animations: Object.keys(sheet.animations).length,
    frames: frames.length,
    framesWithHurt: frames.filter(({ hurt }) => hurt).length,
    framesWithHit: frames.filter(({ hit }) => hit).length,
    palettes: Object.keys(sheet.palettes ?? {}),
    scale: sheet.scale ?? 1,
  };
  return { format, files, found, standardAnimations: suggestCharacter(sheet).animations, assumed, skipped, warnings };
}

/** The report of an import into `out`, as text. */
export function describeImport(report: ImportReport, out: string): string {
  const { format, files, found, standardAnimations, assumed, skipped, warnings } = summarize(report);
  const standard = Object.entries(standardAnimations).map(([ours, theirs]) => `${ours}=${theirs}`);
  const facts = [
    `${count(found.sprites, 'sprite')}, ${count(found.animations, 'animation')}, ${count(found.frames, 'frame')}`,
    found.framesWithHurt + found.framesWithHit > 0
      ? `Hurt boxes on ${count(found.framesWithHurt, 'frame')}, hit boxes on ${found.framesWithHit}`
      : 'No boxes: add them with withBoxes(), or the character cannot hit or be hit',
    ...(found.scale === 1 ? [] : [`Scale: ${found.scale} stage pixels per page pixel`]),
    ...(found.palettes.length > 0 ? [`Palettes: ${found.palettes.join(', ')}`] : []),
    `Standard animations: ${standard.join(', ')}`,
  ];
  const sections = Object.entries({ Found: facts, Assumed: assumed, Skipped: skipped, Warnings: warnings });
  return [
    `Imported ${FORMATS[format]} art into ${out}: ${files[0]} and ${count(files.length - 1, 'page')}`,
    ...sections.flatMap(([title, lines]) => (lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [])),
  ]
    .map(printable)
    .join('\n');
}
