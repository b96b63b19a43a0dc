import type { Game, GameOptions } from '../../define/game.js';
import type { Place } from '../../define/problems.js';
import { isStock } from '../round-rules.js';

/** A replay holds only the name of its rules and their settings, and need not name a system that changes no fighter. */
export function checkFormatRules(options: GameOptions, place: Place): void {
  const systems = ((options.systems ?? []) as readonly Game[]).map((system) => system.options);
  const seen = [options, ...systems].map(({ rules }) => rules);
  for (const [index, { formats = [] }] of [options, ...systems].entries()) {
    const owner = index === 0 ? place : place.at('systems').at(index - 1);
    for (const [i, { rules }] of formats.entries()) {
      if (!rules || isStock(rules)) continue;
      if (seen.some((other) => other !== rules && other?.name === rules.name && !isStock(other))) {
        const problem = `other rules are named "${rules.name}" too, and replays find rules by their name`;
        owner.at('formats').at(i).at('rules').error(problem);
      }
      seen.push(rules);
    }
  }
}
