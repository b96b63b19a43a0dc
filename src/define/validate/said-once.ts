import { HIT_FIELD_LIST } from '../hit-fields.js';
import { isRecord, type Rule } from './schema.js';

export const gives = (value: unknown, name: string): boolean => isRecord(value) && value[name] !== undefined;

const HITSTUN = ['hitstun', 'onHit', 'stun', 'advantage'];
const BLOCKSTUN = ['blockstun', 'onBlock', 'stun', 'advantage'];
const REACTION = ['reaction', 'victim'];
// The attacker's meter holds for a block too, by half.
const ONLY_ON_HITS = HIT_FIELD_LIST.filter(({ name, option }) => option === 'hit' && name !== 'attackerMeter');

/** The names of an option of the attack's, a result, and the names in that result which take the option's place. */
type Shadow = readonly [own: readonly string[], result: string, names: readonly string[]];

const alike = (name: string): Shadow => [[name], 'hit', [name]];

const SHADOWS: readonly Shadow[] = [
  [HITSTUN, 'hit', HITSTUN],
  [REACTION, 'hit', REACTION],
  ...['damage', 'launch', 'victimAnimation', ...ONLY_ON_HITS.map(({ name }) => name)].map(alike),
  [BLOCKSTUN, 'block', BLOCKSTUN],
  [['chip'], 'block', ['damage']],
];
const COUNTER_SHADOWS: readonly Shadow[] = [
  [['damage'], 'counter', ['damage', 'extraDamage']],
  [['stun'], 'counter', [...HITSTUN, 'extraStun']],
  [['knockdown'], 'counter', ['knockdown']],
];

/** Warns of each option of an attack that one of its results always replaces. */
export const saidOnce: Rule = (attack, root) => {
  if (!isRecord(attack) || !isRecord(attack.results)) return;
  for (const [own, place, shadows] of [
    [attack, root, SHADOWS],
    [attack.counter, root.at('counter'), COUNTER_SHADOWS],
  ] as const) {
    for (const [ownNames, name, names] of shadows) {
      const result = attack.results[name];
      const loser = ownNames.find((each) => gives(own, each));
      const winner = names.find((each) => gives(result, each));
      if (loser && winner) place.at(loser).warn(`never applies, as results.${name}.${winner} takes its place`);
    }
  }
};
