import { fighterIn } from '../file/checker.js';
import { type Account, type Evidence, isFighter, subjectOf } from './evidence.js';
import type { Blow } from './witness.js';

// Differences that begin with an attack's contact, in one run or in both.

/** A contact this many ticks later counts as the same one, delayed. */
const NEAR_TICKS = 8;
const VERBS: Readonly<Record<string, string>> = { block: 'was guarded', armor: 'met armour', throw: 'caught' };

/** A hit that comes or goes may be down to the victim's boxes, which is likely if only the victim has changed. */
function blame(evidence: Evidence, move: string, attacker: string, victim: string): string {
  const isVictims = evidence.hasChanged(victim) && !evidence.hasChanged(attacker);
  return isVictims ? evidence.move(victim, evidence.before(victim)) : move;
}

/** What a contact that both runs have did otherwise. */
function effectOf(evidence: Evidence, blow: Blow): string | undefined {
  const { tick, played, recorded } = evidence;
  const victim = subjectOf(blow.victim);
  const name = evidence.who(victim);
  if (evidence.differs(victim, 'state')) {
    const [now, was] = [played, recorded].map((run) => run.stay(victim, tick).label);
    return `put ${name} in ${now} on tick ${tick}, recorded ${was}`;
  }
  if (evidence.differs(victim, 'combo')) {
    const [now, was] = [played, recorded].map((run) => Math.max(1, run.number(victim, 'combo', tick)));
    return `was hit ${now} of a combo on tick ${tick}, recorded hit ${was}`;
  }
  const health = evidence.differs(victim, 'health');
  if (health) return `dealt ${blow.value} on tick ${tick}, recorded ${recordedDamage(evidence, blow, victim)}`;
  const meter = evidence.differences.find(({ field }) => field === 'meter');
  if (!meter || tick === 1) return undefined;
  const [now, was] = [played, recorded].map((run) => run.gain(meter.subject, 'meter', tick));
  return `gave ${evidence.who(meter.subject)} ${now} meter on tick ${tick}, recorded ${was}`;
}

/** A knockout hides how much more the blow had in it. */
function recordedDamage({ tick, played, recorded }: Evidence, blow: Blow, victim: string): string {
  const [now, was] = [played, recorded].map((run) => run.number(victim, 'health', tick));
  const lost = now > 0 ? blow.value + now - was : -recorded.gain(victim, 'health', tick);
  return was === 0 ? `${lost} or more` : `${lost}`;
}

/** An attack connected on this tick of the present run. */
export function contactNow(evidence: Evidence): Account | undefined {
  const { tick, recorded, witness, differences } = evidence;
  const blows = witness.blows.filter((one) => one.tick === tick && recorded.actors.includes(subjectOf(one.victim)));
  const harms = (one: Blow): boolean =>
    differences.some(({ subject, field }) => subject === subjectOf(one.victim) && field !== 'meter');
  const blow = blows.find(harms) ?? blows.at(0);
  if (!blow) return undefined;
  const { move, type } = blow;
  const victim = subjectOf(blow.victim);
  const wasStruck = (on: number): boolean =>
    evidence.isStruck(recorded, victim, on) || recorded.gain(victim, 'health', on) < 0;
  if (wasStruck(tick) || !harms(blow)) {
    const effect = effectOf(evidence, blow);
    return effect === undefined ? undefined : { cause: move, sentence: `${move} ${effect}` };
  }
  const later = Array.from({ length: NEAR_TICKS }, (_, i) => tick + 1 + i).find(wasStruck);
  const verb = type === 'throw' ? `caught ${evidence.who(victim)}` : (VERBS[type] ?? 'hit');
  return {
    cause: blame(evidence, move, subjectOf(blow.by), victim),
    sentence: `${move} ${verb} on tick ${tick}, ${later ? `recorded ${later}` : 'but not in the recording'}`,
  };
}

/** Who struck a fighter in the recording: an enemy or its shot that is attacking, and best one that the contact changed. */
function attackerOf(evidence: Evidence, victim: string): string | undefined {
  const { tick, played, recorded, witness, differences } = evidence;
  const gap = (subject: string): number =>
    Math.abs(played.number(subject, 'x', tick) - played.number(victim, 'x', tick));
  const isArmed = (subject: string): boolean => {
    const stay = evidence.acting(subject);
    if (!isFighter(subject)) return stay.id !== undefined && evidence.isWeapon(subject);
    return [stay, recorded.stay(subject, tick)].some((one) => evidence.stateOf(subject, one)?.attacks.length);
  };
  const isChanged = (subject: string): number =>
    Number(differences.some((one) => one.subject === subject && one.field === 'state'));
  return played.actors
    .filter((subject) => witness.teamOf(fighterIn(subject)) !== witness.teamOf(fighterIn(victim)) && isArmed(subject))
    .sort((a, b) => isChanged(b) - isChanged(a) || gap(a) - gap(b))[0];
}

/** An attack connected on this tick of the recording, and not of the present run. */
export function contactRecorded(evidence: Evidence): Account | undefined {
  const { tick, recorded, witness, differences } = evidence;
  const victim = differences.find(({ subject }) => isFighter(subject) && evidence.isStruck(recorded, subject, tick));
  if (!victim) return undefined;
  const { subject } = victim;
  const blow = witness.blows.find((one) => one.tick >= tick && subjectOf(one.victim) === subject);
  const attacker = attackerOf(evidence, subject);
  if (blow?.tick === tick || attacker === undefined) return undefined;
  const move = evidence.move(attacker, evidence.acting(attacker));
  const isDelayed = blow?.move === move && blow.tick <= tick + NEAR_TICKS;
  const outcome = isDelayed
    ? `connected on tick ${blow.tick}, recorded ${tick}`
    : `missed on tick ${tick}, where it put ${evidence.who(subject)} in ${recorded.stay(subject, tick).label}`;
  return { cause: blame(evidence, move, attacker, subject), sentence: `${move} ${outcome}` };
}
