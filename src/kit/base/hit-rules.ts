import { Base } from '../../define/base-ids.js';
import type { Hit, HitRules } from '../../define/hit.js';
import type { Self } from '../../define/self.js';
import { fromFixed, toFixed } from '../../math/fixed.js';

/** How a victim flies where the attack gives no `launch`. */
const FLIGHT = { knockout: { x: 3, z: 6 }, wallBounce: { x: 10, z: 6 }, usual: { x: 2, z: 4 } };

function scale(self: Self, hit: Hit): void {
  const { scaling } = self.combat;
  const share = hit.outcome === 'hit' ? fromFixed(toFixed(scaling[Math.min(self.comboHits, scaling.length - 1)])) : 1;
  const damage = hit.damage * share;
  // Scaling never turns a hit into nothing.
  hit.damage = damage > 0 ? Math.max(1, damage) : 0;
}

function shareMeter(hit: Hit): void {
  const worth = typeof hit.attack.damage === 'number' ? hit.baseDamage : hit.damage;
  hit.attackerMeter = hit.outcome === 'block' ? worth / 2 : hit.damage;
  hit.victimMeter = hit.damage / 2;
}

function aim(hit: Hit, flight: { readonly x: number; readonly z: number }): void {
  hit.launchX = flight.x;
  hit.launchZ = flight.z;
}

function guardReaction(self: Self, hit: Hit): number {
  if (self.stance === 'air' || hit.launches) return Base.guardAir;
  const isLow = self.whyNot('guard') === 'frozen' ? self.stance === 'crouching' : self.stick <= 3;
  return isLow ? Base.guardCrouching : Base.guardStanding;
}

const isFalling = (self: Self): boolean =>
  self.type === 'hitReceive' && self.stance === 'air' && !self.canGuard && self.stateId !== Base.hitAir;

function hitReaction(self: Self, hit: Hit): number {
  const { stance } = self;
  // A victim who was already on the way to a knockdown is not saved from it by a lighter hit.
  const falls = hit.knockdown || isFalling(self) || self.health === 0;
  if (!hit.launches && (falls || stance === 'air' || !self.grounded)) {
    aim(hit, self.health === 0 ? FLIGHT.knockout : hit.wallBounce ? FLIGHT.wallBounce : FLIGHT.usual);
  }
  if (hit.launches) return falls ? Base.launched : Base.hitAir;
  if (stance === 'lying') return Base.hitLying;
  return stance === 'crouching' ? Base.hitCrouching : Base.hitStanding;
}

/** Counter hits, damage scaling, meter and the choice of reaction. They use only what authors' hooks can use. */
export const USUAL_HIT_RULES: HitRules = {
  isCounter: (self) => self.type === 'attack',
  isFalling,
  weigh(self, hit) {
    scale(self, hit);
    shareMeter(hit);
    if (hit.launches || hit.outcome !== 'hit') return;
    // Hooks can then scale the flight that an airborne victim would take.
    aim(hit, hit.wallBounce ? FLIGHT.wallBounce : FLIGHT.usual);
    hit.launches = false;
  },
  react(self, hit) {
    const usual = hit.outcome === 'block' && self.health > 0 ? guardReaction(self, hit) : hitReaction(self, hit);
    hit.reaction ??= usual;
  },
};
