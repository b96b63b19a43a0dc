import type { Actor } from '../../define/actor.js';
import type { Look } from '../../define/animation.js';
import { programOf } from '../../define/compile/program.js';
import type { Components } from '../../define/components.js';
import type { Spawnable } from '../../define/definitions.js';
import type { MatchEventType } from '../../define/events.js';
import type { BindOptions, Lasting, Offset, Self, SpawnOptions, TryResult } from '../../define/self.js';
import { type Payload, payloadOf, type Target } from '../../define/target.js';
import type { Variable } from '../../define/variable.js';
import { ROLES, type Role } from '../../define/vocabulary.js';
import { checkedCount, checkedFixed, toFixed } from '../../math/fixed.js';
import { mix } from '../../math/hash.js';
import { nameId } from '../../math/interner.js';
import { nextRandom, randomFraction } from '../../math/random.js';
import { place, socketOf, unbind } from '../body/binds.js';
import { applyLater } from '../body/components.js';
import { setLook } from '../body/extras.js';
import { VERTICAL } from '../body/moves.js';
import { faceEnemy } from '../body/relations.js';
import { addToVariable, writeVariable } from '../body/variables.js';
import { addSpeed, isAirborne, multiplySpeed, setSpeed } from '../body/velocity.js';
import { resetBounds } from '../body/vitals.js';
import { EFFECT, type Effect } from '../effect-queue.js';
import { applyAmount } from '../flush.js';
import { checkSpawn } from '../lifecycle.js';
import { changeForm, formAskedFor } from '../machine/forms.js';
import { holderFor } from '../machine/group-life.js';
import { goBack } from '../machine/history.js';
import { attempt, force, request } from '../machine/resolve.js';
import { markRemoved, startDelay, startEffect, stopEffect } from '../machine/resources.js';
import { checkStackRoom } from '../machine/stack.js';
import { checkTarget, lookUp, resolve } from '../machine/targets.js';
import { startTravel } from '../machine/travel.js';
import { queueCreation } from './creation.js';
import { SelfSenses } from './self-senses.js';

/** `self`: what a hook can do with its own actor. */
export class SelfActions extends SelfSenses implements Self {
  get screenBound(): boolean {
    return this.entity.screenBound;
  }
  set screenBound(on: boolean) {
    this.entity.screenBound = on;
  }
  get stageBound(): boolean {
    return this.entity.stageBound;
  }
  set stageBound(on: boolean) {
    this.entity.stageBound = on;
  }
  get movesCamera(): boolean {
    return this.entity.movesCamera;
  }
  set movesCamera(on: boolean) {
    this.entity.movesCamera = on;
  }
  get pushable(): boolean {
    return this.entity.pushable;
  }
  set pushable(on: boolean) {
    this.entity.pushable = on;
  }
  override get helpless(): boolean {
    return this.entity.helpless;
  }
  override set helpless(on: boolean) {
    this.entity.helpless = on;
  }

  set(variable: Variable, value: number): void {
    writeVariable(this.entity, variable, checkedFixed(value, "a variable's value"));
  }

  override add(variable: Variable, amount: number): void {
    addToVariable(this.entity, variable, checkedFixed(amount, 'an amount'));
  }

  /** The distance from the centre is stirred in, so that two copies of a character do not roll alike for ever. */
  random(): number {
    const { entity } = this;
    entity.random = mix(nextRandom(entity.random), Math.abs(entity.x));
    return randomFraction(entity.random);
  }

  apply(components: Components): void {
    applyLater(this.entity, components);
  }

  setPosition(x: number, z: number = this.z): void {
    place(this.entity, checkedFixed(x, 'x'), checkedFixed(z, 'z'));
  }

  setVelocity(x: number | undefined, z?: number): void {
    if (x !== undefined) setSpeed(this.entity, 0, checkedFixed(x, 'a speed'));
    if (z !== undefined) setSpeed(this.entity, VERTICAL, checkedFixed(z, 'a speed'));
  }

  addVelocity(x: number, z = 0): void {
    const { entity } = this;
    addSpeed(entity, 0, checkedFixed(x, 'a speed'), isAirborne(entity));
    addSpeed(entity, VERTICAL, checkedFixed(z, 'a speed'), isAirborne(entity));
  }

  multiplyVelocity(x: number, z = 1): void {
    multiplySpeed(this.entity, 0, checkedFixed(x, 'a factor'));
    multiplySpeed(this.entity, VERTICAL, checkedFixed(z, 'a factor'));
  }

  setLook(look: Look): void {
    setLook(this.entity, look);
  }

  turn(): void {
    this.entity.facing = -this.entity.facing;
  }

  faceEnemy(): void {
    faceEnemy(this.entity);
  }

  bind(options?: BindOptions): void {
    const { entity } = this;
    entity.boundTo = entity.fighter ? entity.fighter.holder : entity.owner;
    if (entity.boundTo === 0) return;
    entity.bindX = checkedFixed(options?.x ?? 0, 'x');
    entity.bindZ = checkedFixed(options?.z ?? 0, 'z');
    entity.bindSocket = options?.socket === undefined ? 0 : nameId(options.socket);
    entity.bindTicks = options?.ticks === undefined ? -1 : checkedCount(options.ticks, 'ticks');
  }

