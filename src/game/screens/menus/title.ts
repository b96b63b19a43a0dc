import { createCpu, createMatch } from 'statedef';
import type { OpenScreen, Services } from '../../flow/screen.js';
import { apartFrom, pickOf } from '../../play/plan.js';
import { recordIn } from '../../play/record.js';
import { drawLogo } from '../../ui/logo.js';
import { Menu } from '../../ui/menu.js';
import { footer } from '../../ui/parts.js';
import { type Ui, WIDTH } from '../../ui/ui.js';
import { titleMenu } from './title-menu.js';

const AFTER_KO_TICKS = 150;
/** For fighters who cannot finish each other. */
const LONGEST_BOUT = 60 * 60;
const TAB = { padding: 7, widest: 140, height: 20, top: 84 };

/** Two CPUs who fight for ever, with other fighters on another stage after each knockout. Returns its tick. */
function attract(services: Services): () => void {
  const { display } = services;
  let bouts = 0;
  let tick = start();

  function start(): () => void {
    const { game } = services;
    const [first, second] = [0, 1].map((side) => pickOf(game.characters[(bouts + side) % game.characters.length]));
    const teams = [[first], [apartFrom([first], second)]];
    const stage = game.stages[bouts++ % game.stages.length];
    const match = createMatch({ game, withoutRules: true, stage, teams, seed: Date.now() & 0xffffff });
    const cpus = [0, 1].map((player) => createCpu(match, { player, level: 'hard' }));
    for (const fighter of match.fighters) fighter.addMeter(1000);
    void display.show(match, false);
    let ticksOver = 0;
    return () => {
      const isOver = match.frame > LONGEST_BOUT || match.fighters.some(({ health }) => health <= 0);
      match.step(isOver ? [] : cpus.map((cpu) => cpu.input()));
      // Only the sparks: a menu should not shake, flash or shout.
      display.view.play(match.events.filter(({ type }) => type === 'spark'));
      if ((isOver && ++ticksOver > AFTER_KO_TICKS) || services.game !== game) tick = start();
    };
  }

  return () => display.ready && tick();
}

/** The entries side by side, in as many even lines as they need. */
function drawTabs(ui: Ui, menu: Menu): void {
  const tabs = menu.rows().map(({ label, value }, index) => {
    const text = value === undefined ? label : `${label}: ${value}`;
    return { index, text, width: Math.min(TAB.widest, ui.measure(text)) + 2 * TAB.padding };
  });
  const widthOf = (line: typeof tabs): number => line.reduce((sum, { width }) => sum + width, 0);
  const linesOf = (length: number): (typeof tabs)[] =>
    Array.from({ length: Math.ceil(tabs.length / length) }, (_, i) => tabs.slice(i * length, (i + 1) * length));
  let lines = [tabs];
  for (let count = 2; lines.some((line) => widthOf(line) > WIDTH - 8); count++) {
    lines = linesOf(Math.ceil(tabs.length / count));
  }
  for (const [i, line] of lines.entries()) {
    const y = TAB.top + i * TAB.height;
    const spare = Math.min(12, Math.floor((WIDTH - 8 - widthOf(line)) / line.length));
    let x = Math.round((WIDTH - widthOf(line) - spare * line.length) / 2);
    for (const { index, text, width: least } of line) {
      const here = index === menu.cursor;
      const width = least + spare;
      ui.slab(x + 1, y, width - 3, 16, here ? 'cursor' : 'background', here ? 1 : 0.85);
      ui.area(x, y - 2, width, TAB.height, 'confirm', () => menu.moveTo(index));
      if (here) ui.rect(x, y + 16, width - 3, 2, 'accent');
      ui.text(text, x + width / 2, y + 5, { color: here ? 'text' : 'dim', align: 'center', maxWidth: TAB.widest });
      x += width;
    }
  }
}

export const title: OpenScreen<'title'> = (scope) => {
  const { services } = scope;
  const { buttons, host } = services;
  const ui = scope.layer();
  const tickAttract = attract(services);
  const menu = new Menu(scope, () => titleMenu(scope));
  const record = services.game.ladder === false ? 0 : recordIn(services.store);

  return {
    tick() {
      tickAttract();
      menu.tick(true);
    },
    draw() {
      drawLogo(ui, services.game.title, host.logo);
      drawTabs(ui, menu);
      if (record > 0) ui.text(`Arcade record ${record}`, WIDTH - 6, 245, { color: 'accent', align: 'right' });
      const { page } = host;
      const canFill = buttons.byTouch && page.canFillScreen && !page.fillsScreen;
      if (buttons.byTouch) footer(ui, [canFill && ['', 'Fullscreen', () => page.toggleFullscreen()]]);
      else footer(ui, [buttons.hint('across', 'Move'), buttons.hint('confirm', menu.row.note ?? 'Choose')]);
    },
  };
};
