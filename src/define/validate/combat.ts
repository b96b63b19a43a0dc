import { parsePattern } from '../../input/pattern.js';
import { type CombatRule, GUARD_HEIGHTS } from '../combat.js';
import { ATTRIBUTES, STANCES } from '../vocabulary.js';
import {
  all,
  callable,
  expecting,
  flag,
  isRecord,
  listOf,
  number,
  oneOf,
  oneOrMany,
  orType,
  type Rule,
  shape,
  target,
  text,
  whole,
} from './schema.js';

export const window = expecting(
  '[first, last], two whole ticks in order',
  (value) =>
    Array.isArray(value) &&
    value.length === 2 &&
    value.every(Number.isInteger) &&
    value[0] >= 0 &&
    value[0] <= value[1],
);

const ticks = whole(0, 3600);
const advantage = whole(-3600, 3600);
const priority = whole(-100, 100);
const off = expecting('false', (value) => value === false);
const timed = { window, when: callable };

const blow = {
  damage: orType('function', whole()),
  hitstop: ticks,
  hitstun: ticks,
  onHit: advantage,
  pushback: number(-10_000, 10_000),
  launch: shape({ x: number(-1000, 1000), z: number(-1000, 1000) }, ['z']),
  knockdown: flag,
  wallBounce: flag,
  groundBounce: flag,
  meterGain: whole(),
  id: text,
  spark: orType('boolean', text, off),
  sound: orType('boolean', text, off),
  shake: number(0, 100),
};

function notBoth(first: string, second: string): Rule {
  return (value, place) => {
    if (isRecord(value) && value[first] !== undefined && value[second] !== undefined) {
      place.at(second).error(`give ${first} or ${second}, not both`);
    }
  };
}

const buttons: Rule = (value, place) => {
  const pattern = parsePattern(String(value), place.names?.buttons);
  if (typeof pattern === 'string') place.error(pattern);
  else if (pattern.trigger !== 'press' || pattern.steps.length > 0 || pattern.isMotion)
    place.error('must be buttons alone');
};

const defence = { ...timed, against: oneOrMany(oneOf(ATTRIBUTES)) };

export const COMBAT_RULES: Readonly<Record<CombatRule['type'], Rule>> = {
  attack: all(
    shape(
      {
        ...blow,
        ...timed,
        guard: oneOf(GUARD_HEIGHTS),
        airGuard: flag,
        chip: whole(),
        blockstun: ticks,
        onBlock: advantage,
        counter: shape({ damage: whole(), stun: ticks, knockdown: flag }),
        hits: whole(1, 1000),
        delay: whole(1, 3600),
        firstTargetOnly: flag,
        priority,
        tie: oneOf(['trade', 'miss']),
        onlyAfter: listOf(text, 1),
        notAfter: listOf(text),
        juggle: whole(),
        hitsLying: flag,
        attribute: oneOf(['strike', 'projectile']),
      },
      ['damage'],
    ),
    notBoth('hitstun', 'onHit'),
    notBoth('blockstun', 'onBlock'),
  ),
  grab: shape(
    {
      ...timed,
      to: target,
      victim: target,
      break: orType('boolean', shape({ input: buttons, ticks: whole(1, 120) }), off),
      against: oneOrMany(oneOf(STANCES)),
      priority,
    },
    ['to', 'victim'],
  ),
  impact: all(shape({ ...blow, window, release: flag }, ['damage']), notBoth('hitstun', 'onHit')),
  invulnerable: shape(defence),
  armor: shape({ ...defence, hits: whole(1) }),
  reversal: shape({ ...defence, to: target, reflect: flag, hitstop: ticks }),
};
