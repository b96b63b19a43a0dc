import { fromFixed } from '../../math/fixed.js';
import type { FighterEntity } from '../../sim/entity.js';
import type { Invariant } from './violation.js';

const SECOND = 60;

/** Something about a fighter that is normal for a moment, and a fault if it lasts. */
export interface Symptom {
  readonly rule: Invariant;
  /** For how many of the fighter's own ticks it may last. */
  readonly patience: number;
  /** Undefined where the fighter does not show it. The count starts over whenever the reading changes. */
  read(entity: FighterEntity): number | undefined;
  describe(entity: FighterEntity): string;
}

const outOfPicture: Symptom = {
  rule: 'picture',
  patience: SECOND,
  read({ screenBound, x, world }) {
    const offset = x - world.head.cameraX;
    return screenBound && Math.abs(offset) > world.cameraHalf ? offset : undefined;
  },
  describe({ x, world: { head, cameraHalf } }) {
    const [left, right] = [head.cameraX - cameraHalf, head.cameraX + cameraHalf].map(fromFixed);
    return `has rested at x ${fromFixed(x)} for a second, outside the picture (${left} to ${right})`;
  },
};

const brokenHold: Symptom = {
  rule: 'holder',
  patience: 2,
  read({ fighter, boundTo, ref, world }) {
    const holder = world.at(fighter.holder);
    if (holder && (holder.fighter?.held !== ref || holder.state.neutral)) return holder.ref;
    return world.at(boundTo)?.active === false ? boundTo : undefined;
  },
  describe: () => 'is still held by one who has let go',
};

/** A strike may put its victim in such a state without a hold, but then the state has to end by itself. */
const waitsForHolder: Symptom = {
  rule: 'holder',
  patience: 10 * SECOND,
  read: ({ state, fighter, health }) =>
    state.type === 'customHitReceive' && fighter.holder === 0 && health > 0 ? 0 : undefined,
  describe: () => "has been in a victim's state for ten seconds, and nobody holds it",
};

const isUnsupported = ({ z, support, boundTo, fighter }: FighterEntity): boolean =>
  z > 0 && support === 0 && boundTo === 0 && fighter.holder === 0;

/** An author's state may hover on purpose. The neutral states and the base module's never do. */
const hangs: Symptom = {
  rule: 'hanging',
  patience: SECOND,
  read: (entity) =>
    isUnsupported(entity) && (entity.state.neutral || entity.state.module === 'base') ? entity.z : undefined,
  describe: ({ z }) => `has hung in the air at z ${fromFixed(z)} for a second`,
};

/** Everything that is watched about a fighter on the stage. */
export const SYMPTOMS: readonly Symptom[] = [outOfPicture, brokenHold, waitsForHolder, hangs];
