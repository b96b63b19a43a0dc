import type { Outcome } from '../../define/hit.js';
import { HIT_FIELD_LIST, type HitField } from '../../define/hit-fields.js';
import type { Contact } from './contact.js';
import { describe, isBlow, isCounterHit } from './describe.js';
import { copyValues, withinLimits } from './hit-values.js';

// Fills in a contact again for another outcome, and keeps what earlier hooks have done to it where that still applies.

/** Notes the contact as hooks have left it, and as it was before them. */
function noteChanges(contact: Contact): void {
  const { edited, plain } = contact.victim.world.contacts;
  copyValues(edited, contact.values);
  describe(contact);
  copyValues(plain, contact.values);
}

/** Does to each field with this merge rule what the hooks did to it. Nothing can be scaled from 0. */
function keepChanges({ values, victim }: Contact, rule: HitField['merge'], addsToNothing = false): void {
  const { edited, plain } = victim.world.contacts;
  for (let i = 0; i < values.length; i++) {
    if (HIT_FIELD_LIST[i].merge !== rule || edited[i] === plain[i]) continue;
    const before = plain[i] as number;
    const after = edited[i] as number;
    const now = values[i] as number;
    if (rule === 'replace') values[i] = edited[i];
    else if (rule === 'scale' && before > 0) values[i] = withinLimits(i, Math.floor((now * after) / before));
    else if (rule === 'add' || addsToNothing) values[i] = withinLimits(i, now + after - before);
  }
}

/** Of a hit's changes, only the share by which its damage was changed means something for another outcome. */
export function changeOutcome(contact: Contact, outcome: Outcome): void {
  const didFullDamage = contact.outcome === 'hit' || contact.outcome === 'armor';
  if (didFullDamage) noteChanges(contact);
  contact.outcome = outcome;
  contact.counter = isCounterHit(contact);
  describe(contact);
  if (didFullDamage && isBlow(contact)) keepChanges(contact, 'scale');
}

/** It stays a hit, so all changes are kept. */
export function changeCounter(contact: Contact, counter: boolean): void {
  const { reactionBy, reactionAuthor } = contact;
  noteChanges(contact);
  contact.counter = counter;
  describe(contact);
  keepChanges(contact, 'scale', true);
  keepChanges(contact, 'add');
  keepChanges(contact, 'replace');
  contact.reactionBy = reactionBy;
  contact.reactionAuthor = reactionAuthor;
}
