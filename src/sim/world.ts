import type { CompiledGroup, CompiledState, Program } from '../define/compile/program.js';
import { fingerprintOf } from '../define/fingerprint.js';
import type { Edge } from '../define/graph.js';
import { LIMITS } from '../define/limits.js';
import type { Media } from '../define/media.js';
import type { MatchView } from '../define/self.js';
import { Recogniser } from '../input/recognise.js';
import { toFixed } from '../math/fixed.js';
import { mix } from '../math/hash.js';
import { LastingMoves } from './body/lasting-moves.js';
import { Clips } from './clips.js';
import { EffectQueue } from './effect-queue.js';
import { Entity, type FighterEntity } from './entity.js';
import { EventLog } from './event-log.js';
import { ContactList } from './hits/contact.js';
import { Choice } from './machine/choice.js';
import { Resolution } from './machine/resolution.js';
import { Image } from './memory/image.js';
import { type Head, HeadRecord } from './memory/layout.js';
import { Shape } from './memory/shape.js';
import { programsOf, type Setup } from './setup.js';

/** The match around a world. */
export interface Host extends MatchView {
  /** Gives a slot the objects through which hooks see it. */
  dress(entity: Entity): void;
  /** Changes the world between ticks, all or nothing, and tells the observers. */
  edit(change: () => void): void;
}

/** The memory of a match, the compiled content that it points into, and the scratch space of a tick. */
export class World {
  readonly programs: readonly Program[];
  /** By key. Key 0 means none. */
  readonly states: CompiledState[];
  readonly clips: Clips;
  readonly lastingMoves: LastingMoves;
  readonly shape: Shape;
  readonly memory: Image;
  readonly head: Head;
  readonly actors: Entity[] = [];
  readonly fighters: FighterEntity[];
  readonly recovers: boolean;
  /** Whether some content has `dealingHit` or `takingHit`, an attachment with a defence, or a puppet's commands. */
  readonly hasHitHooks: boolean;
  readonly hasShields: boolean;
  readonly hasPuppets: boolean;
  /** Whether some content has a `meetingHit`, or a `boxes` addon. */
  readonly hasMeetings: boolean;
  readonly hasShapes: boolean;
  /** Whether some module has addons that tick, or an `onTick`. */
  readonly hasSharedAddons: boolean;
  readonly hasModuleTicks: boolean;
  /** Whether some group has an `onTick`, and whether anything has a `filterCommand`. */
  readonly hasGroupTicks: boolean;
  readonly hasCommandFilters: boolean;
  /** Whether some fighter has forms. */
  readonly hasForms: boolean;
  /** Whether some frame of an animation has a pushbox. */
  readonly hasPushFrames: boolean;
  readonly stageHalf: number;
  readonly cameraHalf: number;
  /** Equal for worlds whose snapshots mean the same. */
  readonly signature: number;

  readonly events = new EventLog();
  readonly queue = new EffectQueue();
  readonly contacts = new ContactList();
  readonly recogniser: Recogniser;
  readonly choice = new Choice();
  readonly found = new Resolution();
  /** The objects in which kept payloads are handed out. */
  readonly recalled = new Map<CompiledState, Record<string, number>>();
  readonly chain: CompiledState[] = [];
  /** Lists that phases refill on each tick; only their first entries count. */
  readonly solids: Entity[] = [];
  /** The actors that move and touch on this tick: all but the rules, with those spawned during it last. */
  readonly cast: Entity[] = [];
  readonly attackers: Entity[] = [];
  readonly targets: Entity[] = [];
  readonly attached: Entity[] = [];
  readonly dueCallbacks: number[] = [];
  /** For `travel`: the states that its search has reached, and by their position the way on from each. */
  readonly reached: CompiledState[] = [];
  readonly waysOn: (Edge | undefined)[] = [];
  /** All slots, in the order that the last search for clashes left them. */
  readonly leftToRight: Entity[] = [];
  solidCount = 0;
  /** Whoever was below this as the tick began cannot have come down on a solid. */
  lowestTop = 0;
  castCount = 0;
  /** The round rules, as this tick has found them. */
  rules: Entity | undefined = undefined;

