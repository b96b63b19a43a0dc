import type { Place } from '../define/problems.js';
import { didYouMean } from '../define/suggest.js';
import { isRecord, whole } from '../define/validate/schema.js';
import type { Match } from '../sim/match.js';
import type { Arrangement } from './arrange.js';
import type { GameContent } from './file/content.js';
import { playReplay } from './file/player.js';
import { type ReplayRecorder, recordReplay } from './file/recorder.js';
import { type Replay, ReplayError } from './file/replay.js';
import { findingOf } from './review/finding.js';
import type { Controller } from './script/controller.js';

/** Where in a replay a run begins. `game`, `teams`, `stage` and `rules` only supply content: the replay says who fights. */
export interface Resumption<From = Replay> extends Partial<Pick<Arrangement, 'game' | 'teams' | 'stage' | 'rules'>> {
  /** A replay, or in a test also a link or the path of a file, which counts from the test file. */
  readonly from: From;
  /** The last tick that is played as recorded. Default: a link's own, or else the replay's last. */
  readonly tick?: number;
  /** Characters, stages, rules and games, as for `testReplays`. */
  readonly content?: GameContent;
}

/** A match that is ready for its scripts. */
export interface Opening {
  readonly match: Match;
  readonly recorder: ReplayRecorder;
  /** Plays a player's further inputs from the replay. */
  readonly recorded?: (player: number) => Controller;
}

const KEYS = ['from', 'tick', 'content', 'game', 'teams', 'stage', 'rules'];

/** Plays a replay up to a tick. It throws if that no longer goes as recorded, as the moment would be another one. */
export function resume(options: Resumption, place: Place): Opening {
  for (const key of Object.keys(options).filter((one) => !KEYS.includes(one))) {
    const hint = didYouMean(key, [...KEYS, 'ticks', 'syncTest']);
    place
      .at(key)
      .error(hint ? `unknown key.${hint}` : 'cannot be used with from, as the replay says how the match begins');
  }
  const { from, tick = from?.ticks, content = [], game, teams = [], stage, rules } = options;
  if (!isRecord(from) || !Array.isArray(from.inputs)) place.at('from').error('must be a replay');
  else whole(0, from.ticks)(tick, place.at('tick'));
  place.throwIfInvalid();
  const cast = teams.flat().map((member) => ('character' in member ? member.character : member));
  const all = [...cast, ...[game ?? [], stage ?? [], rules ?? []].flat(), ...content];
  const player = playReplay(from, all);
  const { match } = player;
  const recorder = recordReplay(match);
  while (match.frame < tick) {
    player.step();
    recorder.record(from.inputs.map((words) => words[match.frame - 1]));
    if (!player.divergence) continue;
    const { sentence, notes } = findingOf(from, all, player.divergence, player.warnings);
    const advice = 'If that is meant, accept it with: statedef verify --update';
    throw new ReplayError(
      [`the replay no longer leads to tick ${tick} as recorded: ${sentence}`, ...notes, advice].join('\n'),
    );
  }
  return { match, recorder, recorded: (own) => ({ done: true, next: () => from.inputs[own][match.frame] ?? 0 }) };
}
