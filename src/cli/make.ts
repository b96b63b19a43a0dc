import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { basename, join, parse, relative, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Character } from '../define/definitions.js';
import { gameFileOf } from '../files/discover.js';
import { writeAtomically } from '../files/disk.js';
import { Scratch } from '../files/scratch.js';
import { heedSignals, interruptibly } from '../files/signals.js';
import { formatReplay, play } from '../replay/index.js';
import { type Draft, draftFighter, type ImportOptions, type ImportReport, importFitted } from '../sheets/index.js';
import { Content } from './content.js';
import { type Kind, loadEntries } from './entries.js';
import { InputError } from './report.js';
import { boxesOnly } from './templates/boxes-only.js';
import { fromArt } from './templates/from-art.js';
import { mannequin } from './templates/mannequin.js';
import { type Passed, type Scaffold, type Setting, testFile } from './templates/scaffold.js';
import { importedStageFile, stageFile } from './templates/stage.js';
import { copyStarter, starterScenery } from './templates/starter.js';

const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} _-]{0,39}$/u;

/** Where the art of a new character or stage is, and how to read it. */
export interface ArtRequest extends ImportOptions {
  readonly from?: string;
  /** Without `from`, false gives a fighter of boxes or a ruled floor, in place of the art that comes with statedef. */
  readonly art?: boolean;
}

/** A new character or stage. */
export interface Made {
  readonly name: string;
  /** Such as `characters/hero`. */
  readonly folder: string;
  readonly art?: ImportReport;
  readonly draft?: Draft;
  /** What is left for its author to do. */
  readonly notes: readonly string[];
}

function namesOf(given: string): { slug: string; name: string } {
  if (!NAME.test(given.trim())) {
    throw new InputError(
      `"${given}" cannot be a name: use up to 40 letters, digits, spaces, - and _, and start with a letter or digit`,
    );
  }
  const slug = given.trim().replace(/ +/g, '-');
  const words = slug.replace(/[-_]+/g, ' ').trim();
  return { slug, name: words.replace(/(?<=^| )./gu, (letter) => letter.toUpperCase()) };
}

/** Fills a hidden folder, which takes its place only once it is complete. */
async function inNewFolder<Result>(
  parent: string,
  slug: string,
  fill: (folder: string) => Promise<Result>,
): Promise<Result> {
  const refuseTaken = (): void => {
    const taken = readdirSync(parent).find((other) => other.toLowerCase() === slug.toLowerCase());
    if (taken) throw new InputError(`${join(parent, taken)} is there already; choose another name, or move it`);
  };
  let hidden: Scratch | undefined;
  try {
    hidden = new Scratch(parent);
    refuseTaken();
    mkdirSync(hidden.path);
    const result = await fill(relative('', hidden.path));
    await heedSignals();
    // Another run may have taken the name meanwhile.
    refuseTaken();
    renameSync(hidden.path, join(parent, slug));
    return result;
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new InputError(`cannot make ${join(parent, slug)}: ${message}`) : error;
  } finally {
    hidden?.discard();
  }
}

/** Writes sources and runs them, which proves that they load. */
async function load(folder: string, kind: Kind, sources: Scaffold['sources']) {
  for (const [file, text] of Object.entries(sources)) writeAtomically(join(folder, file), text);
  const [{ definition, error }] = await loadEntries([{ kind, folder: '', file: resolve(folder, 'index.ts') }]);
  if (error) throw new InputError(`the new ${kind} is not valid: ${error.message}`);
  return definition;
}

