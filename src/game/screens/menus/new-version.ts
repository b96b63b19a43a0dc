import type { OpenScreen } from '../../flow/screen.js';
import { DEAF_TICKS } from '../../shell/buttons.js';
import { Menu, type Row } from '../../ui/menu.js';
import { banner, footer, menuHints, note } from '../../ui/parts.js';

export const UPDATED = 'The game has been updated: reload it to get the new version.';

export const RELOAD: Row = { label: 'Reload the game', choose: () => location.reload() };

export const newVersion: OpenScreen<'newVersion'> = (scope) => {
  const ui = scope.layer();
  const menu = new Menu(scope, () => [RELOAD, { label: 'Not now', choose: scope.back }]);
  let ticks = 0;

  return {
    tick() {
      // It comes unasked, maybe in the middle of a fight.
      if (++ticks > DEAF_TICKS) menu.tick();
    },
    draw() {
      ui.shade(0.8);
      banner(ui, 'New version', 70, 'accent');
      note(ui, UPDATED, 122, 'text');
      menu.draw(ui, 170, 144, 140);
      footer(ui, menuHints(scope.services.buttons, 'Not now'));
    },
  };
};
