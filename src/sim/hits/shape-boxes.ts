import { type CompiledShape, SHAPE_WORDS } from '../../define/compile/shapes.js';
import type { Amount, Self } from '../../define/self.js';
import { checkedFixed, checkedWithin, times, toFixed, UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import { isDisabled } from '../machine/failures.js';
import { ask } from '../machine/run.js';
import type { World } from '../world.js';
import { applies } from './timing.js';

/** In pixels. It keeps the sum of a position and an edge within a word. */
const FARTHEST = 100_000;
const LARGEST_SCALE = 100;

function edgeOf(self: Self, edge: (self: Self) => number): number {
  const pixels = edge(self);
  // `self.distance` is infinite without an enemy.
  return checkedFixed(Math.max(-FARTHEST, Math.min(FARTHEST, pixels)), "a box's edge");
}

const scaleOf = (self: Self, scale: (self: Self) => number): number =>
  checkedWithin(scale(self), 0, LARGEST_SCALE, 'the scale of boxes');

/** Writes boxes from `start` on, each with its edges in order, and returns how many words that took. */
function writeBoxes(entity: Entity, edges: readonly Amount[], start: number): number {
  const { boxes } = entity;
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    const word = start + i;
    const value = typeof edge === 'number' ? toFixed(edge) : ask(entity, edgeOf, 0, edge);
    boxes[word] = (i & 2) === 0 ? value : Math.max(value, boxes[word - 2]);
    if ((i & 2) !== 0) boxes[word - 2] = Math.min(value, boxes[word - 2]);
  }
  return edges.length;
}

/** The modules' addons, then the state's. Of each kind the last that applies counts, and scales multiply. */
function shape(entity: Entity, shared: readonly CompiledShape[], own: readonly CompiledShape[]): void {
  const { boxes } = entity;
  let hit: readonly Amount[] | undefined;
  let hurt: readonly Amount[] | undefined;
  let scale = UNIT;
  for (let i = 0; i < shared.length + own.length; i++) {
    const each = i < shared.length ? shared[i] : own[i - shared.length];
    if (!applies(entity, each)) continue;
    hit = each.hit ?? hit;
    hurt = each.hurt ?? hurt;
    const factor = typeof each.scale === 'function' ? ask(entity, scaleOf, UNIT, each.scale) : toFixed(each.scale ?? 1);
    scale = Math.min(times(scale, factor), LARGEST_SCALE * UNIT);
  }
  boxes.fill(0);
  const hitWords = hit ? writeBoxes(entity, hit, SHAPE_WORDS.edges) : 0;
  boxes[SHAPE_WORDS.hit] = hit ? hitWords + 1 : 0;
  boxes[SHAPE_WORDS.hurt] = hurt ? writeBoxes(entity, hurt, SHAPE_WORDS.edges + hitWords) + 1 : 0;
  boxes[SHAPE_WORDS.scale] = scale;
  boxes[SHAPE_WORDS.visit] = entity.visit;
}

/** Asks the `boxes` addons, which see everybody where this tick has moved them. A frozen actor keeps its boxes. */
export function shapeBoxes(world: World): void {
  const { cast, castCount } = world;
  let peeks = false;
  for (let i = 0; i < castCount; i++) {
    const entity = cast[i];
    const { state, program } = entity;
    if (state.shapes.length + program.shared.shapes.length === 0 || entity.removed || isDisabled(entity, state))
      continue;
    if (entity.frozen && entity.boxes[SHAPE_WORDS.visit] === entity.visit) continue;
    if (!peeks) world.peek();
    peeks = true;
    shape(entity, program.shared.shapes, state.shapes);
  }
  world.endPeek();
}
