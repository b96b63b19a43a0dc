import { Place } from '../../define/problems.js';
import { didYouMean } from '../../define/suggest.js';
import { flag, oneOf, orType, type Rule, shape, text } from '../../define/validate/schema.js';
import { directionBits, Input } from '../../input/bits.js';
import type { FighterEntity } from '../../sim/entity.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { Controller } from './controller.js';
import { Escaper, escapeHints } from './escape.js';
import { checkLength, parseScript, type Script } from './parse.js';
import { lengthOf, Performer } from './perform.js';
import { controlWithin, fighterOf, foresee, hasControl, heldInputs } from './seat.js';

const STANCES = { stand: 0, crouch: Input.Down, jump: Input.Up } as const;
const GUARDS = ['none', 'all', 'afterFirstHit'] as const;

/** A training dummy. It plays through inputs alone, so it can do nothing that a player could not, and it replays. */
export interface Dummy {
  /** Default `stand`. */
  readonly stance?: keyof typeof STANCES;
  /** `afterFirstHit` takes a hit and guards whatever does not combo from it. Default `none`. */
  readonly guard?: (typeof GUARDS)[number];
  /** A script, timed so that its first move comes out on the first tick after getting up. */
  readonly reversal?: string;
  /** The same, on the first tick after guarding. */
  readonly punish?: string;
  /** With `true` it takes every free way out of a combo that its modules hint at. A hint's name picks one, paid or not. */
  readonly tech?: boolean | string;
}

/** After this many free ticks, a dummy that guards after the first hit takes a first hit again. */
const WARY_TICKS = 60;

function escapeName(match: Match, player: number): Rule {
  return (value, place) => {
    if (typeof value !== 'string') return place.error("expected true, false or an escape's name");
    const names = [...new Set(escapeHints(match, player).map(({ name }) => name))];
    if (names.some((name) => name.toLowerCase() === value.toLowerCase())) return;
    const known = names.length > 0 ? `It has: ${names.join(', ')}.` : 'No module of its hints at one.';
    place.error(`the fighter has no escape "${value}".${didYouMean(value, names)} ${known}`);
  };
}

export class DummyController implements Controller {
  private readonly reversal: Script | undefined;
  private readonly punish: Script | undefined;
  /** The answer that it will give as control returns, and the one that it is giving. */
  private planned: Script | undefined;
  private answer: Performer | undefined;
  private readonly escaper: Escaper | undefined;
  private wary = 0;

  constructor(
    private readonly dummy: Dummy,
    private readonly match: Match,
    private readonly player: number,
  ) {
    const name = `p${player + 1}`;
    const place = new Place({ character: name });
    const tech = orType('boolean', escapeName(match, player), flag);
    shape({ stance: oneOf(Object.keys(STANCES)), guard: oneOf(GUARDS), reversal: text, punish: text, tech })(
      dummy,
      place,
    );
    place.throwIfInvalid();
    if (dummy.tech) this.escaper = new Escaper(match, player, dummy.tech === true ? undefined : dummy.tech);
    this.reversal = dummy.reversal ? parseScript(dummy.reversal, `${name}.reversal`, match.buttons) : undefined;
    this.punish = dummy.punish ? parseScript(dummy.punish, `${name}.punish`, match.buttons) : undefined;
    for (const script of [this.reversal, this.punish]) checkLength(script ?? [], worldOf(match).setup.input.charge);
  }

  get done(): boolean {
    return !this.answer || this.answer.done;
  }

  next(inputs?: ArrayLike<number>): number {
    const { match, player } = this;
    const { stance = 'stand', guard = 'none' } = this.dummy;
    const entity = fighterOf(match, player);
    if (entity.fighter.comboHits > 0 || (this.wary > 0 && !hasControl(entity))) this.wary = WARY_TICKS;
    else if (this.wary > 0) this.wary--;
    const escaping = this.escaper?.next(Array.from(inputs ?? heldInputs(match)));
    this.plan(entity);
    if (escaping !== undefined) return escaping;
    if (this.answer && !this.answer.done) return this.answer.next();
    if (guard === 'none' || (guard === 'afterFirstHit' && this.wary === 0)) return STANCES[stance];
    return this.guard(entity, STANCES[stance], Array.from(inputs ?? heldInputs(match)));
  }

  private plan(entity: FighterEntity): void {
    const { match, player } = this;
    const { stance, type, guard } = entity.state;
    if (match.events.some((event) => event.other === entity.id && /^(hit|block|throw)$/.test(event.type))) {
      this.answer = this.planned = undefined;
    }
    if (this.answer && (!this.answer.done || stance === 'lying' || type === 'hitReceive')) return;
    this.answer = undefined;
    if (stance === 'lying') this.planned = this.reversal;
    else if (type === 'hitReceive' && guard) this.planned = this.punish;
    if (!this.planned || !controlWithin(match, player, lengthOf(this.planned[0], match))) return;
    this.answer = new Performer(this.planned, match, player);
    this.planned = undefined;
  }

  /** Holds back only on a tick on which a hit would land, so that it never walks out of range. */
  private guard({ id, facing }: FighterEntity, resting: number, inputs: number[]): number {
    const leadsTo = (word: number, type: string): boolean => {
      inputs[this.player] = word;
      const meets = ({ events }: Match): boolean => events.some((event) => event.type === type && event.other === id);
      return foresee(this.match, inputs, 1, meets);
    };
    if (!leadsTo(resting, 'hit')) return resting;
    // Forward guards a cross-up.
    const guards = (resting === Input.Down ? [1, 4, 3, 6] : [4, 1, 6, 3]).map((way) => directionBits(way, facing));
    return guards.find((word) => leadsTo(word, 'block')) ?? resting;
  }
}
