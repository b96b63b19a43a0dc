import type { Button } from '../../input/buttons.js';
import type { Pattern } from '../../input/pattern.js';
import type { AddonData, StateInfo } from '../addon.js';
import type { Cost } from '../cost.js';
import type { BodyOptions, Definition } from '../definitions.js';
import type { Fallbacks } from '../fallbacks.js';
import type { Timings } from '../game.js';
import type { Gauge } from '../gauge.js';
import type { Hint } from '../hint.js';
import type { HitHook, HitRules } from '../hit.js';
import type { Media } from '../media.js';
import type { Problem } from '../problems.js';
import type { Condition, Hook } from '../self.js';
import type { Art } from '../sheet.js';
import type { Command, Group, Handler, Module, Selector, State } from '../state.js';
import type { StateIndex } from '../state-index.js';
import type { Target } from '../target.js';
import type { Variable } from '../variable.js';
import type { ActorKind, Stance, StateType } from '../vocabulary.js';
import type { CompiledAnimation } from './animations.js';
import type { CompiledAttack, CompiledDefence } from './combat.js';
import type { CompiledComponents } from './components.js';
import type { ModuleParts } from './modules.js';
import type { CompiledShape } from './shapes.js';

export interface CompiledCommand {
  readonly source: Command;
  readonly module: string;
  readonly pattern: Pattern;
  /** The pattern's position in `Program.patterns`. */
  readonly patternIndex: number;
  readonly to: Target;
  /** The position of the state or selector that `to` names, or -1 for a group. */
  readonly toIndex: number;
  /** A mask over `STANCES`. */
  readonly stances: number;
  readonly needs: NonNullable<Command['needs']>;
  readonly when: Condition | undefined;
  /** It is a state's own. */
  readonly isFollowUp: boolean;
  /** Decides between commands of equal specificity; the higher wins. */
  readonly rank: number;
}

export interface CompiledHint extends Hint {
  readonly module: string;
  readonly pattern: Pattern;
}

export type HandlerTable = ReadonlyMap<string, readonly (Target | Handler)[]>;

export interface CompiledGroup {
  readonly source: Group;
  readonly path: string;
  readonly initial: Target;
  /** Where an actor remembers its last state in this group, or -1. */
  readonly resumeSlot: number;
  readonly onEnter: Hook | undefined;
  readonly onTick: Hook | undefined;
  readonly onExit: Hook | undefined;
  /** The same in each form of a character that has this group. */
  readonly identity: object;
}

/** A state or selector with its groups' share folded in. */
export interface CompiledState extends StateInfo {
  readonly program: Program;
  readonly source: State | Selector;
  readonly selector: Selector | undefined;
  /** Its position in `Program.states`. */
  readonly index: number;
  readonly module: string;
  readonly path: string;
  /** Outermost first. */
  readonly groups: readonly CompiledGroup[];
  readonly tags: ReadonlySet<string>;

  readonly stance: Stance;
  /** The stance as a mask over `STANCES`. */
  readonly stanceBit: number;
  readonly type: StateType;
  /** A fighter's state with one of the base module's ids. */
  readonly isBase: boolean;
  /** One of `NEUTRAL_STATES`, or declared to be like them. */
  readonly neutral: boolean;
  /** Nothing of its own could end it. */
  readonly endless: boolean;
  /** One of its attacks goes on with the hit of the state before. */
  readonly carriesHit: boolean;
  readonly faceEnemy: boolean;
  readonly moveContactPersist: boolean;
  readonly guard: boolean;
  readonly meterCost: number;
  readonly costs: readonly Cost[];
  readonly ignoresReentry: boolean;
  readonly returnable: boolean;
  readonly lendsAnimations: boolean;
  readonly entryConditions: readonly Condition[];
  readonly payloadKeys: readonly string[];
  readonly payloadDefaults: readonly number[];

  /** The starting components first, then those declared in `uses`. */
  readonly componentSets: readonly CompiledComponents[];
  readonly addons: readonly AddonData[];
  /** The addons that have a `tick`, and those that have an `allows`. */
  readonly ticking: readonly AddonData[];
  readonly allowing: readonly AddonData[];
  readonly attacks: readonly CompiledAttack[];
  readonly defences: readonly CompiledDefence[];
  readonly shapes: readonly CompiledShape[];
  /** Its own and its groups'. */
  readonly commands: readonly CompiledCommand[];
  readonly handlers: HandlerTable;
  /** Its own, then its groups' from the inside out. */
  readonly dealingHit: readonly HitHook[];
  readonly takingHit: readonly HitHook[];
  readonly meetingHit: readonly HitHook[];
  readonly onEnter: Hook | undefined;
  readonly onTick: Hook | undefined;
  readonly onExit: Hook | undefined;
}

