import type { Character, Rules } from '../define/definitions.js';
import type { Game } from '../define/game.js';
import type { CombatSettings } from '../define/settings.js';
import type { Stage } from '../define/stage.js';
import { TEAM_MODES } from '../define/vocabulary.js';
import type { InputSettings } from '../input/history.js';

export type { CombatSettings };

/** A character, perhaps in one of its outfits, starting in one of its forms, or playing in one of the game's styles. */
export type TeamMember =
  | Character
  | { readonly character: Character; readonly outfit?: string; readonly form?: string; readonly style?: string };

export { TEAM_MODES };
export const ERROR_MODES = ['throw', 'recover'] as const;

/** The options of `createMatch`. */
export interface MatchOptions {
  /** Gives every fighter its modules, timings and buttons, and the match its `input`, `combat` and `rules`. */
  readonly game?: Game;
  /** Where they fight. */
  readonly stage: Stage;
  /** One to four teams, with up to 16 fighters in all. */
  readonly teams: readonly (readonly TeamMember[])[];
  /** A 32-bit whole number. Default 0. */
  readonly seed?: number;
  /** Where each player starts. Default: odd teams from -70 leftward, even teams from 70 rightward. */
  readonly positions?: readonly number[];
  /** Without rules there is no intro, timer or round end. */
  readonly rules?: Rules;
  /** Leaves out the game's rules, for training and tests. */
  readonly withoutRules?: boolean;
  /** `simultaneous` (default) has one player for each fighter, `tag` one for each team. */
  readonly teamMode?: (typeof TEAM_MODES)[number];
  /** How many fighters, projectiles, objects and attachments there can be at once. Default 256. */
  readonly capacity?: number;
  /** When a hook throws: undo the tick and throw a `StateError` (default), or send the actor to its recovery state. */
  readonly onError?: (typeof ERROR_MODES)[number];
  /** How forgiving commands are. Default: the game's. */
  readonly input?: Partial<InputSettings>;
  /** Damage scaling and the juggle limit. Default: the game's. */
  readonly combat?: Partial<CombatSettings>;
}

/** A match's options as plain data, with content by name and every default filled in. */
export interface MatchSetup {
  readonly stage: string;
  readonly teams: readonly (readonly {
    readonly character: string;
    readonly outfit: string;
    readonly form?: string;
    readonly style?: string;
  }[])[];
  readonly seed: number;
  readonly positions: readonly number[];
  readonly rules?: { readonly name: string; readonly settings: Readonly<Record<string, number>> };
  readonly teamMode: (typeof TEAM_MODES)[number];
  readonly capacity: number;
  readonly onError: (typeof ERROR_MODES)[number];
  readonly input: InputSettings;
  readonly combat: CombatSettings;
}
