import type { Character, Rules } from '../define/definitions.js';
import type { Stage } from '../define/stage.js';
import type { InputSettings } from '../input/history.js';

/** A character, or a character in one of its outfits. */
export type TeamMember = Character | { readonly character: Character; readonly outfit?: string };

/** The rules that all combos of a match follow. */
export interface CombatSettings {
  /** The share of its damage that each hit of a combo does; the last goes on. Default 1, 1, 0.8, 0.7, … 0.3. */
  readonly scaling: readonly number[];
  /** How many hits of one combo can land on a falling or lying victim. Default 6. */
  readonly juggleLimit: number;
}

export const TEAM_MODES = ['simultaneous', 'tag'] as const;
export const ERROR_MODES = ['throw', 'recover'] as const;

/** The options of `createMatch`. */
export interface MatchOptions {
  readonly stage: Stage;
  /** One to four teams, with up to 16 fighters in all. */
  readonly teams: readonly (readonly TeamMember[])[];
  /** A 32-bit whole number. Default 0. */
  readonly seed?: number;
  /** Where each player starts. Default: odd teams from -70 leftward, even teams from 70 rightward. */
  readonly positions?: readonly number[];
  /** Without rules there is no intro, timer or round end. */
  readonly rules?: Rules;
  /** `simultaneous` (default) has one player for each fighter, `tag` one for each team. */
  readonly teamMode?: (typeof TEAM_MODES)[number];
  /** How many fighters, projectiles, objects and attachments there can be at once. Default 256. */
  readonly capacity?: number;
  /** When a hook throws: undo the tick and throw a `StateError` (default), or send the actor to its recovery state. */
  readonly onError?: (typeof ERROR_MODES)[number];
  readonly input?: Partial<InputSettings>;
  readonly combat?: Partial<CombatSettings>;
}

/** A match's options as plain data, with content by name and every default filled in. */
export interface MatchSetup {
  readonly stage: string;
  readonly teams: readonly (readonly { readonly character: string; readonly outfit: string }[])[];
  readonly seed: number;
  readonly positions: readonly number[];
  readonly rules?: { readonly name: string; readonly settings: Readonly<Record<string, number>> };
  readonly teamMode: (typeof TEAM_MODES)[number];
  readonly capacity: number;
  readonly onError: (typeof ERROR_MODES)[number];
  readonly input: InputSettings;
  readonly combat: CombatSettings;
}
