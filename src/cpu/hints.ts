import type { CompiledHint } from '../define/compile/program.js';
import type { Hint } from '../define/hint.js';
import { ticksToHit } from './defence.js';
import type { Situation } from './eyes.js';
import type { Hands } from './hands.js';
import type { Skill } from './skills.js';

/** For each use, the share of the chances that it would otherwise take. */
const SHARE = { escape: 1, escapeGuard: 0.3, defend: 0.35, approach: 0.3, extend: 0.8, prepare: 0.7 };
/** It pays to get out of a combo of this many hits, or of any while it has less than this share of its health. */
const WORTH_PAYING = { hits: 3, health: 0.3 };
/** It begins a defence when the attack is this many ticks away, and keeps the stick there until it has landed. */
const DEFENCE = { lead: 4, hold: 8 };
/** It hurries toward an enemy who is further away than this, in pixels. */
const FAR = 90;

/**
 * Uses what the character's modules hint at, knowing of each input only what it is good for. Without hints it draws no
 * random number, and so changes nothing.
 */
export class Hints {
  /** For each use whose occasion is there now, whether it takes it. */
  private readonly decisions = new Map<Hint['use'], boolean>();

  constructor(
    private readonly hints: readonly CompiledHint[],
    private readonly skill: Skill,
    private readonly random: () => number,
    private readonly hands: Hands,
  ) {}

  /** Call once a tick. Enters an escape, a defence or a move through the air, if it is time for one. */
  react(situation: Situation): void {
    const hint = this.escape(situation) ?? this.defence(situation) ?? this.airMove(situation);
    if (hint && !this.hands.isFollowingHint)
      this.hands.followHint(hint.pattern, hint.use === 'defend' ? DEFENCE.hold : 0);
  }

  /** Perhaps sets off toward the enemy. */
  approach(situation: Situation): boolean {
    return situation.gap > FAR && this.gamble('approach', situation);
  }

  /** Perhaps uses the time that distance or a knockdown gives it. */
  prepare(situation: Situation): boolean {
    const { gap, foe } = situation;
    return (gap > FAR || foe.stance === 'lying') && this.gamble('prepare', situation);
  }

  /** Perhaps goes on from a hit that no cancel follows. */
  extend(situation: Situation): boolean {
    const { foe } = situation;
    return foe.health > 0 && foe.type === 'hitReceive' && this.gamble('extend', situation);
  }

  private escape(situation: Situation): CompiledHint | undefined {
    const { me } = situation;
    const isDire =
      me.comboHits >= WORTH_PAYING.hits || (me.comboHits > 0 && me.health < me.maxHealth * WORTH_PAYING.health);
    const open = me.control.ability
      ? []
      : this.open('escape', situation).filter(({ paid, when }) => (when || me.stun > 0) && (isDire || !paid));
    const share = me.canGuard ? SHARE.escapeGuard : SHARE.escape;
    return this.decide('escape', open.length > 0, share) ? (open.find(({ paid }) => !paid) ?? open[0]) : undefined;
  }

  private defence(situation: Situation): CompiledHint | undefined {
    const { me, threats } = situation;
    const threat =
      me.canGuard && me.stun === 0 ? threats.find((each) => ticksToHit(each, situation) <= DEFENCE.lead) : undefined;
    const height = threat?.facts?.state.attacks[0]?.guard;
    const answers = ({ against }: CompiledHint) => height && (against?.includes(height) ?? height !== 'unblockable');
    const open = threat ? this.open('defend', situation).filter(answers) : [];
    return this.decide('defend', open.length > 0, SHARE.defend) ? this.pick(open) : undefined;
  }

  private airMove(situation: Situation): CompiledHint | undefined {
    const { me, foe, gap } = situation;
    const isOnItsWay = me.stance === 'air' && me.control.ability && gap > FAR && (foe.x - me.x) * me.facing > 0;
    const open = isOnItsWay ? this.open('approach', situation) : [];
    return this.decide('approach', open.length > 0, SHARE.approach * 2) ? this.pick(open) : undefined;
  }

  private gamble(use: 'approach' | 'extend' | 'prepare', situation: Situation): boolean {
    const open = this.open(use, situation);
    if (open.length === 0 || this.random() >= SHARE[use]) return false;
    this.hands.followHint(this.pick(open).pattern, 0);
    return true;
  }

  /** Rolled once for each occasion, so that many ticks do not add up to certainty. */
  private decide(use: Hint['use'], isOccasion: boolean, share: number): boolean {
    if (!isOccasion) this.decisions.delete(use);
    else if (!this.decisions.has(use)) this.decisions.set(use, this.random() < this.skill.sharpness * share);
    return this.decisions.get(use) === true;
  }

  private open(use: Hint['use'], { me }: Situation): CompiledHint[] {
    return this.hints.filter((hint) => hint.use === use && (hint.when?.(me) ?? true));
  }

  private pick(hints: readonly CompiledHint[]): CompiledHint {
    return hints[Math.floor(this.random() * hints.length)];
  }
}
