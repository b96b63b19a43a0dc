import type { OpenScreen } from '../../flow/screen.js';
import { Menu, type Row } from '../../ui/menu.js';
import { banner, footer, menuHints } from '../../ui/parts.js';

export const pause: OpenScreen<'pause'> = (scope, { plan, run }) => {
  const { go } = scope;
  const ui = scope.layer();
  const anew: Row[] = [
    { label: 'Restart', choose: () => go('fight', { plan }) },
    { label: 'Change fighters', choose: () => go('select', { plan }) },
  ];
  const menu = new Menu(scope, () => [
    { label: 'Resume', choose: scope.back },
    { label: 'Move list', choose: () => go('moves', { plan }) },
    { label: 'Controls', choose: () => go('controls', null) },
    { label: 'Options', choose: () => go('options', null) },
    ...(run ? [] : anew),
    run && run.path.length > 1
      ? { label: 'Give up', choose: () => go('giveUp', { run }) }
      : { label: 'Quit to title', choose: () => go('title', null) },
  ]);

  return {
    tick: () => menu.tick(),
    draw() {
      ui.shade(0.6);
      banner(ui, 'Paused', 60, 'accent');
      menu.draw(ui, 170, 116, 140);
      footer(ui, menuHints(scope.services.buttons, 'Resume'));
    },
  };
};
