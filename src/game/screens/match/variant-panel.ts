import type { Game } from 'statedef';
import type { Slot } from '../../play/draft.js';
import { noteOf } from '../../play/systems.js';
import { type Variant, variantsOf } from '../../play/variants.js';
import { SIDE_COLORS } from '../../ui/colors.js';
import type { Ui } from '../../ui/ui.js';

export const VARIANT_NAMES: Record<Variant, string> = { form: 'Form', style: 'Style' };

const BOX = { width: 168, bottom: 214 };
const ARROW_WIDTH = 34;

/** The form or style that a slot is choosing, above its plate. `change` is given if the mouse or a finger may. */
export function drawVariantPanel(
  ui: Ui,
  game: Game,
  { pick, side }: Slot,
  variant: Variant,
  x: number,
  change: ((step: number) => void) | undefined,
): void {
  const choices = variantsOf(game, pick.character, variant);
  const chosen = pick[variant] ?? choices[0];
  const about = chosen === undefined ? [] : ui.wrap(noteOf(game, chosen, pick.character), BOX.width - 12, 'small', 2);
  const height = 34 + about.filter(Boolean).length * 10;
  const [left, top] = [x - BOX.width / 2, BOX.bottom - height];
  ui.panel(left, top, BOX.width, height, SIDE_COLORS[side]);
  const count = `${VARIANT_NAMES[variant]} ${choices.indexOf(chosen) + 1} of ${choices.length}`;
  ui.text(count, x, top + 4, { color: 'dim', align: 'center' });
  const title = { size: 'medium', color: 'accent', align: 'center' } as const;
  ui.text(chosen ?? pick.character.name, x, top + 15, { ...title, maxWidth: BOX.width - 44 });
  for (const [i, line] of about.entries()) ui.text(line, x, top + 32 + i * 10, { align: 'center' });
  if (change) ui.area(left + ARROW_WIDTH, top, BOX.width - 2 * ARROW_WIDTH, height, 'confirm');
  for (const step of [-1, 1]) {
    ui.text(step < 0 ? '←' : '→', x + step * (BOX.width / 2 - 12), top + 15, title);
    const edge = step < 0 ? left : left + BOX.width - ARROW_WIDTH;
    if (change) ui.area(edge, top, ARROW_WIDTH, height, () => change(step));
  }
}
