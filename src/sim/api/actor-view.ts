import type { Actor, AttachOptions } from '../../define/actor.js';
import { programOf } from '../../define/compile/program.js';
import type { ControlFlags } from '../../define/components.js';
import type { Attachment, Spawnable } from '../../define/definitions.js';
import { definitionOf, type Payload, type Target } from '../../define/target.js';
import type { Variable } from '../../define/variable.js';
import {
  type ActorKind,
  DEEDS,
  type Deed,
  type Facing,
  type Hindrance,
  ROLES,
  type Role,
  type Stance,
  type StateType,
} from '../../define/vocabulary.js';
import { checkedCount, checkedFixed, checkedWithin, fromFixed, MAX_VALUE } from '../../math/fixed.js';
import { animationLeft, frameTime } from '../body/animation.js';
import { VERTICAL } from '../body/moves.js';
import { inBlockstun, whyNot } from '../body/readiness.js';
import { countRelated, enemyOf, oldestRelated } from '../body/relations.js';
import { timeScaleOf } from '../body/time.js';
import { addToVariable, hasVariable, readVariable } from '../body/variables.js';
import { velocityOf } from '../body/velocity.js';
import { EFFECT, type Effect } from '../effect-queue.js';
import type { Entity } from '../entity.js';
import { isThreatened } from '../hits/threats.js';
import { checkSpawn } from '../lifecycle.js';
import { formAskedFor } from '../machine/forms.js';
import { groupTimeAt } from '../machine/group-life.js';
import { checkTarget } from '../machine/targets.js';
import { queueCreation } from './creation.js';

const CONTROLS: readonly ControlFlags[] = [0, 1, 2, 3].map((bits) =>
  Object.freeze({ movement: (bits & 1) !== 0, ability: bits > 1 }),
);

const FASTEST = 4;

/** The caster of the reflected projectile whose hook is running, if this is the owner that the reflection gave it. */
function casterBehind(owner: Entity): Entity | undefined {
  const { running } = owner.world;
  return running?.reflected && running.owner === owner.ref ? owner.world.at(running.caster) : undefined;
}

/** The view of the slot that a seen copy belongs to. */
export const viewOf = (seen: Entity | undefined): Actor | undefined => seen?.world.actors[seen.ref - 1].view;

/** An actor as everyone but itself sees it. */
export class ActorView implements Actor {
  /** A reload points a fighter's view at its new slot. */
  constructor(protected entity: Entity) {}

  /** For this package's own tools. */
  static entityOf(view: Actor): Entity {
    return (view as ActorView).entity;
  }

  /** The copy to read. */
  protected get seen(): Entity {
    return this.entity.seen;
  }

