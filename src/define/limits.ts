/** What the world memory has room for. */
export const LIMITS = Object.freeze({
  teams: 4,
  fighters: 16,
  capacity: 4096,
  /** X and Z movements running on one actor at once. */
  movements: 6,
  /** Slows and hastes on one actor that each end at their own time. */
  rates: 4,
  /** Effects, and delays, held by one state at once. */
  effects: 2,
  delays: 2,
  /** Interrupted states: on one actor, and in the whole match. */
  stackDepth: 8,
  suspended: 64,
  /** Objects with health on the stage at once. */
  breakables: 32,
  /** Groups within groups. */
  nesting: 16,
  history: 255,
  payloadKeys: 16,
  timelineTicks: 36_000,
  /** State changes of one actor in a row before the chain counts as endless. */
  chain: 64,
  /** Failures after which `onError: 'recover'` disables a state. */
  failures: 3,
  /** Ticks that a victim can be held, or kept in another character's states. */
  holdTicks: 480,
  /** Ticks that an assist can stay out, not counting those in which it is hit. */
  assistTicks: 360,
});
