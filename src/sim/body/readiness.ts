import type { Deed, Hindrance } from '../../define/vocabulary.js';
import { type Entity, POINT } from '../entity.js';
import { isFrozen } from './time.js';
import { isFighting } from './vitals.js';

// The one answer to whether an actor can act or defend. The guard, the throw break, mechanics and tools all ask here.

export const inBlockstun = ({ state }: Entity): boolean => state.type === 'hitReceive' && state.guard;

function isAllowed({ canAct, canMove, state, fighter, helpless }: Entity, deed: Deed): boolean {
  if (deed === 'act') return canAct;
  if (deed === 'move') return canMove;
  if (fighter === undefined || helpless) return false;
  if (deed === 'guard') return state.guard;
  return fighter.holder !== 0 ? fighter.breakTicks > 0 : state.type !== 'customHitReceive';
}

/** What keeps an actor from a deed apart from its time standing still, and so also on a tick that it has just run. */
export function hindranceOf(entity: Entity, deed: Deed): Hindrance | undefined {
  const { fighter, state } = entity;
  if (!isFighting(entity.world)) return 'notFighting';
  if (entity.health === 0) return 'knockedOut';
  // A player's buttons free their assist too.
  if (fighter !== undefined && fighter.role !== POINT && deed !== 'breakThrow') return 'offPoint';
  if (isAllowed(entity, deed)) return undefined;
  if (entity.helpless) return 'helpless';
  if (state.type === 'customHitReceive') return 'held';
  if (state.type === 'hitReceive') return state.guard ? 'blockstun' : 'hitstun';
  return 'busy';
}

/** Why an actor cannot do this now; between ticks, as the next one begins. Hitstop holds up commands, but no defence. */
export function whyNot(entity: Entity, deed: Deed): Hindrance | undefined {
  const hindrance = hindranceOf(entity, deed);
  if (hindrance !== undefined) return hindrance;
  if (isFrozen(entity)) return 'frozen';
  return entity.hitstop > 0 && (deed === 'act' || deed === 'move') ? 'hitstop' : undefined;
}
