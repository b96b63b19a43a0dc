import { liveAttack, mayHit } from '../../analysis/threats.js';
import type { FighterEntity } from '../../sim/entity.js';

/** What the frame meter can say of a fighter on one tick. */
const PHASES = ['free', 'busy', 'startup', 'active', 'projectile', 'recovery', 'stun', 'guard'] as const;
export type Phase = (typeof PHASES)[number];

/** A fighter on one tick: a position in `PHASES`, these flags, and above them the hits of the combo that it is in. */
export type Sample = number;
export const FROZEN = 8;
export const CAN_ACT = 16;

export const phaseOf = (sample: Sample): Phase => PHASES[sample & 7];
export const comboHitsOf = (sample: Sample): number => sample >> 5;

function hasJustFired({ world, id }: FighterEntity): boolean {
  const { entries, length } = world.events;
  for (let i = 0; i < length; i++) {
    const { type, actor, other } = entries[i];
    if (type !== 'spawn' || other !== id) continue;
    const spawned = world.actors.find((entity) => entity.live && entity.id === actor);
    // One that is gone already has hit at point-blank range.
    if (!spawned || spawned.program.kind === 'projectile') return true;
  }
  return false;
}

/** A throw that connects, or an attack that trades, has left its state by the end of the tick. */
function hasJustConnected({ world, id }: FighterEntity): boolean {
  const { entries, length } = world.events;
  for (let i = 0; i < length; i++) {
    const { type, actor } = entries[i];
    if (actor === id && (type === 'throw' || type === 'hit' || type === 'block')) return true;
  }
  return false;
}

function phaseNow(entity: FighterEntity, previous: Phase): Phase {
  const { type, guard } = entity.state;
  if (previous !== 'recovery' && hasJustConnected(entity)) return 'active';
  if (type === 'hitReceive' || type === 'customHitReceive') return entity.canAct ? 'free' : guard ? 'guard' : 'stun';
  if (liveAttack(entity)) return 'active';
  if (hasJustFired(entity)) return 'projectile';
  if (entity.canAct) return 'free';
  const hasStruck = previous === 'active' || previous === 'projectile' || previous === 'recovery';
  // A move may end in states of its own, such as a throw or a landing. Only a command starts another.
  if (hasStruck && !entity.pace.commandFired) return 'recovery';
  return mayHit(entity.state) ? 'startup' : 'busy';
}

/** Call right after a step, while the tick's scratch fields still hold. */
export function sampleOf(entity: FighterEntity, previous: Sample, superFrozen: boolean): Sample {
  if (superFrozen) return previous | FROZEN;
  const phase = PHASES.indexOf(phaseNow(entity, phaseOf(previous)));
  return phase | (entity.frozen ? FROZEN : 0) | (entity.canAct ? CAN_ACT : 0) | (entity.fighter.comboHits << 5);
}
