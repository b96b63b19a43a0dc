import { BOX_KINDS, type BoxChoice } from './boxes.js';

/** What can be switched while a view runs. */
export interface ViewSettings {
  /** Default true. */
  readonly hud: boolean;
  /** Default true. Without it, the actors stand on a transparent background. */
  readonly stage: boolean;
  /** Default true. */
  readonly sound: boolean;
  /** From 0 to 1. Default 0.7. */
  readonly volume: number;
  /** Default false. */
  readonly boxes: BoxChoice;
  /** Ticks over which one animation fades into the next. Default 0: a cut. */
  readonly crossFade: number;
}

export const DEFAULT_SETTINGS: ViewSettings = {
  hud: true,
  stage: true,
  sound: true,
  volume: 0.7,
  boxes: false,
  crossFade: 0,
};

function checkNames(what: string, given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new TypeError(`A view has no ${what} "${unknown}". It has: ${known.join(', ')}.`);
}

/** The settings with some changed. An undefined one stays as it was. */
export function changeSettings(settings: ViewSettings, changes: Partial<ViewSettings>): ViewSettings {
  checkNames('setting', changes, Object.keys(DEFAULT_SETTINGS));
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const next: ViewSettings = { ...settings, ...Object.fromEntries(given) };
  if (typeof next.boxes !== 'boolean') checkNames('kind of box', next.boxes, BOX_KINDS);
  if (!(next.volume >= 0 && next.volume <= 1)) {
    throw new RangeError(`A view's volume runs from 0 to 1, but got ${next.volume}.`);
  }
  if (!Number.isInteger(next.crossFade) || next.crossFade < 0) {
    throw new RangeError(`A view's crossFade is a whole number of ticks from 0, but got ${next.crossFade}.`);
  }
  return next;
}
