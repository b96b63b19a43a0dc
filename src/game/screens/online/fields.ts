import type { Theme } from 'statedef';
import { WIDTH } from '../../ui/ui.js';

const pixels = (count: number): string => `calc(${count} * 100cqw / ${WIDTH})`;

function boxStyle(top: number, width: number, theme: Theme = {}): string {
  const { background = '#14101c', text = '#fff', accent = '#ffd040' } = theme;
  // Not quite opaque, or Chromium without a GPU leaves a hole in the canvas, opposite to the field.
  return (
    `opacity:0.99;position:absolute;left:${pixels((WIDTH - width) / 2)};top:${pixels(top)};width:${pixels(width)};` +
    `box-sizing:border-box;border:${pixels(1)} solid ${accent};background:${background};color:${text};text-align:center;`
  );
}

/** The font has only capitals and a link has both cases, so the page shows it. That also lets it be selected. */
export function linkField(top: number, theme?: Theme): HTMLElement {
  const field = Object.assign(document.createElement('div'), { className: 'link' });
  field.style.cssText =
    `${boxStyle(top, 420, theme)}font:${pixels(8)}/1.25 monospace;padding:${pixels(3)};max-height:${pixels(29)};` +
    'user-select:all;-webkit-user-select:all;word-break:break-all;overflow:hidden auto';
  return field;
}

/** A real input, so that pasting works and a phone offers its keyboard. */
export function codeField(top: number, theme?: Theme): HTMLInputElement {
  const field = Object.assign(document.createElement('input'), {
    ariaLabel: 'Room code',
    autocapitalize: 'characters',
    autocomplete: 'off',
    enterKeyHint: 'go',
    spellcheck: false,
  });
  field.setAttribute('autocorrect', 'off');
  // Below 16 pixels, an iPhone would zoom in on it.
  field.style.cssText =
    `${boxStyle(top, 220, theme)}height:${pixels(36)};font:bold max(16px, ${pixels(24)}) monospace;` +
    'letter-spacing:0.2em;text-transform:uppercase;border-radius:0;outline:none';
  return field;
}
