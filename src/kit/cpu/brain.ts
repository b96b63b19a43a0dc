import type { Actor } from '../../define/actor.js';
import type { Program } from '../../define/compile/program.js';
import { maskOf, STANCES } from '../../define/vocabulary.js';
import { Input } from '../../input/bits.js';
import { buttonsOf, Hands } from './hands.js';
import { factsOf, type Move, movesOf } from './moves.js';

/** Ticks before it notices something; the share of chances that it takes; the most ticks that it idles between plans. */
export type Skill = readonly [reaction: number, sharpness: number, pause: number];

/** What it is given on each tick. */
export interface Sight {
  readonly me: Actor;
  readonly foe: Actor;
  readonly partner: Actor | undefined;
  readonly actors: readonly Actor[];
}

const [GUARD_LOW, GUARD_HIGH, NEUTRAL, FORWARD, JUMP_IN] = [1, 4, 5, 6, 9];
const AIR = maskOf(STANCES, 'air');
/** Distances in pixels: from where a jump just arrives, and within which an attack is a threat. */
const FAR = 130;
const NEAR = 110;
const WARY_TICKS = 14;

const isGrab = (move: Move): boolean => move.state.attacks[0]?.type === 'grab';
const isInvulnerable = (move: Move): boolean => move.state.defences.length > 0;
const startsCombo = ({ state }: Move): boolean =>
  state.meterCost > 0 || state.addons.some((addon) => addon.cancelsInto);
const isPoke = (move: Move): boolean =>
  move.delay < 13 && !move.shoots && !isInvulnerable(move) && (move.state.attacks[0].onBlock ?? 0) > -8;
const strongest = (moves: Move[]): Move | undefined => moves.sort((a, b) => b.damage - a.damage)[0];

/** Decides what to do, by the first of these that applies: escape, cancel, punish, anti-air, guard, its own plan. */
export class Brain {
  readonly hands = new Hands();
  private readonly moves = new Map<Program, Move[]>();
  private stick = NEUTRAL;
  private planTicks = 0;
  private foeAirTicks = 0;
  private foeState = -1;
  /** Rolled once for each thing that the enemy does, so that many ticks do not add up to certainty. */
  private alert = false;
  /** Ticks for which it expects another attack. This, not reaction, is what stops someone who mashes. */
  private wary = 0;
  /** The reach of the enemy's latest attack. */
  private foeReach = 0;
  private cancelled = false;
  private lastZ = 0;
  private shotX = 0;

  constructor(
    private readonly programs: ReadonlyMap<string, Program>,
    private readonly skill: Skill,
    private readonly random: () => number,
    private readonly chargeTicks: number,
  ) {}

  /** Returns where to hold the stick, unless the hands have something queued. */
  think(sight: Sight): number {
    const { me, foe } = sight;
    const { hands, random } = this;
    const [reaction, sharpness] = this.skill;
    const program = this.programs.get(me.name) as Program;
    const gap = Math.abs(foe.x - me.x) - (this.programs.get(foe.name)?.halfWidth ?? 0) / 1000;
    const falling = me.z < this.lastZ;
    this.lastZ = me.z;
    this.foeAirTicks = foe.stance === 'air' && foe.type !== 'hitReceive' ? this.foeAirTicks + 1 : 0;
    if (foe.stateId !== this.foeState) this.alert = random() < sharpness;
    this.foeState = foe.stateId;
    const isPressed = me.type === 'hitReceive' || (foe.type === 'attack' && foe.stateTime >= reaction);
    this.wary = isPressed && this.alert ? WARY_TICKS : this.wary - 1;
    if (foe.type === 'attack') this.foeReach = factsOf(this.programs.get(foe.name), foe.stateId)?.reach || NEAR;
    this.cancelled &&= me.moveContact;
    const guard = this.guard(sight, gap);
    // A plan is dropped for a threat, unless its button is about to be pressed.
    if (
      me.type === 'hitReceive' ||
      (guard && me.control.ability && hands.queue[0] === GUARD_LOW && hands.queue.length > 4)
    )
      hands.queue.length = this.planTicks = 0;
    if (hands.queue.length > 0) return NEUTRAL;

    if (!this.moves.has(program)) this.moves.set(program, movesOf(program, program.commandsByPattern.flat()));
    const all = this.moves.get(program) as Move[];
    const usable = all.filter(
      ({ command, state }) =>
        (me.stance === 'air' ? command.stances & AIR : command.stances & ~AIR) &&
        state.meterCost <= me.meter &&
        hands.hasCharge(command.pattern, me.facing, this.chargeTicks),
    );
    // A limb that is still out can be hit from further off.
    const limb = foe.type === 'attack' ? this.foeReach / 5 : 0;
    const near = usable.filter((move) => move.reach + limb >= gap || (move.shoots && gap < NEAR));
    const strikes = near.filter((move) => !isGrab(move));

    if (me.type === 'customHitReceive') {
      const grab = all.find((move) => move.state.attacks[0]?.grab?.breakPattern);
      if (grab && me.stateTime === 3 && random() < sharpness / 2) return NEUTRAL | buttonsOf(grab.command.pattern);
    } else if (me.moveContact && !this.cancelled) {
      this.cancelled = true;
      const state = factsOf(program, me.stateId)?.state;
      const into = state?.addons.flatMap((addon) => addon.cancelsInto ?? []) ?? [];
      const cancels = strikes.filter((move) => into.some((to) => to === move.state.id || move.state.hasTag(`${to}`)));
      const next = [...movesOf(program, state?.commands ?? []), ...cancels.filter((move) => move.delay < foe.stun + 4)];
      if (me.moveHit && random() < sharpness) this.perform(strongest(next), me);
    } else if (me.control.ability && me.stance === 'air') {
      if (falling && me.z < 85) this.perform(strongest(usable.filter((move) => move.reach + 20 >= gap)), me);
    } else if (me.control.ability) {
      // Someone who is recovering behind their own fireball is not open.
      const isCovered = sight.actors.some(
        ({ kind, type, team }) => kind === 'projectile' && type === 'attack' && team !== me.team,
      );
      const opening = this.alert && !isCovered ? this.opening(foe) : 0;
      const jumpsIn = this.alert && this.foeAirTicks > reaction && foe.z < 100 && gap < 50;
      const answers = jumpsIn
        ? usable.filter((move) => move.top > 90 && move.delay < 12 && !move.state.meterCost)
        : strikes.filter((move) => move.delay <= opening && (!move.shoots || move.state.meterCost > 0));
      const best = answers.filter(jumpsIn ? isInvulnerable : startsCombo);
      this.perform(strongest(best.length > 0 ? best : answers), me);
      if (hands.queue.length === 0 && !guard && this.planTicks-- <= 0) this.plan(sight, gap, usable, near);
    }
    return guard || (me.control.ability || !this.alert ? this.stick : GUARD_LOW);
  }

