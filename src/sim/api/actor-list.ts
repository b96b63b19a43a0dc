import type { Actor } from '../../define/actor.js';
import { tieBreak } from '../body/relations.js';
import { type Entity, ID_STRIDE, STAGE_ID } from '../entity.js';
import type { World } from '../world.js';

const isListed = (entity: Entity): boolean => entity.live && entity.program.kind !== 'rules';

/** Those spawned or removed during a phase would show to some slots and not to others. */
const isSeen = (entity: Entity): boolean =>
  isListed(entity) && (entity.world.hidesPresent ? !entity.newborn : !entity.removed);

/** What belongs to the stage stems from no fighter, so only its place tells it from its mirror image. */
function compare(a: Entity, b: Entity, judge: Entity): number {
  const ofStage = a.id % ID_STRIDE === STAGE_ID && b.id % ID_STRIDE === STAGE_ID;
  return (ofStage && ((a.seen.x - b.seen.x) * judge.facing || a.seen.z - b.seen.z)) || tieBreak(a, b, judge);
}

/** Lists a world's actors, for hooks without making garbage. */
export class ActorList {
  /** All slots, as they were last sorted for a judge facing left and one facing right. */
  private readonly orders: readonly Entity[][] = [[], []];
  /** A list of each length, as one that shrinks gives up its room. */
  private readonly lists: Actor[][] = [];

  constructor(readonly world: World) {}

  list(): readonly Actor[] {
    const { actors, running } = this.world;
    if (running === undefined) return actors.filter(isListed).map((entity) => entity.view);
    const order = this.sortedFor(running);
    let count = 0;
    for (let i = 0; i < order.length; i++) if (isSeen(order[i])) count++;
    this.lists[count] ??= [];
    const list = this.lists[count];
    for (let i = 0, next = 0; i < order.length; i++) if (isSeen(order[i])) list[next++] = order[i].view;
    return list;
  }

  /** The order of the last call is nearly right, so this takes about one pass. */
  private sortedFor(judge: Entity): readonly Entity[] {
    const { actors } = this.world;
    const order = this.orders[judge.facing > 0 ? 1 : 0];
    while (order.length < actors.length) order.push(actors[order.length]);
    for (let i = 1; i < order.length; i++) {
      const entity = order[i];
      let j = i;
      for (; j > 0 && compare(order[j - 1], entity, judge) > 0; j--) order[j] = order[j - 1];
      order[j] = entity;
    }
    return order;
  }
}
