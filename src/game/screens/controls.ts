import { CONTROLS, type Control } from 'statedef/devices';
import { cycle } from '../cycle.js';
import type { OpenScreen } from '../flow/screen.js';
import { footer, heading, menuHints } from '../ui/parts.js';
import { Color, WIDTH } from '../ui/ui.js';

// biome-ignore format: a table
const NAMES: Partial<Record<Control, string>> = {
  LP: 'Light punch', MP: 'Medium punch', HP: 'Heavy punch',
  LK: 'Light kick', MK: 'Medium kick', HK: 'Heavy kick',
  S1: 'Assist', S2: 'Tag', Start: 'Menu',
};
const ROWS = [...CONTROLS, 'Swap pads', 'Defaults'] as const;
const ROW_HEIGHT = 12;
const NAME_WIDTH = 88;
const COLUMN_WIDTH = 92;
/** A pad has no Escape key, so the question also withdraws itself. */
const ASKING_SECONDS = 5;

export const controls: OpenScreen<'controls'> = (scope) => {
  const { devices, buttons, display } = scope.game;
  const ui = scope.layer();
  let row: (typeof ROWS)[number] = ROWS[0];
  let player = 0;
  let isAsking = false;

  async function choose(): Promise<void> {
    if (row === 'Defaults') devices.reset(player);
    else if (row === 'Swap pads') devices.swapPads(player, cycle(buttons.present(), player, 1));
    else {
      isAsking = true;
      await devices.remap(player, row, AbortSignal.any([scope.signal, AbortSignal.timeout(ASKING_SECONDS * 1000)]));
      isAsking = false;
    }
  }

  function pointAt(name: typeof row, owner: number): void {
    row = name;
    player = owner;
  }

  function cellOf(name: typeof row, owner: number): string {
    if (name === 'Defaults') return 'Reset';
    if (name === 'Swap pads') return devices.pad(owner) ? 'Pass on' : 'No pad';
    return buttons.label(name, owner) || '-';
  }

  return {
    tick() {
      if (isAsking) return;
      const [across, down] = [buttons.across(), buttons.down()];
      row = cycle(ROWS, row, down);
      player = cycle(buttons.present(), player, across);
      if (across || down) display.sound('move');
      else if (buttons.confirm()) {
        display.sound('confirm');
        void choose();
      } else if (buttons.back()) scope.back();
    },
    draw() {
      const players = buttons.present();
      const width = NAME_WIDTH + players.length * COLUMN_WIDTH;
      const left = (WIDTH - width) / 2;
      const centreOf = (column: number): number => left + NAME_WIDTH + (column + 0.5) * COLUMN_WIDTH;
      ui.shade(0.9);
      heading(ui, 'Controls');
      for (const [column, owner] of players.entries()) {
        ui.text(`Player ${owner + 1}`, centreOf(column), 35, { align: 'center' });
      }
      for (const [i, name] of ROWS.entries()) {
        const y = 49 + i * ROW_HEIGHT;
        ui.rect(left, y - 2, width, ROW_HEIGHT - 1, Color.panel, i % 2 ? 0.45 : 0.8);
        ui.text(NAMES[name as Control] ?? name, left + 6, y, { color: Color.dim });
        for (const [column, owner] of players.entries()) {
          const here = name === row && owner === player;
          const x = centreOf(column);
          if (here) ui.slab(x - 43, y - 2, 86, ROW_HEIGHT - 1, isAsking ? Color.blue : Color.crimson);
          if (!isAsking) ui.area(x - 43, y - 2, 86, ROW_HEIGHT, 'confirm', () => pointAt(name, owner));
          const text = here && isAsking ? 'Press one' : cellOf(name, owner);
          ui.text(text, x, y, { color: here ? Color.white : Color.gold, align: 'center' });
        }
      }
      const [problem] = devices.problems;
      if (isAsking) footer(ui, [['Esc', `Cancel, or wait ${ASKING_SECONDS} seconds`]]);
      else footer(ui, problem ? [['!', problem.slice(0, 76)]] : menuHints(buttons));
    },
  };
};
