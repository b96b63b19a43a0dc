import type { Palette } from '../ui/colors.js';
import type { Menu, Row } from '../ui/menu.js';
import type { Area, Key } from '../ui/ui.js';
import { addElement } from './page.js';

/** A comfortable target for a finger, in CSS pixels. */
const SIZE = 48;

const css = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;

/** An upright phone shows a menu too small to tap, so its rows are repeated under the picture, at a finger's size. */
export class TouchMenu {
  private readonly list: HTMLElement;
  private shown: { readonly menu: Menu; readonly key: string } | undefined;

  /** A tap is handed to `press`, like one on an area of the picture. */
  constructor(
    private readonly picture: HTMLElement,
    private readonly palette: Palette,
    private readonly press: (area: Pick<Area, 'press' | 'hover'>) => void,
  ) {
    this.list = addElement(
      picture.parentElement as HTMLElement,
      'position:absolute;inset:auto 0 0;display:none;gap:6px;align-content:start;overflow-y:auto;' +
        'padding:12px 16px max(12px, env(safe-area-inset-bottom));user-select:none;-webkit-user-select:none',
    );
    this.list.dataset.menu = '';
  }

  /** Call on each frame. `canLeave` adds a Back button. */
  show(menu: Menu | undefined, canLeave: boolean): void {
    const { list, picture } = this;
    list.style.display = menu ? 'grid' : 'none';
    if (!menu) return;
    list.style.top = `${picture.offsetTop + picture.offsetHeight}px`;
    const rows = menu.rows();
    const key = JSON.stringify(rows.map(({ label, value }) => [label, value]));
    if (this.shown?.menu === menu && this.shown.key === key) return;
    const scrolled = this.shown?.menu === menu ? list.scrollTop : 0;
    this.shown = { menu, key };
    list.replaceChildren();
    for (const [i, row] of rows.entries()) this.addRow(row, () => menu.moveTo(i));
    if (canLeave) this.addButton(list, 'Back', 'back').style.background = 'none';
    list.scrollTop = scrolled;
  }

  private addRow({ label, value, change }: Row, point: () => void): void {
    const columns = change ? `${SIZE}px 1fr ${SIZE}px` : '1fr';
    const line = addElement(this.list, `display:grid;gap:6px;grid-template-columns:${columns}`);
    if (change) this.addButton(line, '‹', 'Left', point).ariaLabel = `${label}: previous`;
    this.addButton(line, value ? `${label}: ${value}` : label, 'confirm', point);
    if (change) this.addButton(line, '›', 'Right', point).ariaLabel = `${label}: next`;
  }

  private addButton(parent: HTMLElement, text: string, press: Key, hover?: () => void): HTMLElement {
    const { panel, faint, text: ink } = this.palette;
    const button = parent.appendChild(Object.assign(document.createElement('button'), { textContent: text }));
    button.style.cssText =
      `min-width:0;min-height:${SIZE}px;font:bold 17px system-ui,sans-serif;overflow-wrap:anywhere;border-radius:6px;` +
      `color:${css(ink)};background:${css(panel)};border:1px solid ${css(faint)}`;
    button.onclick = () => this.press({ press, hover });
    return button;
  }
}