  private perform(move: Move | undefined, me: Actor): void {
    if (move) this.hands.perform(move, me.facing);
  }

  /** For how many more ticks the enemy can be seen to be helpless on the ground. */
  private opening(foe: Actor): number {
    if (foe.z > 0 || foe.stance === 'lying' || foe.control.ability) return 0;
    if (foe.comboHits > 0) return foe.stun;
    const facts = factsOf(this.programs.get(foe.name), foe.stateId);
    if (
      !facts ||
      facts.state.guard ||
      (facts.shoots && foe.stateTime < facts.startup) ||
      foe.type === 'hitReceive' ||
      foe.animationTime < facts.lastActive
    )
      return 0;
    return foe.type !== 'attack' || foe.moveBlocked || foe.stateTime >= this.skill[0] ? foe.animationLeft : 0;
  }

  /** The stick's answer to what it expects, or has had time to see coming; or 0. */
  private guard({ me, foe, actors }: Sight, gap: number): number {
    const [reaction] = this.skill;
    const expected = me.stun > 0 || (this.wary > 0 && gap < this.foeReach + 12) ? GUARD_LOW : 0;
    if (!this.alert) return expected;
    // Crouching until the jumper is close keeps a charge for the anti-air.
    if (this.foeAirTicks > reaction && gap < NEAR) return foe.z > 95 || gap > 60 ? GUARD_LOW : GUARD_HIGH;
    for (const actor of actors) {
      if (actor.team === me.team || actor.type !== 'attack' || actor.stateTime < reaction) continue;
      const facts = factsOf(this.programs.get(actor.name), actor.stateId);
      const distance = Math.abs(actor.x - me.x);
      if (actor.kind === 'projectile') {
        // Any later, and a jump would not be high enough in time.
        const ticksAway = distance / Math.abs(actor.x - this.shotX);
        this.shotX = actor.x;
        if (ticksAway > 20 && ticksAway < 25) return JUMP_IN;
      } else if (facts?.shoots && actor.stateTime <= facts.startup && gap > FAR && gap < FAR + 60) return JUMP_IN;
      const spent = actor === foe && facts && !facts.shoots && actor.animationTime >= facts.lastActive;
      if (!spent && distance < NEAR + (facts?.reach ?? 0))
        return facts?.state.attacks[0]?.guard === 'high' ? GUARD_HIGH : GUARD_LOW;
    }
    return expected;
  }

  /** With nothing to react to: attack what is in reach, or else move, wait or call the partner. */
  private plan({ me, foe, partner }: Sight, gap: number, usable: Move[], near: Move[]): void {
    const { hands, random } = this;
    const [, sharpness, pause] = this.skill;
    const roll = random();
    const pick = (moves: Move[]): Move | undefined => moves[Math.floor(random() * moves.length)];
    const careful = random() < sharpness;
    const shot = pick(usable.filter((move) => move.shoots && !move.state.meterCost));
    const attack =
      (roll < 0.4 && foe.stance !== 'air' && pick(near.filter(isGrab))) ||
      pick(near.filter((move) => !careful || isPoke(move)));
    this.stick = careful ? GUARD_LOW : NEUTRAL;
    this.planTicks = random() * pause;

    if (partner && roll < 0.15) hands.hold(NEUTRAL | (partner.health > me.health * 1.5 ? Input.S2 : Input.S1));
    else if (foe.stance === 'lying' && !attack) this.stick = FORWARD;
    else if (attack && roll < (foe.stance === 'crouching' ? 0.5 : 0.8))
      this.perform(foe.stance === 'lying' ? undefined : attack, me);
    else if (shot && gap > (careful ? FAR + 30 : NEAR) && roll < 0.45) {
      // A step forward just before it would turn a quarter circle into an uppercut.
      hands.hold(GUARD_LOW, 11);
      this.perform(shot, me);
    } else if (roll > 0.92) {
      this.stick = random() < 0.5 ? GUARD_LOW : GUARD_HIGH;
      this.planTicks = this.chargeTicks * (1 + random() / 2);
    } else if (roll > 0.86 && gap < FAR + 20) hands.hold(JUMP_IN, 4);
    else if (roll > 0.8 && gap > FAR) hands.queue = [NEUTRAL, FORWARD, NEUTRAL, FORWARD];
    else {
      this.stick = FORWARD;
      this.planTicks += gap / 12;
    }
  }
}
