import { type Discrepancy, fighterIn } from '../file/checker.js';
import { GONE, kindOf } from '../file/tracks.js';
import { contactNow, contactRecorded } from './contact.js';
import { type Account, type Evidence, isFighter, nameIn, subjectOf } from './evidence.js';
import type { Run, Stay } from './run.js';

/** A spawned actor that comes this much later counts as the same one. */
const NEAR_TICKS = 30;

/** `gauge "Guard"` is `Guard gauge`. */
function nounOf(field: string): string {
  if (!field.includes('"')) return field;
  return kindOf(field) === 'wins' ? `score of ${nameIn(field)}` : `${nameIn(field)} gauge`;
}

/** Both ticks of something that happened on the first tick in one run, and later or never in the other. */
function timing(verb: string, now: number | undefined, was: number | undefined): string {
  if (now === undefined) return `never ${verb}, recorded on tick ${was}`;
  return `${verb} on tick ${now}, ${was === undefined ? 'but not in the recording' : `recorded ${was}`}`;
}

/** Health and gauges on the first tick are what the fighter was given. */
function opening(evidence: Evidence): Account | undefined {
  const { tick, differences, witness } = evidence;
  const found = differences.find(({ subject, field }) => isFighter(subject) && /^(health|gauge|form)/.test(field));
  if (tick > 1 || !found || witness.blows[0]?.tick === 1) return undefined;
  const cause = `${evidence.who(found.subject)}'s ${nounOf(found.field)}`;
  return { cause, sentence: `${cause} starts at ${found.played}, recorded ${found.recorded}` };
}

/** The timer stands still in a super freeze, so it is the first to show one of another length. */
function freeze(evidence: Evidence): Account | undefined {
  const { tick, witness } = evidence;
  const blow = witness.blows.findLast(({ type, tick: began }) => type === 'superFreeze' && began < tick);
  if (!blow || tick > blow.tick + blow.value + 1 || !evidence.differs('round', 'timer')) return undefined;
  const other = tick > blow.tick + blow.value ? 'longer' : 'shorter';
  const sentence = `${blow.move} froze time for ${blow.value} ticks from tick ${blow.tick}, and the recorded freeze was ${other}`;
  return { cause: blow.move, sentence };
}

/** A fighter who was free did something else, which is down to that move's command or condition. */
function choice(evidence: Evidence, subject: string, now?: Stay, was?: Stay): Account {
  const { tick } = evidence;
  const [doing, done] = [now, was].map((stay) => (stay?.since === tick ? stay : undefined));
  const isMove = (stay?: Stay): boolean => stay !== undefined && !evidence.stateOf(subject, stay)?.neutral;
  const cause = evidence.move(subject, (isMove(done) || !doing ? done : doing) ?? evidence.before(subject));
  if (doing && done) {
    const sentence = `${evidence.who(subject)} began ${doing.label} on tick ${tick}, recorded ${done.label}`;
    return { cause, sentence };
  }
  if (now?.id === was?.id) return { cause, sentence: `${cause} ${timing('began', now?.since, was?.since)}` };
  const fate = doing
    ? timing('came out', tick, undefined)
    : `did not come out on tick ${tick}, as it did in the recording`;
  return { cause, sentence: `${cause} ${fate}` };
}

function stateChange(evidence: Evidence, { subject }: Discrepancy): Account {
  const { tick, played, recorded } = evidence;
  const before = evidence.before(subject);
  // On the first tick every track has a change, even where the state goes on.
  const next = (run: Run): Stay | undefined =>
    run.nextStay(subject, tick === 1 && run.stay(subject, 1).id === before.id ? 2 : tick);
  const [now, was] = [next(played), next(recorded)];
  if (before.id === undefined) {
    const [came, hadCome] = [now, was].map((stay) =>
      stay && stay.since <= tick + NEAR_TICKS ? stay.since : undefined,
    );
    const maker = subject.split(' ')[0];
    const isMade = isFighter(maker) && maker !== subject;
    const cause = isMade ? evidence.move(maker, evidence.acting(maker)) : evidence.who(subject);
    if (came !== hadCome) return { cause, sentence: `${evidence.who(subject)} ${timing('appeared', came, hadCome)}` };
    return {
      cause,
      sentence: `${evidence.who(subject)} appeared in ${now?.label} on tick ${tick}, recorded ${was?.label}`,
    };
  }
  if (evidence.stateOf(subject, before)?.neutral) return choice(evidence, subject, now, was);
  const blow = evidence.blowBehind(subject, before);
  const own = evidence.move(subject, before);
  const named = blow ? `${own} after ${blow.move}${blow.counter ? ' (a counter hit)' : ''}` : own;
  const cause = blow?.move ?? own;
  if (now?.since === was?.since)
    return { cause, sentence: `${named} led to ${now?.label} on tick ${tick}, recorded ${was?.label}` };
  const isLeaving = [now, was].some((stay) => stay?.since === tick && stay.id === undefined);
  const verb = isFighter(subject) ? 'ended' : isLeaving ? 'vanished' : `left ${before.label}`;
  // Where the earlier of the two was cut short by a move, it is the cancel that has changed.
  const early = now?.since === tick ? now : was;
  const isCancel = early && now?.id !== was?.id && evidence.stateOf(subject, early)?.type === 'attack';
  const detail = isCancel ? ` (${early.label} ${early === now ? 'now follows' : 'no longer follows'} it)` : '';
  return { cause, sentence: `${named} ${timing(verb, now?.since, was?.since)}${detail}` };
}