export interface CompiledOutfit {
  readonly name: string;
  readonly palette: string | undefined;
  readonly animationEvents: ReadonlyMap<string, string>;
}

export interface CompiledForm {
  /** A character's first form has none. */
  readonly name: string | undefined;
  readonly pickable: boolean;
  readonly keepBetweenRounds: boolean;
  /** It is made from the first form, and not from another character. */
  readonly isVariant: boolean;
}

/** The numbers and switches of a definition, with every default filled in. Lengths are thousandths. */
export interface Traits {
  readonly health: number;
  readonly maxMeter: number;
  readonly gravity: number;
  readonly halfWidth: number;
  readonly height: number;
  readonly screenBound: boolean;
  readonly stageBound: boolean;
  readonly movesCamera: boolean;
  readonly history: number;
  readonly lifetime: number;
  readonly limit: number;
  readonly destroyed: Target | undefined;
  readonly recovery: Target;
  readonly removedOffScreen: boolean;
  readonly removedOnGround: boolean;
  readonly solid: boolean | 'top';
  readonly breakable: boolean;
  readonly unique: boolean;
  readonly every: number;
  readonly damageDealt: number;
  readonly damageTaken: number;
  /** An attachment without animations, and the rules, are not on the stage. */
  readonly visible: boolean;
}

/** A definition compiled to tables. Fighters, projectiles, objects, attachments and rules all run one. */
export interface Program extends Traits {
  readonly kind: ActorKind;
  readonly name: string;
  readonly options: BodyOptions;
  readonly modules: readonly Module[];
  readonly art: Art | undefined;
  /** Its own declarations, then its modules' from the last to the first. */
  readonly media: readonly Media[];
  readonly gauges: readonly Gauge[];
  readonly hints: readonly CompiledHint[];
  /** The name of the game that has equipped it, if one has. */
  readonly game: string | undefined;
  /** The game's style that it has, if the game has any. */
  readonly style: string | undefined;
  readonly form: CompiledForm;
  /** All forms of its character, the first one first. They share this list; without forms it is alone in it. */
  readonly forms: readonly Program[];
  /** What its patterns are spelt in. */
  readonly buttons: readonly Button[];
  readonly index: StateIndex;
  readonly states: readonly CompiledState[];
  readonly groups: readonly CompiledGroup[];
  readonly animations: readonly CompiledAnimation[];
  /** Missing standard names are in it too, pointing at their stand-ins. */
  readonly animationByName: ReadonlyMap<string, number>;
  readonly outfits: readonly CompiledOutfit[];
  readonly variables: readonly Variable[];
  /** Those of a team or of the match, which are not among `variables`. */
  readonly sharedVariables: readonly Variable[];
  /** Those that its reactions use, which any fighter who borrows one needs too. */
  readonly lentVariables: readonly Variable[];
  readonly variableSlots: ReadonlyMap<Variable, number>;
  readonly patterns: readonly Pattern[];
  /** The modules' commands, by pattern. */
  readonly commandsByPattern: readonly (readonly CompiledCommand[])[];
  /** For each numpad digit, the positions of the patterns whose trigger is `hold` and that it fits. */
  readonly heldPatterns: readonly (readonly number[])[];
  /** Some command of its modules needs no control flag, or some addon of theirs may let one fire without. */
  readonly firesWithoutControl: boolean;
  /** The same, of the commands that fire while their input is held. */
  readonly holdsWithoutControl: boolean;
  readonly moduleHandlers: readonly { readonly module: string; readonly handlers: HandlerTable }[];
  readonly shared: ModuleParts;
  /** Only a fighter has them. */
  readonly hitRules: HitRules | undefined;
  readonly timings: Timings;
  readonly fallbacks: Fallbacks;
  /** Some frame of its animations has a pushbox. */
  readonly hasPushFrames: boolean;
  /** The definitions that it can spawn or attach. */
  readonly dependencies: readonly Program[];
  readonly warnings: readonly Problem[];
}

const programs = new WeakMap<Definition, Program>();
const definitions = new WeakMap<Program, Definition>();

/** Freezes a definition and ties its program to it, out of users' sight. */
export function publish<Made extends Definition>(definition: Made, program: Program): Made {
  programs.set(definition, program);
  definitions.set(program, definition);
  return Object.freeze(definition);
}

export const definitionWith = (program: Program): Definition => definitions.get(program) as Definition;

export function programOf(definition: Definition): Program {
  const program = programs.get(definition);
  if (program) return program;
  throw new TypeError(`"${definition?.name}" was not made by a define function of this copy of statedef`);
}
