import { HUD_THEME, type HudTheme, isColor } from '../define/hud-theme.js';
import type { Music } from '../define/media.js';
import { BOX_KINDS, type BoxChoice } from './boxes.js';

/** What can be switched while a view runs. */
export interface ViewSettings {
  /** Default true. */
  readonly hud: boolean;
  /** Default true. Without it, the actors stand on a transparent background. */
  readonly stage: boolean;
  /** Default true. */
  readonly sound: boolean;
  /** Of everything, from 0 to 1. Default 0.7. */
  readonly volume: number;
  /** Of the sounds alone, from 0 to 1. Default 1. */
  readonly effectsVolume?: number;
  /** Of the music alone, from 0 to 1. Default 0.6. */
  readonly musicVolume?: number;
  /** `true` (default) plays the music that the scene declares, and `false` none. A piece plays in its place. */
  readonly music?: boolean | Music;
  /** Colours that replace the HUD's own. */
  readonly theme?: HudTheme;
  /** Shows a bar while `load` runs. Default true. */
  readonly progress?: boolean;
  /** Writes over the picture which files or sprites are missing. Default true. They are reported either way. */
  readonly problems?: boolean;
  /** Default false. */
  readonly boxes: BoxChoice;
  /** Ticks over which one animation fades into the next. Default 0: a cut. */
  readonly crossFade: number;
}

export type Settings = Required<ViewSettings>;

export const DEFAULT_SETTINGS: Settings = {
  hud: true,
  stage: true,
  sound: true,
  volume: 0.7,
  effectsVolume: 1,
  musicVolume: 0.6,
  music: true,
  theme: {},
  progress: true,
  problems: true,
  boxes: false,
  crossFade: 0,
};

function checkNames(what: string, given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new TypeError(`A view has no ${what} "${unknown}". It has: ${known.join(', ')}.`);
}

function checkTheme(theme: HudTheme): void {
  checkNames('theme colour', theme, Object.keys(HUD_THEME));
  for (const [name, color] of Object.entries(theme)) {
    if (color === undefined || isColor(color)) continue;
    throw new TypeError(`A view's theme.${name} is a colour such as "#1b1d2a", but got ${color}.`);
  }
}

/** The settings with some changed. An undefined one stays as it was. */
export function changeSettings(settings: Settings, changes: Partial<ViewSettings>): Settings {
  checkNames('setting', changes, Object.keys(DEFAULT_SETTINGS));
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const next: Settings = { ...settings, ...Object.fromEntries(given) };
  if (typeof next.boxes !== 'boolean') checkNames('kind of box', next.boxes, BOX_KINDS);
  for (const name of ['volume', 'effectsVolume', 'musicVolume'] as const) {
    if (next[name] >= 0 && next[name] <= 1) continue;
    throw new RangeError(`A view's ${name} runs from 0 to 1, but got ${next[name]}.`);
  }
  if (next.theme !== settings.theme) checkTheme(next.theme);
  const { music } = next;
  if (typeof music !== 'boolean' && typeof music !== 'string' && typeof music?.url !== 'string') {
    throw new TypeError(
      `A view's music is true, false, a URL or { url, loopStart }, but got ${JSON.stringify(music)}.`,
    );
  }
  if (!Number.isInteger(next.crossFade) || next.crossFade < 0) {
    throw new RangeError(`A view's crossFade is a whole number of ticks from 0, but got ${next.crossFade}.`);
  }
  return next;
}
