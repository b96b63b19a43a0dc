import { cycle } from '../../cycle.js';
import type { Scope } from '../../flow/screen.js';
import { soloPlan } from '../../play/plan.js';
import { noteOf } from '../../play/systems.js';
import { formatsOf } from '../../play/versus.js';
import type { Row } from '../../ui/menu.js';

/** The entries of the title's menu: the modes that can work here, and what the game adds. For a title of your own. */
export function titleMenu(scope: Scope): readonly Row[] {
  const { services, go } = scope;
  const { game, online, store } = services;
  const { systems, lab, custom } = services.host;
  const entry = (label: string, note: string, choose: () => void): Row => ({ label, note, choose });
  const system: Row = {
    label: 'System',
    value: game.name,
    note: noteOf(game, game.name) || 'Play by other rules',
    change(step) {
      services.game = cycle(systems, game, step);
      store.write('system', services.game.name);
    },
  };
  const entries = [
    game.ladder !== false &&
      entry('Arcade', 'Climb the ladder, fight by fight', () => go('select', { plan: soloPlan(game, 'arcade') })),
    entry(
      'Versus',
      `A friend or the CPU: ${formatsOf(game)
        .map(({ name }) => name)
        .join(', ')}`,
      () => go('versus'),
    ),
    online !== undefined && entry('Online', 'Open a room and send its link', () => go('lobby', {})),
    // The lab needs keys or a pad.
    lab !== undefined &&
      !services.buttons.byTouch &&
      entry('Training', 'The lab: a dummy, hit boxes and frame data', () => location.assign(lab)),
    systems.length > 1 && system,
    entry('Replays', 'Your latest matches, or a file', () => go('replays', {})),
    entry('Controls', 'See and change keys and pads', () => go('controls')),
    entry('Options', 'Volumes, fullscreen and boxes', () => go('options')),
  ].filter((row) => row !== false);
  return custom.menu?.(entries, scope) ?? entries;
}
