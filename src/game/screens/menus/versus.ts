import { cycle } from '../../cycle.js';
import type { OpenScreen } from '../../flow/screen.js';
import { bestOfChoices, type Controller, hasOwnRules, secondsChoices } from '../../play/plan.js';
import type { System } from '../../play/systems.js';
import { formatsOf, planOfSetup, type Setup, setupOf } from '../../play/versus.js';
import { Menu, type Row } from '../../ui/menu.js';
import { footer, heading, menuHints, note } from '../../ui/parts.js';

const LEVELS = ['easy', 'normal', 'hard'] as const;
const SIDES = ['Left', 'Right'];

/** Kept for each system until the page closes. */
const setups = new WeakMap<System, Setup>();

const nameOfController = (controller: Controller): string =>
  typeof controller === 'number' ? `Player ${controller + 1}` : `CPU ${controller}`;

export const versus: OpenScreen<'versus'> = (scope) => {
  const { game, buttons, display } = scope.services;
  const formats = formatsOf(game);
  const ui = scope.layer();
  let setup = setups.get(game) ?? setupOf(game, formats[0]);
  display.showScenery(game.stages[0]);

  function change(changes: Partial<Setup>): void {
    setup = { ...setup, ...changes };
    setups.set(game, setup);
  }

  function seatRow(side: number, place: number): Row {
    const { seats } = setup;
    const own = seats[side][place];
    const free = buttons.able().filter((player) => player === own || !seats.flat().includes(player));
    const partner = seats[side].length > 2 ? `partner ${place}` : 'partner';
    return {
      label: place === 0 ? SIDES[side] : `${SIDES[side]} ${partner}`,
      value: nameOfController(own),
      note: `${buttons.byTouch ? '' : 'Two can share the keyboard. '}Press a button on a pad to add it`,
      change: (step) =>
        change({ seats: seats.with(side, seats[side].with(place, cycle([...free, ...LEVELS], own, step))) }),
    };
  }

  function rows(): Row[] {
    const { format, seats, bestOf, seconds } = setup;
    const rules = format.rules ?? game.rules;
    const all: (Row | false)[] = [
      { label: 'Choose fighters', choose: () => scope.go('select', { plan: planOfSetup(game, setup) }) },
      formats.length > 1 && {
        label: 'Format',
        value: format.name,
        note: format.note,
        change: (step) => change(setupOf(game, cycle(formats, format, step), setup)),
      },
      ...seats.flatMap((team, side) => team.map((_, place) => seatRow(side, place))),
      // Teams that take turns fight to the last.
      !hasOwnRules(rules) &&
        format.teamMode !== 'turns' && {
          label: 'Rounds',
          value: `Best of ${bestOf}`,
          change: (step) => change({ bestOf: cycle(bestOfChoices(rules), bestOf, step) }),
        },
      !hasOwnRules(rules) && {
        label: 'Time',
        value: seconds > 0 ? `${seconds} seconds` : 'No limit',
        change: (step) => change({ seconds: cycle(secondsChoices(rules), seconds, step) }),
      },
    ];
    return all.filter((row) => row !== false);
  }
  const menu = new Menu(scope, rows);

  return {
    tick() {
      // The select screen would wait for ever for a player whose pad has gone.
      const isGone = (seat: Controller): boolean => typeof seat === 'number' && !buttons.able().includes(seat);
      if (setup.seats.flat().some(isGone))
        change({ seats: setup.seats.map((team) => team.map((seat) => (isGone(seat) ? 'normal' : seat))) });
      menu.tick();
    },
    draw() {
      ui.shade(0.55);
      heading(ui, 'Versus');
      note(ui, menu.row.note, menu.draw(ui, 130, Math.min(70, 228 - 16 * rows().length), 220) + 10);
      footer(ui, menuHints(buttons));
    },
  };
};
