import type { CompiledAttack, CompiledDefence } from '../../define/compile/combat.js';
import type { Program } from '../../define/compile/program.js';
import type { Hit, HitHook, Outcome } from '../../define/hit.js';
import { HitView } from '../api/hit-view.js';
import { isCloser, tieBreak } from '../body/relations.js';
import type { Entity } from '../entity.js';
import { blankValues, HitValues } from './hit-values.js';

/** A `strike` has yet to turn out as `hit`, `block` or `armor`, and a `break` is a throw that another has spoilt. */
export type Standing = Outcome | 'strike' | 'break';

/** Marks that the hit phase leaves on actors while it works. */
export const MARK = { connected: 1, replaced: 2, interrupted: 4, met: 8 } as const;

export interface FinalHook {
  hook: HitHook;
  entity: Entity;
  module: string;
}

/** One attack touching one victim on this tick. Authors see it through `view`. Lengths and shares are thousandths. */
export class Contact extends HitValues {
  attacker!: Entity;
  victim!: Entity;
  attack!: CompiledAttack;
  outcome: Standing = 'miss';
  /** What the outcome becomes once every contact has been judged by the same facts. */
  verdict: Standing = 'miss';
  /** The reversal or armour that it met, and whose state has that: the victim or one of its attachments. */
  defence: CompiledDefence | undefined = undefined;
  defender: Entity | undefined = undefined;
  /** The victim's own attack, where that is what it touches. */
  met: CompiledAttack | undefined = undefined;
  x = 0;
  z = 0;
  hitBoxTag = '';
  hurtBoxTag = '';
  /** Which way the victim is sent. */
  direction = 1;

  /** Facts that are noted before any hook can change them, so that filling it in again does not depend on their order. */
  stanceBit = 0;
  damageFactor = 0;
  /** -1 until they are needed. */
  baseDamage = -1;
  attackerBusy = -1;

  counter = false;
  /** While it is being filled in: the advantage that the stun follows from, and what results add to that. */
  advantage: number | undefined = undefined;
  extraStun = 0;
  /** Whose state `reaction` names. */
  reactionBy!: Entity;
  /** Where an id is looked up. Noted early, as in a trade `reactionBy` may have borrowed a state by the time it is needed. */
  reactionAuthor!: Program;

  /** What hooks have added. Only the first entries count. */
  readonly addedTags: string[] = [];
  addedTagCount = 0;
  readonly numberNames: string[] = [];
  readonly numbers: number[] = [];
  numberCount = 0;

  /** What hooks have left until the outcome is certain. Only the first entries count. */
  readonly finalHooks: FinalHook[] = [];
  finalHookCount = 0;
  /** How many of them, from the first, are the attacker's. */
  dealerHookCount = 0;
  isCertain = false;

  /** Whose hook may change it now. */
  editor: Entity | undefined = undefined;
  readonly view: Hit = new HitView(this);
}

export class ContactList {
  readonly all: Contact[] = [];
  /** The same contacts as `sortFor` left them. */
  readonly sorted: Contact[] = [];
  length = 0;
  /** Room for two versions of a contact that is being filled in again. */
  readonly edited = blankValues();
  readonly plain = blankValues();

  /** A contact to examine. It counts once it is kept. */
  draft(attacker: Entity, victim: Entity, attack: CompiledAttack): Contact {
    if (this.length === this.all.length) this.all.push(new Contact());
    const contact = this.all[this.length];
    contact.attacker = attacker;
    contact.victim = victim;
    contact.attack = attack;
    contact.met = contact.defence = contact.defender = contact.editor = undefined;
    contact.hitBoxTag = contact.hurtBoxTag = '';
    contact.addedTagCount = contact.numberCount = contact.finalHookCount = contact.dealerHookCount = 0;
    contact.isCertain = false;
    return contact;
  }

  keep(outcome: Standing): void {
    const { all } = this;
    let position = this.length++;
    const contact = all[position];
    contact.outcome = outcome;
    // One attacker's victims go closest first, as its handlers hear of them in this order.
    for (; position > 0 && all[position - 1].attacker === contact.attacker; position--) {
      if (!isCloser(contact.victim, all[position - 1].victim, contact.attacker)) break;
      all[position] = all[position - 1];
    }
    all[position] = contact;
  }

  dropMisses(): void {
    const { all } = this;
    let kept = 0;
    for (let i = 0; i < this.length; i++) {
      const contact = all[i];
      if (contact.outcome === 'miss') continue;
      all[i] = all[kept];
      all[kept++] = contact;
    }
    this.length = kept;
  }

  /** Orders the contacts that one actor's hooks get in a way that mirrors, which the order of slots does not. */
  sortFor(readerOf: (contact: Contact) => Entity): readonly Contact[] {
    const { all, sorted } = this;
    for (let i = 0; i < this.length; i++) {
      const reader = readerOf(all[i]);
      let position = i;
      for (; position > 0; position--) {
        const before = sorted[position - 1];
        if ((readerOf(before).ref - reader.ref || tieBreak(before.attacker, all[i].attacker, reader)) <= 0) break;
        sorted[position] = before;
      }
      sorted[position] = all[i];
    }
    return sorted;
  }
}
