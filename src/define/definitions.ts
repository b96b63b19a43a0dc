import type { ButtonNames } from '../input/buttons.js';
import type { Usable } from './addon.js';
import type { Animation } from './animation.js';
import type { Gauge } from './gauge.js';
import type { HitHook } from './hit.js';
import type { Media } from './media.js';
import type { Problem } from './problems.js';
import type { Art } from './sheet.js';
import type { Command, CommandFilter, Handlers, Member, Module } from './state.js';
import type { Target } from './target.js';
import type { Variable } from './variable.js';
import type { ActorKind } from './vocabulary.js';

/** A validated and compiled set of states. */
export interface Definition<Kind extends ActorKind = ActorKind> {
  readonly kind: Kind;
  readonly name: string;
  /** Doubts that did not stop it from being defined. */
  readonly warnings: readonly Problem[];
}

/** Centred on the actor's X and standing on its Z. */
export interface Pushbox {
  readonly width: number;
  readonly height: number;
}

export interface BodyOptions {
  /** Shown in errors and the HUD. Replays find it by this name. */
  readonly name: string;
  /** By name. It starts with `idle`. */
  readonly animations?: Readonly<Record<string, Animation>>;
  /** Without art it is drawn as its boxes. What a fighter spawns uses the fighter's art unless it has its own. */
  readonly art?: Art;
  /** Pixels per tick per tick. Default 0.5. */
  readonly gravity?: number;
  /** Default 30 × 80 for a fighter, otherwise a point. */
  readonly pushbox?: Pushbox;
  /** Whether the edges of the picture stop it. This and the next two are on by default for a fighter alone. */
  readonly screenBound?: boolean;
  /** Whether the stage's walls stop it. */
  readonly stageBound?: boolean;
  /** Whether the camera follows it. */
  readonly movesCamera?: boolean;
  /** How many earlier states it remembers. Default 15 for a fighter, otherwise 2. */
  readonly history?: number;
  /** The game's names for its buttons, if the commands use them: the same that `defineGame` gets. */
  readonly buttons?: ButtonNames;
  /** Its own sounds, by the names that attacks and hooks use. */
  readonly sounds?: Media['sounds'];
  /** Its own sparks, by name. */
  readonly sparks?: Media['sparks'];
}

/** One look of a character. */
export interface Outfit {
  /** A key of the sheet's `palettes`. */
  readonly palette?: string;
  /** Replaces entries of the character's `animationEvents`. */
  readonly animationEvents?: Readonly<Record<string, string>>;
}

/** How the base module moves a character. Speeds are pixels per tick. */
export interface Mobility {
  /** Default 2.5. */
  readonly walkForward: number;
  /** Default 2. */
  readonly walkBack: number;
  /** A jump's speed upward. Default 11. */
  readonly jump: number;
  /** A jump's speed along X. Default 3. */
  readonly jumpX: number;
  /** The pixels that a forward dash covers. Default 72. */
  readonly dashForward: number;
  /** The same backward. Default 56. */
  readonly dashBack: number;
}

/** The options of `defineCharacter`. */
export interface CharacterOptions extends BodyOptions {
  /** Must have `idle`, which stands in for missing standard animations. */
  readonly animations: Readonly<Record<string, Animation>>;
  /** On top of the base module. A later module's state replaces an earlier one's of the same id. */
  readonly modules?: readonly Module[];
  /** Default 1000. */
  readonly health?: number;
  /** Default 1000. */
  readonly maxMeter?: number;
  /** Its walking, jumping and dashing speeds. */
  readonly mobility?: Partial<Mobility>;
  /** The animation for each `animationEvent`. An event that is not here plays the animation of its name, or `held`. */
  readonly animationEvents?: Readonly<Record<string, string>>;
  /** The first is the default. */
  readonly outfits?: Readonly<Record<string, Outfit>>;
  /** What it does when called as an assist. Default: its first attack that a standing command leads to. */
  readonly assist?: Target;
  /** Where `onError: 'recover'` sends it. Default `Base.idle`. */
  readonly recoveryState?: Target;
  /** Inputs of the base module that it lacks, such as `66`. */
  readonly withoutBaseCommands?: readonly string[];
  /** The names of the game's modules that it lacks. To tune one instead, list a module of the same name. */
  readonly withoutModules?: readonly string[];
  /** Variables that the HUD and the lab show. */
  readonly gauges?: readonly Gauge[];
  /** Its theme, for stages without music of their own. */
  readonly music?: Media['music'];
  /** What `setForm` can turn it into, by name: a variant of itself, or another character. */
  readonly forms?: Readonly<Record<string, FormOptions | Character>>;
}

/** `animations` and `modules` add to the original's; any other option replaces it. */
export interface CharacterChanges extends Partial<CharacterOptions> {
  /** Each takes the place of the state with its id, in that state's module and groups, or else is added. */
  readonly states?: readonly (Member & { readonly id: number })[];
  /** Each takes the place of the modules' commands with its input and stance, or else is added. */
  readonly commands?: readonly Command[];
  /** Ids. The commands that lead to them go too. */
  readonly removeStates?: readonly number[];
  /** Inputs, the base module's included. */
  readonly removeCommands?: readonly string[];
}

