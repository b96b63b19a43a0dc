import type { Game } from 'statedef';
import type { Control } from 'statedef/devices';
import { cycle } from '../../cycle.js';
import type { OpenScreen } from '../../flow/screen.js';
import { buttonsOf, longNameOf } from '../../play/panel.js';
import { footer, heading, menuHints } from '../../ui/parts.js';
import { WIDTH } from '../../ui/ui.js';

const ROW_HEIGHT = 12;
const NAME_WIDTH = 88;
const COLUMN_WIDTH = 92;
/** A pad has no Escape key, so the question also withdraws itself. */
const ASKING_SECONDS = 5;

type Line = Control | 'Swap pads' | 'Defaults';

function namesOf(game: Game): Map<Line, string> {
  const plain = (...lines: Line[]): [Line, string][] => lines.map((line) => [line, line]);
  return new Map([
    ...plain('Up', 'Down', 'Left', 'Right'),
    ...buttonsOf(game).map((button): [Line, string] => [button[1], longNameOf(game, button)]),
    ['Start', 'Menu'],
    ...plain('Back', 'Swap pads', 'Defaults'),
  ]);
}

export const controls: OpenScreen<'controls'> = (scope) => {
  const { game, devices, buttons, display } = scope.services;
  const ui = scope.layer();
  const names = namesOf(game);
  const lines = [...names.keys()];
  let row = lines[0];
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
      row = cycle(lines, row, down);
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
      for (const [i, name] of lines.entries()) {
        const y = 49 + i * ROW_HEIGHT;
        ui.rect(left, y - 2, width, ROW_HEIGHT - 1, 'panel', i % 2 ? 0.45 : 0.8);
        ui.text(names.get(name) ?? name, left + 6, y, { color: 'dim', maxWidth: NAME_WIDTH - 8 });
        for (const [column, owner] of players.entries()) {
          const here = name === row && owner === player;
          const x = centreOf(column);
          if (here) ui.slab(x - 43, y - 2, 86, ROW_HEIGHT - 1, isAsking ? 'left' : 'cursor');
          if (!isAsking) ui.area(x - 43, y - 2, 86, ROW_HEIGHT, 'confirm', () => pointAt(name, owner));
          const text = here && isAsking ? 'Press one' : cellOf(name, owner);
          ui.text(text, x, y, { color: here ? 'text' : 'accent', align: 'center', maxWidth: 82 });
        }
      }
      const [problem] = devices.problems;
      if (isAsking) footer(ui, [['Esc', `Cancel, or wait ${ASKING_SECONDS} seconds`]]);
      else footer(ui, problem ? [['!', problem], buttons.hint('back', 'Back')] : menuHints(buttons));
    },
  };
};
