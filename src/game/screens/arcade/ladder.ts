import { cycle } from '../../cycle.js';
import type { OpenScreen } from '../../flow/screen.js';
import { choicesOf, planOfRung, type Run, type Rung } from '../../play/ladder.js';
import { DEAF_TICKS } from '../../shell/buttons.js';
import { type Color, SIDE_COLORS } from '../../ui/colors.js';
import { footer, heading, spotlight } from '../../ui/parts.js';
import { PORTRAIT, Portraits } from '../../ui/portraits.js';
import { type Puppet, Puppets } from '../../ui/puppets.js';
import { type Ui, WIDTH } from '../../ui/ui.js';
import { isInWindow, layOut, type Placed } from './tree.js';

const TREE = { left: 150, top: 40, column: 50, row: 42 };
/** Branches that lead out of the window end here. */
const EDGES = { left: 138, right: 342, top: 32, bottom: 204 };
const LEVEL_COLORS = { easy: 'good', normal: 'accent', hard: 'bad' } as const;

const cornerOf = ({ column, row }: Placed): [x: number, y: number] => [
  Math.round(TREE.left + column * TREE.column),
  Math.round(TREE.top + row * TREE.row),
];

function drawLine(ui: Ui, x: number, y: number, width: number, height: number, color: Color): void {
  const [left, top] = [Math.max(x, EDGES.left), Math.max(y, EDGES.top)];
  ui.rect(left, top, Math.min(x + width, EDGES.right) - left, Math.min(y + height, EDGES.bottom) - top, color);
}

function castOf(run: Run, rung: Rung): Puppet[] {
  return planOfRung(run, rung).teams.flatMap((team, side) => {
    const facing = side === 0 ? 1 : -1;
    const xOf = (place: number): number => WIDTH / 2 - (team.length > 1 ? 152 + place * 48 : 170) * facing;
    return team.map((pick, place): Puppet => ({ pick, x: xOf(place), facing })).reverse();
  });
}

function aboutOf({ title, enemies, level, stage, tag }: Rung): string {
  const format = enemies.length > 1 ? (tag ? 'Tag team' : '2 vs 2') : enemies[0].name;
  return [...(format === title ? [] : [format]), stage.name, level].join(' · ');
}

export const ladder: OpenScreen<'ladder'> = (scope, { run }) => {
  const { buttons, display } = scope.services;
  const choices = choicesOf(run);
  let chosen = choices[0];
  let tree = layOut(run.ladder, chosen);
  let ticks = 0;

  display.showScenery(chosen.stage);
  const behind = scope.layer();
  const puppets = new Puppets(scope, () => castOf(run, chosen));
  const ui = scope.layer();
  const portraits = new Portraits(scope.signal);

  function choose(rung: Rung): boolean {
    if (rung === chosen) return false;
    chosen = rung;
    display.sound('move');
    display.showScenery(rung.stage);
    return true;
  }

  function drawBranch(placed: Placed): void {
    const { rung, parent } = placed;
    if (!parent) return;
    const color = rung === chosen || run.path.includes(rung) ? 'accent' : 'faint';
    const [[parentX, parentY], [x, y]] = [parent, placed].map(cornerOf);
    const bend = x - (TREE.column - PORTRAIT) / 2 - 1;
    const [from, to] = [parentY + PORTRAIT / 2 - 1, y + PORTRAIT / 2 - 1];
    drawLine(ui, parentX + PORTRAIT, from, bend - parentX - PORTRAIT, 2, color);
    drawLine(ui, bend, Math.min(from, to), 2, Math.abs(from - to) + 2, color);
    drawLine(ui, bend, to, x - bend, 2, color);
  }

  function drawFight(placed: Placed): void {
    const { rung } = placed;
    const [x, y] = cornerOf(placed);
    const isWon = run.path.includes(rung);
    const isOpen = choices.includes(rung);
    const rim = rung === chosen ? (ticks % 30 < 20 ? 'accent' : 'text') : isOpen ? 'dim' : 'panel';
    portraits.draw(ui, rung.enemies[0], x, y, rim, isOpen ? 0xffffff : rung.next.length > 0 ? 0x707080 : 0x181820);
    if (isOpen) ui.area(x, y, PORTRAIT, PORTRAIT, 'confirm', () => choose(rung));
    ui.rect(x, y + PORTRAIT - 2, PORTRAIT, 2, LEVEL_COLORS[rung.level]);
    if (isWon) ui.text('KO', x + PORTRAIT / 2, y + 8, { size: 'medium', color: 'bad', align: 'center' });
    else if (rung.enemies.length > 1) ui.text('×2', x + PORTRAIT, y + 19, { align: 'right' });
  }

  return {
    tick() {
      puppets.tick();
      if (++ticks < DEAF_TICKS) return;
      const step = buttons.down() || buttons.across();
      const onward = { ...run, path: [...run.path, chosen] };
      if (step) {
        choose(cycle(choices, chosen, step));
        tree = layOut(run.ladder, chosen);
      } else if (buttons.confirm()) {
        display.sound('confirm');
        scope.go('fight', { plan: planOfRung(run, chosen), run: onward });
      } else if (buttons.back()) {
        // Once a fight is won there is a score to keep.
        if (run.path.length > 0) scope.go('giveUp', { run: onward });
        else scope.back();
      }
    },
    draw() {
      behind.shade(0.7);
      for (const [side, x] of [70, WIDTH - 70].entries()) spotlight(behind, x, SIDE_COLORS[side]);
      puppets.draw();
      heading(behind, `Fight ${run.path.length + 1}`);
      for (const placed of tree.filter(({ rung }) => rung !== chosen && !run.path.includes(rung))) drawBranch(placed);
      for (const placed of tree.filter(({ rung }) => rung === chosen || run.path.includes(rung))) drawBranch(placed);
      for (const placed of tree.filter(isInWindow)) drawFight(placed);
      ui.slab(140, 212, 200, 36, 'background', 0.92);
      ui.text(chosen.title, WIDTH / 2, 217, { size: 'medium', align: 'center', maxWidth: 188 });
      ui.text(aboutOf(chosen), WIDTH / 2, 237, { color: LEVEL_COLORS[chosen.level], align: 'center', maxWidth: 188 });
      const path = buttons.hint('down', 'Path');
      footer(ui, [
        ...(choices.length > 1 ? [path] : []),
        buttons.hint('confirm', 'Fight'),
        buttons.hint('back', run.path.length > 0 ? 'Give up' : 'Back'),
        [String(run.score), 'Points'],
      ]);
    },
  };
};
