import type { Program } from '../../define/compile/program.js';
import { BENCH, type Entity, ID_STRIDE, POINT } from '../entity.js';
import type { FighterFields } from '../memory/layout.js';
import { isFighting } from './vitals.js';

/**
 * Orders two actors that are otherwise equal, as `judge` sees them. It uses where their fighters started, relative to
 * the judge's facing, because that is the same in a mirrored match, and slots and team numbers are not.
 */
export function tieBreak(a: Entity, b: Entity, judge: Entity): number {
  const { members } = judge.world.setup;
  const stemA = a.id % ID_STRIDE;
  const stemB = b.id % ID_STRIDE;
  if (stemA >= members.length || stemB >= members.length) return stemA - stemB || a.id - b.id;
  const side = (members[stemA].startX - members[stemB].startX) * judge.facing;
  return side || members[stemA].place - members[stemB].place || a.id - b.id;
}

/** An order that needs no judge. Only mirror twins, such as the two fighters of a duel, are equal in it. */
export function seniority(a: Entity, b: Entity): number {
  const { members } = a.world.setup;
  const stemA = a.id % ID_STRIDE;
  const stemB = b.id % ID_STRIDE;
  if (stemA >= members.length || stemB >= members.length) return stemA - stemB || a.id - b.id;
  const distance = Math.abs(members[stemA].startX) - Math.abs(members[stemB].startX);
  return distance || members[stemA].place - members[stemB].place || a.id - stemA - (b.id - stemB);
}

/** Whether `a` is closer to `judge` than `b`. At equal distance the one in front wins. */
export function isCloser(a: Entity, b: Entity, judge: Entity): boolean {
  const order = Math.abs(a.x - judge.x) - Math.abs(b.x - judge.x) || (b.x - a.x) * judge.facing || a.z - b.z;
  return (order || tieBreak(a, b, judge)) < 0;
}

/** The closest enemy on point, a living one if there is any, in the copy that a hook may see. */
export function enemyOf(entity: Entity): Entity | undefined {
  const { fighters } = entity.world;
  let best: Entity | undefined;
  for (let i = 0; i < fighters.length; i++) {
    const other = fighters[i].seen;
    if (other.team === entity.team || other.fighter?.role !== POINT) continue;
    const sameLife = best !== undefined && best.health > 0 === other.health > 0;
    if (best === undefined || (sameLife ? isCloser(other, best, entity) : other.health > 0)) best = other;
  }
  return best;
}

export function faceEnemy(entity: Entity): void {
  const enemy = enemyOf(entity);
  if (enemy && enemy.x !== entity.x) entity.facing = enemy.x > entity.x ? 1 : -1;
}

const isInPlay = ({ fighter, health, world }: Entity): boolean =>
  fighter?.role === POINT && health > 0 && isFighting(world);

/** The input of the fighter that an actor stems from, while that counts. */
export function padOf(entity: Entity): FighterFields | undefined {
  if (entity.fighter !== undefined) return isInPlay(entity) ? entity.fighter : undefined;
  const root = entity.world.at(entity.root);
  return root !== undefined && isInPlay(root.seen) ? root.fighter : undefined;
}

export function partnerOf(entity: Entity): Entity | undefined {
  if (!entity.fighter || entity.world.setup.teamMode !== 'tag') return undefined;
  const { fighters } = entity.world;
  const onPoint = entity.fighter.role === POINT;
  for (let step = 1; step < fighters.length; step++) {
    const other = fighters[(entity.id + step) % fighters.length].seen;
    if (other.team !== entity.team) continue;
    if (onPoint ? other.fighter?.role === BENCH && other.health > 0 : other.fighter?.role === POINT) return other;
  }
  return undefined;
}

/** Whether a hook may see this slot as a program's actor that is attached to the entity, or that it owns. */
function isRelated(entity: Entity, other: Entity, programIndex: number): boolean {
  if (!other.live || (entity.world.hidesPresent && other.newborn)) return false;
  const { seen } = other;
  return seen.programIndex === programIndex && (seen.host || seen.owner) === entity.ref;
}

// Slots are freed only as a tick ends, so those in use now include all that were at its start.

export function countRelated(entity: Entity, program: Program): number {
  const { actors, fighters, head } = entity.world;
  const index = entity.world.indexOf(program);
  let count = 0;
  for (let slot = fighters.length; slot < head.slots; slot++) if (isRelated(entity, actors[slot], index)) count++;
  return count;
}

export function oldestRelated(entity: Entity, program: Program): Entity | undefined {
  const { actors, fighters, head } = entity.world;
  const index = entity.world.indexOf(program);
  let oldest: Entity | undefined;
  for (let slot = fighters.length; slot < head.slots; slot++) {
    const other = actors[slot];
    if (isRelated(entity, other, index) && (!oldest || tieBreak(other, oldest, entity.seen) < 0)) oldest = other;
  }
  return oldest;
}

/** Fills `world.attached` with a host's attachments, in an order that mirrors, and returns how many there are. */
export function listAttachments(host: Entity): number {
  const { actors, fighters, head, attached } = host.world;
  let count = 0;
  for (let slot = fighters.length; host.referenced && slot < head.slots; slot++) {
    const attachment = actors[slot];
    if (attachment.host !== host.ref || !attachment.active) continue;
    let position = count++;
    for (; position > 0 && tieBreak(attached[position - 1], attachment, host) > 0; position--) {
      attached[position] = attached[position - 1];
    }
    attached[position] = attachment;
  }
  return count;
}