  /** A step or an edit is under way. */
  busy = false;
  ticking = false;
  takingCommands = false;
  openingRound = false;
  /** Views show the tick's start. */
  hidesPresent = false;
  /** Some actor has a change pending that nothing is about to settle. */
  unsettled = false;
  /** Something was spawned or removed. */
  untidy = false;
  running: Entity | undefined = undefined;
  /** The `targetBit`s of the fighters whose states have asked for the round's phase on this tick. */
  phaseWatchers = 0;
  /** What `match.media` has listed. */
  media: readonly Media[] | undefined = undefined;
  /** For tools: told whenever the enter or exit hooks of a state or group are about to run. */
  onHooks: ((entity: Entity, owner: CompiledState | CompiledGroup, entering: boolean) => void) | undefined = undefined;

  /** The memory at the start of the tick or edit: what hooks see of others, and what an error returns to. */
  private readonly before: Image;
  /** Takes over the second job when a round begins in the middle of a tick. */
  private undoPoint: Image | undefined = undefined;
  /** Keeps the tick's start while hit hooks see the present. */
  private spare: Image | undefined = undefined;
  private peekedSlots = 0;
  private slotsBefore = 0;
  private eventsBefore = 0;
  private readonly positions: Map<Program, { readonly index: number; readonly firstKey: number }>;

  constructor(
    readonly setup: Setup,
    readonly host: Host,
  ) {
    this.programs = programsOf(setup);
    this.states = [this.programs[0].states[0], ...this.programs.flatMap((program) => program.states)];
    let firstKey = 1;
    this.positions = new Map();
    for (const [index, program] of this.programs.entries()) {
      this.positions.set(program, { index, firstKey });
      firstKey += program.states.length;
    }
    this.recovers = setup.onError === 'recover';
    const hooked = [...this.states, ...this.programs.map(({ shared }) => shared)];
    this.hasHitHooks = hooked.some(({ dealingHit, takingHit }) => dealingHit.length + takingHit.length > 0);
    this.hasMeetings = hooked.some(({ meetingHit }) => meetingHit.length > 0);
    this.hasShapes = hooked.some(({ shapes }) => shapes.length > 0);
    this.hasShields = this.states.some(({ program, defences }) => program.kind === 'attachment' && defences.length > 0);
    this.hasPuppets = this.programs.some(({ kind, patterns }) => kind !== 'fighter' && patterns.length > 0);
    this.hasSharedAddons = this.programs.some(({ shared }) => shared.ticking.length > 0);
    this.hasModuleTicks = this.programs.some(({ shared }) => shared.onTick.length > 0);
    this.hasForms = this.programs.some(({ forms }) => forms.length > 1);
    this.hasPushFrames = this.programs.some((program) => program.hasPushFrames);
    this.lastingMoves = new LastingMoves(this.states);
    this.clips = new Clips(this.programs);
    this.hasGroupTicks = this.programs.some(({ groups }) => groups.some(({ onTick }) => onTick));
    this.hasCommandFilters = this.programs.some(({ shared }) => shared.commandFilters.length > 0);
    this.shape = new Shape(this.programs, setup.members.length, this.recovers);
    const maxSlots = setup.capacity + LIMITS.suspended + 1;
    this.memory = new Image(this.shape, maxSlots);
    this.before = new Image(this.shape, maxSlots);
    this.head = new HeadRecord(this.memory.words, 0, this.shape.head);
    this.stageHalf = toFixed(setup.stage.width / 2);
    this.cameraHalf = toFixed(setup.stage.cameraWidth / 2);
    this.recogniser = new Recogniser(setup.input);
    const cast = setup.members.map((member) => this.indexOf(member.program) * 8 + member.team);
    this.signature = [...this.programs.map(fingerprintOf), ...cast, this.memory.words.length].reduce(mix, 0);
    this.head.slots = setup.members.length;
    this.reach(setup.members.length);
    this.fighters = this.actors.slice() as FighterEntity[];
  }

