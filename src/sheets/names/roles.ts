import { STANDARD_ANIMATIONS } from '../../define/animation.js';
import type { AttackName } from './attacks.js';

/** What each role of an attack settles. The rest comes from the animation's name and pixels. */
export const ATTACK_ROLES: Readonly<Record<string, Partial<AttackName>>> = {
  attack: {},
  standAttack: { stance: 'standing', special: false },
  crouchAttack: { stance: 'crouching', special: false },
  airAttack: { stance: 'air', special: false },
  special: { special: true },
};

/** All that an animation can be said to be. */
export const ROLES = [...Object.keys(STANDARD_ANIMATIONS), ...Object.keys(ATTACK_ROLES), 'none'];

/** Roles by the names of animations, as the options give them. */
export type GivenRoles = Readonly<Record<string, string>>;

/** In place of a name: all the animations that have no role. */
export const THE_REST = '*';

/** Roles with changes. A standard role that is given anew leaves the animation that had it. */
export function withRoles(earlier: GivenRoles = {}, changes: GivenRoles = {}): GivenRoles {
  const moved = Object.values(changes)
    .flatMap((roles) => roles.split('+'))
    .filter((role) => Object.hasOwn(STANDARD_ANIMATIONS, role));
  const kept = Object.entries(earlier).flatMap(([name, roles]) => {
    const left = roles.split('+').filter((role) => !moved.includes(role));
    return left.length > 0 ? [[name, left.join('+')]] : [];
  });
  return { ...Object.fromEntries(kept), ...changes };
}
