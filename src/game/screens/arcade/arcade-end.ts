import { Base } from 'statedef';
import type { OpenScreen, Scope, Screen } from '../../flow/screen.js';
import { afterContinue, type Run } from '../../play/ladder.js';
import { keepRecord, recordIn } from '../../play/record.js';
import { DEAF_TICKS } from '../../shell/buttons.js';
import type { Color } from '../../ui/colors.js';
import { footer, heading, spotlight } from '../../ui/parts.js';
import { Puppets } from '../../ui/puppets.js';

const CONTINUE_TICKS = 10 * 60;
/** The middle of the words beside the hero. */
const TEXT_X = 330;
const NEW_RECORD = 'A new record!';

/** The hero in a pose, on the stage of the last fight. */
function heroScene({ hero, path }: Run, scope: Scope, state: number, color: Color) {
  scope.services.display.showScenery(path[path.length - 1].stage);
  const behind = scope.layer();
  const puppets = new Puppets(scope, () => [{ pick: hero, x: 110, facing: 1, state }]);
  const draw = (title: string): void => {
    behind.shade(0.75);
    spotlight(behind, 110, color);
    heading(behind, title);
    puppets.draw();
  };
  return { tick: () => puppets.tick(), draw, ui: scope.layer() };
}

export const continueScreen: OpenScreen<'continue'> = (scope, { plan, run, isDraw }) => {
  const { buttons, display } = scope.services;
  const { ui, ...scene } = heroScene(run, scope, Base.lose, 'faint');
  let ticks = 0;

  return {
    tick() {
      scene.tick();
      if (ticks++ % 60 === 0) display.sound('move');
      if (ticks < DEAF_TICKS) return;
      if (buttons.confirm()) scope.go('fight', { plan, run: afterContinue(run) });
      else if (buttons.back()) scope.go('giveUp', { run });
      else if (ticks >= CONTINUE_TICKS) scope.go('gameOver', { run });
    },
    draw() {
      const count = String(Math.max(0, Math.ceil((CONTINUE_TICKS - ticks) / 60) - 1));
      scene.draw(isDraw ? 'Draw' : 'You lose');
      ui.text('Continue?', TEXT_X, 70, { size: 'large', color: 'accent', align: 'center' });
      ui.text(count, TEXT_X, 120, { size: 'large', color: 'bad', align: 'center', scale: 2 });
      ui.text('It costs half your points', TEXT_X, 200, { color: 'dim', align: 'center' });
      footer(ui, [buttons.hint('confirm', 'Continue'), buttons.hint('back', 'Give up')]);
    },
  };
};

function finale(scope: Scope, run: Run, isWon: boolean): Screen {
  const { buttons, store } = scope.services;
  const { ui, ...scene } = heroScene(run, scope, isWon ? Base.win : Base.lose, isWon ? 'accent' : 'cursor');
  const { record: before = recordIn(store) } = run;
  keepRecord(store, run.score);
  const record = recordIn(store);
  const lines = [
    ['Fights won', run.path.length - (isWon ? 0 : 1)],
    ['Continues', run.continues],
    ['Points', run.score],
    [record > before ? NEW_RECORD : 'Record', record],
  ];
  let ticks = 0;

  return {
    tick() {
      scene.tick();
      if (++ticks > DEAF_TICKS && (buttons.confirm() || buttons.back())) scope.go('title', null);
    },
    draw() {
      const color = isWon ? 'accent' : 'bad';
      scene.draw('Arcade');
      ui.text(isWon ? 'Champion' : 'Game over', TEXT_X, 70, { size: 'large', color, align: 'center' });
      ui.panel(TEXT_X - 80, 124, 160, 68);
      for (const [i, [label, value]] of lines.entries()) {
        ui.text(String(label), TEXT_X - 70, 134 + i * 14, { color: label === NEW_RECORD ? 'info' : 'dim' });
        ui.text(String(value), TEXT_X + 70, 134 + i * 14, { color: 'accent', align: 'right' });
      }
      footer(ui, [buttons.hint('confirm', 'Title')]);
    },
  };
}

export const gameOver: OpenScreen<'gameOver'> = (scope, { run }) => finale(scope, run, false);
export const ending: OpenScreen<'ending'> = (scope, { run }) => finale(scope, run, true);
