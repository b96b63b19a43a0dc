import type { Replay } from '../file/replay.js';
import { subjectOf } from './evidence.js';
import { Run } from './run.js';

/** What accepting a change does to a replay, beyond its first difference. */
export interface Consequences {
  /** What an author would not want to miss: a combo that drops or is new, and another winner. */
  readonly alerts: readonly string[];
  /** The fighters who end with other health. */
  readonly endings: readonly string[];
}

/** Two hits this close, by the same moves, are the same one in the two runs. */
const NEAR_TICKS = 3;

interface Chain {
  readonly victim: string;
  readonly from: number;
  readonly to: number;
  readonly hits: number;
}

const castOf = ({ setup }: Replay) =>
  setup.teams.flatMap((team, i) => team.map(({ character }) => ({ name: character, team: i + 1 })));

/** With its number, where two fighters share a name. */
function nameOf(replay: Replay, fighter: number): string {
  const cast = castOf(replay);
  const { name } = cast[fighter];
  return cast.filter((one) => one.name === name).length > 1 ? `${name} (${subjectOf(fighter)})` : name;
}

const isHit = (run: Run, victim: string, tick: number): boolean => run.gain(victim, 'health', tick) < 0;

/** The combos of two hits or more that a fighter took. */
function chainsOf(run: Run, victim: string, ticks: number): Chain[] {
  const chains: Chain[] = [];
  if (run.track(victim, 'combo').changes.length === 0) return chains;
  for (let tick = 1, lastHit = 1, before = 0; tick <= ticks; tick++) {
    const hits = run.number(victim, 'combo', tick);
    if (hits > before && before > 0) chains.push({ ...(chains.pop() as Chain), to: tick, hits });
    else if (hits > 0 && hits !== before) chains.push({ victim, from: lastHit, to: tick, hits });
    if (run.stay(victim, tick).since === tick && (tick === 1 || isHit(run, victim, tick))) lastHit = tick;
    before = hits;
  }
  return chains;
}

/** The combos of one run that the other begins alike and ends sooner, with the hits that it has there. */
function shortened(own: Run, other: Run, fighters: readonly string[], ticks: number): (Chain & { fewer: number })[] {
  return fighters.flatMap((victim) => {
    const theirs = chainsOf(other, victim, ticks);
    return chainsOf(own, victim, ticks).flatMap((chain) => {
      const isAlike = (tick: number): boolean =>
        (chain.from === 1 ? tick === 1 : isHit(other, victim, tick)) &&
        fighters.every((one) => one === victim || own.stay(one, chain.from).id === other.stay(one, tick).id);
      const near = Array.from({ length: 2 * NEAR_TICKS + 1 }, (_, i) => chain.from - NEAR_TICKS + i).filter(isAlike);
      if (near.length === 0) return [];
      const twin = theirs.find(({ from }) => near.includes(from));
      const isKnockout = other.number(victim, 'health', twin?.to ?? near[0]) === 0;
      const fewer = twin?.hits ?? 1;
      return fewer < chain.hits && !isKnockout ? { ...chain, fewer } : [];
    });
  });
}

function comboAlerts(old: Replay, fresh: Replay): string[] {
  if (!old.tracks || !fresh.tracks) return [];
  const [was, now] = [new Run(old.tracks), new Run(fresh.tracks)];
  const fighters = castOf(old).map((_, fighter) => subjectOf(fighter));
  const title = ({ victim, from }: Chain): string => `on ${nameOf(old, fighters.indexOf(victim))} from tick ${from}`;
  return [
    ...shortened(was, now, fighters, old.ticks).map(
      (chain) => `the combo ${title(chain)} now drops after ${chain.fewer} of its ${chain.hits} hits`,
    ),
    ...shortened(now, was, fighters, old.ticks).map(
      (chain) => `the combo ${title(chain)} now has ${chain.hits} hits, recorded ${chain.fewer}`,
    ),
  ];
}

const healthAtEnd = ({ checkpoints, ticks }: Replay, fighter: number): number | undefined =>
  checkpoints.findLast((point) => point.tick === ticks && point.fighter === fighter)?.health;

/** The only team that is still standing. 0 for none. */
function survivorOf(replay: Replay): number {
  const standing = new Set(castOf(replay).flatMap(({ team }, i) => (healthAtEnd(replay, i) === 0 ? [] : team)));
  return standing.size === 1 && replay.setup.teams.length > 1 ? [...standing][0] : 0;
}

/** The team that won each round, in order. 0 for none. */
function roundWinnersOf({ tracks = [] }: Replay): number[] {
  const run = new Run(tracks);
  const winners: number[] = [];
  const changes = ['number', 'winner'].flatMap((field) => run.track('round', field).changes);
  for (const { tick } of changes.sort((a, b) => a.tick - b.tick))
    winners[run.number('round', 'number', tick) - 1] = Math.max(0, run.number('round', 'winner', tick));
  return winners;
}

function winnerAlerts(old: Replay, fresh: Replay): string[] {
  const byRules = old.tracks !== undefined && old.setup.rules !== undefined;
  const [before, after] = [old, fresh].map((replay) => (byRules ? roundWinnersOf(replay) : [survivorOf(replay)]));
  const rounds = Math.max(before.length, after.length);
  const teamOf = (team: number): string =>
    castOf(old)
      .flatMap((one, fighter) => (one.team === team ? nameOf(old, fighter) : []))
      .join(' and ');
  return Array.from({ length: rounds }, (_, round) => {
    const [was, now] = [before[round] ?? 0, after[round] ?? 0];
    const wins = rounds > 1 ? `wins round ${round + 1}` : 'wins';
    if (was === now) return [];
    if (now === 0) return [`${teamOf(was)} no longer ${wins} by the end of the inputs`];
    return [`${teamOf(now)} now ${wins}, ${was === 0 ? 'where nobody had' : `where ${teamOf(was)} did`}`];
  }).flat();
}

/** Compares a replay with a fresh recording of the same inputs. */
export function consequencesOf(old: Replay, fresh: Replay): Consequences {
  const endings = castOf(old).flatMap((_, fighter) => {
    const [was, now] = [old, fresh].map((replay) => healthAtEnd(replay, fighter));
    return was === undefined || was === now ? [] : `${nameOf(old, fighter)} ends with ${now} health, recorded ${was}`;
  });
  return { alerts: [...comboAlerts(old, fresh), ...winnerAlerts(old, fresh)], endings };
}
