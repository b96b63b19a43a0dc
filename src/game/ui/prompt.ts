import type { Scope, Screen } from '../flow/screen.js';
import { DEAF_TICKS } from '../shell/buttons.js';
import type { Color } from './colors.js';
import { Menu, type Row } from './menu.js';
import { banner, footer, menuHints, note } from './parts.js';

interface Prompt {
  readonly title: string;
  readonly color: Color;
  readonly text: string;
  readonly rows: readonly Row[];
  /** What the back button does, for the footer. */
  readonly back: string;
}

/** A question over another screen. It may come in the middle of a fight, so it ignores the first presses. */
export function openPrompt(scope: Scope, { title, color, text, rows, back }: Prompt): Screen {
  const ui = scope.layer();
  const menu = new Menu(scope, () => rows);
  let ticks = 0;

  return {
    tick() {
      if (++ticks > DEAF_TICKS) menu.tick();
    },
    draw() {
      ui.shade(0.8);
      banner(ui, title, 70, color);
      note(ui, text, 122, 'text');
      menu.draw(ui, 170, 144, 140);
      footer(ui, menuHints(scope.services.buttons, back));
    },
  };
}
