import { Base } from 'statedef';
import type { AnyScope, OpenScreen, Scope, Screen } from '../flow/screen.js';
import { afterContinue, type Run } from '../play/ladder.js';
import { readStored, writeStored } from '../storage.js';
import { DEAF_TICKS } from '../ui/buttons.js';
import { footer, heading, spotlight } from '../ui/parts.js';
import { Puppets } from '../ui/puppets.js';
import { Color } from '../ui/ui.js';

const CONTINUE_TICKS = 10 * 60;
const RECORD_KEY = 'statedef.game.record';
/** The middle of the words beside the hero. */
const TEXT_X = 330;

/** The hero in a pose, on the stage of the last fight. */
function heroScene({ hero, path }: Run, scope: AnyScope, state: number, color: number) {
  scope.game.display.showScenery(path[path.length - 1].stage);
  const behind = scope.layer();
  const puppets = new Puppets(scope, [hero.character], () => [{ pick: hero, x: 110, facing: 1, state }]);
  const draw = (title: string): void => {
    behind.shade(0.75);
    spotlight(behind, 110, color);
    heading(behind, title);
    puppets.draw();
  };
  return { tick: () => puppets.tick(), draw, ui: scope.layer() };
}

export const continueScreen: OpenScreen<'continue'> = (scope, { plan, run }) => {
  const { buttons, display } = scope.game;
  const { ui, ...scene } = heroScene(run, scope, Base.lose, Color.faint);
  let ticks = 0;

  return {
    tick() {
      scene.tick();
      if (ticks++ % 60 === 0) display.sound('move');
      if (ticks < DEAF_TICKS) return;
      if (buttons.confirm()) scope.go('fight', { plan, run: afterContinue(run) });
      else if (buttons.back() || ticks >= CONTINUE_TICKS) scope.go('gameOver', { run });
    },
    draw() {
      const count = String(Math.ceil((CONTINUE_TICKS - ticks) / 60) - 1);
      scene.draw('You lose');
      ui.text('Continue?', TEXT_X, 70, { size: 'large', color: Color.gold, align: 'center' });
      ui.text(count, TEXT_X, 120, { size: 'large', color: Color.red, align: 'center' }, 2);
      ui.text('It costs half your points', TEXT_X, 200, { color: Color.dim, align: 'center' });
      footer(ui, [buttons.hint('confirm', 'Continue'), buttons.hint('back', 'Give up')]);
    },
  };
};

function finale(scope: Scope<'ending' | 'gameOver'>, run: Run, isWon: boolean): Screen {
  const { buttons } = scope.game;
  const { ui, ...scene } = heroScene(run, scope, isWon ? Base.win : Base.lose, isWon ? Color.gold : Color.crimson);
  const record = Number(readStored(RECORD_KEY)) || 0;
  if (run.score > record) writeStored(RECORD_KEY, run.score);
  const lines = [
    ['Fights won', run.path.length - (isWon ? 0 : 1)],
    ['Continues', run.continues],
    ['Points', run.score],
    run.score > record ? ['A new record!', ''] : ['Record', record],
  ];
  let ticks = 0;

  return {
    tick() {
      scene.tick();
      if (++ticks > DEAF_TICKS && (buttons.confirm() || buttons.back())) scope.go('title', null);
    },
    draw() {
      const color = isWon ? Color.gold : Color.red;
      scene.draw('Arcade');
      ui.text(isWon ? 'Champion' : 'Game over', TEXT_X, 70, { size: 'large', color, align: 'center' });
      ui.panel(TEXT_X - 80, 124, 160, 68);
      for (const [i, [label, value]] of lines.entries()) {
        ui.text(String(label), TEXT_X - 70, 134 + i * 14, { color: value === '' ? Color.ice : Color.dim });
        ui.text(String(value), TEXT_X + 70, 134 + i * 14, { color: Color.gold, align: 'right' });
      }
      footer(ui, [buttons.hint('confirm', 'Title')]);
    },
  };
}

export const gameOver: OpenScreen<'gameOver'> = (scope, { run }) => finale(scope, run, false);
export const ending: OpenScreen<'ending'> = (scope, { run }) => finale(scope, run, true);
