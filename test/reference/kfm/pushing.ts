import { type Actor, type Animation, type Box, defineRules, defineState, type Rules, type Self } from 'statedef';
import { extraEdge, extraWidth, heightOf } from './body.js';
import { edgeAhead } from './screen.js';

// The engine parts two pushboxes at once. Ikemen GO parts them gradually, also in hitstop, and only while the hurt boxes
// touch too. That needs both fighters' positions after they have moved, which is what a match's rules see.

const SIZE = { ground: { front: 16, back: 15 }, air: { front: 12, back: 12 }, height: 60 };

const sizeOf = (fighter: Actor) => (fighter.stance === 'air' ? SIZE.air : SIZE.ground);
const frontOf = (fighter: Actor): number => sizeOf(fighter).front + fighter.get(extraWidth);

/** `P2BodyDist X`, for fighters who face each other. */
export const bodyDistance = (self: Self): number => self.distance - frontOf(self) - frontOf(self.enemy ?? self);

interface Body {
  readonly fighter: Actor;
  readonly hurt: readonly Box[];
  x: number;
}

function placed({ fighter, x }: Body, [x0, z0, x1, z1]: Box): Box {
  const z = heightOf(fighter);
  return fighter.facing > 0 ? [x + x0, z + z0, x + x1, z + z1] : [x - x1, z + z0, x - x0, z + z1];
}

const touch = (a: Box, b: Box): boolean => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
const sizeBox = (body: Body): Box => placed(body, [-sizeOf(body.fighter).back, 0, frontOf(body.fighter), SIZE.height]);

function keepOnScreen(rules: Self, body: Body): void {
  const { facing } = body.fighter;
  body.x += Math.min(0, edgeAhead(rules.match, body.x, facing) - body.fighter.get(extraEdge)) * facing;
  body.x -= Math.min(0, edgeAhead(rules.match, body.x, -facing)) * facing;
}

/** Takes away half of the overlap. */
function part(a: Body, b: Body): void {
  const hurtBoxesTouch = a.hurt.some((one) => b.hurt.some((other) => touch(placed(a, one), placed(b, other))));
  if (!hurtBoxesTouch || !touch(sizeBox(a), sizeBox(b))) return;
  // On one spot, as in a corner, the higher fighter gives way backward.
  const [high, low] = heightOf(a.fighter) > heightOf(b.fighter) ? [a, b] : [b, a];
  const [left, right] = (low.x - high.x || high.fighter.facing) > 0 ? [high, low] : [low, high];
  const share = (sizeBox(left)[2] - sizeBox(right)[0]) / 4;
  left.x -= share;
  right.x += share;
}

/** Rules for two fighters with these animations. They have no rounds. */
export function pushingRules(animations: Readonly<Record<string, Animation>>): Rules {
  const pushing = defineState({
    id: 0,
    onEnter: (self) => self.referee.setPhase('fight'),
    onTick: (self) => {
      const bodies = self.match.fighters.map((fighter) => ({
        fighter,
        hurt: animations[fighter.animation].frames[fighter.animationFrame].hurt ?? [],
        x: fighter.x,
      }));
      for (const body of bodies) keepOnScreen(self, body);
      // Each fighter has a turn at pushing.
      for (let turn = 0; turn < bodies.length; turn++) {
        part(bodies[0], bodies[1]);
        for (const body of bodies) keepOnScreen(self, body);
      }
      for (const { fighter, x } of bodies) fighter.shift(x - fighter.x);
    },
  });
  return defineRules({ name: 'pushing', states: [pushing] });
}
