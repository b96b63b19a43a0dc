import { Input } from '../input/bits.js';
import type { Situation } from './eyes.js';
import { type Hands, Stick } from './hands.js';
import type { Hints } from './hints.js';
import { TAKE_OFF_TICKS } from './jump.js';
import { isFree, isGrab, isInvulnerable, type Move } from './moves.js';
import { type Options, POINT_BLANK } from './options.js';
import type { Skill } from './skills.js';

/** How often it does each thing, when it can and has passed over those before. */
const ODDS = {
  callPartner: 0.15,
  grab: 0.4,
  attack: 0.8,
  attackCroucher: 0.5,
  shoot: 0.45,
  holdBack: 0.14,
  jumpIn: 0.12,
  dash: 0.12,
};
/** Gaps in pixels: within which it jumps in, and beyond which it dashes, or shoots without fear of a jump. */
const RANGE = { jumpIn: 150, dash: 130, safeShot: 160 };
/** A poke is at least this quick, and this safe on block. */
const POKE = { delay: 12, onBlock: -7 };
/** It tags out when its partner has this many times its health. */
const TAG_RATIO = 1.5;
/** A step forward just before a quarter circle would turn it into an uppercut, so it waits this long. */
const SETTLE_TICKS = 11;
/** It walks for a tick for each so many pixels of the gap, before it thinks again. */
const PIXELS_PER_WALK_TICK = 12;

const isPoke = (move: Move): boolean =>
  move.delay <= POKE.delay &&
  !move.shoots &&
  !isInvulnerable(move) &&
  (move.state.attacks[0].results.block.advantage ?? 0) >= POKE.onBlock;

/** What it does with nothing to react to: call the partner, attack what is in reach, shoot, or else move. */
export class Planner {
  /** Where the present plan holds the stick. */
  stick: number = Stick.neutral;
  private ticksLeft = 0;
  /** Whether the present plan avoids risks. */
  private isCareful = false;

  constructor(
    private readonly skill: Skill,
    private readonly random: () => number,
    private readonly hands: Hands,
  ) {}

  drop(): void {
    this.ticksLeft = 0;
  }

  /** Goes on with the present plan, or makes the next. */
  tick(situation: Situation, options: Options, hints: Hints): void {
    if (this.ticksLeft-- > 0) return;
    this.isCareful = this.chance(this.skill.sharpness);
    this.stick = this.isCareful ? Stick.guardLow : Stick.neutral;
    this.ticksLeft = this.random() * this.skill.pause;
    if (hints.prepare(situation) || this.callPartner(situation) || this.standOver(situation, options)) return;
    if (this.attack(situation, options) || this.shoot(situation, options)) return;
    if (hints.approach(situation)) this.walk(situation.gap);
    else this.move(situation);
  }

  private callPartner({ me, partner }: Situation): boolean {
    if (!partner || !this.chance(ODDS.callPartner)) return false;
    this.hands.enter(Stick.neutral | (partner.health > me.health * TAG_RATIO ? Input.S2 : Input.S1));
    return true;
  }

  /** Walks up to an enemy who is down, and waits there. */
  private standOver({ foe }: Situation, { inReach }: Options): boolean {
    if (foe.stance !== 'lying') return false;
    if (!inReach.some(isPoke)) this.stick = Stick.forward;
    return true;
  }

  private attack({ me, foe }: Situation, { inReach }: Options): boolean {
    if (!this.chance(foe.stance === 'crouching' ? ODDS.attackCroucher : ODDS.attack)) return false;
    const grab = foe.stance !== 'air' && this.chance(ODDS.grab) ? this.pick(inReach.filter(isGrab)) : undefined;
    const move = grab ?? this.pick(this.isCareful ? inReach.filter(isPoke) : inReach);
    if (move) this.hands.perform(move, me.facing);
    return move !== undefined;
  }

  private shoot({ me, gap, habit }: Situation, { usable }: Options): boolean {
    // Trading projectiles is the game that a habit of them wants.
    if (habit?.shoots || gap <= (this.isCareful ? RANGE.safeShot : POINT_BLANK)) return false;
    const shot = this.chance(ODDS.shoot) && this.pick(usable.filter((move) => move.shoots && isFree(move)));
    if (shot) this.hands.perform(shot, me.facing, SETTLE_TICKS);
    return Boolean(shot);
  }

  private move({ gap, habit }: Situation): void {
    // Against a habit it only walks, which leaves it free to guard or jump at any moment.
    if (habit) this.walk(gap);
    else if (this.chance(ODDS.holdBack)) this.holdBack();
    else if (gap < RANGE.jumpIn && this.chance(ODDS.jumpIn))
      this.hands.enter(...Array(TAKE_OFF_TICKS).fill(Stick.jumpIn));
    else if (gap > RANGE.dash && this.chance(ODDS.dash))
      this.hands.enter(Stick.neutral, Stick.forward, Stick.neutral, Stick.forward);
    else this.walk(gap);
  }

  /** For long enough to charge a move. */
  private holdBack(): void {
    this.stick = this.chance(0.5) ? Stick.guardLow : Stick.guardHigh;
    this.ticksLeft = this.hands.chargeTicks * (1 + this.random() / 2);
  }

  private walk(gap: number): void {
    this.stick = Stick.forward;
    this.ticksLeft += gap / PIXELS_PER_WALK_TICK;
  }

  private chance(share: number): boolean {
    return this.random() < share;
  }

  private pick(moves: readonly Move[]): Move | undefined {
    return moves[Math.floor(this.random() * moves.length)];
  }
}
