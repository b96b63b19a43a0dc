import type { Variable } from '../../define/variable.js';
import { toFixed } from '../../math/fixed.js';
import { EFFECT, type Effect } from '../effect-queue.js';
import type { Entity } from '../entity.js';
import { wordsOfShared } from '../memory/shape.js';
import type { World } from '../world.js';

// A change to a variable of a team or of the match waits for the phase's end, or the later slot would see the earlier one's.

export const hasShared = ({ world, team }: Entity, variable: Variable): boolean =>
  world.shape.sharedPositions.has(variable) && (variable.scope === 'match' || team > 0);

function positionOf({ world, team, program }: Entity, variable: Variable): number {
  const start = world.shape.sharedPositions.get(variable);
  if (start === undefined)
    throw new RangeError(`this match has no variable "${variable.name}"; list it in a module's variables`);
  if (variable.scope === 'match') return start;
  if (team > 0) return start + team - 1;
  throw new RangeError(`"${variable.name}" is a team's variable, and ${program.name} has no team; ask a fighter`);
}

/** The change that the running actor has asked for, and that has yet to be applied. It has at most one. */
function pendingAt({ queue, running }: World, position: number): Effect | undefined {
  for (let i = 0; i < queue.length; i++) {
    const effect = queue.effects[i];
    if (effect.kind <= EFFECT.add && effect.position === position && effect.source === running) return effect;
  }
  return undefined;
}

export function readShared(entity: Entity, variable: Variable): number {
  const position = positionOf(entity, variable);
  const pending = pendingAt(entity.world, position);
  if (pending?.kind === EFFECT.set) return pending.amount;
  return (entity.world.head.shared[position] + toFixed(variable.initial) + (pending?.amount ?? 0)) | 0;
}

/** `kind` is `EFFECT.set` or `EFFECT.add`. */
export function changeShared(entity: Entity, variable: Variable, kind: number, amount: number): void {
  const { world } = entity;
  const position = positionOf(entity, variable);
  const pending = pendingAt(world, position);
  const effect = pending ?? world.queue.add(kind, entity, world.running);
  if (kind === EFFECT.set) effect.kind = kind;
  effect.amount = pending && kind === EFFECT.add ? pending.amount + amount : amount;
  effect.variable = variable;
  effect.position = position;
}

/** Every set comes before the first addition. */
export function applyShared(effect: Effect): void {
  const { kind, position, amount, variable, target } = effect;
  const { shared } = target.world.head;
  shared[position] = kind === EFFECT.set ? amount - toFixed(variable.initial) : shared[position] + amount;
  effect.position = -1;
}

export function resetShared({ shape, head }: World): void {
  for (const [variable, start] of shape.sharedPositions)
    if (!variable.keepBetweenRounds) head.shared.fill(0, start, start + wordsOfShared(variable));
}

/** A reload finds each by its name. One that nothing has changed takes its new initial value. */
export function migrateShared(old: World, next: World): void {
  const before = [...old.shape.sharedPositions];
  for (const [variable, start] of next.shape.sharedPositions) {
    const [was, from] = before.find(([{ name, scope }]) => name === variable.name && scope === variable.scope) ?? [];
    for (let i = 0; was && from !== undefined && i < wordsOfShared(variable); i++) {
      const change = old.head.shared[from + i];
      next.head.shared[start + i] = change && change + toFixed(was.initial) - toFixed(variable.initial);
    }
  }
}