/** A game that does not load is no reason to refuse: it may be importing the very folder that is to be made. */
async function readSetting(kind: Kind): Promise<Setting & { notes: string[] }> {
  const file = gameFileOf(process.cwd());
  if (!file) return { notes: [] };
  const content = await Content.load();
  const { definition: game, error, found } = content.gameEntry ?? {};
  if (!game)
    return {
      notes:
        kind === 'stage'
          ? []
          : [`${basename(file)} did not load, so the moves use the usual buttons: ${error?.message}`],
    };
  const shared = existsSync('buttons.ts') ? await content.exportsOf('buttons.ts').catch(() => undefined) : undefined;
  return {
    game,
    gameImport: `../../${basename(file).replace(/ts$/, 'js')}`,
    buttonsImport: isDeepStrictEqual(shared?.buttons, game.options.buttons) ? '../../buttons.js' : undefined,
    notes: found?.includes(kind) ? [] : [`${basename(file)} lists its ${kind}s, so add this one there.`],
  };
}

/** Plays a scaffold's trials against the character itself. */
async function tryOut(folder: string, { sources, trials }: Scaffold, { game }: Setting): Promise<Passed[]> {
  const character = (await load(folder, 'character', sources)) as Character;
  return trials.flatMap((trial) => {
    for (const run of trial.runs) {
      const trace = interruptibly(() => play({ game, teams: [[character], [character]], syncTest: false, ...run }));
      if (trial.expectations(trace)) return [{ trial, run, trace }];
    }
    return [];
  });
}

/** Makes `characters/<name>`: a fighter that plays, with tests that pass and a replay. Nothing is left of a failure. */
export async function makeCharacter(
  given: string,
  { from, art: hasArt = true, ...options }: ArtRequest = {},
): Promise<Made> {
  const { slug, name: typed } = namesOf(given);
  const setting = await readSetting('character');
  return inNewFolder('characters', slug, async (folder) => {
    const art = from === undefined ? undefined : interruptibly(() => importFitted(from, folder, options));
    if (!art && hasArt) interruptibly(() => copyStarter('fighter', folder));
    // `new kfm --from kfm.def` repeats a file's name, and the file knows the character's.
    const title = parse(from ?? '').name.toLowerCase() === slug.toLowerCase() ? art?.art.title : undefined;
    const name = title && NAME.test(title) ? title : typed;
    // Hit boxes that came with the art may all pass over an opponent, or stop short of one.
    for (const borrow of art ? [false, true] : [false]) {
      const draft = art && draftFighter(art, setting.game, borrow);
      const scaffold =
        art && draft ? fromArt(name, art.sheet, draft, setting) : (hasArt ? mannequin : boxesOnly)(name, setting);
      const passed = await tryOut(folder, scaffold, setting);
      if (passed.length === 0) continue;
      const [{ trace }] = passed;
      writeAtomically(join(folder, `${slug}.test.ts`), testFile(passed, setting));
      writeAtomically(join(folder, 'replays', `${scaffold.replay}.replay`), formatReplay(trace.replay()));
      const untested = new Set(scaffold.trials.map(({ move }) => move));
      for (const { trial } of passed) untested.delete(trial.move);
      const misses =
        untested.size > 0
          ? [`These did not land on a standing opponent, and have no test: ${[...untested].join(', ')}.`]
          : [];
      return {
        name,
        folder: join('characters', slug),
        art,
        draft,
        notes: [...(draft?.notes ?? []), ...misses, ...setting.notes],
      };
    }
    throw new InputError(
      art
        ? "the idle animation's hurt boxes are out of every attack's reach; see --origin"
        : "none of the new character's attacks lands under the game's modules",
    );
  });
}

/** Makes `stages/<name>`, from a picture, a folder of layers or nothing. */
export async function makeStage(
  given: string,
  { from, art: hasArt = true, ...options }: ArtRequest = {},
): Promise<Made> {
  const { slug, name } = namesOf(given);
  const { notes } = await readSetting('stage');
  return inNewFolder('stages', slug, async (folder) => {
    const art =
      from === undefined ? undefined : interruptibly(() => importFitted(from, folder, { ...options, stage: true }));
    const scenery = art || !hasArt ? art?.art.scenery : interruptibly(() => starterScenery(folder));
    await load(folder, 'stage', {
      'index.ts': art?.sheet.stage ? importedStageFile(name) : stageFile(name, scenery),
    });
    return { name, folder: join('stages', slug), art, notes };
  });
}
