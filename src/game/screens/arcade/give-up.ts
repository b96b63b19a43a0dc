import type { OpenScreen } from '../../flow/screen.js';
import { DEAF_TICKS } from '../../shell/buttons.js';
import { Menu } from '../../ui/menu.js';
import { banner, footer, menuHints, note } from '../../ui/parts.js';

/** A pad's back button is also a kick, and a touch button takes a kick's place. So one press must not end a run. */
export const giveUp: OpenScreen<'giveUp'> = (scope, { run }) => {
  const ui = scope.layer();
  const menu = new Menu(scope, () => [
    { label: 'Play on', choose: scope.back },
    { label: 'End the run', choose: () => scope.go('gameOver', { run }) },
  ]);
  let ticks = 0;

  return {
    tick() {
      if (++ticks > DEAF_TICKS) menu.tick();
    },
    draw() {
      ui.shade(0.8);
      banner(ui, 'Give up?', 70, 'bad');
      note(ui, `The run ends with ${run.score} points.`, 122, 'text');
      menu.draw(ui, 170, 144, 140);
      footer(ui, menuHints(scope.services.buttons, 'Play on'));
    },
  };
};
