import { readStored, writeStored } from './storage.js';

const KEY = 'statedef.game.preferences';

/** The values that each preference can take, and its default. */
export const PREFERENCES = {
  volume: { values: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10], usual: 7 },
  inputDelay: { values: [0, 1, 2, 3, 4, 5, 6], usual: 2 },
  boxes: { values: [0, 1], usual: 0 },
};

export type Preferences = Record<keyof typeof PREFERENCES, number>;

/** A stored value that is not one of the allowed falls back to its default. */
export function loadPreferences(): Preferences {
  const stored: Record<string, number> = Object(readStored(KEY));
  const entries = Object.entries(PREFERENCES).map(([name, { values, usual }]) => [
    name,
    values.includes(stored[name]) ? stored[name] : usual,
  ]);
  return Object.fromEntries(entries);
}

export const savePreferences = (preferences: Preferences): void => writeStored(KEY, preferences);
