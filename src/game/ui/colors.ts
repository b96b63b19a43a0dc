import type { Theme } from 'statedef';
import type { ViewSettings } from 'statedef/pixi';

const USUAL = {
  background: 0x14101c,
  panel: 0x342c48,
  faint: 0x6c6488,
  dim: 0xa8a0b8,
  text: 0xffffff,
  accent: 0xffd040,
  cursor: 0xb02838,
  left: 0x3f8cff,
  right: 0xf0503c,
  good: 0x78e058,
  bad: 0xf0503c,
  info: 0x70f0ff,
};

/** A colour of the game's theme, one of `faint`, `good`, `bad` and `info`, or `0xrrggbb`. */
export type Color = keyof typeof USUAL | number;

export type Palette = Readonly<typeof USUAL>;

/** By side, as in the HUD. */
export const SIDE_COLORS: readonly Color[] = ['left', 'right'];

const between = (a: number, b: number): number => ((a & 0xfefefe) + (b & 0xfefefe)) / 2;

export function paletteOf({ hud: _, ...theme }: Theme = {}): Palette {
  const given = Object.entries(theme).flatMap(([name, color]) =>
    color ? [[name, Number(`0x${color.slice(1)}`)]] : [],
  );
  const palette: Palette = { ...USUAL, ...Object.fromEntries(given) };
  return theme.panel || theme.dim ? { ...palette, faint: between(palette.panel, palette.dim) } : palette;
}

/** The HUD follows the menus, unless the theme gives it colours of its own. */
export function hudThemeOf({ text, dim, panel, accent, background, hud }: Theme = {}): ViewSettings['theme'] {
  const shared = Object.entries({ text, dim, panel, accent, ink: background }).filter(([, color]) => color);
  return { ...Object.fromEntries(shared), ...hud };
}
