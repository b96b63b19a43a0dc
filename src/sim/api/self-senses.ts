import type { Actor } from '../../define/actor.js';
import type { LastHit, MatchView, Referee } from '../../define/self.js';
import type { Payload } from '../../define/target.js';
import { BUTTONS, FIRST_BUTTON_BIT, numpadOf } from '../../input/bits.js';
import { pressedSince } from '../../input/history.js';
import { fromFixed } from '../../math/fixed.js';
import { enemyOf, partnerOf } from '../body/relations.js';
import { isFighting } from '../body/vitals.js';
import { type Entity, POINT } from '../entity.js';
import { remembered } from '../machine/history.js';
import type { FighterFields } from '../memory/layout.js';
import { ActorView, viewOf } from './actor-view.js';
import { WorldReferee } from './match-view.js';
import { readPayload } from './payload.js';

const LAST_HITS: readonly LastHit[] = [0, 1, 2, 3].map((bits) =>
  Object.freeze({ wallBounce: (bits & 1) !== 0, groundBounce: bits > 1 }),
);

/** The half of `self` that reads. */
export class SelfSenses extends ActorView {
  private worldReferee: Referee | undefined = undefined;

  protected override get seen(): Entity {
    return this.entity;
  }

  get payload(): Payload {
    return readPayload(this.entity.state, this.entity.payload);
  }

  get match(): MatchView {
    return this.entity.world.host;
  }

  get referee(): Referee {
    if (this.kind !== 'rules') throw new Error('only round rules have a referee');
    this.worldReferee ??= new WorldReferee(this.entity.world);
    return this.worldReferee;
  }

  get owner(): Actor | undefined {
    return this.entity.world.at(this.entity.owner)?.view;
  }
  get host(): Actor {
    return this.entity.world.at(this.entity.host)?.view ?? this;
  }
  get holder(): Actor | undefined {
    return this.entity.world.at(this.entity.fighter?.holder ?? 0)?.view;
  }
  get held(): Actor | undefined {
    return this.entity.world.at(this.entity.fighter?.held ?? 0)?.view;
  }
  get struck(): Actor | undefined {
    return this.entity.struck?.view;
  }
  get partner(): Actor | undefined {
    return viewOf(partnerOf(this.entity));
  }

  get distance(): number {
    const enemy = enemyOf(this.entity);
    return enemy ? fromFixed(Math.abs(enemy.x - this.entity.x)) : Number.POSITIVE_INFINITY;
  }

  get enemyBehind(): boolean {
    const { entity } = this;
    const enemy = enemyOf(entity);
    return enemy !== undefined && (entity.facing > 0 ? enemy.x < entity.x : enemy.x > entity.x);
  }

  get lastHit(): LastHit {
    const { fighter } = this.entity;
    return LAST_HITS[(fighter?.wallBounce ? 1 : 0) + (fighter?.groundBounce ? 2 : 0)];
  }

  get stick(): number {
    return numpadOf(this.pad?.heldInput ?? 0, this.entity.facing);
  }

  holds(buttons: number): boolean {
    return ((this.pad?.heldInput ?? 0) & buttons) !== 0;
  }

  pressed(buttons: number): boolean {
    const { pad } = this;
    if (!pad) return false;
    const whileFrozen = this.entity.fighter && pad.lastTicked < this.entity.world.head.frame - 1;
    const pressed = whileFrozen ? pressedSince(pad, pad.lastTicked + 1) : 0;
    return ((pressed | (pad.heldInput & ~pad.previousInput)) & buttons) !== 0;
  }

  heldTicks(button: number): number {
    const { pad } = this;
    if (!pad || ((pad.heldInput | pad.previousInput) & button & BUTTONS) === 0) return 0;
    const ticks = this.entity.world.head.frame - pad.pressedAt[31 - Math.clz32(button) - FIRST_BUTTON_BIT];
    return pad.heldInput & button ? ticks + 1 : ticks;
  }

  history(): number[] {
    return Array.from({ length: this.entity.historyLength }, (_, age) => remembered(this.entity, age).id);
  }

  /** The input of the fighter that it stems from, while that counts. */
  private get pad(): FighterFields | undefined {
    const { entity } = this;
    const root = entity.fighter ? entity : entity.world.at(entity.root);
    const role = root && (root === entity ? root : root.seen).fighter?.role;
    return role === POINT && isFighting(entity.world) ? root?.fighter : undefined;
  }
}
