import { VERSION } from '../../math/version.js';
import type { StateError } from '../../sim/machine/state-error.js';
import type { Divergence } from '../file/checker.js';
import type { GameContent } from '../file/content.js';
import type { Replay } from '../file/replay.js';
import { accountOf } from './accounts.js';
import { Evidence } from './evidence.js';
import { rerun } from './rerun.js';
import { Run } from './run.js';
import { Witness } from './witness.js';

/** Why a replay fails. */
export interface Finding {
  readonly tick: number;
  /** What the failure is put down to, such as `Rook's Jab`. */
  readonly cause: string;
  /** Such as `Rook's Jab ended on tick 212, recorded 211`. */
  readonly sentence: string;
  /** What has changed since the recording: the content's data, statedef, or else a hook. */
  readonly notes: readonly string[];
  /** A hook threw, which is no change that an update could accept. */
  readonly isError?: boolean;
}

/** How far past the difference the present run is played, to see when what was due has come. */
const AHEAD_TICKS = 600;

const capital = (text: string): string => text.replace(/^the /, 'The ');

function notesOn({ recordedBy, fingerprints }: Replay, warnings: readonly string[]): string[] {
  if (warnings.length > 0 || Object.keys(fingerprints).length === 0) return [...warnings];
  if (recordedBy === VERSION) return ["the content's data is unchanged, so look at its hooks"];
  const recorder = recordedBy === undefined ? 'an earlier statedef' : `statedef ${recordedBy}`;
  return [
    `the content's data is unchanged, but ${recorder} recorded this, and this is ${VERSION}: ` +
      'unless a hook has changed, see docs/upgrading.md in the statedef package',
  ];
}

/** Explains where a replay parted from its recording. `warnings` are the player's. */
export function findingOf(
  replay: Replay,
  content: GameContent,
  divergence: Divergence,
  warnings: readonly string[],
): Finding {
  const { tick } = divergence;
  const notes = notesOn(replay, warnings);
  if (!replay.tracks) {
    const agreed = replay.checkpoints.findLast((point) => point.tick < tick)?.tick ?? 0;
    return {
      tick,
      cause: warnings.length > 0 ? warnings.map((line) => line.split(' has changed')[0]).join(' and ') : 'a checkpoint',
      sentence: divergence.message,
      notes: [
        ...notes,
        `this replay has only checkpoints, so the first difference may lie anywhere after tick ${agreed}`,
      ],
    };
  }
  const witness = new Witness(tick);
  const played = rerun(replay, content, { ticks: tick + AHEAD_TICKS, watch: witness.watch });
  const changed = warnings.flatMap((line) => /^character (.*) has changed/s.exec(line)?.[1] ?? []);
  const runs = [new Run(replay.tracks), new Run(played.replay.tracks ?? [])] as const;
  const { cause, sentence } = accountOf(new Evidence(divergence, ...runs, witness, changed));
  return { tick, cause, sentence: capital(sentence), notes };
}

/** A hook that threw, as a finding. */
export function findingOfFault({ tick, character, state, message }: StateError): Finding {
  return { tick, cause: `an error in ${character}'s state ${state}`, sentence: message, notes: [], isError: true };
}
