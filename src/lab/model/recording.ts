import { type Arrangement, arrangeMatch } from '../../replay/arrange.js';
import { matchOf, type ReplayContent } from '../../replay/file/content.js';
import { recordReplay } from '../../replay/file/recorder.js';
import type { Replay } from '../../replay/file/replay.js';
import type { Controller } from '../../replay/script/controller.js';
import type { Dummy } from '../../replay/script/dummy.js';
import { controllerOf } from '../../replay/script/side.js';
import { type Match, worldOf } from '../../sim/match.js';
import { keyOf } from '../content/content.js';
import { type Inputs, Take } from './take.js';

/** One hour. */
export const MAX_TICKS = 216_000;
/** The player that the dummy plays. */
export const DUMMY = 1;

/** From this tick on, the second player was this dummy, or without one, somebody whose inputs are taken as they are. */
export interface Stint {
  readonly from: number;
  readonly dummy?: Dummy;
}

/** What happened, as plain data that names its content, so that any version of the content can play it. */
export interface Recording extends Pick<Replay, 'setup' | 'starts'> {
  readonly inputs: Inputs;
  readonly stints: Stint[];
}

/** An empty recording. Its fighters start with all their health, however much a later version gives them. */
export function arrange(arrangement: Omit<Arrangement, 'health' | 'meter'>, fullMeter: boolean): Recording {
  const match = arrangeMatch(arrangement);
  const starts = worldOf(match).fighters.map(({ id, program }) => ({
    fighter: id,
    health: Number.MAX_SAFE_INTEGER,
    meter: fullMeter ? program.maxMeter : 0,
  }));
  return { setup: match.setup, starts, inputs: [], stints: [] };
}

export function recordingOf({ setup, starts, ticks, inputs }: Replay): Recording {
  if (ticks > MAX_TICKS) throw new RangeError(`it lasts ${ticks} ticks, and the lab holds ${MAX_TICKS} (one hour)`);
  const rows = Array.from({ length: ticks }, (_, tick) => inputs.map((words) => words[tick]));
  return { setup, starts, inputs: rows, stints: [] };
}

/** Nobody has pressed anything in it. */
export const isUntouched = ({ inputs }: Recording): boolean =>
  inputs.every((words) => words.every((word) => word === 0));

/** The match of a recording, before its first tick. */
export function openingOf({ setup, starts }: Pick<Recording, 'setup' | 'starts'>, content: ReplayContent): Match {
  return matchOf({ setup, starts, fingerprints: {}, ticks: 0, inputs: [], checkpoints: [] }, content);
}

/** The definitions that a match is running. */
export function castOf(match: Match): ReplayContent {
  const { members, stage, rules } = worldOf(match).setup;
  return [...new Set(members.map(({ character }) => character)), stage, ...(rules ? [rules] : [])];
}

/**
 * Plays a whole recording with some content. A dummy that reacts does so afresh: it holds back only on the tick of a
 * hit, so its old inputs would not guard a move whose startup has changed.
 */
export function perform(recording: Recording, content: ReplayContent): Take {
  const take = new Take(openingOf(recording, content), []);
  let dummy: Controller | undefined;
  let stint = 0;
  for (const recorded of recording.inputs) {
    for (; recording.stints[stint]?.from === take.tick; stint++) {
      const settings = recording.stints[stint].dummy;
      const reacts = settings && (settings.guard !== 'none' || settings.reversal || settings.punish);
      dummy = reacts ? controllerOf(settings, take.match, DUMMY) : undefined;
    }
    if (take.fault === undefined) take.record(dummy ? recorded.with(DUMMY, answerOf(dummy, recorded)) : recorded);
    else take.inputs.push(recorded);
  }
  return take;
}

/** A script of the dummy's can wait for what no longer happens. */
function answerOf(dummy: Controller, recorded: readonly number[]): number {
  try {
    return dummy.next(recorded);
  } catch {
    return recorded[DUMMY];
  }
}

/** The first ticks of a take as a replay, with the checkpoints of the definitions that it runs now. */
export function replayOf(recording: Recording, take: Take, ticks: number): Replay {
  const match = openingOf(recording, castOf(take.match));
  const recorder = recordReplay(match);
  for (const words of take.inputs.slice(0, ticks)) {
    match.step(words);
    recorder.record(words);
  }
  return recorder.replay();
}

/** Follows characters and stages that have been given other names. */
export function renamed(recording: Recording, names: ReadonlyMap<string, string>): Recording {
  const now = (kind: 'fighter' | 'stage', name: string): string => names.get(keyOf({ kind, name })) ?? name;
  const { stage, teams } = recording.setup;
  const cast = teams.map((team) => team.map((one) => ({ ...one, character: now('fighter', one.character) })));
  return { ...recording, setup: { ...recording.setup, stage: now('stage', stage), teams: cast } };
}
