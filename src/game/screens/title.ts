import { createCpu, createMatch } from 'statedef';
import { CHARACTERS, STAGES } from '../content.js';
import type { OpenScreen } from '../flow/screen.js';
import { apartFrom, pickOf, soloPlan } from '../play/plan.js';
import type { Display } from '../ui/display.js';
import { Menu } from '../ui/menu.js';
import { footer } from '../ui/parts.js';
import { Color, type Ui, WIDTH } from '../ui/ui.js';

const AFTER_KO_TICKS = 150;
const TAB_WIDTH = 64;

/** Two CPUs who fight for ever, a new stage after each knockout. Returns its tick. */
function attract(display: Display): () => void {
  let bouts = 0;
  let tick = start();

  function start(): () => void {
    const [first, second] = [0, 1].map((side) => pickOf(CHARACTERS[(bouts + side) % CHARACTERS.length]));
    const teams = [[first], [apartFrom([first], second)]];
    const match = createMatch({ stage: STAGES[bouts++ % STAGES.length], teams, seed: Date.now() & 0xffffff });
    const cpus = [0, 1].map((player) => createCpu(match, { player, level: 'hard', characters: CHARACTERS }));
    for (const fighter of match.fighters) fighter.addMeter(1000);
    void display.show(match, false);
    let ticksOver = 0;
    return () => {
      const isOver = match.fighters.some(({ health }) => health <= 0);
      match.step(isOver ? [] : cpus.map((cpu) => cpu.input()));
      // Only the sparks: a menu should not shake, flash or shout.
      display.view.play(match.events.filter(({ type }) => type === 'spark'));
      if (isOver && ++ticksOver > AFTER_KO_TICKS) tick = start();
    };
  }

  return () => display.ready && tick();
}

function drawLogo(ui: Ui): void {
  for (let band = 0; band < 11; band++) ui.rect(0, band * 12, WIDTH, 12, Color.ink, 0.85 - band * band * 0.007);
  ui.rect(0, 26, WIDTH, 34, Color.crimson);
  for (const y of [22, 63]) ui.rect(0, y, WIDTH, 1, Color.gold);
  ui.text('statedef', WIDTH / 2, 14, { size: 'large', color: Color.gold, align: 'center' }, 2);
}

export const title: OpenScreen<'title'> = (scope) => {
  const { game, go } = scope;
  game.room?.close();
  game.room = undefined;
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);

  const ui = scope.layer();
  const tickAttract = attract(game.display);
  const entry = (label: string, about: string, choose: () => void) => ({ label, note: about, choose });
  const rows = [
    entry('Arcade', 'Four fights, by a path of your choosing', () => go('select', { plan: soloPlan('arcade') })),
    entry('Versus', 'A friend or the CPU: one on one, two on two, or tag', () => go('versus', null)),
    entry('Online', 'Open a room and send its link', () => go('lobby', {})),
    entry('Training', 'The lab: a dummy, hit boxes and frame data', () => location.assign('./lab/')),
    entry('Replays', 'Your latest matches, or a file', () => go('replays', {})),
    entry('Controls', 'See and change keys and pads', () => go('controls', null)),
    entry('Options', 'Volume, input delay and boxes', () => go('options', null)),
  ];
  const menu = new Menu(scope, () => rows);

  return {
    tick() {
      tickAttract();
      menu.tick(true);
    },
    draw() {
      drawLogo(ui);
      const left = (WIDTH - rows.length * TAB_WIDTH) / 2;
      for (const [i, { label }] of rows.entries()) {
        const here = i === menu.cursor;
        const x = left + i * TAB_WIDTH;
        ui.slab(x + 1, 84, TAB_WIDTH - 3, 16, here ? Color.crimson : Color.ink, here ? 1 : 0.85);
        ui.area(x, 82, TAB_WIDTH, 20, 'confirm', () => menu.moveTo(i));
        if (here) ui.rect(x, 100, TAB_WIDTH - 3, 2, Color.gold);
        ui.text(label, x + TAB_WIDTH / 2, 89, { color: here ? Color.white : Color.dim, align: 'center' });
      }
      footer(ui, [game.buttons.hint('across', 'Move'), game.buttons.hint('confirm', menu.row.note ?? '')]);
    },
  };
};
