import type { CompiledDefence } from '../../define/compile/combat.js';
import { listAttachments } from '../body/relations.js';
import type { Entity } from '../entity.js';
import type { Contact } from './contact.js';
import { applies } from './timing.js';

type DefenceType = CompiledDefence['type'];

function suits({ tags, boxes, against }: CompiledDefence, { attack, hitBoxTag, hurtBoxTag }: Contact): boolean {
  if ((against & attack.attribute) === 0 || (boxes && !boxes.includes(hurtBoxTag))) return false;
  for (let i = 0; tags && i < tags.length; i++) if (tags[i] === hitBoxTag || attack.tags.includes(tags[i])) return true;
  return !tags;
}

function offers(defender: Entity, defences: readonly CompiledDefence[], type: DefenceType, contact: Contact): boolean {
  for (let i = 0; i < defences.length; i++) {
    const defence = defences[i];
    if (defence.type !== type || !suits(defence, contact) || !applies(defender, defence)) continue;
    if (type === 'armor' && defender.armorUsed >= defence.hits) return false;
    contact.defence = defence;
    contact.defender = defender;
    return true;
  }
  return false;
}

export function mayDefend({ state, program, referenced, world }: Entity): boolean {
  return state.defences.length > 0 || program.shared.defences.length > 0 || (world.hasShields && referenced);
}

/** Looks in the victim's state, its attachments and its modules, and notes in the contact what it finds. */
export function findDefence(contact: Contact, type: DefenceType): boolean {
  const { victim } = contact;
  if (offers(victim, victim.state.defences, type, contact)) return true;
  const { attached, hasShields } = victim.world;
  const count = hasShields ? listAttachments(victim) : 0;
  for (let i = 0; i < count; i++) if (offers(attached[i], attached[i].state.defences, type, contact)) return true;
  return offers(victim, victim.program.shared.defences, type, contact);
}
