import type { Actor, AttachOptions } from '../../define/actor.js';
import { programOf } from '../../define/compile/program.js';
import type { ControlFlags } from '../../define/components.js';
import type { Attachment, Spawnable } from '../../define/definitions.js';
import type { Payload, Target } from '../../define/target.js';
import type { Variable } from '../../define/variable.js';
import { type ActorKind, type Facing, ROLES, type Role, type Stance, type StateType } from '../../define/vocabulary.js';
import { checkedCount, fromFixed } from '../../math/fixed.js';
import { animationLeft } from '../body/animation.js';
import { countRelated, enemyOf } from '../body/relations.js';
import { EFFECT, type Effect } from '../effect-queue.js';
import type { Entity } from '../entity.js';
import { checkSpawn, startingValues } from '../lifecycle.js';
import { checkTarget } from '../machine/resolve.js';

const CONTROLS: readonly ControlFlags[] = [0, 1, 2, 3].map((bits) =>
  Object.freeze({ movement: (bits & 1) !== 0, ability: bits > 1 }),
);

export function slotOf(entity: Entity, variable: Variable): number {
  const slot = entity.program.variableSlots.get(variable);
  if (slot !== undefined) return slot;
  throw new RangeError(`${entity.program.name} has no variable "${variable?.name}"; list it in a module's variables`);
}

/** The view of the slot that a seen copy belongs to. */
export const viewOf = (seen: Entity | undefined): Actor | undefined => seen?.world.actors[seen.ref - 1].view;

export function queueCreation(
  effect: Effect,
  definition: Attachment | Spawnable,
  options: AttachOptions | undefined,
): void {
  const { source } = effect;
  effect.program = programOf(definition);
  startingValues(effect.program, options?.parameters as Payload | undefined, effect.variables);
  effect.scope = source ? source.visit : 0;
  effect.tied = source !== undefined && options?.tied === true;
  if (source && effect.tied) source.holdsResources = true;
}

/** An actor as everyone but itself sees it. */
export class ActorView implements Actor {
  /** A reload points a fighter's view at its new slot. */
  constructor(protected entity: Entity) {}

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
    return this.entity.program.name;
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
  get previousStateId(): number {
    const { previousState, world } = this.seen;
    return previousState === 0 ? -1 : world.states[previousState].id;
  }
  get stance(): Stance {
    return this.seen.state.stance;
  }
  get type(): StateType {
    return this.seen.state.type;
  }
  get control(): ControlFlags {
    return CONTROLS[(this.seen.canMove ? 1 : 0) + (this.seen.canAct ? 2 : 0)];
  }
  get x(): number {
    return fromFixed(this.seen.x);
  }
  get z(): number {
    return fromFixed(this.seen.z);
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
  get health(): number {
    return this.seen.health;
  }
  get maxHealth(): number {
    return this.entity.program.health;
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
  get comboHits(): number {
    return this.seen.fighter?.comboHits ?? 0;
  }
  get comboDamage(): number {
    return this.seen.fighter?.comboDamage ?? 0;
  }
  get enemy(): Actor | undefined {
    return viewOf(enemyOf(this.seen));
  }

  hasTag(tag: string): boolean {
    return this.seen.state.tags.has(tag);
  }

  get(variable: Variable): number {
    return fromFixed(this.seen.variables[slotOf(this.entity, variable)]);
  }

  has(attachment: Attachment): boolean {
    return countRelated(this.entity, programOf(attachment), 'host') > 0;
  }

  count(definition: Spawnable): number {
    return countRelated(this.entity, programOf(definition), 'owner');
  }

  changeState(target: Target, payload?: Payload): void {
    checkTarget(this.seen, target, payload);
    const effect = this.queue(EFFECT.change);
    effect.to = target;
    // A copy, as `self.payload` goes on to show other actors' numbers.
    effect.payload = payload && { ...payload };
    this.queued();
  }

  signal(name: string): void {
    this.queue(EFFECT.signal).name = name;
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

  protected queueAmount(kind: number, amount: number): void {
    this.queue(kind).amount = amount;
    this.queued();
  }

  /** Within a tick, the end of the phase applies the queue. */
  protected queued(): void {}
}
