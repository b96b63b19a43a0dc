import { breakPatterns } from '../../define/compile/combat.js';
import type { Target } from '../../define/target.js';
import { pressedSince } from '../../input/history.js';
import { hasChord } from '../../input/recognise.js';
import { whyNot } from '../body/readiness.js';
import type { Entity, FighterEntity } from '../entity.js';
import { force } from '../machine/resolve.js';
import { drive } from '../machine/run.js';
import type { World } from '../world.js';
import { present, report } from './apply.js';
import { type Contact, MARK } from './contact.js';
import { halt, takeHold } from './reactions.js';

export const enterThrowState = (entity: Entity, to: Target): void => force(entity, to, 'throw', 'grab');

function seize(holder: FighterEntity, victim: FighterEntity): void {
  halt(victim);
  victim.facing = -holder.facing;
  victim.canMove = victim.canAct = false;
  victim.fighter.attacker = holder.ref;
  victim.fighter.heldTicks = 0;
  takeHold(holder, victim);
}

/** Whether another contact of this tick has a claim on either side of a reversal. */
function isContested(contact: Contact): boolean {
  const { attacker, victim } = contact;
  if ((attacker.exchange.marks | victim.exchange.marks) & MARK.interrupted) return true;
  const { all, length } = attacker.world.contacts;
  for (let i = 0; i < length; i++) {
    if (all[i] !== contact && all[i].outcome !== 'miss' && (all[i].victim === attacker || all[i].attacker === victim))
      return true;
  }
  return false;
}

/** Lets a defender who has entered its reversal's answer take hold of the fighter whom it has caught. */
export function holdCaught(contact: Contact, state: Target): void {
  const { attacker, victim: defender } = contact;
  if (!attacker.fighter || defender.fighter?.held !== 0 || defender.state.type !== 'attack') return;
  if (attacker.state.type !== 'attack' || isContested(contact)) return;
  seize(defender as FighterEntity, attacker as FighterEntity);
  drive(attacker, enterThrowState, state);
}

export function startHold(contact: Contact): void {
  const thrower = contact.attacker as FighterEntity;
  const victim = contact.victim as FighterEntity;
  const { grab } = contact.attack;
  if (!grab) return;
  report(contact, 'throw', thrower, victim, '', 0);
  present(contact);
  seize(thrower, victim);
  victim.hitstop = 0;
  victim.fighter.breakTicks = victim.helpless ? 0 : grab.breakTicks;
  victim.fighter.breakPattern = grab.breakPattern;
  thrower.moveHit = true;
  drive(thrower, enterThrowState, grab.to);
  drive(victim, enterThrowState, grab.victim);
}

/** Sends a fighter reeling, facing the given way. */
export function breakAway(entity: Entity, facing: number): void {
  const { fighter } = entity as FighterEntity;
  fighter.holder = fighter.held = 0;
  entity.facing = facing;
  halt(entity as FighterEntity);
  force(entity, entity.program.fallbacks.brokenAway, 'throw', 'throwBreak');
}

/** Before any hook runs: victims who have pressed the right buttons in time get free. */
export function breakThrows(world: World): void {
  const { fighters, head, setup, events } = world;
  for (let i = 0; i < fighters.length; i++) {
    const victim = fighters[i];
    const { fighter } = victim;
    if (fighter.breakTicks === 0 || fighter.holder === 0) continue;
    if (victim.pace.stopped && fighters[fighter.holder - 1].pace.stopped) continue;
    const canBreak = whyNot(victim, 'breakThrow') === undefined;
    fighter.breakTicks--;
    if (!canBreak) continue;
    if (!hasChord(breakPatterns.get(fighter.breakPattern), pressedSince(fighter, head.frame - setup.input.chordGap)))
      continue;
    const thrower = fighters[fighter.holder - 1];
    const toward = victim.x === thrower.x ? thrower.facing : Math.sign(victim.x - thrower.x);
    events.add('throwBreak', victim, thrower);
    events.add('sound', victim, thrower, 'block');
    // Entered as if between ticks, so that the states phase, which follows, gives both their first tick.
    world.ticking = false;
    drive(thrower, breakAway, toward);
    drive(victim, breakAway, -toward);
    world.ticking = true;
  }
}
