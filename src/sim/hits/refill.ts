import type { Outcome } from '../../define/hit.js';
import { MAX_VALUE } from '../../math/fixed.js';
import type { Contact } from './contact.js';
import { describe, isBlow, isCounterHit } from './describe.js';

// Fills in a contact again for another outcome, and keeps what earlier hooks have done to it where that still applies.

const COUNTS = ['stun', 'attackerHitstop', 'victimHitstop', 'pushbackTicks', 'juggle', 'shake'] as const;
const AMOUNTS = ['attackerMeter', 'victimMeter', 'pushback'] as const;
const CHOICES = [
  'cornerPush',
  'launches',
  'launchX',
  'launchZ',
  'gravity',
  'knockdown',
  'wallBounce',
  'groundBounce',
  'reaction',
  'reactionBy',
  'reactionAuthor',
  'victimAnimation',
  'spark',
  'sound',
] as const;
const FIELDS = ['damage', ...COUNTS, ...AMOUNTS, ...CHOICES] as const;

function copyField<Field extends keyof Contact>(to: Contact, from: Contact, field: Field): void {
  to[field] = from[field];
}

function copy(to: Contact, from: Contact): void {
  for (let i = 0; i < FIELDS.length; i++) copyField(to, from, FIELDS[i]);
}

/** Notes the contact as hooks have left it, and as it was before them. */
function noteChanges(contact: Contact): void {
  const { edited, plain } = contact.victim.world.contacts;
  copy(edited, contact);
  describe(contact);
  copy(plain, contact);
}

function keepDamageShare(contact: Contact): void {
  const { edited, plain } = contact.victim.world.contacts;
  if (plain.damage > 0)
    contact.damage = Math.min(Math.floor((contact.damage * edited.damage) / plain.damage), MAX_VALUE);
}

/** Of a hit's changes, only the share by which its damage was changed means something for another outcome. */
export function changeOutcome(contact: Contact, outcome: Outcome): void {
  const didFullDamage = contact.outcome === 'hit' || contact.outcome === 'armor';
  if (didFullDamage) noteChanges(contact);
  contact.outcome = outcome;
  contact.counter = isCounterHit(contact);
  describe(contact);
  if (didFullDamage && isBlow(contact)) keepDamageShare(contact);
}

/** It stays a hit, so all changes are kept. */
export function changeCounter(contact: Contact, counter: boolean): void {
  const { edited, plain } = contact.victim.world.contacts;
  noteChanges(contact);
  contact.counter = counter;
  describe(contact);
  keepDamageShare(contact);
  if (plain.damage === 0) contact.damage += edited.damage;
  for (const field of COUNTS) contact[field] = Math.max(0, contact[field] + edited[field] - plain[field]);
  for (const field of AMOUNTS) contact[field] += edited[field] - plain[field];
  for (const field of CHOICES) if (edited[field] !== plain[field]) copyField(contact, edited, field);
}
