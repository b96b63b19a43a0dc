import { color, shape } from './validate/schema.js';

/** The colours of the HUD, each written `#rrggbb`. */
export interface HudTheme {
  /** Names, the timer and plain words. */
  readonly text?: string;
  /** Labels, and the names of fighters who are out or on the bench. */
  readonly dim?: string;
  /** The dark outline of bars, and the band behind announcements. */
  readonly ink?: string;
  /** The bright edge of the large bars and the timer. */
  readonly rim?: string;
  /** The empty part of a bar. */
  readonly panel?: string;
  /** Announcements, combo counts and rounds won. */
  readonly accent?: string;
  /** Low health, the last seconds, and the calls to fight and of a knockout. */
  readonly danger?: string;
  /** A health bar that has taken damage. */
  readonly health?: string;
  /** A full health bar. */
  readonly healthFull?: string;
  /** Health that was just lost. */
  readonly trail?: string;
  /** The meter while a stock fills. */
  readonly meter?: string;
  /** The meter's full stocks. */
  readonly meterReady?: string;
  /** A gauge that has no colour of its own. */
  readonly gauge?: string;
}

export const HUD_THEME: Required<HudTheme> = Object.freeze({
  text: '#ffffff',
  dim: '#a8a0b8',
  ink: '#14101c',
  rim: '#e8e0d0',
  panel: '#342c48',
  accent: '#ffd040',
  danger: '#ff7030',
  health: '#ffd040',
  healthFull: '#78e058',
  trail: '#d82830',
  meter: '#3c9cff',
  meterReady: '#70f0ff',
  gauge: '#b890ff',
});

/** The rule of a {@link HudTheme}. */
export const hudTheme = shape(Object.fromEntries(Object.keys(HUD_THEME).map((key) => [key, color])));
