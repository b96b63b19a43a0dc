import { NARROW_IN_ACTOR, NARROW_IN_FIGHTER } from './narrow.js';
import { defineRecord } from './record.js';

// Every field of the world memory is declared here, once. Zero is each field's resting value.

export const HeadRecord = defineRecord(
  {
    frame: 'count',
    /** Slots up to the last one in use. The memory beyond them is all zero. */
    slots: 'count',
    /** Actors that count against the capacity. */
    population: 'count',
    suspended: 'count',
    stageSpawns: 'count',
    /** The bits that breakable objects have taken as their `targetBit`. */
    takenTargetBits: 'bits',
    cameraX: 'thousandths',
    superFreeze: 'count',
    /** Some fighter may hold another. */
    holding: 'flag',
    /** A position in `ROUND_PHASES`. */
    phase: 'count',
    phaseTime: 'count',
    round: 'count',
    timer: 'count',
    winner: 'count',
    reason: 'name',
    winsNeeded: 'count',
    /** Some state asks for a framing of the picture, or the picture is still easing back from one. */
    framed: 'flag',
    /** Less 1. */
    zoom: 'thousandths',
    focusX: 'thousandths',
    focusZ: 'thousandths',
    focusWeight: 'thousandths',
  },
  {
    wins: 'count',
    /** The variables of the match and of the teams, each as its difference from its initial value. */
    shared: 'thousandths',
  },
);

/** What belongs to the running state. `pushState` sets it aside, and `popState` brings it back. */
export const STATE_FIELDS = {
  stateKey: 'state',
  stateTime: 'count',
  /** Tells this visit to the state from every other. */
  visit: 'count',
  /** In an interrupted state: the first addon that has yet to have this tick + 1, `onTick` counting as the last. */
  unfinished: 'count',
  /** Set between ticks: the next tick is the first, and does not advance the time. */
  stateFresh: 'flag',
  animationFresh: 'flag',
  canMove: 'flag',
  canAct: 'flag',
  moveHit: 'flag',
  moveBlocked: 'flag',
  screenBound: 'flag',
  stageBound: 'flag',
  movesCamera: 'flag',
  pushable: 'flag',
  helpless: 'flag',
  /** The state holds an effect, a delay or a tied actor. */
  holdsResources: 'flag',
  /** Its enter hooks have run, and its exit hooks have not. */
  begun: 'flag',
  /** The position of the program whose modules' addons have started with it. */
  addonsOf: 'count',
  /** The state has set `pushbox`, `camera`, a drag or a look. */
  hasExtras: 'flag',
  /** A mask over `STANCES`. */
  stanceBit: 'bits',
  pushbox: 'bits',
  camera: 'bits',
  dragX: 'thousandths',
  dragZ: 'thousandths',
  /** Each of the look's numbers is its difference from the plain look. */
  scaleX: 'thousandths',
  scaleY: 'thousandths',
  rotation: 'thousandths',
  tint: 'bits',
  alpha: 'thousandths',
  additive: 'flag',

  animation: 'animation',
  animationTime: 'count',
  /** 0 for its own. */
  animationSpeed: 'thousandths',
  frameIndex: 'count',
  frameLeft: 'count',
  /** An animation + 1; 0 follows the main one, and -1 is off. */
  shadow: 'animation',
  reflection: 'animation',
  renderPosition: 'count',
  renderPriority: 'count',
  /** The state's component set that has the contact triggers. */
  contactSet: 'count',

  /** The running attack's position in the state + 1, and the state's time + 1 when its boxes first showed. */
  attackNumber: 'count',
  activeSince: 'count',
  hitsDone: 'count',
  hitDelay: 'count',
  /** The `targetBit`s of those on whom the present hit has landed. */
  struckFighters: 'bits',
  struckObjects: 'bits',
  /** The state's time and the animation's frame when the attack last landed. */
  struckAt: 'count',
  struckFrame: 'count',
  armorUsed: 'count',

  boundTo: 'actor',
  bindX: 'thousandths',
  bindZ: 'thousandths',
  bindSocket: 'name',
  /** -1 until the state ends. */
  bindTicks: 'count',
} as const;

export const STATE_LISTS = { payload: 'thousandths', effects: 'name', delays: 'count', delaySignals: 'name' } as const;

/** What belongs to each open group, from the outermost. */
export const GROUP_LISTS = {
  /** Its time less the state's, so that no tick has to count it. */
  groupTimes: 'count',
  /** What tied actors know it by, once there are any. */
  groupVisits: 'count',
  groupEffects: 'name',
  groupDelays: 'count',
  groupSignals: 'name',
} as const;

