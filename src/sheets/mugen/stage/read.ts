import type { Animation } from '../../../define/animation.js';
import type { StageLayer } from '../../../define/sheet.js';
import { checkCount, LIMITS } from '../../limits.js';
import { ImportError, quote, some } from '../../notes.js';
import { type Job, type Picture, type Source, tidy } from '../../source.js';
import { skyOf } from '../../stage/pixels.js';
import { SCREEN, SHAKE } from '../../stage/scenery.js';
import { readActions } from '../air.js';
import { toAnimations } from '../animations.js';
import { type Line, readLines, type Section, sectionsOf } from '../ini.js';
import { readSff, requiredFile, SCREEN_WIDTH, soundSprites } from '../read.js';
import { layersOf, type Placement, placementOf, type Setting } from './element.js';
import { Fields } from './fields.js';
import { controllersOf } from './motion.js';

/** As a share of its width, how high a camera may follow a jump. */
const HIGHEST = 0.75;
/** Our screen is lower than M.U.G.E.N's. At this width it has as much room above the floor, which a jump needs. */
const CAMERA_WIDTH = 400;
const UNDRAWN = ['window', 'maskwindow', 'scaledelta', 'yscaledelta', 'zoomdelta', 'angle'];

/** The actions that a stage's elements and controllers play. Others, such as a portrait's, are not read. */
function actionsOf(lines: readonly Line[], wanted: ReadonlySet<number>, job: Job) {
  let isWanted = false;
  const own = lines.filter(({ text }) => {
    if (text.startsWith('[')) isWanted = wanted.has(Number(/^\[\s*begin\s*action\s*(-?\d+)/i.exec(text)?.[1]));
    return isWanted;
  });
  return readActions(own, job);
}

function noteUndrawn(elements: readonly Fields[], music: string, { notes }: Job): void {
  for (const key of UNDRAWN) {
    const titles = elements.flatMap((fields) =>
      fields.numbers(key).some(Boolean) ? (fields.section?.title ?? []) : [],
    );
    if (titles.length > 0) notes.skipped.add(`The ${key} of ${some(titles)}.`);
  }
  if (music) notes.skipped.add(`The music ${quote(music)}: give the stage a \`music\` of its own.`);
}

/** Reads a stage's DEF file. Its camera shows as much of its width as M.U.G.E.N's does, so that the layers line up as they were drawn. */
export function readMugenStage(file: string, job: Job): Source {
  const { options, notes } = job;
  const lines = readLines(file, job.inputs);
  const sections = sectionsOf(lines);
  const fieldsOf = (section: Section | undefined) => new Fields(section, notes);
  const group = (name: string) => fieldsOf(sections.find(({ title }) => title.toLowerCase() === name));
  const [info, camera] = [group('stageinfo'), group('camera')];
  const named = group('bgdef').section?.values.get('spr');
  if (!named) {
    const advice = group('files').has('anim')
      ? "it is a character's, so leave out --stage"
      : "expected a stage's DEF file";
    throw new ImportError(file, `[BGdef] has no "spr = …" line; ${advice}`);
  }
  const sffFile = requiredFile(file, named, '.sff', job);
  const sprites = new Map(
    soundSprites(sffFile, readSff(sffFile, job).sff, job).map(({ name, picture }) => [name, picture]),
  );

  const [localWidth, localHeight] = info.numbers('localcoord', 320, 240).map((length) => Math.max(32, length));
  const unit = options.scale ?? (options.height ? options.height / localHeight : CAMERA_WIDTH / localWidth);
  const pace = info.number('hires', 0) ? 0.5 : 1;
  const scale = ['xscale', 'yscale'].map((key) => unit * pace * Math.min(100, Math.abs(info.number(key, 1)) || 1));
  const [left, right] = ['boundleft', 'boundright'].map((key) => camera.number(key, 0) * unit);
  const cameraWidth = Math.max(1, Math.round(localWidth * unit));
  const travel = Math.floor(Math.max(0, right - left) / 2);
  checkCount(file, cameraWidth + 2 * travel, LIMITS.magnitude, 'pixels of width');

  const all = sections.filter(({ title }) => /^bg(?!def\b|ctrl)/i.test(title)).map(fieldsOf);
  checkCount(file, all.length, LIMITS.placedLayers, 'layers');
  const placements: Placement[] = [];
  for (const fields of all) placements.push(placementOf(fields, placements.at(-1)));
  const controllers = controllersOf(sections, job);
  const wanted = [
    ...all.flatMap((fields) => fields.numbers('actionno')),
    ...controllers.flatMap(({ kind, value }) => (kind === 'anim' ? value[0] : [])),
  ];
  const actions = toAnimations(actionsOf(lines, new Set(wanted), job), sprites, scale[0], notes);
  const link = info.has('zoffsetlink') ? placements.find(({ id }) => id === info.number('zoffsetlink', 0)) : undefined;
  const setting: Setting = {
    sprites,
    actionOf: (number) => actions.get(`${number}`),
    controllers,
    scale,
    pace,
    floor: (info.number('zoffset', 200) + (link?.start[1] ?? 0)) * unit,
    centre: (left + right) / 2,
    seen(parallax, rise) {
      const side = cameraWidth / 2 + travel * parallax + SHAKE;
      const [below, above] = [SCREEN.floor, SCREEN.height - SCREEN.floor].map(
        (length) => (length * cameraWidth) / SCREEN.width + SHAKE,
      );
      return [-side, side, -below, above + HIGHEST * cameraWidth * Math.abs(rise)];
    },
    pictures: new Map<string, Picture>(),
    animations: new Map<string, Animation>(),
  };

  const layers: StageLayer[] = [];
  for (const [index, fields] of all.entries()) {
    if (fields.word('type').startsWith('d')) continue;
    layers.push(
      ...(notes.tolerate('the layer is left out', () => layersOf(fields, placements[index], setting, job)) ?? []),
    );
    checkCount(file, layers.length, LIMITS.placedLayers, 'layers');
  }
  if (layers.length === 0) {
    const [flaw] = notes.warnings.toArray();
    throw new ImportError(file, `there is no sound [BG] section${flaw ? ` (${flaw})` : ''}`);
  }
  const { pictures, animations } = setting;
  for (const { sprite = '' } of [...animations.values()].flatMap(({ frames }) => frames)) {
    if (!pictures.has(sprite) && sprites.has(sprite)) pictures.set(sprite, sprites.get(sprite) as Picture);
  }
  noteUndrawn(all, group('music').section?.values.get('bgmusic')?.text ?? '', job);
  if (!options.scale && !options.height) {
    const [own, usual] = [SCREEN_WIDTH, SCREEN.width].map((width) => tidy(width / localWidth));
    notes.assumed.add(
      `The camera is ${cameraWidth} pixels wide; --scale ${own} keeps M.U.G.E.N's ${SCREEN_WIDTH}, and --scale ${usual} gives the usual ${SCREEN.width}.`,
    );
  }
  const opacity = (name: string, usual: number) =>
    tidy(Math.max(0, Math.min(1, group(name).number('intensity', usual) / 256)));
  const stage = {
    width: cameraWidth + 2 * travel,
    cameraWidth,
    background: skyOf((pictures.get(layers[0].sprite) as Picture).bitmap) ?? '#000000',
    shadow: opacity('shadow', 128),
    reflection: opacity('reflection', 0),
    layers,
  };
  const title = (group('info').section?.values.get('displayname') ?? group('info').section?.values.get('name'))?.text;
  return { format: 'mugenStage', title, pictures, animations, scale: scale[0], stage };
}
