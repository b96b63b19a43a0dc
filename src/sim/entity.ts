import type { Actor } from '../define/actor.js';
import type { CompiledAnimation, CompiledFrame } from '../define/compile/animations.js';
import type { CompiledState, Program } from '../define/compile/program.js';
import { retimed } from '../define/compile/retime.js';
import { SHAPE_WORDS } from '../define/compile/shapes.js';
import type { Cause } from '../define/events.js';
import type { Self } from '../define/self.js';
import { STANCES, type Stance } from '../define/vocabulary.js';
import { ShapedPose } from './body/shaped-pose.js';
import type { Contact } from './hits/contact.js';
import { ActorRecord, type FighterFields, FighterRecord } from './memory/layout.js';
import { Exchange, Motion, Pace, Room } from './phases/scratch.js';
import type { World } from './world.js';

/** Positions in `ROLES`. A bundler folds a literal into the code that uses it, and makes any other constant a variable. */
export const POINT = 0;
export const ASSIST = 1;
export const BENCH = 2;

/** The low bits of an id say which fighter it stems from, so one side's spawns never renumber the other's. */
export const ID_STRIDE = 32;
export const STAGE_ID = 16;
export const RULES_ID = 17;

const PROGRAM_INDEX = ActorRecord.halfOf('programIndex');
const STATE_KEY = ActorRecord.halfOf('stateKey');

/** `back` skips the history, `lend` makes a fighter captive, and `copy` takes another's state with its animations. */
export type ChangeMode = 'change' | 'back' | 'push' | 'pop' | 'lend' | 'copy';

export type FighterEntity = Entity & { readonly fighter: FighterFields };

/**
 * One slot of the world memory. Its inherited fields are the memory itself. Those declared here say what its state
 * machine is in the middle of: each is written before it is read within one tick, so none belongs in a snapshot.
 */
export class Entity extends ActorRecord {
  // V8 keeps only the first fields in the object itself, so those that every tick reads come first.
  readonly fighter: FighterFields | undefined = undefined;
  /** The program of a fighter without forms never changes, which saves its many readers a look-up. */
  private readonly fixedProgram: Program | undefined = undefined;
  private readonly programs: readonly Program[] = [];
  private readonly states: readonly CompiledState[] = [];
  /** Its share of each phase's scratch. */
  readonly pace = new Pace();
  readonly motion = new Motion();
  readonly room = new Room();
  readonly exchange = new Exchange();
  /** It stands still on this tick, by its own pace or its host's. */
  frozen = false;
  /** The same slot as it was at the tick's start. */
  past: Entity = this;
  /** The match gives it these two. They start as fields of `past` too, so that the two have one shape. */
  self = undefined as unknown as Self;
  view = undefined as unknown as Actor;
  /** How the memory points at this slot. */
  readonly ref: number = 0;

  next: CompiledState | undefined = undefined;
  /** What a change that the running hook asks for will be put down to. */
  cause: Cause = 'hook';
  label = '';
  nextMode: ChangeMode = 'change';
  nextCause: Cause = 'start';
  nextLabel = '';
  /** In thousandths, by the next state's keys. */
  readonly nextPayload: number[] = [];
  /** The state that an error would be the fault of, where that is not the present one. */
  blamed: CompiledState | undefined = undefined;
  /** The victim, while a `hitLanded` or `hitBlocked` handler runs. */
  struck: Entity | undefined = undefined;
  /** The hit that the running handlers, or the reaction, are about. */
  hit: Contact | undefined = undefined;
  /** The module whose handler is running, if one is. */
  handlerModule = '';
  /** Why the running hook may not change state, if it may not. */
  lockedBecause = '';
  /** An enter or exit hook has thrown, in a match that recovers. */
  faulted = false;
  private shapedPose: ShapedPose | undefined = undefined;

  constructor(
    readonly world: World,
    slot: number,
    memory: Int32Array,
  ) {
    const { shape } = world;
    const isFighter = slot < world.setup.members.length;
    super(memory, shape.startOf(slot), isFighter ? shape.fighterActor : shape.otherActor);
    this.ref = slot + 1;
    this.programs = world.programs;
    this.states = world.states;
    const program = world.setup.members[slot]?.program;
    this.fixedProgram = program?.forms.length === 1 ? program : undefined;
    this.fighter = isFighter
      ? new FighterRecord(memory, shape.startOf(slot) + this.words.length, shape.fighter)
      : undefined;
  }

  // These two read the memory directly, which keeps them short enough for V8 to inline everywhere.
  get program(): Program {
    return this.fixedProgram || this.programs[this.halves[PROGRAM_INDEX]];
  }

  /** A fighter may be in a state that it has borrowed from another program. */
  get state(): CompiledState {
    return this.states[this.halves[STATE_KEY]];
  }

  get stance(): Stance {
    return STANCES[31 - Math.clz32(this.stanceBit)];
  }

  get clip(): CompiledAnimation {
    const clip = this.world.clips.all[this.animation];
    return this.animationSpeed === 0 ? clip : retimed(clip, this.animationSpeed);
  }

  /** Whether a `boxes` addon has had its say in this visit to its state. */
  get isShaped(): boolean {
    return this.world.hasShapes && this.visit !== 0 && this.boxes[SHAPE_WORDS.visit] === this.visit;
  }

  get pose(): CompiledFrame {
    const frame = this.clip.frames[this.frameIndex];
    if (!this.isShaped) return frame;
    this.shapedPose ??= new ShapedPose();
    return this.shapedPose.of(frame, this.boxes);
  }

  /** It takes part in the tick. */
  get active(): boolean {
    return this.live && !this.removed;
  }

  /** It has a place on the stage, where it can be seen and touched. */
  get onStage(): boolean {
    return this.active && (this.fighter !== undefined ? this.fighter.role !== BENCH : this.program.visible);
  }

  /** The copy of this slot that other actors' hooks may read now. */
  get seen(): Entity {
    return this.world.hidesPresent && !this.newborn ? this.past : this;
  }
}