  get id(): number {
    return this.entity.id;
  }
  get kind(): ActorKind {
    return this.entity.program.kind;
  }
  get name(): string {
    return this.seen.program.name;
  }
  get form(): string | undefined {
    return this.seen.program.form.name;
  }
  get style(): string | undefined {
    return this.entity.program.style;
  }
  get team(): number {
    return this.seen.team;
  }
  get role(): Role {
    return ROLES[this.seen.fighter?.role ?? 0];
  }
  get stateId(): number {
    return this.seen.state.id;
  }
  get stateName(): string {
    return this.seen.state.name;
  }
  get stateTime(): number {
    return this.seen.stateTime;
  }
  get groupTime(): number {
    return groupTimeAt(this.seen, this.seen.state.groups.length - 1);
  }
  get previousStateId(): number {
    const { previousState, world } = this.seen;
    return previousState === 0 ? -1 : world.states[previousState].id;
  }
  get stance(): Stance {
    return this.seen.stance;
  }
  get type(): StateType {
    return this.seen.state.type;
  }
  get control(): ControlFlags {
    return CONTROLS[(this.seen.canMove ? 1 : 0) + (this.seen.canAct ? 2 : 0)];
  }
  get canGuard(): boolean {
    return this.seen.state.guard;
  }
  get inBlockstun(): boolean {
    return inBlockstun(this.seen);
  }
  get helpless(): boolean {
    return this.seen.helpless;
  }
  get x(): number {
    return fromFixed(this.seen.x);
  }
  get z(): number {
    return fromFixed(this.seen.z);
  }
  get vx(): number {
    return fromFixed(velocityOf(this.seen, 0));
  }
  get vz(): number {
    return fromFixed(velocityOf(this.seen, VERTICAL));
  }
  get facing(): Facing {
    return this.seen.facing as Facing;
  }
  get grounded(): boolean {
    return this.seen.grounded;
  }
  get animation(): string {
    return this.seen.clip.name;
  }
  get animationTime(): number {
    return this.seen.animationTime;
  }
  get animationLeft(): number {
    return animationLeft(this.seen);
  }
  get animationFrame(): number {
    return this.seen.frameIndex;
  }
  get frameTime(): number {
    return frameTime(this.seen);
  }
  get health(): number {
    return this.seen.health;
  }
  get maxHealth(): number {
    return this.seen.program.health;
  }
  get meter(): number {
    return this.seen.fighter?.meter ?? 0;
  }
  get moveContact(): boolean {
    return this.seen.moveHit || this.seen.moveBlocked;
  }
  get moveHit(): boolean {
    return this.seen.moveHit;
  }
  get moveBlocked(): boolean {
    return this.seen.moveBlocked;
  }
  get hitstop(): number {
    return this.seen.hitstop;
  }
  get stun(): number {
    return this.seen.fighter?.stun ?? 0;
  }
  get timeScale(): number {
    return fromFixed(timeScaleOf(this.seen));
  }
  get comboHits(): number {
    return this.seen.fighter?.comboHits ?? 0;
  }
  get comboDamage(): number {
    return this.seen.fighter?.comboDamage ?? 0;
  }
  get enemy(): Actor | undefined {
    return viewOf(enemyOf(this.seen));
  }

  whyNot(deed: Deed): Hindrance | undefined {
    if (!DEEDS.includes(deed)) throw new RangeError(`whyNot takes one of ${DEEDS.join(', ')}, not "${deed}"`);
    return whyNot(this.seen, deed);
  }

  hasTag(tag: string): boolean {
    return this.seen.state.tags.has(tag);
  }

  get(variable: Variable): number {
    const { entity } = this;
    const slot = entity.program.variableSlots.get(variable);
    if (slot !== undefined) return fromFixed(this.seen.variables[slot]);
    return fromFixed(readVariable((!variable?.scope && casterBehind(entity)?.seen) || this.seen, variable));
  }

  has(thing: Attachment | Variable): boolean {
    return thing?.kind === 'variable' ? hasVariable(this.seen, thing) : countRelated(this.entity, programOf(thing)) > 0;
  }

  hasState(target: Target): boolean {
    const found = this.seen.program.index.find(target);
    return found !== undefined && found.source === (definitionOf(target) ?? found.source);
  }

  count(definition: Spawnable): number {
    return countRelated(this.entity, programOf(definition));
  }

  find(definition: Attachment | Spawnable): Actor | undefined {
    return oldestRelated(this.entity, programOf(definition))?.view;
  }

  isThreatened(pixels: number, ticks: number = MAX_VALUE): boolean {
    return isThreatened(this.seen, checkedFixed(pixels, 'a distance'), checkedCount(ticks, 'ticks'));
  }

  distanceToWall(direction: Facing): number {
    const { x, program, world } = this.seen;
    const side = direction < 0 ? -1 : 1;
    const wall = Math.min(world.stageHalf, world.head.cameraX * side + world.cameraHalf);
    return fromFixed(Math.max(0, wall - x * side - program.halfWidth));
  }