  at(ref: number): Entity | undefined {
    return ref === 0 ? undefined : this.actors[ref - 1];
  }

  /** -1 for a program that is not part of this match. */
  indexOf(program: Program): number {
    return this.positions.get(program)?.index ?? -1;
  }

  keyOf(state: CompiledState): number {
    return (this.positions.get(state.program)?.firstKey ?? 0) + state.index;
  }

  /** The lowest free slot, all zero. The caller has checked the limits. */
  takeSlot(): Entity {
    const { head, actors } = this;
    let slot = this.fighters.length;
    while (slot < head.slots && (actors[slot].live || actors[slot].suspended)) slot++;
    if (slot === head.slots) this.reach(++head.slots);
    return actors[slot];
  }

  freeSlot(entity: Entity): void {
    entity.words.fill(0);
    entity.next = undefined;
    const { head, actors } = this;
    while (!actors[head.slots - 1].live && !actors[head.slots - 1].suspended) head.slots--;
  }

  /** Replaces the memory with a copy of some slots. */
  overwrite(image: Image, slots: number): void {
    const { words } = this.memory;
    if (slots < this.head.slots) words.fill(0, this.shape.startOf(slots), this.shape.startOf(this.head.slots));
    words.set(image.upTo(slots));
    this.reach(slots);
  }

  refuseIfBusy(action: string): void {
    if (this.busy) throw new Error(`${action} cannot be called from inside a hook`);
  }

  begin(): void {
    this.slotsBefore = this.head.slots;
    this.eventsBefore = this.events.length;
    this.before.words.set(this.memory.upTo(this.slotsBefore));
    this.busy = this.hidesPresent = true;
    this.phaseWatchers = 0;
  }

  /** Lets hooks see the present as if it were the tick's start. */
  showPresent(): void {
    if (!this.undoPoint) {
      this.undoPoint = new Image(this.shape, this.slotsBefore);
      this.undoPoint.words.set(this.before.upTo(this.slotsBefore));
    }
    this.before.words.set(this.memory.upTo(this.head.slots));
  }

  /** Lets hooks see the present until `endPeek`. */
  peek(): void {
    this.spare ??= new Image(this.shape, this.before.maxSlots);
    this.peekedSlots = this.head.slots;
    this.spare.words.set(this.before.upTo(this.peekedSlots));
    this.before.words.set(this.memory.upTo(this.peekedSlots));
  }

  endPeek(): void {
    if (this.spare && this.peekedSlots > 0) this.before.words.set(this.spare.upTo(this.peekedSlots));
    this.peekedSlots = 0;
  }

  end(): void {
    this.undoPoint = undefined;
    this.busy = this.ticking = this.takingCommands = this.openingRound = this.hidesPresent = false;
    this.running = undefined;
  }

  /** Returns to `begin`, as if nothing had run. */
  undo(): void {
    this.endPeek();
    this.overwrite(this.undoPoint ?? this.before, this.slotsBefore);
    this.events.truncate(this.eventsBefore);
    this.queue.length = 0;
    this.unsettled = this.untidy = false;
    for (const entity of this.actors) {
      entity.next = entity.blamed = entity.struck = entity.hit = entity.exchange.clashedWith = undefined;
      entity.faulted = false;
      entity.handlerModule = entity.lockedBecause = '';
      entity.exchange.marks = 0;
    }
  }

  /** Slots get their objects when they are first used. */
  reach(slots: number): void {
    while (this.actors.length < slots) {
      const entity = new Entity(this, this.actors.length, this.memory.words);
      entity.past = new Entity(this, this.actors.length, this.before.words);
      this.host.dress(entity);
      this.actors.push(entity);
      this.leftToRight.push(entity);
    }
  }
}
