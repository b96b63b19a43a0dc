import type { CombatRule } from '../combat.js';
import type { Amount } from '../self.js';
import { type Timing, timingOf } from './combat.js';

/** A `boxes` addon. Boxes are flat runs of x0, z0, x1, z1, in pixels. */
export interface CompiledShape extends Timing {
  readonly hit: readonly Amount[] | undefined;
  readonly hurt: readonly Amount[] | undefined;
  readonly scale: Amount | undefined;
}

export function compileShape(rule: CombatRule): CompiledShape[] {
  if (rule.type !== 'boxes') return [];
  const { hit, hurt, scale } = rule.options;
  return [{ ...timingOf(rule.options), hit: hit?.flat(), hurt: hurt?.flat(), scale }];
}

/** In an actor's `boxes`: the visit that they belong to, the scale, and for each kind its edges + 1, or 0 for the frame's. */
export const SHAPE_WORDS = { visit: 0, scale: 1, hit: 2, hurt: 3, edges: 4 } as const;

/** How many words an actor needs for any of these. */
export function roomFor(shapes: readonly CompiledShape[]): number {
  const most = (kind: 'hit' | 'hurt'): number =>
    shapes.reduce((max, each) => Math.max(max, each[kind]?.length ?? 0), 0);
  return shapes.length > 0 ? SHAPE_WORDS.edges + most('hit') + most('hurt') : 0;
}
