import type { Character, Match } from 'statedef';
import type { Control } from 'statedef/devices';
import { hasUsualButtons, moveListOf } from '../play/move-list.js';
import { panelOf } from '../play/panel.js';
import type { Plan } from '../play/plan.js';
import type { Buttons, Hint } from '../shell/buttons.js';
import { type Ui, WIDTH } from './ui.js';

const LEGEND_TICKS = 600;
const MOST_CHORDS = 3;
const WIDEST_ACTION = 80;

type Line = readonly [action: string, controls: readonly Control[], joint: string];

function linesOf(plan: Plan, character: Character): Line[] {
  const panel = panelOf(plan);
  const inRow = (ending: string) => panel.filter(([, control]) => control.endsWith(ending));
  const others = panel.filter(([, control]) => !/[PK]$/.test(control));
  // Side by side, "A B C" reads as three buttons, but "Light Heavy Kick" as one.
  const inRows = [...inRow('P'), ...inRow('K')].every(([name]) => name.length <= 2);
  const rows = inRows ? [inRow('P'), inRow('K'), ...others.map((one) => [one])] : panel.map((one) => [one]);
  const named = rows.map((row, i): Line => {
    const usual = hasUsualButtons(plan.game) ? ['Punch', 'Kick'][i] : undefined;
    return [usual ?? row.map(([name]) => name).join(' '), row.map(([, control]) => control), ' '];
  });
  const chords = moveListOf(plan.game, character).flatMap(({ name, input, kind }): Line[] => {
    const controls = input.split('+').map((part) => panel.find(([button]) => button === part)?.[1]);
    return kind !== 'followUp' && controls.length > 1 && controls.every((one) => one !== undefined)
      ? [[name, controls, '+']]
      : [];
  });
  return [...named.filter(([, controls]) => controls.length > 0), ...chords.slice(0, MOST_CHORDS)];
}

/** A player's keys, on a small card at one side of a fight's first seconds. Returns what draws it. */
export function legend(ui: Ui, buttons: Buttons, plan: Plan, player: number, side: number): (match: Match) => void {
  const fixed = linesOf(plan, plan.teams[side][0].character);

  return ({ frame, round }) => {
    if (round.number > 1 || frame >= LEGEND_TICKS || (buttons.byTouch && player === 0)) return;
    const lines: Hint[] = [
      [buttons.stickLabel(player), 'Move'],
      ...fixed.map(
        ([action, keys, joint]): Hint => [keys.map((key) => buttons.label(key, player)).join(joint), action],
      ),
      [buttons.label('Start', player), 'Menu'],
    ];
    const column = Math.min(WIDEST_ACTION, Math.max(...lines.map(([, action]) => ui.measure(action)))) + 12;
    const width = column + Math.max(...lines.map(([key]) => ui.measure(key))) + 5;
    const x = side === 0 ? 8 : WIDTH - 8 - width;
    const y = 228 - lines.length * 10;
    ui.rect(x, y - 4, width, lines.length * 10 + 5, 'background', 0.75);
    for (const [i, [key, action]] of lines.entries()) {
      ui.text(action, x + 5, y + i * 10, { color: 'dim', maxWidth: WIDEST_ACTION });
      ui.text(key, x + column, y + i * 10, { color: 'accent' });
    }
  };
}
