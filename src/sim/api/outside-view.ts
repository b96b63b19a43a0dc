import type { Actor } from '../../define/actor.js';
import type { Hook, Self, TryResult } from '../../define/self.js';
import type { Payload, Target } from '../../define/target.js';
import type { Entity } from '../entity.js';
import { drive } from '../machine/run.js';
import { checkTarget } from '../machine/targets.js';
import { ActorView } from './actor-view.js';

/** A fighter as the program around the match sees it. */
export interface Fighter extends Actor {
  /** Like `changeState`, but respects `canEnter` and `meterCost`. */
  tryState(target: Target, payload?: Payload): TryResult;
  /** Runs a function as one of the fighter's hooks, between ticks and all or nothing: `p1.edit((self) => self.back())`. */
  edit(hook: Hook): void;
}

function runOutsideHook(entity: Entity, hook: (self: Self) => void): void {
  entity.cause = 'outside';
  entity.label = '';
  hook(entity.self);
}

/** Adds what happens between ticks, where there is no phase whose end would apply the queue. */
export class OutsideView extends ActorView implements Fighter {
  static rebind(view: Actor, entity: Entity): void {
    (view as OutsideView).entity = entity;
    entity.view = view;
  }

  tryState(target: Target, payload?: Payload): TryResult {
    let result: TryResult = 'refused';
    checkTarget(this.entity, target, payload);
    this.edit((self) => {
      result = self.tryState(target, payload);
    });
    return result;
  }

  edit(hook: Hook): void {
    const { entity } = this;
    entity.world.refuseIfBusy('edit');
    entity.world.host.edit(() => drive(entity, runOutsideHook, hook));
  }

  protected override queued(): void {
    const { world } = this.entity;
    if (!world.busy) world.host.edit(() => {});
  }
}
