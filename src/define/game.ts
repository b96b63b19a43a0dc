import type { Button, ButtonNames } from '../input/buttons.js';
import type { InputSettings } from '../input/history.js';
import type { Character, Rules } from './definitions.js';
import type { Media } from './media.js';
import type { Presentation, Rung } from './presentation.js';
import type { Problem } from './problems.js';
import type { MatchView } from './self.js';
import type { CombatSettings } from './settings.js';
import type { Stage } from './stage.js';
import type { Module } from './state.js';
import { didYouMean } from './suggest.js';

/** How long the base module's states last, in ticks. */
export interface Timings {
  /** Default 4. */
  readonly turn: number;
  /** Default 3. */
  readonly jumpStart: number;
  /** Default 3. */
  readonly land: number;
  /** Default 16. */
  readonly dashForward: number;
  /** Default 18. */
  readonly dashBack: number;
  /** Default 30. */
  readonly lying: number;
  /** Default 20. */
  readonly getUp: number;
  /** Default 20. */
  readonly throwBreak: number;
}

export const DEFAULT_TIMINGS: Timings = Object.freeze({
  turn: 4,
  jumpStart: 3,
  land: 3,
  dashForward: 16,
  dashBack: 18,
  lying: 30,
  getUp: 20,
  throwBreak: 20,
});

/** One of a game's `styles`: a way to play any of its characters, which each player picks before the match. */
export interface Style {
  /** They join the game's modules, each in place of any that has its name. */
  readonly modules?: readonly Module[];
  /** In place of the character's own. */
  readonly maxMeter?: number;
  /** Inputs of the base module that its fighters lack, such as `66`. */
  readonly withoutBaseCommands?: readonly string[];
  /** Laid over the game's. */
  readonly timings?: Partial<Timings>;
}

/** The options of `defineGame`. Only `title` is required. */
export interface GameOptions extends Presentation {
  /** Shown on the title screen and in the browser tab. */
  readonly title: string;
  /** Tells two systems of one title apart, and is what replays store. Default: the title. */
  readonly name?: string;
  /** Left out, they are found in the project's `characters` folder. */
  readonly characters?: readonly Character[];
  /** Left out, they are found in the project's `stages` folder. */
  readonly stages?: readonly Stage[];
  /** Every fighter gets these, between the base module and its own. */
  readonly modules?: readonly Module[];
  /** By name. Every fighter has one of them for the whole match, in all its forms. The first is the default. */
  readonly styles?: Readonly<Record<string, Style>>;
  /** The game's own names for its buttons. Default: LP, MP, HP, LK, MK, HK, S1, S2 and Taunt. */
  readonly buttons?: ButtonNames;
  /** How forgiving commands are. */
  readonly input?: Partial<InputSettings>;
  /** Damage scaling and the juggle limit. */
  readonly combat?: Partial<CombatSettings>;
  /** The round rules of its matches. */
  readonly rules?: Rules;
  /** How long the base module's states last. */
  readonly timings?: Partial<Timings>;
  /** What must be true of a match after every tick, by name. Only `statedef fuzz` asks, and they may only read. */
  readonly invariants?: Readonly<Record<string, (match: MatchView) => boolean>>;
  /** Sounds by name, for whoever declares none of that name. */
  readonly sounds?: Media['sounds'];
  /** Sparks by name, in the same way. */
  readonly sparks?: Media['sparks'];
  /** Plays in the menus, and on stages without music of their own. */
  readonly music?: Media['music'];
}

/** What `defineGame` makes. */
export interface Game extends Omit<GameOptions, 'buttons'> {
  readonly kind: 'game';
  readonly name: string;
  readonly modules: readonly Module[];
  /** Only those that the game has. */
  readonly buttons: readonly Button[];
  /** Its further systems, each with all that it takes from this game. */
  readonly systems?: readonly Game[];
  /** @internal Each character and stage that it names, those of the ladder too. */
  readonly cast: readonly (Character | Stage)[];
  /** @internal Its stages, or the plain one if it has none. */
  readonly arenas: readonly Stage[];
  /** What it was defined from. */
  readonly options: GameOptions;
  /** Those that the game causes, alone or with its characters. */
  readonly warnings: readonly Problem[];
  /**
   * The character as it plays in this game, with the game's modules, timings and buttons. It is the character itself if
   * the game has none. Matches do this themselves. It keeps the style that it has, or gets the first.
   */
  equip(character: Character): Character;
  /** Like `equip`, in one of the game's `styles`. A match or a tool that is given the result plays it in that style. */
  inStyle(character: Character, style: string | undefined): Character;
  /** The first fight of this hero's arcade ladder, with every default filled in. The game must list its characters. */
  ladderFor(hero: Character): Rung;
  /** Another game, with these options in place of this one's. */
  with(changes: Partial<GameOptions>): Game;
}

/** A game, and then its further systems. */
export const systemsOf = (game: Game): Game[] => [game, ...(game.systems ?? [])];

export function unknownStyle(game: Game | undefined, name: unknown): string {
  const names = Object.keys(game?.styles ?? {});
  const hint = didYouMean(String(name), names) || (names.length > 0 ? ` Its styles are ${names.join(', ')}.` : '');
  return `${game ? 'the game' : 'a match without a game'} has no style "${name}".${hint}`;
}
