import { labelled } from './forms.js';
import type { Lab, LabSettings } from './lab.js';
import type { Cast } from './match-up.js';
import type { OpponentSettings } from './opponent.js';
import { isUntouched } from './recording.js';
import type { Bookmark } from './session.js';

const KEY = 'statedef.lab';

/** What the author has set up. */
export interface Preferences {
  readonly settings: LabSettings;
  readonly dummy: OpponentSettings;
  readonly cast: Cast;
  readonly speed: number;
}

/** What outlasts a page load, such as Vite's after a restart. It lasts as long as the tab. */
export interface Keepsake<View> {
  readonly bookmark?: Bookmark;
  readonly preferences?: Preferences;
  /** How the page showed it. */
  readonly view?: View;
}

/** Stores the recording and the settings. */
export function keep(lab: Lab, view: unknown, storage: () => Storage): void {
  const { bookmark, settings, opponent, cast, transport } = lab;
  const preferences: Preferences = { settings, dummy: opponent.settings, cast, speed: transport.speed };
  try {
    // The settings go first, as a long recording may not fit.
    storage().setItem(`${KEY}.settings`, JSON.stringify({ preferences, view }));
    storage().removeItem(KEY);
    storage().setItem(KEY, JSON.stringify(bookmark));
  } catch {
    // Storage is full or switched off, and the page is closing: there is nobody left to tell.
  }
}

/** What was stored before the page load. A recording in which nobody had pressed anything is left out. */
export function kept<View>(storage: () => Storage): Keepsake<View> {
  try {
    const [bookmark, rest] = [KEY, `${KEY}.settings`].map((key) => JSON.parse(storage().getItem(key) ?? 'null'));
    return { ...rest, ...(bookmark && !isUntouched(bookmark.recording) && { bookmark }) };
  } catch {
    return {};
  }
}

/** Gives a new lab the settings of the one before. What the content no longer allows stays at its default. */
export function restore(lab: Lab, { preferences, bookmark }: Keepsake<unknown>): void {
  if (!preferences) return;
  const { settings, dummy, cast, speed } = preferences;
  Object.assign(lab.settings, settings);
  lab.transport.speed = speed;
  const isThere = (name: string): boolean => labelled(lab.content.characters, name) !== undefined;
  if (!bookmark && isThere(cast.p1) && isThere(cast.p2)) lab.attempt(() => lab.reset(cast));
  for (const [field, value] of Object.entries(dummy))
    lab.attempt(() => lab.opponent.set({ [field]: value }, lab.session.take.match.buttons));
}
