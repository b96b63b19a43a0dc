import { NOTES, TIPS } from '../content.js';
import type { OpenScreen } from '../flow/screen.js';
import { moveListOf } from '../play/move-list.js';
import { drawMove, footer, heading, note } from '../ui/parts.js';
import { Color } from '../ui/ui.js';

const PAGE = 9;
const BASICS =
  'Arrows are for facing right. P is any punch, K any kick. Hold back to guard, down and back against low attacks. ' +
  'Tap twice to dash. Most normals that connect cancel into specials.';

export const moves: OpenScreen<'moves'> = (scope, { characters }) => {
  const { buttons, display } = scope.game;
  const ui = scope.layer();
  const pages = characters.flatMap((character) => {
    const list = moveListOf(character);
    const length = Math.max(1, Math.ceil(list.length / PAGE));
    return Array.from({ length }, (_, i) => ({ character, list: list.slice(i * PAGE, (i + 1) * PAGE) }));
  });
  let page = 0;

  return {
    tick() {
      const step = buttons.across();
      page = (page + step + pages.length) % pages.length;
      if (step) display.sound('move');
      else if (buttons.back() || buttons.confirm()) scope.back();
    },
    draw() {
      const { character, list } = pages[page];
      ui.shade(0.88);
      heading(ui, pages.length > 1 ? `← ${character.name} →` : character.name);
      for (const [i, move] of list.entries()) {
        const y = 44 + i * 18;
        ui.slab(26, y - 4, 428, 16, Color.panel, i % 2 ? 0.5 : 0.9);
        drawMove(ui, move, 38, y);
        ui.text(NOTES[move.name] ?? '', 252, y, { color: Color.dim });
      }
      note(ui, TIPS[character.name], 44 + list.length * 18, Color.ice, 70);
      note(ui, BASICS, 220, Color.dim, 70);
      const turn = buttons.hint('across', 'Other fighter');
      footer(ui, [...(pages.length > 1 ? [turn] : []), buttons.hint('back', 'Back')]);
    },
  };
};
