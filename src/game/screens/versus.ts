import { CHARACTERS, STAGES } from '../content.js';
import { cycle } from '../cycle.js';
import type { OpenScreen } from '../flow/screen.js';
import { BEST_OF, type Controller, type Plan, pickOf } from '../play/plan.js';
import { Menu, type Row } from '../ui/menu.js';
import { footer, heading, menuHints, note } from '../ui/parts.js';

const FORMATS = {
  '1 vs 1': 'One fighter a side',
  '2 vs 2': 'All four fight at once',
  Tag: 'Two fighters a side: call your partner to assist, or swap',
};
const SECONDS = [30, 60, 99, 0];
const LEVELS = ['easy', 'normal', 'hard'] as const;

/** Kept until the page closes. The seats are: left, right, left's partner, right's partner. */
const setup = {
  format: '1 vs 1' as keyof typeof FORMATS,
  seats: [0, 'normal', 'normal', 'normal'] as Controller[],
  bestOf: 3,
  seconds: 99,
};

function planOfSetup(): Plan {
  const { format, seats, bestOf, seconds } = setup;
  const places = format === '1 vs 1' ? [0] : [0, 1];
  const pick = (side: number, place: number) =>
    pickOf(CHARACTERS[(side + place) % CHARACTERS.length], places.length > 1 ? -side : 0);
  return {
    mode: 'versus',
    teams: [0, 1].map((side) => places.map((place) => pick(side, place))),
    controllers: [0, 1].map((side) => (format === '2 vs 2' ? [seats[side], seats[side + 2]] : [seats[side]])),
    teamMode: format === 'Tag' ? 'tag' : 'simultaneous',
    stage: STAGES[0],
    bestOf,
    seconds,
  };
}

const nameOfController = (controller: Controller): string =>
  typeof controller === 'number' ? `Player ${controller + 1}` : `CPU ${controller}`;

export const versus: OpenScreen<'versus'> = (scope) => {
  const { buttons, display } = scope.game;
  const ui = scope.layer();
  const start = (): void => scope.go('select', { plan: planOfSetup() });
  display.showScenery(STAGES[0]);

  function seatRow(label: string, seat: number): Row {
    const { seats } = setup;
    const free = buttons.present().filter((player) => player === seats[seat] || !seats.includes(player));
    return {
      label,
      value: nameOfController(seats[seat]),
      note: 'Two can share the keyboard. Press a button on a pad to add it',
      change: (step) => {
        seats[seat] = cycle([...free, ...LEVELS], seats[seat], step);
      },
    };
  }

  function changeFormat(step: number): void {
    setup.format = cycle(Object.keys(FORMATS), setup.format, step) as keyof typeof FORMATS;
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
    {
      label: 'Rounds',
      value: `Best of ${setup.bestOf}`,
      change: (step) => Object.assign(setup, { bestOf: cycle(BEST_OF, setup.bestOf, step) }),
    },
    {
      label: 'Time',
      value: setup.seconds > 0 ? `${setup.seconds} seconds` : 'No limit',
      change: (step) => Object.assign(setup, { seconds: cycle(SECONDS, setup.seconds, step) }),
    },
  ];
  const menu = new Menu(scope, rows);

  return {
    tick: () => menu.tick(),
    draw() {
      ui.shade(0.55);
      heading(ui, 'Versus');
      note(ui, menu.row.note, menu.draw(ui, 130, 70, 220) + 10);
      footer(ui, menuHints(buttons));
    },
  };
};
