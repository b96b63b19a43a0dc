import type { Actor } from '../define/actor.js';
import { fromFixed } from '../math/fixed.js';
import { ActorView } from '../sim/api/actor-view.js';
import type { Frames } from './boxes.js';
import { isJumping, type Routine } from './double.js';
import { Habits } from './habits.js';
import { type Facts, factsOf, factsOfState, SHOT_STARTUP } from './moves.js';
import { Routines } from './routines.js';
import type { Skill } from './skills.js';

/** What it is given on each tick. */
export interface Sight {
  readonly me: Actor;
  readonly foe: Actor;
  readonly partner: Actor | undefined;
  readonly actors: readonly Actor[];
}

/** An enemy's attack that it has had time to notice. */
export interface Threat {
  readonly actor: Actor;
  readonly facts: Facts | undefined;
  readonly distance: number;
  /** Pixels a tick by which it comes closer; negative once it has passed. */
  readonly approach: number;
}

/** What it makes of a sight. Lengths are pixels. */
export interface Situation extends Sight {
  /** From its feet to the front of the enemy's body. */
  readonly gap: number;
  readonly isFalling: boolean;
  /** Whether it takes the chance that the enemy's present state offers. */
  readonly isAlert: boolean;
  readonly foeFacts: Facts | undefined;
  readonly foeFrames: Frames;
  /** Whether the enemy's present state has gone on long enough to be noticed. */
  readonly seesFoeState: boolean;
  readonly seesJump: boolean;
  readonly threats: readonly Threat[];
  /** The enemy's latest attack, for the moment after it in which another is likely. */
  readonly latest: Facts | undefined;
  /** The attack that the enemy keeps using. */
  readonly habit: Facts | undefined;
  readonly routine: Routine | undefined;
  /** Whether the enemy is doing nothing that it has yet to notice. */
  readonly seesAll: boolean;
}

/** For how long after an attack it expects another. */
const WARY_TICKS = 14;
/** The share of its reaction time that it needs for an attack that it is waiting for. */
const ANTICIPATION = 1 / 3;

/** Watches the match with a person's delay and lapses, and remembers what it saw. */
export class Eyes {
  private readonly habits = new Habits();
  private readonly routines = new Routines();
  private lastXs = new Map<number, number>();
  private lastZ = 0;
  private foeState = { id: -1, time: 0 };
  private foeAirTicks = 0;
  private isAlert = false;
  private latestAttack: Facts | undefined;
  private waryTicks = 0;

  constructor(
    private readonly skill: Skill,
    private readonly random: () => number,
  ) {}

  /** Call once a tick. */
  look(sight: Sight): Situation {
    const { me, foe, partner, actors } = sight;
    const { program: foeProgram, clip } = ActorView.entityOf(foe);
    const foeFacts = this.factsOf(foe);
    this.follow(sight, foeFacts);
    const habit = this.isAlert ? this.habits.expected : undefined;
    const situation = {
      me,
      foe,
      partner,
      actors,
      foeFacts,
      foeFrames: clip.frames,
      habit,
      routine: this.routines.of(habit),
      seesAll: this.seesAll(foe),
      gap: Math.abs(foe.x - me.x) - fromFixed(foeProgram.halfWidth),
      isFalling: me.z < this.lastZ,
      isAlert: this.isAlert,
      seesFoeState: this.hasNoticed(foe),
      seesJump: this.isAlert && this.foeAirTicks > this.skill.reaction,
      threats: this.isAlert ? this.threatsIn(sight) : [],
      latest: this.waryTicks > 0 ? this.latestAttack : undefined,
    };
    this.lastZ = me.z;
    this.lastXs = new Map(actors.map(({ id, x }) => [id, x]));
    return situation;
  }

  private follow({ me, foe }: Sight, facts: Facts | undefined): void {
    const isNew = foe.stateId !== this.foeState.id || foe.stateTime < this.foeState.time;
    this.foeState = { id: foe.stateId, time: foe.stateTime };
    // Rolled once for each thing that the enemy does, so that many ticks do not add up to certainty.
    if (isNew) this.isAlert = this.random() < this.skill.sharpness;
    this.foeAirTicks = foe.stance === 'air' && foe.type !== 'hitReceive' ? this.foeAirTicks + 1 : 0;

    const isAttacking = foe.type === 'attack';
    if (isAttacking) this.latestAttack = facts;
    this.habits.tick();
    if (isNew && isAttacking && facts) {
      const before = factsOf(facts.state.program, foe.previousStateId);
      const isFollowUp = before?.state.type === 'attack' && before !== facts;
      this.habits.note(facts, isFollowUp);
      if (!isFollowUp) this.routines.note(facts, me, foe);
    }
    this.routines.watch(foe);
    const isPressed = me.type === 'hitReceive' || (isAttacking && this.hasNoticed(foe));
    this.waryTicks = isPressed && this.isAlert ? WARY_TICKS : this.waryTicks - 1;
  }

  private hasNoticed(actor: Actor): boolean {
    const { reaction } = this.skill;
    // Throwing it gave a projectile away.
    if (actor.kind === 'projectile') return actor.stateTime + SHOT_STARTUP >= reaction;
    const isAwaited = this.habits.includes(this.factsOf(actor));
    return actor.stateTime >= (isAwaited ? reaction * ANTICIPATION : reaction);
  }

  private seesAll(foe: Actor): boolean {
    if (foe.type === 'attack') return this.hasNoticed(foe);
    const isAwaited = isJumping(this.routines.of(this.habits.expected));
    const delay = this.skill.reaction * (isAwaited ? ANTICIPATION : 1);
    return foe.stance === 'air' ? this.foeAirTicks > delay : foe.control.ability || foe.stateTime >= delay;
  }

  private threatsIn({ me, actors }: Sight): Threat[] {
    return actors
      .filter((actor) => actor.team !== me.team && actor.type === 'attack' && this.hasNoticed(actor))
      .map((actor) => ({
        actor,
        facts: this.factsOf(actor),
        distance: Math.abs(actor.x - me.x),
        approach: (actor.x - (this.lastXs.get(actor.id) ?? actor.x)) * Math.sign(me.x - actor.x),
      }));
  }

  private factsOf(actor: Actor): Facts {
    return factsOfState(ActorView.entityOf(actor).state);
  }
}
