import type { CompiledAttack, CompiledDefence } from '../../define/compile/combat.js';
import { isCloser } from '../body/relations.js';
import type { Entity } from '../entity.js';

/** `strike` is a contact that has yet to turn out as `hit`, `block` or `armor`; `void` is one that does not count. */
export type Outcome = 'void' | 'strike' | 'hit' | 'block' | 'armor' | 'reversal' | 'grab' | 'break';

/** Marks that the hit phase leaves on actors while it works. */
export const MARK = { connected: 1, replaced: 2 } as const;

/** One attack touching one victim on this tick. */
export class Contact {
  attacker!: Entity;
  victim!: Entity;
  attack!: CompiledAttack;
  outcome: Outcome = 'void';
  /** What the outcome becomes once every contact has been judged by the same facts. */
  verdict: Outcome = 'void';
  reversal: CompiledDefence | undefined = undefined;
  x = 0;
  z = 0;
  /** Which way the victim is sent. */
  direction = 1;
  damage = 0;
  stun = 0;
  counter = false;
}

export class ContactList {
  readonly all: Contact[] = [];
  length = 0;

  add(attacker: Entity, victim: Entity, attack: CompiledAttack, outcome: Outcome): Contact {
    if (this.length === this.all.length) this.all.push(new Contact());
    const { all } = this;
    let position = this.length++;
    const contact = all[position];
    // One attacker's victims go closest first, as its handlers hear of them in this order.
    for (; position > 0 && all[position - 1].attacker === attacker; position--) {
      if (!isCloser(victim, all[position - 1].victim, attacker)) break;
      all[position] = all[position - 1];
    }
    all[position] = contact;
    contact.attacker = attacker;
    contact.victim = victim;
    contact.attack = attack;
    contact.outcome = outcome;
    return contact;
  }
}
