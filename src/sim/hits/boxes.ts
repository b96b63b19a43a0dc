import type { Entity } from '../entity.js';
import type { Contact } from './contact.js';

// A pair of boxes, one of each actor, is numbered by the first actor's box and then by the second's.

const leftOf = (entity: Entity, boxes: readonly number[], word: number): number =>
  entity.facing > 0 ? entity.x + boxes[word] : entity.x - boxes[word + 2];

const rightOf = (entity: Entity, boxes: readonly number[], word: number): number =>
  entity.facing > 0 ? entity.x + boxes[word + 2] : entity.x - boxes[word];

/** The first pair from `first` on that overlaps, or -1. Boxes that only touch do not. */
export function overlappingPair(
  a: Entity,
  boxesA: readonly number[],
  b: Entity,
  boxesB: readonly number[],
  first: number,
): number {
  const rise = b.z - a.z;
  for (let i = 0, pair = 0; i < boxesA.length; i += 4) {
    const left = leftOf(a, boxesA, i);
    const right = rightOf(a, boxesA, i);
    for (let j = 0; j < boxesB.length; j += 4, pair++) {
      if (pair < first || Math.max(left, leftOf(b, boxesB, j)) >= Math.min(right, rightOf(b, boxesB, j))) continue;
      if (Math.max(boxesA[i + 1], rise + boxesB[j + 1]) < Math.min(boxesA[i + 3], rise + boxesB[j + 3])) return pair;
    }
  }
  return -1;
}

/** Notes where a hit box and one of the victim's boxes meet, and their tags. */
export function locate(
  contact: Contact,
  boxes: readonly number[],
  tags: readonly string[] | undefined,
  pair: number,
): void {
  const { attacker, victim } = contact;
  const { hit, source } = attacker.pose;
  const count = boxes.length >> 2;
  const i = ((pair / count) | 0) * 4;
  const j = (pair % count) * 4;
  const left = Math.max(leftOf(attacker, hit, i), leftOf(victim, boxes, j));
  const right = Math.min(rightOf(attacker, hit, i), rightOf(victim, boxes, j));
  const bottom = Math.max(attacker.z + hit[i + 1], victim.z + boxes[j + 1]);
  const top = Math.min(attacker.z + hit[i + 3], victim.z + boxes[j + 3]);
  contact.x = ((left + right) / 2) | 0;
  contact.z = ((bottom + top) / 2) | 0;
  contact.hitBoxTag = source.hitTags?.[i >> 2] ?? '';
  contact.hurtBoxTag = tags?.[j >> 2] ?? '';
}

/** Sets `reachLeft` and `reachRight` to the ends of an actor's boxes. */
export function measureReach(entity: Entity, boxes: readonly number[]): void {
  let back = boxes[0];
  let front = boxes[2];
  for (let i = 4; i < boxes.length; i += 4) {
    back = Math.min(back, boxes[i]);
    front = Math.max(front, boxes[i + 2]);
  }
  entity.exchange.reachLeft = entity.facing > 0 ? entity.x + back : entity.x - front;
  entity.exchange.reachRight = entity.facing > 0 ? entity.x + front : entity.x - back;
}
