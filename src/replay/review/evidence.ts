import { isReaction } from '../../define/vocabulary.js';
import { type Discrepancy, type Divergence, fighterIn } from '../file/checker.js';
import type { Run, Stay } from './run.js';
import type { Blow, Witness } from './witness.js';

/** What a difference is put down to, and the sentence that tells it. */
export interface Account {
  /** Such as `Rook's Jab`. Failures with the same cause are one finding. */
  readonly cause: string;
  readonly sentence: string;
}

export const isFighter = (subject: string): boolean => /^p\d+$/.test(subject);
/** The name in a spawned actor's subject, or the label in a field. */
export const nameIn = (words: string): string => JSON.parse(/".*"/s.exec(words)?.[0] ?? '""');
export const subjectOf = (fighter: number): string => `p${fighter + 1}`;

/** All that is known about the first tick that differs. */
export class Evidence {
  readonly tick: number;
  readonly differences: readonly Discrepancy[];

  constructor(
    divergence: Divergence,
    readonly recorded: Run,
    readonly played: Run,
    readonly witness: Witness,
    /** The characters whose data has changed. */
    readonly changed: readonly string[],
  ) {
    this.tick = divergence.tick;
    this.differences = divergence.differences;
  }

  differs(subject: string, field: string): Discrepancy | undefined {
    return this.differences.find((one) => one.subject === subject && one.field === field);
  }

  hasChanged(subject: string): boolean {
    return this.changed.includes(this.witness.nameOf(fighterIn(subject)));
  }

  /** `Rook`, or `Rook's Ember`. */
  who(subject: string): string {
    const owner = this.witness.nameOf(fighterIn(subject));
    return isFighter(subject) ? owner : `${owner}'s ${nameIn(subject)}`;
  }

  /** Whether it is a shot, or another spawned actor that can attack. */
  isWeapon(subject: string): boolean {
    return subject.includes('"') && this.witness.isArmed(nameIn(subject));
  }

  /** `Rook's Jab`. A spawned actor is known by its own name, whatever its state. */
  move(subject: string, stay: Stay): string {
    return isFighter(subject) ? `${this.who(subject)}'s ${stay.label}` : this.who(subject);
  }

  /** The state on the last tick that both runs share. */
  before(subject: string): Stay {
    if (this.tick > 1 || !isFighter(subject)) return this.played.stay(subject, this.tick - 1);
    const { id, name } = this.witness.opening[fighterIn(subject) ?? 0];
    return { id, label: name || `state ${id}`, since: 0 };
  }

  /** The state in which an actor acted on the tick, though a hit may have ended it on that very tick. */
  acting(subject: string): Stay {
    const stay = this.played.stay(subject, this.tick);
    return isReaction(this.stateOf(subject, stay)?.type ?? 'nonAttack') ? this.before(subject) : stay;
  }

  stateOf(subject: string, stay: Stay) {
    return isFighter(subject) ? this.witness.stateOf(fighterIn(subject) ?? 0, stay.id) : undefined;
  }

  /** Whether an attack connected with a fighter on a tick, as far as a player could tell. */
  isStruck(run: Run, subject: string, tick: number): boolean {
    const stay = run.stay(subject, tick);
    const reacts = (one: Stay): boolean => isReaction(this.stateOf(subject, one)?.type ?? 'nonAttack');
    if (stay.since !== tick || !reacts(stay)) return false;
    // One reaction also follows another by itself, as lying does a fall.
    const before = run.stay(subject, tick - 1);
    return !reacts(before) || before.id === stay.id || run.gain(subject, 'health', tick) < 0;
  }

  /** The attack that put a fighter in the reaction that it is in. */
  blowBehind(subject: string, stay: Stay): Blow | undefined {
    if (!isReaction(this.stateOf(subject, stay)?.type ?? 'nonAttack')) return undefined;
    return this.witness.blows.findLast(({ tick, victim }) => tick === stay.since && subjectOf(victim) === subject);
  }
}
