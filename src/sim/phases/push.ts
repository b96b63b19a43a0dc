import { measureBody } from '../body/extras.js';
import { BENCH, type FighterEntity } from '../entity.js';
import type { World } from '../world.js';

/** A crowd needs a few rounds to make room. What is left over waits for the next tick. */
const ROUNDS = 4;

function hasBody(entity: FighterEntity): boolean {
  return (
    entity.pushable && entity.boundTo === 0 && entity.fighter.role !== BENCH && entity.state.type !== 'customHitReceive'
  );
}

function areLevel(a: FighterEntity, az: number, b: FighterEntity, bz: number): boolean {
  return az + a.room.bodyBottom < bz + b.room.bodyTop && bz + b.room.bodyBottom < az + a.room.bodyTop;
}

/** How strong a fighter's claim to a corner is: longest there, then lowest. Positive on the right. */
function cornerClaim(entity: FighterEntity, rival: FighterEntity): number {
  const { room } = entity;
  const { wallTicks } = entity.fighter;
  const side = wallTicks > 0 && entity.x >= room.maxX ? 1 : wallTicks < 0 && entity.x <= room.minX ? -1 : 0;
  const lead = (wallTicks - rival.fighter.wallTicks) * side || rival.z - entity.z;
  return lead > 0 ? side : 0;
}

/** 1 if `b` belongs to the right of `a`, -1 to the left, 0 if nothing tells them apart. */
function orderOf(a: FighterEntity, b: FighterEntity): number {
  // Those who were level keep their sides, however fast they move.
  const before = areLevel(a, a.motion.fromZ, b, b.motion.fromZ) ? b.motion.fromX - a.motion.fromX : 0;
  const { members } = a.world.setup;
  const order =
    before ||
    cornerClaim(b, a) - cornerClaim(a, b) ||
    b.x - a.x ||
    b.motion.fromX - a.motion.fromX ||
    a.facing - b.facing ||
    members[b.id].startX - members[a.id].startX;
  return order > 0 ? 1 : order < 0 ? -1 : 0;
}

/** Each gives way by half. Movement without friction is not halved, and a wall's share goes to the other. */
function separate(left: FighterEntity, right: FighterEntity, firstRound: boolean): boolean {
  const overlap = left.room.bodyRight + right.room.bodyLeft - (right.x - left.x);
  if (overlap <= 0) return false;
  const drive = firstRound ? Math.max(0, left.motion.frictionless) + Math.min(0, right.motion.frictionless) : 0;
  const bias = Math.max(-overlap, Math.min(overlap, drive));
  const leftRoom = left.x - left.room.minX;
  const rightRoom = right.room.maxX - right.x;
  const leftShare = Math.min(leftRoom, Math.max((overlap - bias + 1) >> 1, overlap - rightRoom));
  const rightShare = Math.min(rightRoom, Math.max((overlap + bias + 1) >> 1, overlap - leftRoom));
  left.room.shovedLeft = Math.max(left.room.shovedLeft, leftShare);
  right.room.shovedRight = Math.max(right.room.shovedRight, rightShare);
  return true;
}

/** Most ticks of a duel: two usual pushboxes that neither touch nor have passed each other. */
function keepApart(a: FighterEntity, b: FighterEntity): boolean {
  const gap = b.x - a.x;
  const isClear = Math.abs(gap) > a.program.halfWidth + b.program.halfWidth;
  return isClear && (a.pushbox | b.pushbox) === 0 && gap > 0 === b.motion.fromX > a.motion.fromX;
}

/** Enemies push each other apart. All pairs are measured before anyone moves, so their order does not matter. */
export function pushFighters({ fighters, hasPushFrames }: World): void {
  if (fighters.length === 2 && !hasPushFrames && keepApart(fighters[0], fighters[1])) return;
  for (let i = 0; i < fighters.length; i++) measureBody(fighters[i]);
  for (let round = 0; round < ROUNDS; round++) {
    let pushes = 0;
    for (let i = 0; i < fighters.length; i++) {
      for (let j = i + 1; j < fighters.length; j++) {
        const a = fighters[i];
        const b = fighters[j];
        const width = b.x > a.x ? a.room.bodyRight + b.room.bodyLeft : b.room.bodyRight + a.room.bodyLeft;
        const stayedApart =
          b.x !== a.x && Math.abs(b.x - a.x) >= width && b.x > a.x === b.motion.fromX > a.motion.fromX;
        if (stayedApart || a.team === b.team || (a.frozen && b.frozen)) continue;
        if (!areLevel(a, a.z, b, b.z) || !hasBody(a) || !hasBody(b)) continue;
        const order = orderOf(a, b);
        if (order !== 0 && separate(order > 0 ? a : b, order > 0 ? b : a, round === 0)) pushes++;
      }
    }
    if (pushes === 0) return;
    applyShoves(fighters);
    if (fighters.length === 2) return;
  }
}

export function applyShoves(fighters: readonly FighterEntity[]): void {
  for (let i = 0; i < fighters.length; i++) {
    const entity = fighters[i];
    const { room } = entity;
    if (room.shovedLeft === 0 && room.shovedRight === 0) continue;
    entity.x = Math.max(room.minX, Math.min(room.maxX, entity.x + room.shovedRight - room.shovedLeft));
    room.shovedLeft = room.shovedRight = 0;
  }
}
