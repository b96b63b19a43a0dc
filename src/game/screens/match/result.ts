import { Base } from 'statedef';
import type { OpenScreen } from '../../flow/screen.js';
import { planOfChoices } from '../../play/online.js';
import type { Outcome } from '../../play/outcome.js';
import { saveReplay } from '../../play/replays.js';
import { namesOf, verdictOf } from '../../play/seats.js';
import type { Tally } from '../../play/tally.js';
import { DEAF_TICKS } from '../../shell/buttons.js';
import { SIDE_COLORS } from '../../ui/colors.js';
import { Menu, type Row } from '../../ui/menu.js';
import { footer, heading, menuHints, note, spotlight } from '../../ui/parts.js';
import { lineUp, type Puppet, Puppets } from '../../ui/puppets.js';
import { type Ui, WIDTH } from '../../ui/ui.js';
import { newsOf, rowInsteadOfRematch } from '../online/news.js';

const LINES: Record<keyof Tally, string> = {
  rounds: 'Rounds',
  damage: 'Damage',
  combo: 'Best combo',
  counters: 'Counter hits',
  throws: 'Throws',
  blocks: 'Blocks',
};
const SIDE_X = [80, WIDTH - 80];
/** Towards the middle, by a team's size, so that it fits between the edge and the menu. */
const TEAM_SHIFTS = [0, -4, 8, 10];

function headingOf({ teams, seats = [], winner, problem }: Outcome): string {
  if (winner === 0) return problem ? 'No contest' : 'Draw';
  return verdictOf(
    teams.map((team) => team.map(({ character }) => character.name)),
    seats,
    winner,
  );
}

function drawSeats(ui: Ui, { seats = [] }: Outcome): void {
  for (const [side, team] of seats.entries()) {
    ui.slab(SIDE_X[side] - 54, 36, 120, 13, SIDE_COLORS[side]);
    ui.text(namesOf(team).join(' & '), SIDE_X[side] + 6, 39, { align: 'center', maxWidth: 112 });
  }
}

function castOf({ teams, winner }: Outcome): Puppet[] {
  return teams.flatMap((team, side) => {
    const facing = side === 0 ? 1 : -1;
    const state = winner === 0 ? Base.idle : winner === side + 1 ? Base.win : Base.lose;
    return lineUp(
      team.map((pick) => ({ pick, state })),
      SIDE_X[side] + (TEAM_SHIFTS[team.length - 1] ?? 0) * facing,
      facing,
    );
  });
}

function drawTallies(ui: Ui, tallies: readonly Tally[]): void {
  ui.panel(165, 38, 150, 82);
  for (const [i, [name, label]] of Object.entries(LINES).entries()) {
    const values = tallies.map((tally) => tally[name as keyof Tally]);
    const colorOf = (side: number) => (values[side] > values[1 - side] ? 'accent' : 'text');
    ui.text(label, WIDTH / 2, 45 + i * 12, { color: 'dim', align: 'center' });
    ui.text(String(values[0]), 172, 45 + i * 12, { color: colorOf(0) });
    ui.text(String(values[1]), 308, 45 + i * 12, { color: colorOf(1), align: 'right' });
  }
}

export const result: OpenScreen<'result'> = (scope, { outcome, plan, online }) => {
  const { go } = scope;
  const { buttons, display, host } = scope.services;
  const { replay, winner } = outcome;
  const choice = online?.choice;
  const selection = plan ?? (choice && planOfChoices(host.systems, choice));
  let saved: string | undefined;
  let ticks = 0;

  display.showScenery(outcome.stage);
  const behind = scope.layer();
  const puppets = new Puppets(scope, () => castOf(outcome));
  const ui = scope.layer();

  function again(): Row[] {
    const instead = online && rowInsteadOfRematch(scope, online);
    if (instead) return [instead];
    if (!selection) return [];
    const rematch = (): void => (online ? go('waiting', { online }) : go('fight', { plan: selection }));
    return [
      { label: 'Rematch', choose: rematch },
      { label: 'Change fighters', choose: () => go('select', { plan: selection, online }) },
    ];
  }

  const save = (): void => {
    saved = `Saved ${saveReplay(replay)}`;
  };
  const rows = (): Row[] => [
    ...again(),
    { label: 'Watch replay', choose: () => go('replay', { replay, seats: outcome.seats }) },
    { label: 'Save replay', choose: save },
    { label: online ? 'Leave the room' : 'Quit to title', choose: () => go('title', null) },
  ];
  const menu = new Menu(scope, rows, () => (plan ? go('select', { plan }) : go('title', null)));

  return {
    tick() {
      puppets.tick();
      if (++ticks > DEAF_TICKS) menu.tick();
    },
    draw() {
      behind.shade(0.65);
      if (winner > 0) spotlight(behind, SIDE_X[winner - 1], SIDE_COLORS[winner - 1]);
      puppets.draw();
      heading(behind, headingOf(outcome));
      drawSeats(ui, outcome);
      drawTallies(ui, outcome.tallies);
      const bottom = menu.draw(ui, 176, 132, 128);
      note(ui, saved ?? (online ? newsOf(online.room, outcome.problem) : outcome.problem), bottom + 6, 'info', 210);
      footer(ui, menuHints(buttons, online ? 'Leave' : 'Back'));
    },
  };
};
