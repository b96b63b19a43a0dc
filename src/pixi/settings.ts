import { type HudTheme, hudTheme } from '../define/hud-theme.js';
import { type Music, music } from '../define/media.js';
import { flag, insist, number, orType, type Rule, shape, whole } from '../define/validate/schema.js';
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

const volume = number(0, 1);

const RULES: Readonly<Record<keyof Settings, Rule>> = {
  hud: flag,
  stage: flag,
  sound: flag,
  volume,
  effectsVolume: volume,
  musicVolume: volume,
  music: orType('boolean', music),
  theme: hudTheme,
  progress: flag,
  problems: flag,
  boxes: orType('boolean', shape(Object.fromEntries(BOX_KINDS.map((kind) => [kind, flag])))),
  crossFade: whole(),
};

/** The settings with some changed. An undefined one stays as it was. */
export function changeSettings(settings: Settings, changes: Partial<ViewSettings>): Settings {
  insist(shape(RULES), changes, "A view's settings");
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...settings, ...Object.fromEntries(given) };
}
