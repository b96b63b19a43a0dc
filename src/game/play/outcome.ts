import { type Match, playReplay, type Replay, type Stage } from 'statedef';
import type { FighterPick, Plan } from './plan.js';
import { type Seats, seatsOf } from './seats.js';
import type { Content } from './systems.js';
import { type Tally, tallyOf } from './tally.js';

/** How a match went. */
export interface Outcome {
  /** The whole match. */
  readonly replay: Replay;
  /** Who fought. */
  readonly teams: readonly (readonly FighterPick[])[];
  /** Who played them. */
  readonly seats?: Seats;
  /** Where they fought. */
  readonly stage: Stage;
  /** 1 or 2; 0 for a draw, or a match that was cut short before it was decided. */
  readonly winner: number;
  /** What each team did. */
  readonly tallies: readonly Tally[];
  /** Why it was cut short. */
  readonly problem?: string;
}

/** Bounds the wait for rules whose round never comes to an end. */
const LONGEST_ENDING = 1800;

/** Once the last blow has landed, leaving changes nothing. So a round that is decided is played to its end. */
function playOutEnding(match: Match): void {
  const isEnding = (): boolean => ['ko', 'timeOver', 'result'].includes(match.round.phase);
  for (let tick = 0; tick < LONGEST_ENDING && isEnding(); tick++) match.step([]);
}

/** Counts from the replay, which holds only what really happened: online, that leaves out what rollback took back. */
export function outcomeOf(plan: Plan, replay: Replay, problem?: string): Outcome {
  const { game, teams, stage, rules = [] } = plan;
  const content: Content = [...teams.flat().map(({ character }) => character), stage, game, rules].flat();
  const player = playReplay(replay, content);
  const { match } = player;
  const { tallies, count } = tallyOf(match);
  while (player.step()) count();
  playOutEnding(match);
  const isOver = match.round.phase === 'over';
  for (const [i, tally] of tallies.entries()) tally.rounds = match.round.wins(i + 1);
  return {
    replay,
    teams,
    seats: seatsOf(plan),
    stage,
    winner: isOver ? match.round.winner : 0,
    tallies,
    problem: isOver ? undefined : problem,
  };
}
