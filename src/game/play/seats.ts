import type { Scene } from 'statedef';
import type { Controller, Plan } from './plan.js';

/** Who plays a fighter. */
export interface Seat {
  /** For a sentence, such as `Player 1`. */
  readonly name: string;
  /** For a small mark, such as `P1`. */
  readonly tag: string;
  /** Whether that is a person at this screen. */
  readonly isHere: boolean;
}

/** By side, and then by fighter. A tag team has one for all. */
export type Seats = readonly (readonly Seat[])[];

const elsewhere = (name: string): Seat => ({ name, tag: name, isHere: false });

export const YOU: Seat = { name: 'You', tag: 'You', isHere: true };

export const seatOf = (controller: Controller): Seat =>
  typeof controller === 'number'
    ? { name: `Player ${controller + 1}`, tag: `P${controller + 1}`, isHere: true }
    : elsewhere('CPU');

export const seatsOf = ({ controllers }: Plan): Seats => controllers.map((team) => team.map(seatOf));

/** The host fights on the left. A spectator has no side. */
export function onlineSeats(ownSide: number | undefined): Seats {
  if (ownSide === undefined) return [[elsewhere('Host')], [elsewhere('Guest')]];
  return [0, 1].map((side) => [side === ownSide ? YOU : elsewhere('Rival')]);
}

/** Everybody on a side, each once. */
export const namesOf = (team: readonly Seat[] = []): string[] => [...new Set(team.map(({ name }) => name))];

/** Names the winner by what sets it apart from the loser: its lone fighter, or else its players, or else its side. */
export function verdictOf(fighters: readonly (readonly string[])[], seats: Seats, winner: number): string {
  const [side, other] = [winner - 1, 2 - winner];
  const [fighter, partner] = fighters[side];
  if (partner === undefined && !fighters[other].includes(fighter)) return `${fighter} wins`;
  const [names, others] = [namesOf(seats[side]), namesOf(seats[other])];
  if (names.join() === others.join()) return `${side === 0 ? 'Left' : 'Right'} side wins`;
  return `${names.join(' and ')} ${names.length > 1 || names[0] === YOU.name ? 'win' : 'wins'}`;
}

/** The scene of a match of two sides, with who plays each fighter and who has won. Any other is left as it is. */
export function withSeats(scene: Scene, seats: Seats): Scene {
  const teams = [1, 2].map((team) => scene.fighters.filter((fighter) => fighter.team === team));
  const { round } = scene;
  if (teams.some(({ length }) => length === 0) || scene.fighters.some(({ team }) => team > 2)) return scene;
  const fighters = teams.flatMap((team, side) =>
    team.map((fighter, place) => ({ ...fighter, seat: seats[side]?.[place] ?? seats[side]?.[0] })),
  );
  if (!round?.winner) return { ...scene, fighters };
  const names = teams.map((team) => team.map(({ name }) => name));
  return { ...scene, fighters, round: { ...round, verdict: verdictOf(names, seats, round.winner) } };
}
