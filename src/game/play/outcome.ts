import { playReplay, type Replay, type Stage } from 'statedef';
import type { FighterPick, Plan } from './plan.js';
import type { Content } from './systems.js';

/** What one team did in a match. */
export interface Tally {
  rounds: number;
  damage: number;
  combo: number;
  counters: number;
  throws: number;
  blocks: number;
}

/** How a match went. */
export interface Outcome {
  /** The whole match. */
  readonly replay: Replay;
  /** Who fought. */
  readonly teams: readonly (readonly FighterPick[])[];
  /** Where they fought. */
  readonly stage: Stage;
  /** 1 or 2; 0 for a draw, or a match that was cut short. */
  readonly winner: number;
  /** What each team did. */
  readonly tallies: readonly Tally[];
  /** Why it was cut short. */
  readonly problem?: string;
}

/** Counts from the replay, which holds only what really happened: online, that leaves out what rollback took back. */
export function outcomeOf({ game, teams, stage }: Plan, replay: Replay, problem?: string): Outcome {
  const content: Content = [...teams.flat().map(({ character }) => character), stage, game];
  const player = playReplay(replay, content);
  const { match } = player;
  const tallies = [0, 1].map((): Tally => ({ rounds: 0, damage: 0, combo: 0, counters: 0, throws: 0, blocks: 0 }));
  while (player.step()) {
    for (const { type, other, value, counter } of match.events) {
      const victim = match.fighters[other];
      if (!victim) continue;
      const attacker = tallies[2 - victim.team];
      if (type === 'hit' || type === 'block') attacker.damage += value;
      if (type === 'hit') attacker.combo = Math.max(attacker.combo, victim.comboHits);
      if (type === 'throw') attacker.throws++;
      if (type === 'block') tallies[victim.team - 1].blocks++;
      if (counter) attacker.counters++;
    }
  }
  for (const [i, tally] of tallies.entries()) tally.rounds = match.round.wins(i + 1);
  return {
    replay,
    teams,
    stage,
    winner: match.round.phase === 'over' ? match.round.winner : 0,
    tallies,
    problem,
  };
}
