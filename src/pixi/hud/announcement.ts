import type { HudTheme } from '../../define/hud-theme.js';
import type { Scene } from '../../scene/scene.js';
import { lettersOf } from '../text/typeset.js';

const FIGHT_TICKS = 40;
/** This many of the widest letters, those of Chinese and Japanese, still fit when squeezed. */
const LONGEST_NAME = 30;

/** The words across the screen. */
export interface Announcement {
  readonly text: string;
  readonly color: keyof HudTheme;
  /** A smaller line below. */
  readonly detail?: string;
}

/** A longer name would push the word after it off the screen. */
function shortName(name: string): string {
  const letters = lettersOf(name);
  return letters.length <= LONGEST_NAME
    ? name
    : `${letters
        .slice(0, LONGEST_NAME - 1)
        .join('')
        .trimEnd()}…`;
}

function verdict({ fighters, round }: Scene, winner: number): Announcement {
  if (winner === 0) return { text: 'DRAW', color: 'text' };
  const team = fighters.filter((fighter) => fighter.team === winner);
  const unique = team.length === 1 && fighters.filter(({ name }) => name === team[0].name).length === 1;
  const who = unique ? team[0].name : `${team.length === 1 ? 'PLAYER' : 'TEAM'} ${winner}`;
  const perfect = team.every(({ health, maxHealth }) => health >= maxHealth);
  const text = round?.verdict?.replace(/^.*(?= \S+$)/, shortName) ?? `${shortName(who)} WINS`;
  return { text, color: 'accent', detail: perfect ? 'PERFECT' : undefined };
}

/** What the round's phase calls for, if anything. */
export function announcementOf(scene: Scene): Announcement | undefined {
  const { round, fighters } = scene;
  const reason = round?.reason && shortName(round.reason).toUpperCase();
  switch (round?.phase) {
    case undefined:
      return undefined;
    case 'intro': {
      const final = round.winsNeeded > 1 && fighters.every(({ team }) => round.wins[team - 1] === round.winsNeeded - 1);
      return { text: final ? 'FINAL ROUND' : `ROUND ${round.number}`, color: 'accent' };
    }
    case 'fight':
      return round.phaseTime < FIGHT_TICKS ? { text: 'FIGHT!', color: 'danger' } : undefined;
    case 'ko': {
      const isDouble = fighters.every(({ health, role }) => health <= 0 || role === 'bench');
      return { text: reason ?? (isDouble ? 'DOUBLE K.O.' : 'K.O.'), color: 'danger' };
    }
    case 'timeOver':
      return { text: reason ?? 'TIME OVER', color: 'accent' };
    case 'result':
    case 'over':
      return verdict(scene, round.winner);
  }
}
