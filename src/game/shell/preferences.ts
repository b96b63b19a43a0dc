import type { Store } from './storage.js';

const TENTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** The values that each preference can take, and its default. */
export const PREFERENCES = {
  volume: { values: TENTHS, usual: 7 },
  effectsVolume: { values: TENTHS, usual: 10 },
  musicVolume: { values: TENTHS, usual: 6 },
  inputDelay: { values: [0, 1, 2, 3, 4, 5, 6], usual: 2 },
  boxes: { values: [0, 1], usual: 0 },
};

export type Preferences = Record<keyof typeof PREFERENCES, number>;

/** A stored value that is not one of the allowed falls back to its default. */
export function loadPreferences(store: Store): Preferences {
  const stored: Record<string, number> = Object(store.read('preferences'));
  const entries = Object.entries(PREFERENCES).map(([name, { values, usual }]) => [
    name,
    values.includes(stored[name]) ? stored[name] : usual,
  ]);
  return Object.fromEntries(entries);
}

export const savePreferences = (store: Store, preferences: Preferences): void =>
  store.write('preferences', preferences);
