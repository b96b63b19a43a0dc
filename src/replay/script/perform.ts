import type { MatchEvent } from '../../define/events.js';
import { directionBits } from '../../input/bits.js';
import { ID_STRIDE } from '../../sim/entity.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { Controller } from './controller.js';
import { checkLength, MAX_SCRIPT_TICKS, type Script, type Token, tooLong, type Wait } from './parse.js';
import { controlWithin, fighterOf } from './seat.js';

/** Ten seconds. */
export const MAX_WAIT_TICKS = 600;

/** What a script waited for never happened. */
export class WaitError extends Error {
  override readonly name = 'WaitError';

  /** @internal */
  constructor(
    token: Token,
    /** The last tick before the wait. */
    readonly since: number,
  ) {
    super(`${token.place}: ${token.text} was still waiting ${MAX_WAIT_TICKS} ticks after tick ${since}`);
  }
}

const CONTACTS: readonly string[] = ['hit', 'block', 'armor', 'throw'];

/** The index of the fighter whose attack, or whose projectile's, an event reports; -1 for the stage's. */
export function attackerOf({ actor, other }: MatchEvent, teams: readonly number[]): number {
  const stem = actor % ID_STRIDE;
  // A projectile that strikes the side that it came from was reflected.
  if (actor !== stem && teams[stem] === teams[other]) return teams.findIndex((team) => team !== teams[other]);
  return stem < teams.length ? stem : -1;
}

/** How many ticks a token takes, up to and with its buttons. */
export function lengthOf(token: Token | undefined, match: Match): number {
  return token ? token.directions.length + (token.charge ? worldOf(match).setup.input.charge : 0) : 1;
}

/** Performs a script, each direction by the fighter's facing on its tick. After the end it holds nothing. */
export class Performer implements Controller {
  private index = 0;
  /** Ticks spent on the present token. */
  private time = 0;
  /** What has happened since the last press, and no wait has used up. */
  private happened: Wait[] = [];
  private wasAirborne = false;
  private held = 0;
  private ticks = 0;

  constructor(
    private readonly script: Script,
    private readonly match: Match,
    private readonly player: number,
  ) {
    checkLength(script, worldOf(match).setup.input.charge);
  }

  get done(): boolean {
    return this.index >= this.script.length;
  }

  next(): number {
    const { script, match } = this;
    if (this.done) return 0;
    this.watch();
    while (!this.done && this.isOver(script[this.index].until)) this.advance();
    if (this.done) return 0;

    const token = script[this.index];
    if (++this.ticks > MAX_SCRIPT_TICKS) throw tooLong(token);
    if (token.until !== undefined && this.time >= MAX_WAIT_TICKS) throw new WaitError(token, match.frame - this.time);
    const length = lengthOf(token, match);
    const left = length - (this.time++ % length);
    const buttons = left === 1 ? token.buttons : 0;
    if (buttons & ~this.held) this.happened = [];
    this.held = buttons;
    if (token.until === undefined && this.time === length * token.repeats) this.advance();
    return directionBits(token.directions.at(-left) ?? token.charge, fighterOf(match, this.player).facing) | buttons;
  }

  private advance(): void {
    this.index++;
    this.time = 0;
  }

  private watch(): void {
    const { members } = worldOf(this.match).setup;
    for (const event of this.match.events) {
      if (!CONTACTS.includes(event.type)) continue;
      const teams = members.map(({ team }) => team);
      if (members[event.other]?.player === this.player) this.happened.push('struck');
      if (members[attackerOf(event, teams)]?.player !== this.player) continue;
      this.happened.push(event.type === 'block' ? 'block' : event.type === 'armor' ? 'contact' : 'hit');
    }
  }

  private isOver(wait: Wait | undefined): boolean {
    if (wait === undefined) return false;
    const { match, player } = this;
    // Looking ahead lets the next token's motion begin early, so that its button falls on the first free tick.
    if (wait === 'control') return controlWithin(match, player, lengthOf(this.script[this.index + 1], match));
    const { state, grounded } = fighterOf(match, player);
    if (typeof wait === 'number') return state.id === wait;
    if (wait === 'airborne') return !grounded;
    if (wait === 'landing') {
      const landed = this.wasAirborne && grounded;
      this.wasAirborne = !grounded;
      return landed;
    }
    const at = this.happened.findIndex((what) => what === wait || (wait === 'contact' && what !== 'struck'));
    if (at >= 0) this.happened.splice(at, 1);
    return at >= 0;
  }
}
