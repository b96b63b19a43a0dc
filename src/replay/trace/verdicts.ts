import type { CompiledCommand, CompiledState } from '../../define/compile/program.js';
import { directionBits, Input } from '../../input/bits.js';
import { directionEntry, REMEMBERED_DIRECTIONS } from '../../input/history.js';
import type { Pattern } from '../../input/pattern.js';
import { Recogniser } from '../../input/recognise.js';
import { fromFixed } from '../../math/fixed.js';
import { isFighting } from '../../sim/body/vitals.js';
import type { FighterEntity } from '../../sim/entity.js';
import { judge, type Verdict } from '../../sim/machine/commands.js';
import { fundsOf, shortfallFor } from '../../sim/machine/costs.js';
import { Resolution } from '../../sim/machine/resolution.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { twinOf } from '../twin.js';
import { labelOf, type Refusal } from './tick.js';

export interface Reason extends Pick<Refusal, 'reason' | 'message'> {
  /** The command is for another stance or another state. */
  readonly elsewhere?: boolean;
}

/** Of several commands with one notation, the one that came closest to firing explains best. */
const CLOSENESS: readonly Verdict[] = [
  'stance',
  'contact',
  'control',
  'condition',
  'forbidden',
  'guard',
  'meter',
  'running',
];
const closeness = (verdict: Verdict): number => (CLOSENESS.includes(verdict) ? CLOSENESS.indexOf(verdict) : Infinity);

/** A motion up to this many times too slow still counts as meant. */
const PATIENCE = 4;

function lackOf(entity: FighterEntity, to: CompiledState): string {
  const lack = shortfallFor(entity, to);
  if (typeof lack !== 'object') return `not enough meter: has ${entity.fighter.meter}`;
  return `not enough ${lack.variable.name}: has ${fromFixed(fundsOf(entity, lack.variable))} of ${lack.amount}`;
}

function phrase(entity: FighterEntity, command: CompiledCommand, crouching: boolean): Reason {
  const { state } = entity;
  const leadsTo = new Resolution();
  const verdict = judge(entity, command, crouching, leadsTo);
  const where = labelOf(state.id, state.name);
  if (verdict === 'control') {
    const cancel = state.allowing.length > 0 ? ', and no cancel into it is open' : '';
    return { reason: 'control', message: `no control in ${where}${cancel}` };
  }
  if (verdict === 'running') return { reason: 'control', message: `already in ${where}` };
  if (verdict === 'contact') return { reason: 'contact', message: `it needs contact, and ${where} has made none` };
  if (verdict === 'stance') {
    const grounded = state.stance === 'standing' || state.stance === 'crouching';
    const stance = grounded ? (crouching ? 'crouching' : 'standing') : state.stance;
    const needed = [command.source.stance ?? 'standing'].flat().join(' or ');
    return { reason: 'stance', message: `wrong stance: ${stance}, and it needs ${needed}`, elsewhere: true };
  }
  if (verdict === 'condition') return { reason: 'condition', message: 'its `when` is false' };
  if (verdict === 'guard') return { reason: 'condition', message: 'its state refuses entry (`canEnter`)' };
  if (verdict === 'forbidden')
    return { reason: 'condition', message: `"${leadsTo.forbiddenBy}" forbids it (\`filterCommand\`)` };
  if (verdict === 'meter') return { reason: 'meter', message: lackOf(entity, leadsTo.state) };
  return { reason: 'outranked', message: 'another command came first' };
}

/** Asks the engine about a command on its last tick in the buffer, which is run again as if nothing had been pressed. */
export function whyRefused(
  match: Match,
  before: Snapshot,
  inputs: readonly number[],
  { fighter: id, pattern, crouching }: { fighter: number; pattern: Pattern; crouching: boolean },
): Reason {
  const twin = twinOf(match, before);
  const world = worldOf(twin);
  const entity = world.fighters[id];
  const { player } = world.setup.members[id];
  entity.buffered = 0;
  try {
    twin.step(inputs.map((word, i) => (i === player ? word & Input.Down : word)));
    if (!isFighting(world))
      return { reason: 'control', message: `no control in the round's ${twin.round.phase} phase` };
    const commands = [...entity.state.commands, ...entity.program.commandsByPattern.flat()];
    const [closest] = commands
      .filter((command) => command.pattern.text === pattern.text)
      .map((command) => ({ command, verdict: judge(entity, command, crouching) }))
      .sort((a, b) => closeness(b.verdict) - closeness(a.verdict));
    if (closest) return phrase(entity, closest.command, crouching);
    const where = labelOf(entity.state.id, entity.state.name);
    return { reason: 'control', message: `not a command of ${where}`, elsewhere: true };
  } catch (error) {
    return { reason: 'condition', message: `a hook threw when asked: ${(error as Error).message}` };
  }
}

/** How long a direction was held, the last time that it was let go within `within` ticks. */
function lastCharge({ fighter, world }: FighterEntity, bits: number, within: number): number {
  let held = 0;
  for (let age = 1; age < REMEMBERED_DIRECTIONS; age++) {
    const entry = directionEntry(fighter, age);
    const end = directionEntry(fighter, age - 1) >> 4;
    if ((entry & bits) === bits) held += end - (entry >> 4);
    else if (held > 0 || world.head.frame - (entry >> 4) > within) break;
  }
  return held;
}

/** Why a motion that was nearly made on the tick just run was not recognised. `facing` and `spentAt` are from before it. */
export function whyMissed(
  entity: FighterEntity,
  pattern: Pattern,
  facing: number,
  spentAt: number,
): Reason | undefined {
  const { input } = entity.world.setup;
  const matches = (motionGap: number, tried: Pattern): boolean => {
    const recogniser = new Recogniser({ ...input, motionGap });
    recogniser.focus(entity.fighter, entity.world.head.frame, facing, spentAt);
    return recogniser.matches(tried);
  };
  if (matches(input.motionGap * PATIENCE, pattern)) {
    return { reason: 'slow', message: `motion too slow: its steps may be ${input.motionGap} ticks apart at most` };
  }
  if (!pattern.charge || !matches(input.motionGap, { ...pattern, charge: 0 })) return undefined;
  const held = lastCharge(entity, directionBits(pattern.charge, facing), input.motionGap);
  if (held === 0 || held >= input.charge) return undefined;
  return { reason: 'charge', message: `charge too short: ${held} of ${input.charge} ticks` };
}
