import { BASE_IDS } from '../base-ids.js';
import { type AttackOptions, type CombatRule, type ReversalOptions, resultsOf } from '../combat.js';
import type { Place } from '../problems.js';
import type { StateEntry, StateIndex } from '../state-index.js';
import type { Target } from '../target.js';
import type { ActorKind, StateType } from '../vocabulary.js';
import { COMBAT_RULES } from './combat.js';
import { isRecord } from './schema.js';

function typeOf(target: Target | false | undefined, index: StateIndex): StateType | undefined {
  const entry = target === false || target === undefined ? undefined : index.find(target);
  return entry && !entry.isGroup && entry.source.kind === 'state' ? entry.type : undefined;
}

function expectType(target: Target | false | undefined, types: StateType[], index: StateIndex, place: Place): void {
  const type = typeOf(target, index);
  if (type === undefined || types.includes(type)) return;
  const { id } = (index.find(target as Target) as StateEntry).source;
  place.error(`state ${id} must be of type ${types.map((each) => `'${each}'`).join(' or ')}`);
}

/** The name by which the author has given a reaction. */
const reactionIn = (written: unknown): string =>
  isRecord(written) && written.reaction === undefined ? 'victim' : 'reaction';

function checkBlow(
  options: AttackOptions,
  written: AttackOptions,
  kind: ActorKind,
  index: StateIndex,
  place: Place,
): void {
  const results = resultsOf(options);
  const advantages = [options.onHit, options.onBlock, ...results.map(([, result]) => result.advantage)];
  if (kind !== 'fighter' && advantages.some((advantage) => advantage !== undefined)) {
    place.error(`the advantage of a ${kind} depends on how far it has gone; give hitstun and blockstun`);
  }
  const victims = [
    [reactionIn(written), options.victim] as const,
    ...resultsOf(written).map(([path, each]) => [`${path}.${reactionIn(each)}`, each.reaction ?? each.victim] as const),
  ];
  for (const [path, victim] of victims) {
    if (BASE_IDS.has(victim as number)) continue;
    expectType(victim, kind === 'fighter' ? ['hitReceive', 'customHitReceive'] : ['hitReceive'], index, place.at(path));
  }
  if (options.results?.lying && !options.hitsLying) place.at('results.lying').warn('never applies without hitsLying');
  if (options.results?.airBlock && !options.airGuard)
    place.at('results.airBlock').warn('never applies without airGuard');
  if (options.to === undefined) return;
  expectType(options.to, ['attack'], index, place.at('to'));
  const mayHold = victims.some(([, victim]) => victim && typeOf(victim, index) !== 'hitReceive');
  if (!mayHold) place.at('to').error("needs a reaction of type 'customHitReceive'. Otherwise use on.hitLanded");
}

function checkCatch(
  { to, victim }: ReversalOptions,
  name: string,
  kind: ActorKind,
  index: StateIndex,
  place: Place,
): void {
  if (kind !== 'fighter') place.at(name).error('only a fighter can take hold');
  if (to === undefined) place.at(name).error("needs `to`, the state of type 'attack' in which the defender holds");
  expectType(to, ['attack'], index, place.at('to'));
  expectType(victim, ['customHitReceive'], index, place.at(name));
}

/** Checks a combat addon, and whether it fits the states that it runs in. */
export function checkCombat(
  rule: CombatRule,
  states: readonly StateEntry[],
  kind: ActorKind,
  index: StateIndex,
  place: Place,
): void {
  const written = rule.written ?? rule.options;
  COMBAT_RULES[rule.type](written, place);
  if (rule.type === 'reversal' && rule.options?.victim !== undefined)
    checkCatch(rule.options, reactionIn(written), kind, index, place);
  if (!isRecord(rule.options) || (rule.type !== 'attack' && rule.type !== 'grab' && rule.type !== 'impact')) return;
  for (const { source, type } of states) {
    if (type !== 'attack') place.error(`only a state of type 'attack' can hit, and ${source.id} is '${type}'`);
  }
  if (rule.type !== 'attack' && kind !== 'fighter') place.error('only a fighter can throw');
  else if (rule.type !== 'grab') checkBlow(rule.options, written as AttackOptions, kind, index, place);
  if (rule.type !== 'grab') return;
  expectType(rule.options.to, ['attack'], index, place.at('to'));
  expectType(rule.options.victim, ['customHitReceive'], index, place.at(reactionIn(written)));
}
