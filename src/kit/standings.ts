import type { Actor } from '../define/actor.js';
import type { MatchView } from '../define/self.js';

// Who is ahead, and who is left.

/** A way for a round to end besides a knockout and the clock. Give `wins` or `loses`. */
export interface Ending {
  /** What the HUD announces, such as `Ring out`. */
  readonly reason: string;
  /** Asked of each fighter on point at the end of each tick. Its team wins, unless another does too. */
  readonly wins?: (fighter: Actor, match: MatchView) => boolean;
  /** The same for a loss. The round is won if one team is left, and otherwise drawn. */
  readonly loses?: (fighter: Actor, match: MatchView) => boolean;
}

/** The team with the highest positive score, or 0 where several share it. */
export function leader(match: MatchView, score: (match: MatchView, team: number) => number): number {
  let best = 0;
  let team = 0;
  for (let candidate = 1; candidate <= match.teamCount; candidate++) {
    const points = score(match, candidate);
    if (points >= best) team = points > best ? candidate : 0;
    best = Math.max(best, points);
  }
  return team;
}

/** Where partners take turns, those who wait have no part in the round. */
const isInRound = (fighter: Actor, match: MatchView): boolean => match.teamMode !== 'turns' || fighter.role !== 'bench';

export function healthShare(match: MatchView, team: number): number {
  let health = 0;
  let full = 0;
  for (const fighter of match.fighters) {
    if (fighter.team !== team || !isInRound(fighter, match)) continue;
    health += fighter.health;
    full += fighter.maxHealth;
  }
  return full && health / full;
}

/** A bit for each team that has such a fighter. */
export function teamsWith(match: MatchView, test: (fighter: Actor, match: MatchView) => boolean): number {
  let teams = 0;
  const { fighters } = match;
  for (let i = 0; i < fighters.length; i++) if (test(fighters[i], match)) teams |= 1 << fighters[i].team;
  return teams;
}

/** The one team of a set, or 0. */
export const onlyTeam = (teams: number): number => (teams === 0 || teams & (teams - 1) ? 0 : 31 - Math.clz32(teams));

/** Whether these teams have nobody left to fight. */
export const isDecidedAmong = (teams: number, match: MatchView): boolean =>
  teams === 0 || (match.teamCount > 1 && onlyTeam(teams) > 0);

export const isStanding = (fighter: Actor, match: MatchView): boolean =>
  fighter.health > 0 && isInRound(fighter, match);

/** Gives the team that an ending makes the winner, 0 for a draw, and -1 while it has not come about. */
export function judgeOf({ wins, loses }: Ending): (match: MatchView) => number {
  const holds = (fighter: Actor, match: MatchView): boolean =>
    fighter.role === 'point' && Boolean((wins ?? loses)?.(fighter, match));
  return (match) => {
    const teams = teamsWith(match, holds);
    if (teams === 0) return -1;
    return onlyTeam(wins ? teams : teamsWith(match, isStanding) & ~teams);
  };
}
