import { cycle } from '../../cycle.js';
import type { OpenScreen } from '../../flow/screen.js';
import {
  bestOfChoices,
  type Controller,
  hasOwnRules,
  type Plan,
  pickOf,
  planOf,
  secondsChoices,
} from '../../play/plan.js';
import type { System } from '../../play/systems.js';
import { Menu, type Row } from '../../ui/menu.js';
import { footer, heading, menuHints, note } from '../../ui/parts.js';

const FORMATS = {
  '1 vs 1': 'One fighter a side',
  '2 vs 2': 'All four fight at once',
  Tag: 'Two fighters a side: call your partner to assist, or swap',
};
const LEVELS = ['easy', 'normal', 'hard'] as const;

interface Setup extends Pick<Plan, 'bestOf' | 'seconds'> {
  readonly format: keyof typeof FORMATS;
  /** Left, right, left's partner, right's partner. */
  readonly seats: Controller[];
}

/** Kept for each system until the page closes. */
const setups = new WeakMap<System, Setup>();

function setupOf(game: System): Setup {
  const { bestOf, seconds } = planOf(game);
  const setup = setups.get(game) ?? { format: '1 vs 1', seats: [0, 'normal', 'normal', 'normal'], bestOf, seconds };
  setups.set(game, setup);
  return setup;
}

function planOfSetup(game: System, { format, seats, bestOf, seconds }: Setup): Plan {
  const places = format === '1 vs 1' ? [0] : [0, 1];
  const pick = (side: number, place: number) =>
    pickOf(game.characters[(side + place) % game.characters.length], places.length > 1 ? -side : 0);
  return planOf(game, {
    ...(places.length > 1 && { teams: [0, 1].map((side) => places.map((place) => pick(side, place))) }),
    controllers: [0, 1].map((side) => (format === '2 vs 2' ? [seats[side], seats[side + 2]] : [seats[side]])),
    teamMode: format === 'Tag' ? 'tag' : 'simultaneous',
    bestOf,
    seconds,
  });
}

const nameOfController = (controller: Controller): string =>
  typeof controller === 'number' ? `Player ${controller + 1}` : `CPU ${controller}`;

export const versus: OpenScreen<'versus'> = (scope) => {
  const { game, buttons, display } = scope.services;
  const setup = setupOf(game);
  const ui = scope.layer();
  const start = (): void => scope.go('select', { plan: planOfSetup(game, setup) });
  display.showScenery(game.stages[0]);

  function seatRow(label: string, seat: number): Row {
    const { seats } = setup;
    const free = buttons.able().filter((player) => player === seats[seat] || !seats.includes(player));
    return {
      label,
      value: nameOfController(seats[seat]),
      note: `${buttons.byTouch ? '' : 'Two can share the keyboard. '}Press a button on a pad to add it`,
      change: (step) => {
        seats[seat] = cycle([...free, ...LEVELS], seats[seat], step);
      },
    };
  }

  function changeFormat(step: number): void {
    Object.assign(setup, { format: cycle(Object.keys(FORMATS), setup.format, step) });
    // A seat that is not shown must not keep a player.
    setup.seats.fill('normal', 2);
  }

  const rows = (): Row[] => [
    { label: 'Choose fighters', choose: start },
    { label: 'Format', value: setup.format, note: FORMATS[setup.format], change: changeFormat },
    seatRow('Left', 0),
    ...(setup.format === '2 vs 2' ? [seatRow('Left partner', 2)] : []),
    seatRow('Right', 1),
    ...(setup.format === '2 vs 2' ? [seatRow('Right partner', 3)] : []),
    ...(hasOwnRules(game) ? [] : roundRows()),
  ];
  const roundRows = (): Row[] => [
    {
      label: 'Rounds',
      value: `Best of ${setup.bestOf}`,
      change: (step) => Object.assign(setup, { bestOf: cycle(bestOfChoices(game), setup.bestOf, step) }),
    },
    {
      label: 'Time',
      value: setup.seconds > 0 ? `${setup.seconds} seconds` : 'No limit',
      change: (step) => Object.assign(setup, { seconds: cycle(secondsChoices(game), setup.seconds, step) }),
    },
  ];
  const menu = new Menu(scope, rows);

  return {
    tick() {
      // The select screen would wait for ever for a player whose pad has gone.
      const able = buttons.able();
      for (const [i, seat] of setup.seats.entries())
        if (typeof seat === 'number' && !able.includes(seat)) setup.seats[i] = 'normal';
      menu.tick();
    },
    draw() {
      ui.shade(0.55);
      heading(ui, 'Versus');
      note(ui, menu.row.note, menu.draw(ui, 130, 70, 220) + 10);
      footer(ui, menuHints(buttons));
    },
  };
};
