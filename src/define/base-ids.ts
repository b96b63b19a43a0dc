/** The ids of the base module's states. Ids 0–999 and 5000–7000 are its ranges. */
export const Base = Object.freeze({
  idle: 0,
  turn: 5,
  crouch: 10,
  crouchTurn: 15,
  walkForward: 20,
  walkBack: 21,
  jumpStart: 40,
  jump: 41,
  jumpForward: 42,
  jumpBack: 43,
  fall: 50,
  land: 52,
  dashForward: 100,
  dashBack: 105,
  guardStanding: 150,
  guardCrouching: 152,
  guardAir: 154,
  lose: 170,
  win: 180,
  intro: 190,
  hitStanding: 5000,
  hitCrouching: 5010,
  hitAir: 5020,
  launched: 5030,
  dropped: 5050,
  hitLying: 5080,
  groundBounce: 5100,
  wallBounce: 5105,
  lying: 5110,
  getUp: 5120,
  dead: 5150,
  throwBreak: 5200,
  bench: 6000,
  tagIn: 6010,
  tagOut: 6020,
  assistOut: 6030,
  callAssist: 6040,
  assistIn: 6050,
} as const);

/** Only these ids mean the same for every character. */
export const BASE_IDS: ReadonlySet<number> = new Set(Object.values(Base));

/** The states of a fighter that is free on the ground. In them the stick decides between standing and crouching. */
export const NEUTRAL_STATES: readonly number[] = [
  Base.idle,
  Base.turn,
  Base.crouch,
  Base.crouchTurn,
  Base.walkForward,
  Base.walkBack,
];

/** The inputs of the base module's commands. */
export const BASE_INPUTS = ['[6]', '[4]', '[2]', '[8]', '66', '44', 'S1', 'S2'] as const;
