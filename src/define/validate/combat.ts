import { parsePattern } from '../../input/pattern.js';
import { type CombatRule, GUARD_HEIGHTS, RESULT_CASES } from '../combat.js';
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
  recordOf,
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
const timed = { window, frames: window, when: callable };
const launch = shape({ x: number(-1000, 1000), z: number(-1000, 1000) }, ['z']);

/** What a blow and each of its results can say. */
const effects = {
  hitstop: ticks,
  attackerHitstop: ticks,
  victimHitstop: ticks,
  pushback: number(-10_000, 10_000),
  pushbackTicks: whole(1, 3600),
  cornerPush: number(0, 100),
  gravity: number(0.001, 1000),
  knockdown: flag,
  wallBounce: flag,
  groundBounce: flag,
  meterGain: whole(),
  victimMeter: whole(),
  victimAnimation: text,
  spark: orType('boolean', text, off),
  sound: orType('boolean', text, off),
  shake: number(0, 100),
};

const blow = {
  ...effects,
  damage: orType('function', whole()),
  hitstun: ticks,
  onHit: advantage,
  launch,
  victim: target,
  id: text,
  tags: listOf(text),
  data: recordOf(number()),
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

const result = all(
  shape({
    ...effects,
    damage: whole(),
    stun: ticks,
    advantage,
    launch: orType('boolean', launch, off),
    victim: orType('boolean', target, off),
  }),
  notBoth('stun', 'advantage'),
);
const results = shape({ ...Object.fromEntries(RESULT_CASES.map((name) => [name, result])), boxes: recordOf(result) });

const defence = { ...timed, against: oneOrMany(oneOf(ATTRIBUTES)), tags: listOf(text, 1), boxes: listOf(text, 1) };

const stopsNoThrow: Rule = (value, place) => {
  if (isRecord(value) && [value.against].flat().includes('throw'))
    place.at('against').warn("armour stops no throw; use invulnerable({ against: 'throw' })");
};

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
        results,
        to: target,
        sameHit: flag,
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
      tags: listOf(text),
    },
    ['to', 'victim'],
  ),
  impact: all(shape({ ...blow, window, frames: window, release: flag }, ['damage']), notBoth('hitstun', 'onHit')),
  invulnerable: shape(defence),
  armor: all(shape({ ...defence, hits: whole(1) }), stopsNoThrow),
  reversal: shape({ ...defence, to: target, victim: target, reflect: flag, hitstop: ticks }),
};
