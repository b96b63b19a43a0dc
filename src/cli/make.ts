import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { basename, join, parse, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { gameFileOf } from '../files/discover.js';
import { Scratch } from '../files/scratch.js';
import { heedSignals, interruptibly } from '../files/signals.js';
import { type Draft, type ImportOptions, type ImportReport, importFitted } from '../sheets/index.js';
import { load, missesOf, prove, proveDraft } from './art/drafting.js';
import { lookOver } from './art/look-over.js';
import { Content } from './content.js';
import type { Kind } from './entries.js';
import { InputError } from './report.js';
import { boxesOnly } from './templates/boxes-only.js';
import { mannequin } from './templates/mannequin.js';
import type { Setting } from './templates/scaffold.js';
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
  /** What looks wrong with the draft. */
  readonly findings?: readonly string[];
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

/** A game that does not load is no reason to refuse: it may be importing the very folder that is to be made. */
export async function readSetting(kind: Kind): Promise<Setting & { notes: string[] }> {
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

/** Makes `characters/<name>`: a fighter that plays, with tests that pass and a replay. Nothing is left of a failure. */
export async function makeCharacter(
  given: string,
  { from, art: hasArt = true, ...options }: ArtRequest = {},
): Promise<Made> {
  const { slug, name: typed } = namesOf(given);
  const setting = await readSetting('character');
  return inNewFolder('characters', slug, async (folder) => {
    const home = join('characters', slug);
    if (from === undefined) {
      if (hasArt) interruptibly(() => copyStarter('fighter', folder));
      const proof = await prove(folder, slug, (hasArt ? mannequin : boxesOnly)(typed, setting), setting);
      if (!proof) throw new InputError("none of the new character's attacks lands under the game's modules");
      return { name: typed, folder: home, notes: [...missesOf(proof), ...setting.notes] };
    }
    const art = interruptibly(() => importFitted(from, folder, options));
    // `new kfm --from kfm.def` repeats a file's name, and the file knows the character's.
    const title = parse(from).name.toLowerCase() === slug.toLowerCase() ? art.art.title : undefined;
    const name = title && NAME.test(title) ? title : typed;
    const proof = await proveDraft(folder, { name, slug }, art, setting);
    const { character, draft } = proof;
    const { findings } = interruptibly(() => lookOver(character, art.art, folder, home, setting.game));
    return { name, folder: home, art, draft, findings, notes: [...draft.notes, ...missesOf(proof), ...setting.notes] };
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
