import { join, resolve } from 'node:path';
import type { Character } from '../../define/definitions.js';
import { writeAtomically } from '../../files/disk.js';
import { interruptibly } from '../../files/signals.js';
import { formatReplay, play } from '../../replay/index.js';
import { type Draft, draftFighter, type Existing, type ImportReport } from '../../sheets/index.js';
import { type Kind, loadEntries } from '../entries.js';
import { InputError } from '../report.js';
import { fromArt } from '../templates/from-art.js';
import { type Passed, type Run, type Scaffold, type Setting, testFile } from '../templates/scaffold.js';

/** A new character that has been seen to land an attack. */
export interface Proof {
  readonly character: Character;
  /** The texts of its sources, its test and its replay, by their paths in its folder. */
  readonly files: Readonly<Record<string, string>>;
  /** The path of the replay, and what was played for it. */
  readonly replay: string;
  readonly run: Run;
  /** The moves that did not land, and so have no test. */
  readonly untested: readonly string[];
}

/** The same, for one that was drafted from art. */
export interface Proved extends Proof {
  readonly draft: Draft;
}

/** Writes sources and runs them, which proves that they load. */
export async function load(folder: string, kind: Kind, sources: Scaffold['sources']) {
  for (const [file, text] of Object.entries(sources)) writeAtomically(join(folder, file), text);
  const [{ definition, error }] = await loadEntries([{ kind, folder: '', file: resolve(folder, 'index.ts') }]);
  if (error) throw new InputError(`the new ${kind} is not valid: ${error.message}`);
  return definition;
}

/** Writes a scaffold, plays its trials against the character itself, and writes a test of those that pass, if any do. */
export async function prove(
  folder: string,
  slug: string,
  scaffold: Scaffold,
  setting: Setting,
): Promise<Proof | undefined> {
  const character = (await load(folder, 'character', scaffold.sources)) as Character;
  const teams = [[character], [character]];
  const passed = scaffold.trials.flatMap((trial): Passed[] => {
    for (const run of trial.runs) {
      const trace = interruptibly(() => play({ game: setting.game, teams, syncTest: false, ...run }));
      if (trial.expectations(trace)) return [{ trial, run, trace }];
    }
    return [];
  });
  if (passed.length === 0) return undefined;
  const [{ run, trace }] = passed;
  const replay = `replays/${scaffold.replay}.replay`;
  const proofs = {
    [`${slug}.test.ts`]: testFile(passed, setting),
    [replay]: formatReplay(trace.replay()),
  };
  for (const [file, text] of Object.entries(proofs)) writeAtomically(join(folder, file), text);
  const untested = new Set(scaffold.trials.map(({ move }) => move));
  for (const { trial } of passed) untested.delete(trial.move);
  return { character, files: { ...scaffold.sources, ...proofs }, replay, run, untested: [...untested] };
}

/** Drafts a character in a folder that has its sheet. */
export async function proveDraft(
  folder: string,
  { name, slug }: { name: string; slug: string },
  art: Pick<ImportReport, 'art' | 'sheet'>,
  setting: Setting,
  existing?: Existing,
): Promise<Proved> {
  // Hit boxes that came with the art may all pass over an opponent, or stop short of one.
  for (const borrow of [false, true]) {
    const draft = interruptibly(() => draftFighter(art, setting.game, borrow, existing));
    const proof = await prove(folder, slug, fromArt(name, art.sheet, draft, setting), setting);
    if (proof) return { ...proof, draft };
  }
  throw new InputError("the idle animation's hurt boxes are out of every attack's reach; see --origin");
}

/** A note on the moves that have no test, if there are any. */
export const missesOf = ({ untested }: Proof): string[] =>
  untested.length > 0 ? [`These did not land on a standing opponent, and have no test: ${untested.join(', ')}.`] : [];
