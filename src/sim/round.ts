import { type Program, programOf } from '../define/compile/program.js';
import type { Carried } from '../define/self.js';
import { checkedCount, toFixed } from '../math/fixed.js';
import { hashText, mix } from '../math/hash.js';
import { resetShared } from './body/shared-variables.js';
import { BENCH, type FighterEntity, POINT } from './entity.js';
import { awaken, embody, placeRules, placeStageObjects, release, sayFarewell, startingValues } from './lifecycle.js';
import { healthIn } from './machine/forms.js';
import { leaveEverything } from './machine/leave.js';
import { drive, runModuleHooks } from './machine/run.js';
import { placeCamera } from './phases/camera.js';
import type { World } from './world.js';

/** Toward the enemies as a whole, or else toward the centre. */
function startFacing({ world, id }: FighterEntity): number {
  const { startX, team } = world.setup.members[id];
  const pull = world.setup.members.reduce((sum, other) => sum + (other.team === team ? 0 : other.startX - startX), 0);
  return Math.sign(pull) || -Math.sign(startX) || (team % 2 === 1 ? 1 : -1);
}

function stand(entity: FighterEntity, id: number, program: Program): void {
  const { world } = entity;
  const { team, startX } = world.setup.members[id];
  embody(entity, program, id, startingValues(program));
  const limit = Math.max(0, world.stageHalf - program.halfWidth);
  entity.team = team;
  entity.root = entity.ref;
  entity.targetBit = 1 << id;
  entity.motion.fromX = entity.x = Math.max(-limit, Math.min(limit, startX));
  entity.motion.fromZ = 0;
  entity.grounded = true;
  entity.facing = startFacing(entity);
}

/** Where one player has a whole team, its first living fighter is on point. */
function castRoles({ fighters, setup }: World): void {
  for (const entity of fighters) {
    const first = fighters.find(({ team, health }) => team === entity.team && health > 0);
    entity.fighter.role = setup.teamMode === 'simultaneous' || entity === first ? POINT : BENCH;
  }
}

/** One who starts inside a solid stands on it, and so on up a pile. One who only touches its side is pushed clear. */
function standOnSolids(entity: FighterEntity): void {
  const solids = entity.world.actors.filter((one) => one.active && one.program.solid === true);
  for (const solid of solids.sort((a, b) => a.z - b.z)) {
    const top = solid.z + solid.program.height;
    const isLevel = entity.z < top && entity.z + entity.program.height > solid.z;
    if (isLevel && Math.abs(entity.x - solid.x) < solid.program.halfWidth) entity.motion.fromZ = entity.z = top;
  }
}

/** An intro that asks for the phase, or listens for the start of the round, is waiting for the fight itself. */
export function isReady(entity: FighterEntity): boolean {
  const { fighter, state, world } = entity;
  if (fighter.role !== POINT || entity.health === 0 || entity.canAct || entity.canMove) return true;
  return (world.phaseWatchers & entity.targetBit) !== 0 || state.handlers.has('roundStart');
}

/** Everyone stands before anyone's hooks run, and those hooks see the new places. */
function openRound(world: World): void {
  const { hidesPresent, running } = world;
  castRoles(world);
  world.hidesPresent = true;
  world.showPresent();
  for (const fighter of world.fighters) awaken(fighter);
  placeStageObjects(world);
  for (const entity of world.fighters) if (entity.fighter.role === POINT) standOnSolids(entity);
  world.showPresent();
  world.openingRound = true;
  for (const fighter of world.fighters) runModuleHooks(fighter, fighter.program.shared.onRoundStart, 'onRoundStart');
  world.openingRound = false;
  world.showPresent();
  placeCamera(world);
  world.hidesPresent = hidesPresent;
  world.running = running;
}

export function openMatch(world: World): void {
  const { head, setup } = world;
  head.population = world.fighters.length;
  head.round = 1;
  head.timer = -1;
  for (const [id, entity] of world.fighters.entries()) {
    const { program, place, startX } = setup.members[id];
    stand(entity, id, program);
    // Nothing here says which side or team it is, so a mirrored match draws the same numbers.
    entity.random = [place, Math.abs(startX)].reduce(mix, hashText(program.name, setup.seed | 0));
  }
  openRound(world);
  if (setup.rules) placeRules(world, programOf(setup.rules));
}

/** What a fighter takes into the next round. The input history stays, as the player's hands have not moved. */
function restoreFighter(entity: FighterEntity, { health, meter }: Carried): void {
  const { fighter, id, random, visits, motionSpentAt, program } = entity;
  const kept = program.variables.map((variable, i) =>
    variable.keepBetweenRounds ? entity.variables[i] : toFixed(variable.initial),
  );
  entity.words.fill(0);
  const form = program.form.keepBetweenRounds ? program : entity.world.setup.members[id].program;
  stand(entity, id, form);
  fighter.meter = Math.min(checkedCount(meter ?? fighter.meter, 'carried meter'), form.maxMeter);
  if (form !== program) entity.world.events.add('form', entity, undefined, form.form.name ?? '');
  entity.random = random;
  entity.visits = visits;
  entity.motionSpentAt = motionSpentAt;
  entity.variables.set(kept);
  for (const [i, { keepBetweenRounds }] of entity.world.shape.lentVariables.entries())
    if (!keepBetweenRounds) fighter.borrowed[i] = 0;
  if (health !== undefined) entity.health = Math.min(healthIn(form, Math.ceil(health), program), form.health);
  fighter.knockedOut = entity.health === 0;
  fighter.spotlight = fighter.captive = fighter.copying = false;
  fighter.attacker = fighter.cornerPush = 0;
  fighter.wallTicks = fighter.pushLeft = fighter.pushTicks = fighter.pushedBy = fighter.holder = fighter.held = 0;
}

export function nextRound(world: World, carried: readonly Carried[]): void {
  const { actors, fighters, head, queue } = world;
  const queued = queue.length;
  const spawned = actors
    .slice(fighters.length, head.slots)
    .filter((entity) => entity.live && entity.program.kind !== 'rules');
  for (const entity of spawned) sayFarewell(entity);
  for (const entity of fighters) drive(entity, leaveEverything, undefined);
  // What exit hooks ask for belongs to the round that is over.
  queue.length = queued;
  for (const entity of spawned) release(entity);
  for (const entity of fighters) restoreFighter(entity, carried[entity.id]);
  resetShared(world);
  head.round++;
  head.winner = head.reason = head.superFreeze = 0;
  head.zoom = head.focusX = head.focusZ = head.focusWeight = 0;
  head.framed = head.holding = false;
  openRound(world);
}
