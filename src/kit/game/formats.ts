import type { GameOptions } from '../../define/game.js';
import type { Place } from '../../define/problems.js';
import { isStock } from '../round-rules.js';

/** A replay holds only the name of its rules and their settings. */
export function checkFormatRules({ rules: own, formats = [] }: GameOptions, place: Place): void {
  for (const [i, { rules }] of formats.entries()) {
    if (!rules || isStock(rules)) continue;
    const others = [own, ...formats.slice(0, i).map((format) => format.rules)];
    if (others.some((other) => other !== rules && other?.name === rules.name && !isStock(other))) {
      const problem = `other rules are named "${rules.name}" too, and replays find rules by their name`;
      place.at('formats').at(i).at('rules').error(problem);
    }
  }
}