  unbind(): void {
    unbind(this.entity);
  }

  setRole(role: Role): void {
    const { entity } = this;
    if (!entity.fighter || !ROLES.includes(role)) throw new RangeError(`a ${this.kind} cannot have the role "${role}"`);
    entity.fighter.role = ROLES.indexOf(role);
    resetBounds(entity);
  }

  override changeState(target: Target, payload?: Payload): void {
    if (payload || payloadOf(target)) checkTarget(this.entity, target, payload);
    force(this.entity, target, this.entity.cause, this.entity.label, payload);
  }

  tryState(target: Target, payload?: Payload): TryResult {
    if (payload || payloadOf(target)) checkTarget(this.entity, target, payload);
    return attempt(this.entity, target, payload);
  }

  copyState(owner: Actor, target: Target, payload?: Payload): TryResult {
    const { entity } = this;
    const other = owner?.kind === 'fighter' ? entity.world.fighters[owner.id] : undefined;
    if (!entity.fighter || !other) throw new RangeError("only a fighter can copy a state, and only a fighter's");
    return attempt(entity, target, payload, (other === entity ? entity : other.seen).program);
  }

  override setForm(form: string | undefined): void {
    const program = formAskedFor(this.entity, form);
    if (program) changeForm(this.entity, program);
  }

  back(): boolean {
    return goBack(this.entity, undefined);
  }

  backTo(target: Target): boolean {
    checkTarget(this.entity, target, undefined);
    return goBack(this.entity, lookUp(this.entity, target).id, payloadOf(target));
  }

  pushState(target: Target, payload?: Payload): void {
    const { entity } = this;
    checkTarget(entity, target, payload);
    checkStackRoom(entity);
    const { state, payload: carried } = resolve(entity, target);
    // A captive who leaves is free, so there is nothing to come back to.
    const mode = entity.fighter?.captive ? 'change' : 'push';
    request(entity, state, carried, entity.cause, entity.label, mode, payload);
  }

  popState(): boolean {
    const { entity } = this;
    const kept = entity.world.at(entity.interrupted);
    if (kept) request(entity, kept.state, undefined, entity.cause, entity.label, 'pop');
    return kept !== undefined;
  }

  travel(target: Target): void {
    startTravel(this.entity, target);
  }

  delay(ticks: number, signal: string, options?: Lasting): void {
    startDelay(this.entity, checkedCount(ticks, 'a delay'), signal, holderFor(this.entity, options?.tied));
  }

  spawn(definition: Spawnable, options?: SpawnOptions): void {
    checkSpawn(this.entity.world, programOf(definition), options?.parameters as Payload | undefined);
    const x = this.xAt(options);
    const z = this.zAt(options);
    const effect = this.queue(EFFECT.create);
    queueCreation(effect, definition, options);
    effect.x = x;
    effect.z = z;
    effect.facing = options?.backward ? -this.entity.facing : this.entity.facing;
  }

  remove(): void {
    if (this.kind === 'fighter' || this.kind === 'rules') throw new Error(`a ${this.kind} actor cannot be removed`);
    markRemoved(this.entity);
  }

  superFreeze(ticks: number): void {
    const { world, root } = this.entity;
    const length = checkedCount(ticks, 'a super freeze');
    const fighter = world.at(root)?.fighter;
    world.head.superFreeze = Math.max(world.head.superFreeze, length);
    if (fighter) fighter.spotlight = true;
    this.emit('superFreeze', '', length);
  }

  sound(name: string): void {
    this.emit('sound', name, 0);
  }

  spark(name: string, at?: Offset): void {
    const event = this.entity.world.events.add('spark', this.entity, undefined, name);
    event.x = this.xAt(at);
    event.z = this.zAt(at);
  }

  shake(pixels: number): void {
    this.emit('shake', '', checkedFixed(pixels, 'a shake'));
  }

  flash(color: string, ticks: number): void {
    this.emit('flash', color, checkedCount(ticks, 'a flash'));
  }

  startEffect(name: string, options?: Lasting): void {
    startEffect(this.entity, name, holderFor(this.entity, options?.tied));
  }

  stopEffect(name: string): void {
    stopEffect(this.entity, nameId(name));
  }

  /** On itself, it takes effect at once. */
  protected override queuedAmount(effect: Effect): void {
    this.entity.world.queue.length--;
    applyAmount(effect);
  }

  private emit(type: MatchEventType, name: string, value: number): void {
    this.entity.world.events.add(type, this.entity, undefined, name, value);
  }

  private xAt(offset: Offset | undefined): number {
    const { entity } = this;
    return (
      (entity.x + (checkedFixed(offset?.x ?? 0, 'x') + toFixed(socketOf(entity, offset?.socket)[0])) * entity.facing) |
      0
    );
  }

  private zAt(offset: Offset | undefined): number {
    const { entity } = this;
    return entity.z + checkedFixed(offset?.z ?? 0, 'z') + toFixed(socketOf(entity, offset?.socket)[1]);
  }
}
