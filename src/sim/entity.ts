import type { Actor } from '../define/actor.js';
import type { CompiledAnimation, CompiledFrame } from '../define/compile/animations.js';
import type { CompiledState, Program } from '../define/compile/program.js';
import type { Cause } from '../define/events.js';
import type { Self } from '../define/self.js';
import { ROLES, STANCES, type Stance } from '../define/vocabulary.js';
import type { Contact } from './hits/contact.js';
import { ActorRecord, type FighterFields, FighterRecord } from './memory/layout.js';
import type { World } from './world.js';

export const POINT = ROLES.indexOf('point');
export const ASSIST = ROLES.indexOf('assist');
export const BENCH = ROLES.indexOf('bench');

/** The low bits of an id say which fighter it stems from, so one side's spawns never renumber the other's. */
export const ID_STRIDE = 32;
export const STAGE_ID = 16;
export const RULES_ID = 17;

/** `back` skips the history, and `lend` makes a fighter captive. */
export type ChangeMode = 'change' | 'back' | 'push' | 'pop' | 'lend';

export type FighterEntity = Entity & { readonly fighter: FighterFields };

/**
 * One slot of the world memory. Its inherited fields are the memory itself. The fields declared here are scratch: each
 * is written before it is read within one tick, so none belongs in a snapshot.
 */
export class Entity extends ActorRecord {
  /** How the memory points at this slot. */
  readonly ref: number;
  readonly fighter: FighterFields | undefined;
  /** A fighter's program never changes, which saves its many readers a look-up. */
  private readonly fixedProgram: Program | undefined;
  /** The same slot as it was at the tick's start. */
  past: Entity = this;
  self!: Self;
  view!: Actor;

  next: CompiledState | undefined = undefined;
  nextMode: ChangeMode = 'change';
  nextCause: Cause = 'start';
  nextLabel = '';
  /** In thousandths, by the next state's keys. */
  readonly nextPayload: number[] = [];
  /** What a change that the running hook asks for will be put down to. */
  cause: Cause = 'hook';
  label = '';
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
  /** A super freeze holds it on this tick. */
  stopped = false;
  /** That, or a `slow` of 0, held it as this tick began. */
  timeless = false;
  /** Its own time stands still on this tick, for whatever reason. */
  stalled = false;
  /** It is stalled, or its host is. */
  frozen = false;
  commandFired = false;
  holdFired = false;

  /** Its place before this tick's movement, and its own movement, in thousandths. */
  fromX = 0;
  fromZ = 0;
  dx = 0;
  dz = 0;
  frictionless = 0;
  knockback = 0;
  minX = 0;
  maxX = 0;
  /** How far its pushbox reaches from its feet. */
  bodyLeft = 0;
  bodyRight = 0;
  bodyBottom = 0;
  bodyTop = 0;
  /** Masks over `SURFACES` of what lies at `minX` and at `maxX`. */
  leftSurfaces = 0;
  rightSurfaces = 0;
  shovedLeft = 0;
  shovedRight = 0;
  /** A mask over `SURFACES` of what it has moved into. */
  touched = 0;
  /** The ends of its hit boxes, for the sweep that finds clashes. */
  reachLeft = 0;
  reachRight = 0;
  clashedWith: Entity | undefined = undefined;
  /** Marks of the hit phase: see `hits/contact.ts`. */
  marks = 0;

  constructor(
    readonly world: World,
    slot: number,
    memory: Int32Array,
  ) {
    const { shape } = world;
    const isFighter = slot < world.setup.members.length;
    super(memory, shape.startOf(slot), isFighter ? shape.fighterActor : shape.otherActor);
    this.ref = slot + 1;
    this.fixedProgram = world.setup.members[slot]?.program;
    this.fighter = isFighter
      ? new FighterRecord(memory, shape.startOf(slot) + this.words.length, shape.fighter)
      : undefined;
  }

  get program(): Program {
    return this.fixedProgram ?? this.world.programs[this.programIndex];
  }

  /** A fighter may be in a state that it has borrowed from another program. */
  get state(): CompiledState {
    return this.world.states[this.stateKey];
  }

  get stance(): Stance {
    return STANCES[31 - Math.clz32(this.stanceBit)];
  }

  get clip(): CompiledAnimation {
    return this.program.animations[this.animation];
  }

  get pose(): CompiledFrame {
    return this.clip.frames[this.frameIndex];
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