  changeState(target: Target, payload?: Payload): void {
    const { entity, seen } = this;
    // What a projectile tells its caster means nothing to whoever has reflected it.
    if (casterBehind(entity) && !seen.program.index.has(target)) return;
    checkTarget(seen, target, payload, entity.world.running ?? null);
    const effect = this.queue(EFFECT.change);
    effect.to = target;
    // A copy, as `self.payload` goes on to show other actors' numbers.
    effect.payload = payload && { ...payload };
    this.queued();
  }

  setForm(form: string | undefined): void {
    const program = formAskedFor(this.entity, form);
    if (!program) return;
    const effect = this.queue(EFFECT.form);
    effect.program = program;
    this.queued();
  }

  signal(name: string, numbers?: Payload): void {
    for (const key in numbers) checkedFixed(numbers[key] ?? 0, "a signal's number");
    const effect = this.queue(EFFECT.signal);
    effect.name = name;
    effect.payload = numbers && { ...numbers };
    this.queued();
  }

  add(variable: Variable, amount: number): void {
    const change = checkedFixed(amount, 'an amount');
    if (variable?.scope) addToVariable(this.entity, variable, change);
    else {
      // Refuses one that it lacks now, at the call.
      readVariable(this.seen, variable);
      const effect = this.queue(EFFECT.add);
      effect.variable = variable;
      effect.amount = change;
      effect.position = -1;
    }
    this.queued();
  }

  damage(amount: number, options?: { readonly lethal?: boolean }): void {
    this.queueAmount(options?.lethal === false ? EFFECT.wound : EFFECT.damage, checkedCount(amount, 'damage'));
  }

  heal(amount: number): void {
    this.queueAmount(EFFECT.heal, checkedCount(amount, 'healing'));
  }

  addMeter(amount: number): void {
    const size = checkedCount(Math.abs(amount), 'an amount of meter');
    this.queueAmount(EFFECT.meter, amount < 0 ? 0 - size : size);
  }

  impulse(x: number, z = 0, drag = 0.15): void {
    this.queueAmount(
      EFFECT.impulse,
      checkedWithin(drag, 0.01, 1, "an impulse's drag"),
      checkedFixed(x, 'x'),
      checkedFixed(z, 'z'),
    );
  }

  shift(x: number, z = 0): void {
    this.queueAmount(EFFECT.shift, 0, checkedFixed(x, 'x'), checkedFixed(z, 'z'));
  }

  slow(rate: number, ticks: number): void {
    this.queueAmount(EFFECT.slow, checkedCount(ticks, 'ticks'), checkedWithin(rate, 0, 1, 'the rate'));
  }

  hasten(rate: number, ticks: number): void {
    this.queueAmount(EFFECT.slow, checkedCount(ticks, 'ticks'), checkedWithin(rate, 1, FASTEST, 'the rate'), 1);
  }

  ignoreFreeze(ticks: number): void {
    this.queueAmount(EFFECT.ignoreFreeze, checkedCount(ticks, 'ticks'));
  }

  attach(attachment: Attachment, options?: AttachOptions): void {
    checkSpawn(this.entity.world, programOf(attachment), options?.parameters as Payload | undefined);
    queueCreation(this.queue(EFFECT.create), attachment, options);
    this.queued();
  }

  detach(attachment: Attachment): void {
    const program = programOf(attachment);
    this.queue(EFFECT.detach).program = program;
    this.queued();
  }

  protected queue(kind: number): Effect {
    const { world } = this.entity;
    return world.queue.add(kind, this.entity, world.running);
  }

  private queueAmount(kind: number, amount: number, x = 0, z = 0): void {
    const effect = this.queue(kind);
    effect.amount = amount;
    effect.x = x;
    effect.z = z;
    this.queuedAmount(effect);
  }

  protected queuedAmount(_effect: Effect): void {
    this.queued();
  }

  /** Within a tick, the end of the phase applies the queue. */
  protected queued(): void {}
}
