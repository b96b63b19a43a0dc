import type { Format } from 'statedef';
import { type Controller, type Plan, pickOf, planOf } from './plan.js';
import type { System } from './systems.js';

const USUAL_FORMATS: readonly Format[] = [
  { name: '1 vs 1', note: 'One fighter a side' },
  { name: '2 vs 2', size: 2, note: 'All four fight at once' },
  { name: 'Tag', size: 2, teamMode: 'tag', note: 'Two fighters a side: call your partner to assist, or swap' },
];

export const formatsOf = ({ formats = USUAL_FORMATS }: System): readonly Format[] => formats;

/** What the versus screen chooses. */
export interface Setup extends Pick<Plan, 'bestOf' | 'seconds'> {
  readonly format: Format;
  /** By side. Only partners who fight at once have a seat each. */
  readonly seats: readonly Controller[][];
}

/** Those who were seated `before` stay, as far as there are seats, and so do the rounds unless the rules change. */
export function setupOf(game: System, format: Format, before?: Setup): Setup {
  const { size = 1, teamMode = 'simultaneous', rules } = format;
  const { bestOf, seconds } = before && before.format.rules === rules ? before : planOf(game, { rules });
  const length = teamMode === 'simultaneous' ? size : 1;
  const seated = before?.seats ?? [[0], []];
  const seats = seated.map((side) => Array.from({ length }, (_, place): Controller => side[place] ?? 'normal'));
  return { format, seats, bestOf, seconds };
}

export function planOfSetup(game: System, { format, seats, bestOf, seconds }: Setup): Plan {
  const { size = 1, teamMode = 'simultaneous', rules } = format;
  const teamOf = (side: number) =>
    Array.from({ length: size }, (_, place) => pickOf(game.characters[(side + place) % game.characters.length], -side));
  return planOf(game, {
    ...(size > 1 && { teams: [0, 1].map(teamOf) }),
    controllers: seats.map((side) => [...side]),
    teamMode,
    rules,
    bestOf,
    seconds,
  });
}
