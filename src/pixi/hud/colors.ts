import { HUD_THEME, type HudTheme } from '../../define/hud-theme.js';
import { colorOf } from '../../render/paint/painter.js';

/** A whole theme, as `0xrrggbb`. */
export type HudColors = Readonly<Record<keyof HudTheme, number>>;

const known = new WeakMap<HudTheme, HudColors>();

export function colorsOf(theme: HudTheme = HUD_THEME): HudColors {
  let colors = known.get(theme);
  if (!colors) {
    const names = Object.keys(HUD_THEME) as (keyof HudTheme)[];
    colors = Object.fromEntries(names.map((name) => [name, colorOf(theme[name] ?? HUD_THEME[name])])) as HudColors;
    known.set(theme, colors);
  }
  return colors;
}
