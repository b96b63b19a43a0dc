import { cycle, nudge } from '../../cycle.js';
import type { OpenScreen } from '../../flow/screen.js';
import { PREFERENCES, type Preferences, savePreferences } from '../../shell/preferences.js';
import { Menu, type Row } from '../../ui/menu.js';
import { footer, heading, menuHints, note } from '../../ui/parts.js';

export const options: OpenScreen<'options'> = (scope) => {
  const { preferences, buttons, gestures, store, online, host } = scope.services;
  const ui = scope.layer();

  const row = (name: keyof Preferences, label: string, value: string, about?: string): Row => ({
    label,
    value,
    note: about,
    change(step) {
      const { values } = PREFERENCES[name];
      preferences[name] = (values.length > 2 ? nudge : cycle)(values, preferences[name], step);
      savePreferences(store, preferences);
    },
  });
  const volume = (name: keyof Preferences, label: string): Row => row(name, label, `${preferences[name] * 10}%`);
  const fullscreen = (): Row => ({
    label: 'Fullscreen',
    value: host.page.fillsScreen ? 'On' : 'Off',
    change: () => gestures.run(() => host.page.toggleFullscreen()),
  });
  const inputDelay = (): Row =>
    row(
      'inputDelay',
      'Online input delay',
      `${preferences.inputDelay} tick${preferences.inputDelay === 1 ? '' : 's'}`,
      'More delay means shorter rollbacks',
    );
  const menu = new Menu(scope, () => [
    volume('volume', 'Volume'),
    volume('effectsVolume', 'Sounds'),
    volume('musicVolume', 'Music'),
    ...(host.page.canFillScreen ? [fullscreen()] : []),
    ...(online ? [inputDelay()] : []),
    row('boxes', 'Show boxes', preferences.boxes ? 'On' : 'Off', 'Red boxes hit, and blue boxes can be hit'),
  ]);

  return {
    tick: () => menu.tick(),
    draw() {
      ui.shade(0.8);
      heading(ui, 'Options');
      note(ui, menu.row.note, menu.draw(ui, 130, 76, 220) + 10);
      footer(ui, menuHints(buttons));
    },
  };
};