function firstMoved(run: Run, subject: string, since: number): number | undefined {
  const ticks = Array.from({ length: 2 * NEAR_TICKS }, (_, i) => since + 2 + i);
  return ticks.find((tick) => run.gain(subject, 'x', tick) !== 0 || run.gain(subject, 'z', tick) !== 0);
}

function movement(evidence: Evidence, { subject, field, played, recorded }: Discrepancy): Account {
  const { tick } = evidence;
  const stay = evidence.played.stay(subject, tick);
  const blow = evidence.blowBehind(subject, stay);
  const cause = blow?.move ?? evidence.move(subject, stay);
  // Hitstop shows only in when the victim starts to move.
  const [now, was] = [evidence.played, evidence.recorded].map((run) => firstMoved(run, subject, stay.since));
  if (blow && now && was && now !== was && Math.min(now, was) === tick)
    return { cause, sentence: `${evidence.who(subject)} began to move after ${cause} on tick ${now}, recorded ${was}` };
  const verb = blow ? `sent ${evidence.who(subject)} to` : 'reached';
  return { cause, sentence: `${cause} ${verb} ${field} ${played} on tick ${tick}, recorded ${recorded}` };
}

function amount(evidence: Evidence, { subject, field, played, recorded }: Discrepancy): Account {
  const { tick, witness } = evidence;
  const own = `${subject === 'round' ? 'the round' : evidence.who(subject)}'s ${nounOf(field)}`;
  const stay = evidence.played.stay(subject, tick);
  const state = evidence.stateOf(subject, stay);
  const isByMove = state !== undefined && !state.isBase && (field === 'meter' || stay.since === tick);
  const move = witness.blows.find((blow) => blow.tick === tick)?.move ?? (isByMove && evidence.move(subject, stay));
  const sentence = `${own} was ${played} on tick ${tick}, recorded ${recorded}`;
  return move ? { cause: move, sentence: `${sentence}, with ${move}` } : { cause: own, sentence };
}

const PRECEDENCE = ['form', 'state', 'x', 'z', 'facing'];

/** Of several differences on one tick, the one that most likely brought the others about comes first. */
function likeliest(evidence: Evidence): Discrepancy {
  const { tick, witness, played } = evidence;
  const weightOf = ({ subject, field, played: now, recorded: was }: Discrepancy): number => {
    // A fighter who turns or guards differently does so because somebody else is elsewhere.
    const isLedByOthers = field === 'state' && [now, was].every((id) => id !== GONE && isAtEase(subject, Number(id)));
    const place = isLedByOthers ? PRECEDENCE.length : PRECEDENCE.indexOf(field === 'z' ? 'x' : field);
    return (
      (place < 0 ? 0 : 16 * (PRECEDENCE.length + 1 - place)) +
      (subject === 'round' ? -1 : 0) +
      (evidence.blowBehind(subject, played.stay(subject, tick)) ? 4 : 0) +
      (evidence.hasChanged(subject) ? 2 : 0) +
      (witness.moving[fighterIn(subject) ?? -1] ? 1 : 0)
    );
  };
  const isAtEase = (subject: string, id: number): boolean =>
    evidence.stateOf(subject, { id, label: '', since: 0 })?.neutral === true;
  return evidence.differences.reduce((best, one) => (weightOf(one) > weightOf(best) ? one : best));
}

/** A shot that comes at another time explains the hits that it does or does not land on that tick. */
function shot(evidence: Evidence): Account | undefined {
  const found = evidence.differences.find(
    ({ subject, field }) =>
      field === 'state' && evidence.isWeapon(subject) && evidence.before(subject).id === undefined,
  );
  return found && stateChange(evidence, found);
}

function firstAccount(evidence: Evidence): Account {
  const found =
    opening(evidence) ?? shot(evidence) ?? contactNow(evidence) ?? contactRecorded(evidence) ?? freeze(evidence);
  if (found) return found;
  const difference = likeliest(evidence);
  if (difference.field === 'state') return stateChange(evidence, difference);
  return /^[xz]$/.test(difference.field) ? movement(evidence, difference) : amount(evidence, difference);
}

/** Tells the first tick that differs in the author's own names for things. */
export function accountOf(evidence: Evidence): Account {
  const { tick, witness } = evidence;
  const account = firstAccount(evidence);
  // In a trade, what shows first may be the move of a fighter whose data has not changed at all.
  const isChanged = (fighter: number): boolean => evidence.hasChanged(subjectOf(fighter));
  const blow = witness.blows.findLast((one) => one.tick <= tick && one.tick > tick - NEAR_TICKS && isChanged(one.by));
  const isInnocent = evidence.changed.every((name) => !account.cause.startsWith(`${name}'s `));
  return blow && isInnocent ? { ...account, cause: blow.move } : account;
}
