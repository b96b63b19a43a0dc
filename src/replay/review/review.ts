import { StateError } from '../../sim/machine/state-error.js';
import type { GameContent } from '../file/content.js';
import { type Replay, ReplayError } from '../file/replay.js';
import { type Verification, verifyReplay } from '../verify.js';
import { type Finding, findingOf, findingOfFault } from './finding.js';
import { type Consequences, consequencesOf } from './outcomes.js';
import { rerun } from './rerun.js';
import { rewrite } from './rewrite.js';

/** How a replay stands with today's content. Only a finding is there if a hook threw. */
export interface Review extends Partial<Verification> {
  readonly finding: Finding | undefined;
}

/** Verifies a replay, and explains a failure. */
export function reviewReplay(replay: Replay, content: GameContent, onProgress?: (tick: number) => void): Review {
  try {
    const played = verifyReplay(replay, content, onProgress);
    return { ...played, finding: played.divergence && findingOf(replay, content, played.divergence, played.warnings) };
  } catch (error) {
    if (!(error instanceof StateError)) throw error;
    return { finding: findingOfFault(error) };
  }
}

/** A replay, brought up to date. */
export interface Update extends Consequences {
  /** The new text of its file. Undefined if a hook threw, which is no change to accept. */
  readonly text: string | undefined;
  /** The first difference that is accepted, or else the error. */
  readonly finding: Finding | undefined;
}

/** Records a replay's inputs anew. `source` is the text that it was read from. */
export function updateReplay(source: string, replay: Replay, content: GameContent): Update {
  if (source.includes('\ufffd'))
    throw new ReplayError('a comment in it is not UTF-8, and an update would damage that: save the file as UTF-8');
  const { replay: fresh, fault } = rerun(replay, content);
  if (fault) return { text: undefined, finding: findingOfFault(fault), alerts: [], endings: [] };
  const { finding } = reviewReplay(replay, content);
  const consequences = finding ? consequencesOf(replay, fresh) : { alerts: [], endings: [] };
  return { text: rewrite(source, fresh), finding, ...consequences };
}
