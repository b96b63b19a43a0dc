import type { Actor } from '../define/actor.js';
import type { Character } from '../define/definitions.js';
import type { MatchEvent } from '../define/events.js';
import type { Game } from '../define/game.js';
import { type Media, mediaOf } from '../define/media.js';
import type { MatchView } from '../define/self.js';
import type { Art } from '../define/sheet.js';
import { ALL_INPUTS } from '../input/bits.js';
import { type Button, USUAL_BUTTONS } from '../input/buttons.js';
import { hashWords } from '../math/hash.js';
import { MatchFacts } from './api/match-view.js';
import { type Fighter, OutsideView } from './api/outside-view.js';
import { SelfActions } from './api/self-actions.js';
import type { Entity } from './entity.js';
import type { MatchOptions, MatchSetup } from './options.js';
import { type ReloadOptions, reload } from './reload/reload.js';
import { openMatch } from './round.js';
import { describeSetup, fingerprintsOf, setupOf } from './setup.js';
import { type Snapshot, WorldSnapshot } from './snapshot.js';
import { edit, step } from './step.js';
import { type Host, World } from './world.js';

/** A running fight. It knows no screen, clock or network. */
export interface Match extends MatchView {
  /** The number of steps done. */
  readonly frame: number;
  /** In team order. */
  readonly fighters: readonly Fighter[];
  /** Every fighter, projectile, object and attachment. Those that are not fighters are valid until the next step. */
  readonly actors: readonly Actor[];
  /** How many words `step` takes. */
  readonly playerCount: number;
  /** What has happened since the last step began. Empty after `load`. */
  readonly events: readonly MatchEvent[];
  /** Its options as plain data. */
  readonly setup: MatchSetup;
  /** A hash of the data of each character, the stage and the rules, by labels such as `character Rook`. Hooks' code is not in it. */
  readonly fingerprints: Readonly<Record<string, string>>;
  /** Every sheet that a view of this match may need. */
  readonly art: readonly Art[];
  /** Every declaration of sounds, sparks and music that a view may need: the actors', the stage's, then the game's. */
  readonly media: readonly Media[];
  /** The game that it was made with. */
  readonly game: Game | undefined;
  /** The game's name if it changes how its characters play, as replays store it. */
  readonly gameName: string | undefined;
  /** The game's buttons, or else those that a character names, or else the usual nine. */
  readonly buttons: readonly Button[];

  /** Runs one tick with one `Input` word for each player; missing words are 0. If a hook throws, the tick is undone. */
  step(inputs?: ArrayLike<number>): void;
  /** Given an earlier snapshot, it reuses that one and allocates nothing. */
  save(reuse?: Snapshot): Snapshot;
  /** Returns to a snapshot of a match with the same content. */
  load(snapshot: Snapshot): void;
  /** An unsigned 32-bit hash of the whole world memory. */
  checksum(): number;
  /** Calls the observer with each event once its step or edit is complete. Returns the function that stops this. */
  observe(observer: (event: MatchEvent) => void): () => void;
  /** Swaps in a new version of the character of this name, between ticks and all or nothing. */
  reload(character: Character, options?: ReloadOptions): void;
}

/** The direction history keeps frames in 27 bits: 25 days of play. */
const LAST_FRAME = (1 << 27) - 1;
const NO_INPUTS: readonly number[] = [];

class RunningMatch extends MatchFacts implements Match, Host {
  world: World;
  readonly fighters: readonly Fighter[];
  readonly playerCount: number;
  private observers: readonly ((event: MatchEvent) => void)[] = [];

  constructor(options: MatchOptions) {
    super();
    this.world = new World(setupOf(options), this);
    this.fighters = this.world.fighters.map((entity) => entity.view as Fighter);
    this.playerCount = this.world.setup.positions.length;
    this.edit(() => openMatch(this.world));
  }

  get events(): readonly MatchEvent[] {
    return this.world.events.read(this.frame);
  }

  get setup(): MatchSetup {
    return describeSetup(this.world.setup);
  }

  get fingerprints(): Readonly<Record<string, string>> {
    return fingerprintsOf(this.world.setup);
  }

  get art(): readonly Art[] {
    return [...new Set([this.world.setup.stage, ...this.world.programs].flatMap(({ art }) => art ?? []))];
  }

  get media(): readonly Media[] {
    const { world } = this;
    world.media ??= [
      ...world.programs.flatMap(({ media }) => media),
      ...mediaOf([world.setup.stage, world.setup.game]),
    ];
    return world.media;
  }

  get game(): Game | undefined {
    return this.world.setup.game;
  }

  get gameName(): string | undefined {
    return this.world.programs[0].game;
  }

  get buttons(): readonly Button[] {
    return this.world.programs.find(({ buttons }) => buttons !== USUAL_BUTTONS)?.buttons ?? USUAL_BUTTONS;
  }

  step(inputs: ArrayLike<number> = NO_INPUTS): void {
    this.world.refuseIfBusy('step');
    if (inputs.length > this.playerCount) {
      throw new RangeError(`step got ${inputs.length} input words for ${this.playerCount} players`);
    }
    for (let i = 0; i < inputs.length; i++) {
      if ((inputs[i] & ALL_INPUTS) !== inputs[i])
        throw new RangeError(`player ${i + 1}'s input is ${inputs[i]}, which is not made of Input bits`);
    }
    if (this.world.head.frame === LAST_FRAME) throw new RangeError(`a match can last ${LAST_FRAME} ticks`);
    step(this.world, inputs);
    if (this.observers.length > 0) this.notify(0);
  }

  save(reuse?: Snapshot): Snapshot {
    this.world.refuseIfBusy('save');
    const snapshot = reuse instanceof WorldSnapshot ? reuse : new WorldSnapshot();
    snapshot.take(this.world);
    return snapshot;
  }

  load(snapshot: Snapshot): void {
    this.world.refuseIfBusy('load');
    if (!(snapshot instanceof WorldSnapshot)) throw new TypeError('load takes a snapshot that save returned');
    snapshot.restore(this.world);
  }

  checksum(): number {
    const { memory, shape, head } = this.world;
    return hashWords(memory.words, shape.startOf(head.slots)) >>> 0;
  }

  observe(observer: (event: MatchEvent) => void): () => void {
    this.observers = [...this.observers, observer];
    return () => {
      this.observers = this.observers.filter((other) => other !== observer);
    };
  }

  reload(character: Character, options: ReloadOptions = {}): void {
    this.world.refuseIfBusy('reload');
    reload(this, character, options);
    this.notify(0);
  }

  dress(entity: Entity): void {
    entity.self = new SelfActions(entity);
    entity.view = new OutsideView(entity);
  }

  edit(change: () => void): void {
    const known = this.world.events.length;
    edit(this.world, change);
    this.notify(known);
  }

  private notify(from: number): void {
    if (this.observers.length === 0) return;
    for (const event of this.events.slice(from)) for (const observer of this.observers) observer(event);
  }
}

/** Starts a match. Everything wrong with the options is reported at once, as a `DefinitionError`. */
export function createMatch(options: MatchOptions): Match {
  return new RunningMatch(options);
}

/** False for a stand-in, or a match of another copy of this package. */
export const hasWorld = (match: Match): boolean => match instanceof RunningMatch;

/** The insides of a match, for this package's own tools. */
export function worldOf(match: Match): World {
  if (match instanceof RunningMatch) return match.world;
  throw new TypeError('this is not a match made by createMatch of this copy of statedef');
}
