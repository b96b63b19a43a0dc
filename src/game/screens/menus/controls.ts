import type { Game } from 'statedef';
import { CONTROLS, type Control } from 'statedef/devices';
import { cycle } from '../../cycle.js';
import type { OpenScreen } from '../../flow/screen.js';
import { buttonsOf, longNameOf } from '../../play/panel.js';
import { footer, heading, menuHints, note } from '../../ui/parts.js';
import { WIDTH } from '../../ui/ui.js';

const ROW_HEIGHT = 12;
const NAME_WIDTH = 88;
const COLUMN_WIDTH = 92;
/** A pad has no Escape key, so the question also withdraws itself. */
const ASKING_SECONDS = 5;
/** A button that opens the question could also answer it, so a double press is waited out. */
const BOUNCE_TICKS = 20;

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
  let bounce = 0;
  let isResetting = false;
  let news: string | undefined;

  const keys = () =>
    buttons
      .present()
      .flatMap((owner) => CONTROLS.filter((one) => names.has(one)).map((control) => ({ owner, control })))
      .map((key) => ({ ...key, label: keyOf(key.owner, key.control) }));
  const keyOf = (owner: number, control: Control): string =>
    devices.label(owner, control, 'keyboard') + devices.label(owner, control, 'pad');

  /** Says what a change did to the other keys. */
  function tell(before: ReturnType<typeof keys>, isMeant: (key: { control: Control }) => boolean): void {
    const moved = before.filter(
      (key) => !(key.owner === player && isMeant(key)) && key.label !== keyOf(key.owner, key.control),
    );
    news = moved
      .map(({ owner, control }) => {
        const label = buttons.label(control, owner);
        return `Player ${owner + 1}'s ${names.get(control)} ${label ? `is now ${label}` : 'has no key now'}.`;
      })
      .join(' ');
  }

  async function ask(control: Control): Promise<void> {
    const before = keys();
    const timeout = AbortSignal.timeout(ASKING_SECONDS * 1000);
    const isBound = await devices.remap(player, control, AbortSignal.any([scope.signal, timeout]));
    isAsking = false;
    if (isBound) tell(before, (key) => key.control === control);
    else if (!timeout.aborted) news = 'Nothing has changed. The keys of Menu and Back cannot be taken.';
  }

  function reset(): void {
    const before = keys();
    isResetting = !isResetting;
    if (isResetting) news = `Choose it again to reset all of Player ${player + 1}'s controls.`;
    else {
      devices.reset(player);
      tell(before, () => true);
    }
  }

  function choose(): void {
    news = undefined;
    if (row === 'Defaults') {
      reset();
      bounce = BOUNCE_TICKS;
    } else if (row === 'Swap pads') devices.swapPads(player, cycle(buttons.present(), player, 1));
    else {
      isAsking = true;
      if (devices.pressed('LP') || devices.pressed('LK')) bounce = BOUNCE_TICKS;
      else void ask(row);
    }
  }

  function pointAt(name: typeof row, owner: number): void {
    if (name === row && owner === player) return;
    row = name;
    player = owner;
    isResetting = false;
    news = undefined;
  }

  function cellOf(name: typeof row, owner: number): string {
    if (name === 'Defaults') return isResetting && owner === player ? 'Sure?' : 'Reset';
    if (name === 'Swap pads') return devices.pad(owner) ? 'Pass on' : 'No pad';
    return buttons.label(name, owner) || '-';
  }

  return {
    tick() {
      if (bounce > 0 && --bounce === 0 && isAsking) void ask(row as Control);
      if (isAsking) return;
      const [across, down] = [buttons.across(), buttons.down()];
      pointAt(cycle(lines, row, down), cycle(buttons.present(), player, across));
      if (across || down) display.sound('move');
      else if (buttons.confirm() && bounce === 0) {
        display.sound('confirm');
        choose();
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
        ui.text(`Player ${owner + 1}`, centreOf(column), 31, { align: 'center' });
      }
      for (const [i, name] of lines.entries()) {
        const y = 43 + i * ROW_HEIGHT;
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
      note(ui, news, 247, 'info', WIDTH - 16, 1);
      const [problem] = devices.problems;
      if (isAsking) footer(ui, [['Esc', `Cancel, or wait ${ASKING_SECONDS} seconds`]]);
      else footer(ui, problem ? [['!', problem], buttons.hint('back', 'Back')] : menuHints(buttons));
    },
  };
};
