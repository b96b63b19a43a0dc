import type { FromModule } from '../../define/compile/modules.js';
import type { HitHook } from '../../define/hit.js';
import { listAttachments } from '../body/relations.js';
import type { Entity } from '../entity.js';
import { isDisabled, reportFailure } from '../machine/failures.js';
import { fail } from '../machine/run.js';
import type { World } from '../world.js';
import type { Contact } from './contact.js';
import { isBlow } from './describe.js';

type Side = 'dealingHit' | 'takingHit' | 'meetingHit';

const LOCKED = 'a hit hook cannot change state; set hit.reaction, or change state in an `on` handler';

/** `module` is `''` for a state's or group's hook. */
function runHook(entity: Entity, hook: HitHook, module: string, contact: Contact, mayEdit: boolean): void {
  entity.world.running = entity;
  entity.handlerModule = module;
  entity.lockedBecause = LOCKED;
  contact.editor = mayEdit ? entity : undefined;
  try {
    hook(entity.self, contact.view);
  } catch (thrown) {
    if (module === '') fail(entity, thrown);
    else reportFailure(entity, thrown);
    entity.world.unsettled = true;
  }
  contact.editor = undefined;
  entity.handlerModule = entity.lockedBecause = '';
}

function runShared(entity: Entity, hooks: readonly FromModule<HitHook>[], contact: Contact, mayEdit: boolean): void {
  for (let i = 0; i < hooks.length; i++) runHook(entity, hooks[i].value, hooks[i].module, contact, mayEdit);
}

function runOwn(entity: Entity, side: Side, contact: Contact): void {
  const hooks = entity.state[side];
  for (let i = 0; i < hooks.length && !isDisabled(entity, entity.state); i++)
    runHook(entity, hooks[i], '', contact, true);
}

/** What an actor has whatever its state: its attachments, then its modules. */
function runLasting(entity: Entity, side: Side, contact: Contact): void {
  const { attached } = entity.world;
  const count = listAttachments(entity);
  for (let i = 0; i < count; i++) {
    if (attached[i] === contact.attacker) continue;
    runOwn(attached[i], side, contact);
    runShared(attached[i], attached[i].program.shared[side], contact, true);
  }
  runShared(entity, entity.program.shared[side], contact, true);
}

const dealerOf = ({ attacker }: Contact): Entity => attacker.world.at(attacker.root) ?? attacker;
const victimOf = (contact: Contact): Entity => contact.victim;

function deal(contact: Contact): void {
  const { attacker } = contact;
  runOwn(attacker, 'dealingHit', contact);
  runLasting(attacker, 'dealingHit', contact);
  if (dealerOf(contact) !== attacker) runLasting(dealerOf(contact), 'dealingHit', contact);
  contact.dealerHookCount = contact.finalHookCount;
}

function take(contact: Contact, side: Side): void {
  runOwn(contact.victim, side, contact);
  runLasting(contact.victim, side, contact);
}

export function runMeetingHooks({ contacts }: World): void {
  const byVictim = contacts.sortFor(victimOf);
  for (let i = 0; i < contacts.length; i++) if (byVictim[i].met) take(byVictim[i], 'meetingHit');
}

/** Throws have their turn after the blows, as a blow that lands spoils them. A miss is not passed on to the victim. */
function isDue({ outcome, met }: Contact, throws: boolean): boolean {
  if (met) return false;
  return throws ? outcome === 'throw' : outcome !== 'miss' && outcome !== 'throw' && outcome !== 'break';
}

/** Runs all attackers' hooks, then all victims'. They see other actors as they are now, before any hook or hit. */
export function runHitHooks({ contacts }: World, throws: boolean): void {
  const byDealer = contacts.sortFor(dealerOf);
  for (let i = 0; i < contacts.length; i++) if (isDue(byDealer[i], throws)) deal(byDealer[i]);
  const byVictim = contacts.sortFor(victimOf);
  for (let i = 0; i < contacts.length; i++) if (isDue(byVictim[i], throws)) take(byVictim[i], 'takingHit');
}

function runFinal(contact: Contact, from: number, to: number): void {
  contact.isCertain = true;
  for (let i = from; i < to; i++) {
    const { entity, hook, module } = contact.finalHooks[i];
    runHook(entity, hook, module, contact, true);
  }
}

/** Runs what hooks have given to `hit.finally`, in the order in which those ran. */
export function runFinalHooks({ contacts }: World): void {
  const byDealer = contacts.sortFor(dealerOf);
  for (let i = 0; i < contacts.length; i++) runFinal(byDealer[i], 0, byDealer[i].dealerHookCount);
  const byVictim = contacts.sortFor(victimOf);
  for (let i = 0; i < contacts.length; i++)
    runFinal(byVictim[i], byVictim[i].dealerHookCount, byVictim[i].finalHookCount);
}

function showTo(world: World, readerOf: (contact: Contact) => Entity, hook: 'dealtHit' | 'tookHit'): void {
  const sorted = world.contacts.sortFor(readerOf);
  for (let i = 0; i < world.contacts.length; i++) {
    const reader = readerOf(sorted[i]);
    if (isBlow(sorted[i])) runShared(reader, reader.program.shared[hook], sorted[i], false);
  }
}

/** Shows modules every blow that their fighter has dealt, and then every one that it has taken. */
export function showBlows(world: World): void {
  showTo(world, dealerOf, 'dealtHit');
  showTo(world, victimOf, 'tookHit');
}