export const ActorRecord = defineRecord(
  {
    /** Off in a free slot, and in one that keeps an interrupted state. */
    live: 'flag',
    suspended: 'flag',
    removed: 'flag',
    /** Removed, and its exit hooks have run. */
    departed: 'flag',
    /** Its health has run out, and that has been dealt with. */
    spent: 'flag',
    /** Spawned since the tick began. */
    newborn: 'flag',
    /** Removed when its owner's visit `scope` ends. */
    tied: 'flag',
    /** Some actor may point at this one. */
    referenced: 'flag',
    grounded: 'flag',
    falling: 'flag',
    fallFrozen: 'flag',
    /** It flies in a state that is not an air state, and counts as airborne until it lands. */
    lifted: 'flag',
    reflected: 'flag',
    /** In a slot that keeps an interrupted state: what lasts until landing was frozen along X before the interruption. */
    driftFrozen: 'flag',

    /** For a fighter, this is its form. */
    programIndex: 'count',
    /** For what a fighter has made: the position + 1 of the program whose art it uses. */
    skin: 'count',
    id: 'count',
    team: 'count',
    owner: 'actor',
    caster: 'actor',
    /** The fighter at the top of its owners, who gets the meter. */
    root: 'actor',
    host: 'actor',
    scope: 'count',
    age: 'count',
    targetBit: 'bits',
    random: 'bits',

    x: 'thousandths',
    z: 'thousandths',
    facing: 'count',
    support: 'actor',
    health: 'count',
    hitstop: 'count',
    /** The part of a tick that has built up while it is slowed or hastened. */
    partTick: 'thousandths',
    /** For how long a super freeze does not stop it. */
    freezeExempt: 'count',

    /** Each move is three words: see `body/moves.ts`. */
    moveCount: 'count',
    fallSpeed: 'thousandths',
    /** The acceleration; with a curve, the factor on its speeds. */
    gravity: 'thousandths',
    fallCurve: 'bits',
    fallTime: 'count',
    /** The speed along X that impulses have given it, and the share of that which it loses after each tick. */
    shove: 'thousandths',
    shoveDrag: 'thousandths',

    /** The pose that fades out, over `fadeTicks` ticks until the match's frame is `fadeEnd`. */
    fadeAnimation: 'animation',
    fadeFrame: 'count',
    fadeTicks: 'count',
    fadeEnd: 'count',

    /** The frame on which a motion last fired. */
    motionSpentAt: 'count',
    buffered: 'count',
    /** While it lasts, a chord may replace the command that one of its buttons has just fired. */
    chordTicks: 'count',
    chordPattern: 'count',
    chordHadControl: 'flag',

    visits: 'count',
    /** How many of its state's groups, from the outermost, have had their enter hooks. */
    openGroups: 'count',
    /** Some open group has had an effect, a delay or an actor tied to it. */
    groupsHold: 'flag',
    previousState: 'state',
    travelTo: 'state',
    historyLength: 'count',
    historyTop: 'count',
    /** The slot that keeps the latest interrupted state. */
    interrupted: 'actor',
    ...STATE_FIELDS,
  },
  {
    moves: 'bits',
    /** Its slows and hastes: see `body/time.ts`. */
    rates: 'bits',
    /** What its `boxes` addons have given: see `define/compile/shapes.ts`. */
    boxes: 'thousandths',
    ...STATE_LISTS,
    ...GROUP_LISTS,
    variables: 'thousandths',
    history: 'state',
    resume: 'state',
    /** The payloads of those two lists' states: see `machine/kept-payloads.ts`. */
    historyPayloads: 'thousandths',
    resumePayloads: 'thousandths',
    /** Recognised commands that wait for their chance: see `machine/buffer.ts`. */
    buffer: 'bits',
  },
  NARROW_IN_ACTOR,
);

export const FighterRecord = defineRecord(
  {
    /** A position in `ROLES`. */
    role: 'count',
    assistTicks: 'count',
    meter: 'count',
    spawns: 'count',
    knockedOut: 'flag',
    spotlight: 'flag',
    /** How long it has been against a wall: positive on the right, negative on the left. */
    wallTicks: 'count',

    stun: 'count',
    pushLeft: 'thousandths',
    pushTicks: 'count',
    pushedBy: 'actor',
    cornerPush: 'thousandths',
    attacker: 'actor',
    comboHits: 'count',
    comboDamage: 'count',
    juggle: 'count',
    lastAttack: 'name',
    wallBounce: 'flag',
    groundBounce: 'flag',
    wallBounceSpent: 'flag',
    groundBounceSpent: 'flag',

    holder: 'actor',
    held: 'actor',
    /** Another has put it in its state, which must not last for ever. */
    captive: 'flag',
    /** It has taken another's state of its own accord, with that one's animations. */
    copying: 'flag',
    /** For how long it has been captive. */
    heldTicks: 'count',
    breakTicks: 'count',
    breakPattern: 'bits',

    rawInput: 'bits',
    heldInput: 'bits',
    previousInput: 'bits',
    /** The last frame on which it was not frozen. */
    lastTicked: 'count',
    newestDirection: 'count',
  },
  {
    directions: 'bits',
    pressedAt: 'count',
    chargeStart: 'count',
    chargeEnd: 'count',
    /** The variables of others' reactions, each as its difference from its initial value. */
    borrowed: 'thousandths',
    /** Two bits for each state: how often it has thrown. Empty unless the match recovers from errors. */
    failures: 'bits',
  },
  NARROW_IN_FIGHTER,
);

export type Head = InstanceType<typeof HeadRecord>;
export type FighterFields = InstanceType<typeof FighterRecord>;