/** One of a character's `forms`: changes to it, as for `deriveCharacter`. */
export interface FormOptions extends Omit<CharacterChanges, 'forms'> {
  /** Another character to make the changes to, such as a command that turns back. It can have no forms of its own. */
  readonly from?: Character;
  /** The select screen offers it. */
  readonly pickable?: boolean;
  /** A fighter who ends a round in it starts the next in it. Otherwise it returns to the form that it began the match in. */
  readonly keepBetweenRounds?: boolean;
}

/** What `defineCharacter` makes. */
export interface Character extends Definition<'fighter'> {
  /** What it was defined from. */
  readonly options: CharacterOptions;
  /** The character as it is in each of its forms. In a match or a tool, such a one starts in that form. */
  readonly forms: Readonly<Record<string, Character>>;
}

interface StatesOptions<Name extends string> {
  readonly name: string;
  /** It starts in the first. */
  readonly states: readonly Member[];
  /** They are also its parameters. */
  readonly variables?: readonly Variable<Name>[];
  /** What its hooks spawn, attach or apply. */
  readonly uses?: readonly Usable[];
  /** Handlers that work in all its states. */
  readonly on?: Handlers;
}

interface SpawnedOptions<Name extends string> extends BodyOptions, StatesOptions<Name> {
  /** Removes it after this many unfrozen ticks. */
  readonly lifetime?: number;
  /** Reads and changes each hit that it is about to deal. An attachment's also gets its host's hits. */
  readonly dealingHit?: HitHook;
  /** Reads and changes each hit that it is about to take. An attachment's gets its host's. */
  readonly takingHit?: HitHook;
  /** Runs where its attack's hit box touches an enemy attack's, which is `hit`: a `miss`, unless it makes that a `reversal`. */
  readonly meetingHit?: HitHook;
}

interface SpawnableOptions<Name extends string> extends SpawnedOptions<Name> {
  /** How many one owner can have at a time. */
  readonly limit?: number;
  /** The state to enter when its durability or health runs out, or the ground ends it. Default: it is removed. */
  readonly destroyed?: Target;
  /** Default: both for a projectile, neither for an object. A `ground` trigger comes first. */
  readonly removeOn?: readonly ('offScreen' | 'ground')[];
  /** Commands that it takes from its fighter's player, read by its own facing. They need control, and work in any stance. */
  readonly commands?: readonly Command[];
}

/** The options of `defineProjectile`. */
export interface ProjectileOptions<Name extends string = string> extends SpawnableOptions<Name> {
  /** Each tick on which it connects or clashes takes 1. Default: the most `hits` of its attacks. */
  readonly durability?: number;
}

/** The options of `defineObject`. */
export interface ObjectOptions<Name extends string = string> extends SpawnableOptions<Name> {
  /** Its pushbox blocks and carries (default), or only its top does. */
  readonly solid?: boolean | 'top';
  /** Makes it breakable through its hurt boxes. */
  readonly health?: number;
}

/** The options of `defineAttachment`. */
export interface AttachmentOptions<Name extends string = string> extends SpawnedOptions<Name> {
  /** Attaching it again replaces the one that is there. */
  readonly unique?: boolean;
  /** Forbids or redirects its host's commands, after the host's modules. A target names a state of the host. */
  readonly filterCommand?: CommandFilter;
  /** Runs its addons and `onTick` only when `stateTime` is a multiple of this. */
  readonly every?: number;
  /** A factor on the damage that its host deals. Those of several attachments add up: 1.5 and 1.25 give 1.75. */
  readonly damageDealt?: number;
  /** The same for the damage that its host takes. */
  readonly damageTaken?: number;
}

/** The options of `defineRules`. */
export interface RulesOptions extends StatesOptions<string> {
  /** The numbers that these rules were made from. Replays store them beside the name. */
  readonly settings?: Readonly<Record<string, number>>;
}

interface Parameterised<Kind extends ActorKind, Name extends string> extends Definition<Kind> {
  readonly parameters: readonly Name[];
}

/** What `defineAttachment` makes. */
export type Attachment<Name extends string = string> = Parameterised<'attachment', Name>;

/** A projectile or an object. */
export interface Spawnable<Name extends string = string> extends Parameterised<'projectile' | 'object', Name> {
  /** How many one owner can have at a time. */
  readonly limit: number;
}

/** What `roundRules` and `defineRules` make. */
export interface Rules extends Definition<'rules'> {
  readonly settings: Readonly<Record<string, number>>;
  /** Only on what `roundRules` makes: the same rules with another length of match or round, as a menu offers. */
  withSettings?(settings: { readonly bestOf?: number; readonly seconds?: number }): Rules;
}
