import type { OpenScreen } from '../../flow/screen.js';
import { hasUsualButtons, moveSheetsOf } from '../../play/move-list.js';
import { noteOf, tipOf } from '../../play/systems.js';
import { drawMoves, footer, heading, note } from '../../ui/parts.js';

const PAGE = 9;
const BASICS = 'Arrows are for facing right. Hold back to guard, down and back against low attacks. Tap twice to dash.';

export const moves: OpenScreen<'moves'> = (scope, { plan }) => {
  const { game } = plan;
  const { buttons, display } = scope.services;
  const basics = hasUsualButtons(game) ? `${BASICS} P is any punch, K any kick.` : BASICS;
  const ui = scope.layer();
  const pages = moveSheetsOf(plan).flatMap(({ title, character, moves: list }) => {
    const length = Math.max(1, Math.ceil(list.length / PAGE));
    return Array.from({ length }, (_, i) => ({ title, character, list: list.slice(i * PAGE, (i + 1) * PAGE) }));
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
      const { title, character, list } = pages[page];
      ui.shade(0.88);
      heading(ui, pages.length > 1 ? `← ${title} →` : title);
      const notes = list.map(({ name }) => noteOf(game, name, character));
      const taken = drawMoves(ui, list, 38, 44, notes.some(Boolean) ? 230 : 410, 18) + 16;
      for (const [i, about] of notes.entries()) {
        ui.slab(26, 40 + i * 18, 428, 16, 'panel', i % 2 ? 0.5 : 0.9);
        if (about) ui.text(about, 38 + taken, 44 + i * 18, { color: 'dim', maxWidth: 410 - taken });
      }
      if (list.length === 0) note(ui, 'No special moves', 120);
      note(ui, tipOf(game, character), 44 + list.length * 18, 'info', 420, 2);
      note(ui, basics, 232, 'dim', 420);
      const turn = buttons.hint('across', 'Next page');
      footer(ui, [...(pages.length > 1 ? [turn] : []), buttons.hint('back', 'Back')]);
    },
  };
};
