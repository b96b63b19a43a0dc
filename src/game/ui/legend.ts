import type { Character, Match } from 'statedef';
import type { Control } from 'statedef/devices';
import { hasUsualButtons, moveListOf } from '../play/move-list.js';
import { panelOf } from '../play/panel.js';
import type { Plan } from '../play/plan.js';
import { type Seats, seatsOf } from '../play/seats.js';
import type { Buttons, Hint } from '../shell/buttons.js';
import { SIDE_COLORS } from './colors.js';
import { type Ui, WIDTH } from './ui.js';

const LEGEND_TICKS = 600;
/** Between the fighters' feet and the meters. Further lines lie above it. */
const LAST_LINE = 241;
const LINE = 10;
/** More would hide the fighters' legs. */
const MOST_LINES = 3;
const [MARGIN, TAG, GAP] = [4, 24, 7];

type Keys = readonly [action: string, controls: readonly Control[], joint: string];

function buttonsOf(plan: Plan): Keys[] {
  const panel = panelOf(plan);
  const inRow = (ending: string) => panel.filter(([, control]) => control.endsWith(ending));
  const others = panel.filter(([, control]) => !/[PK]$/.test(control));
  // Side by side, "A B C" reads as three buttons, but "Light Heavy Kick" as one.
  const inRows = [...inRow('P'), ...inRow('K')].every(([name]) => name.length <= 2);
  const rows = inRows ? [inRow('P'), inRow('K'), ...others.map((one) => [one])] : panel.map((one) => [one]);
  const named = rows.map((row, i): Keys => {
    const usual = hasUsualButtons(plan.game) ? ['Punch', 'Kick'][i] : undefined;
    return [usual ?? row.map(([name]) => name).join(' '), row.map(([, control]) => control), ' '];
  });
  return named.filter(([, controls]) => controls.length > 0);
}

function chordsOf(plan: Plan, character: Character): Keys[] {
  const panel = panelOf(plan);
  return moveListOf(plan.game, character).flatMap(({ name, input, kind }): Keys[] => {
    const controls = input.split('+').map((part) => panel.find(([button]) => button === part)?.[1]);
    return kind !== 'followUp' && controls.length > 1 && controls.every((one) => one !== undefined)
      ? [[name, controls, '+']]
      : [];
  });
}

const widthOf = (ui: Ui, hints: readonly Hint[]): number =>
  hints.reduce((sum, [key, action]) => sum + ui.measure(key) + 3 + ui.measure(action) + GAP, 0);

/** What is `needed` takes as many lines as it must. The `extra` is shown as far as it fits in `most` lines. */
function linesOf(ui: Ui, needed: readonly Hint[], extra: readonly Hint[], room: number, most: number): Hint[][] {
  const lines: Hint[][] = [[]];
  for (const hint of [...needed, ...extra]) {
    const line = lines[lines.length - 1];
    if (widthOf(ui, [...line, hint]) <= room || line.length === 0) line.push(hint);
    else if (needed.includes(hint) || lines.length < most) lines.push([hint]);
  }
  return lines;
}

/** Every player's keys, on the floor during a fight's first seconds. Returns what draws them. */
export function legend(ui: Ui, buttons: Buttons, plan: Plan, seats: Seats = seatsOf(plan)): (match: Match) => void {
  const common = buttonsOf(plan);
  const humans = plan.controllers.flatMap((team, side) =>
    team.flatMap((player, place) => {
      if (typeof player !== 'number') return [];
      return { player, side, tag: seats[side][place].tag, chords: chordsOf(plan, plan.teams[side][place].character) };
    }),
  );

  function drawLine(hints: readonly Hint[], left: number, y: number): void {
    let x = left;
    for (const [key, action] of hints) {
      x += ui.text(key, x, y, { color: 'accent' }) + 3;
      x += ui.text(action, x, y, { color: 'dim' }) + GAP;
    }
  }

  return ({ frame, round }) => {
    const shown = humans.filter(({ player }) => player > 0 || !buttons.byTouch);
    if (round.number > 1 || frame >= LEGEND_TICKS || shown.length === 0) return;
    const room = WIDTH / Math.min(2, shown.length) - 2 * MARGIN - TAG;
    const bottoms = [LAST_LINE, LAST_LINE];
    for (const [i, { player, side, tag, chords }] of shown.entries()) {
      const hintOf = ([action, keys, joint]: Keys): Hint => [
        keys.map((key) => buttons.label(key, player)).join(joint),
        action,
      ];
      const needed: Hint[] = [[buttons.stickLabel(player), 'Move'], ...common.map(hintOf)];
      const lines = linesOf(ui, needed, chords.map(hintOf), room, shown.length > 2 ? 1 : MOST_LINES);
      const width = TAG + Math.max(...lines.map((line) => widthOf(ui, line)));
      const half = shown.length > 1 ? i % 2 : side;
      const x = half === 0 ? MARGIN : WIDTH - MARGIN - width;
      const top = bottoms[half] - (lines.length - 1) * LINE;
      bottoms[half] = top - LINE;
      ui.rect(x, top - 1, width, lines.length * LINE, 'background', 0.75);
      ui.rect(x, top - 1, TAG - 3, LINE, SIDE_COLORS[side]);
      ui.text(tag, x + (TAG - 3) / 2, top, { align: 'center' });
      for (const [row, line] of lines.entries()) drawLine(line, x + TAG, top + row * LINE);
    }
    const menu: Hint[] = [[buttons.label('Start', shown[0].player), 'Menu']];
    if (!buttons.byTouch) drawLine(menu, (WIDTH + GAP - widthOf(ui, menu)) / 2, 255);
  };
}
