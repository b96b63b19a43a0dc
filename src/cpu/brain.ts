import type { Actor } from '../define/actor.js';
import { breakPatterns } from '../define/compile/combat.js';
import type { Program } from '../define/compile/program.js';
import { twinOf } from '../replay/twin.js';
import { ActorView } from '../sim/api/actor-view.js';
import type { FighterEntity } from '../sim/entity.js';
import type { World } from '../sim/world.js';
import { antiAir, followUp, jumpAttack, preempt, punish } from './answers.js';
import { defend, isIncoming } from './defence.js';
import { Eyes, type Sight, type Situation } from './eyes.js';
import { matchAround } from './gate.js';
import { buttonsOf, type Hands, Stick } from './hands.js';
import { Hints } from './hints.js';
import { Jump } from './jump.js';
import { type Move, movesOf } from './moves.js';
import { optionsOf } from './options.js';
import { Planner } from './planner.js';
import type { Skill } from './skills.js';
import { Study } from './study.js';

/** What it has learnt of a character that it plays. */
interface Body {
  readonly program: Program;
  readonly moves: readonly Move[];
  readonly jump: Jump;
  readonly hints: Hints;
}

/** It tries to break a throw on this tick of it, and in this share of the chances that it would otherwise take. */
const THROW_BREAK = { tick: 3, share: 0.5 };

/** Does the first of these that applies: use a hint, break a throw, follow up a hit, answer with an attack, defend, its own plan. */
export class Brain {
  private readonly bodies = new Map<Program, Body>();
  private readonly eyes: Eyes;
  private readonly planner: Planner;
  private hasFollowedUp = false;
  private world: World | undefined;
  private study: Study | undefined;

  constructor(
    private readonly team: readonly Actor[],
    private readonly skill: Skill,
    private readonly random: () => number,
    private readonly hands: Hands,
  ) {
    this.eyes = new Eyes(skill, random);
    this.planner = new Planner(skill, random, hands);
    this.prepare();
  }

  /** Does what takes long ahead of the fight, and again after a reload. */
  private prepare(): void {
    const entities = this.team.map(ActorView.entityOf);
    const [{ world, id }] = entities;
    if (world === this.world) return;
    this.world = world;
    for (const { program } of entities) for (const form of program.forms) this.bodyOf(form);
    twinOf(matchAround(world));
    this.study = this.skill.studies ? new Study(matchAround(world), world.setup.members[id].player) : undefined;
  }

  /** Gives the hands their work, and returns where to hold the stick when they have none. */
  think(sight: Sight): number {
    const { hands, planner } = this;
    const { me } = sight;
    this.prepare();
    const body = this.bodyOf(ActorView.entityOf(me).program);
    const situation = this.eyes.look(sight);
    const defence = defend(situation, body.jump);
    this.hasFollowedUp &&= me.moveContact;

    if (me.type === 'hitReceive' || (defence !== undefined && hands.isWaiting)) {
      if (!hands.isFollowingHint) hands.drop();
      planner.drop();
    }
    body.hints.react(situation);
    this.counter(situation);
    if (!hands.isBusy) this.act(situation, body, defence !== undefined);
    return defence ?? (situation.isAlert && !me.control.ability ? Stick.guardLow : planner.stick);
  }

  private counter({ me, foe, habit, routine, seesAll, threats }: Situation): void {
    const { study, hands } = this;
    study?.observe(seesAll, hands.lastPress(me.facing));
    if (!study || !habit || !routine || (habit.shoots && threats.some(isIncoming))) return;
    const mayAct =
      (!hands.isBusy || hands.isWaiting) &&
      me.grounded &&
      (me.control.ability || me.inBlockstun) &&
      foe.type !== 'hitReceive';
    const presses = study.answer(habit, routine, ActorView.entityOf(foe) as FighterEntity, mayAct);
    if (presses) hands.recite(presses);
  }

  private act(situation: Situation, body: Body, isThreatened: boolean): void {
    const { me } = situation;
    if (me.type === 'customHitReceive') this.breakThrow(situation);
    else if (me.moveContact && !this.hasFollowedUp) this.followUp(situation, body);
    else if (me.control.ability) this.actFreely(situation, body, isThreatened);
  }

  private breakThrow({ me }: Situation): void {
    if (me.stateTime !== THROW_BREAK.tick || this.random() >= this.skill.sharpness * THROW_BREAK.share) return;
    const pattern = ActorView.entityOf(me).fighter?.breakPattern;
    if (pattern) this.hands.enter(Stick.neutral | buttonsOf(breakPatterns.get(pattern)));
  }

  private followUp(situation: Situation, { moves, program, hints }: Body): void {
    const { me } = situation;
    this.hasFollowedUp = true;
    if (!me.moveHit || this.random() >= this.skill.sharpness) return;
    const move = followUp(situation, optionsOf(moves, situation, this.hands), program);
    if (move) this.hands.perform(move, me.facing);
    else hints.extend(situation);
  }

  private actFreely(situation: Situation, { moves, hints }: Body, isThreatened: boolean): void {
    const { me } = situation;
    const options = optionsOf(moves, situation, this.hands);
    const isAirborne = me.stance === 'air';
    const answer = isAirborne
      ? jumpAttack(situation, options)
      : (antiAir(situation, options) ?? punish(situation, options) ?? preempt(situation, options));
    if (answer) this.hands.perform(answer, me.facing);
    else if (!isAirborne && !isThreatened) this.planner.tick(situation, options, hints);
  }

  private bodyOf(program: Program): Body {
    const body = this.bodies.get(program) ?? {
      program,
      moves: movesOf(program, program.commandsByPattern.flat()),
      jump: new Jump(program),
      hints: new Hints(program.hints, this.skill, this.random, this.hands),
    };
    this.bodies.set(program, body);
    return body;
  }
}
