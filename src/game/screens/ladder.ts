import { cycle } from '../cycle.js';
import type { OpenScreen } from '../flow/screen.js';
import { choicesOf, LADDER, planOf, type Run, type Rung } from '../play/ladder.js';
import { DEAF_TICKS } from '../ui/buttons.js';
import { footer, heading, spotlight } from '../ui/parts.js';
import { PORTRAIT, Portraits } from '../ui/portraits.js';
import { type Puppet, Puppets } from '../ui/puppets.js';
import { Color, SIDE_COLORS, WIDTH } from '../ui/ui.js';

const TREE = { left: 150, top: 40, column: 50, row: 42 };
const LEVEL_COLORS = { easy: Color.green, normal: Color.gold, hard: Color.red };

interface Placed {
  readonly rung: Rung;
  readonly parent: Placed | undefined;
  readonly x: number;
  readonly y: number;
}

const leavesOf = ({ next = [] }: Rung): number => next.reduce((sum, rung) => sum + leavesOf(rung), 0) || 1;

/** Lays the tree out from left to right, each fight level with the middle of its branches. */
function place(rung: Rung, parent?: Placed, firstRow = 0): Placed[] {
  const x = parent ? parent.x + TREE.column : TREE.left;
  const placed = { rung, parent, x, y: Math.round(TREE.top + (firstRow + (leavesOf(rung) - 1) / 2) * TREE.row) };
  const { next = [] } = rung;
  const rowOf = (i: number): number => next.slice(0, i).reduce((row, one) => row + leavesOf(one), firstRow);
  return [placed, ...next.flatMap((child, i) => place(child, placed, rowOf(i)))];
}

function castOf({ hero }: Run, rung: Rung): Puppet[] {
  return planOf(hero, rung).teams.flatMap((team, side) => {
    const facing = side === 0 ? 1 : -1;
    const xOf = (place: number): number => WIDTH / 2 - (team.length > 1 ? 152 + place * 48 : 170) * facing;
    return team.map((pick, place): Puppet => ({ pick, x: xOf(place), facing })).reverse();
  });
}

function aboutOf({ enemies, level, stage, tag }: Rung): string {
  const format = enemies.length > 1 ? (tag ? 'Tag team' : '2 vs 2') : enemies[0].name;
  return `${format} · ${stage.name} · ${level}`;
}

export const ladder: OpenScreen<'ladder'> = (scope, { run }) => {
  const { buttons, display } = scope.game;
  const choices = choicesOf(run);
  const tree = place(LADDER);
  const enemies = tree.flatMap(({ rung }) => rung.enemies);
  let chosen = choices[0];
  let ticks = 0;

  display.showScenery(chosen.stage);
  const behind = scope.layer();
  const puppets = new Puppets(scope, [run.hero.character, ...enemies], () => castOf(run, chosen));
  const ui = scope.layer();
  const portraits = new Portraits(enemies, scope.signal);

  function choose(rung: Rung): void {
    if (rung === chosen) return;
    chosen = rung;
    display.sound('move');
    display.showScenery(rung.stage);
  }

  function drawBranch({ rung, parent, x, y }: Placed): void {
    if (!parent) return;
    const color = rung === chosen || run.path.includes(rung) ? Color.gold : Color.faint;
    const bend = x - (TREE.column - PORTRAIT) / 2 - 1;
    const [from, to] = [parent.y + PORTRAIT / 2 - 1, y + PORTRAIT / 2 - 1];
    ui.rect(parent.x + PORTRAIT, from, bend - parent.x - PORTRAIT, 2, color);
    ui.rect(bend, Math.min(from, to), 2, Math.abs(from - to) + 2, color);
    ui.rect(bend, to, x - bend, 2, color);
  }

  function drawFight({ rung, x, y }: Placed): void {
    const isWon = run.path.includes(rung);
    const isOpen = choices.includes(rung);
    const rim = rung === chosen ? (ticks % 30 < 20 ? Color.gold : Color.white) : isOpen ? Color.dim : Color.panel;
    portraits.draw(ui, rung.enemies[0], x, y, rim, isOpen ? Color.white : rung.next ? Color.faint : Color.ink);
    if (isOpen) ui.area(x, y, PORTRAIT, PORTRAIT, 'confirm', () => choose(rung));
    ui.rect(x, y + PORTRAIT - 2, PORTRAIT, 2, LEVEL_COLORS[rung.level]);
    if (isWon) ui.text('KO', x + PORTRAIT / 2, y + 8, { size: 'medium', color: Color.red, align: 'center' });
    else if (rung.enemies.length > 1) ui.text('×2', x + PORTRAIT, y + 19, { align: 'right' });
  }

  return {
    tick() {
      puppets.tick();
      if (++ticks < DEAF_TICKS) return;
      const step = buttons.down() || buttons.across();
      const onward = { ...run, path: [...run.path, chosen] };
      if (step) choose(cycle(choices, chosen, step));
      else if (buttons.confirm()) {
        display.sound('confirm');
        scope.go('fight', { plan: planOf(run.hero, chosen), run: onward });
      } else if (buttons.back()) {
        // Once a fight is won there is a score to keep.
        if (run.path.length > 0) scope.go('gameOver', { run: onward });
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
      for (const placed of tree) drawFight(placed);
      ui.slab(140, 212, 200, 36, Color.ink, 0.92);
      ui.text(chosen.title, WIDTH / 2, 217, { size: 'medium', align: 'center' });
      ui.text(aboutOf(chosen), WIDTH / 2, 237, { color: LEVEL_COLORS[chosen.level], align: 'center' });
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
