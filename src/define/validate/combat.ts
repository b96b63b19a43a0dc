import { parsePattern } from '../../input/pattern.js';
import { type CombatRule, GUARD_HEIGHTS, RESULT_CASES } from '../combat.js';
import { HIT_FIELD_LIST, type HitField } from '../hit-fields.js';
import { BLOCK_SPELLINGS, HIT_SPELLINGS, isBlockCase, SPELLINGS } from '../spellings.js';
import { ATTRIBUTES, STANCES } from '../vocabulary.js';
import { gives, saidOnce } from './said-once.js';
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

function ruleOf({ unit, range }: HitField): Rule {
  if (unit === 'count' || unit === 'decimal') return (unit === 'count' ? whole : number)(range?.[0], range?.[1]);
  return unit === 'flag' ? flag : orType('boolean', text, off);
}

/** What a blow and each of its results can say. */
const effects = {
  ...Object.fromEntries(HIT_FIELD_LIST.filter(({ option }) => option).map((field) => [field.name, ruleOf(field)])),
  hitstop: ticks,
  victimAnimation: text,
};
const hitStun = { hitstun: ticks, onHit: advantage };
const blockStun = { blockstun: ticks, onBlock: advantage };

const blow = {
  ...effects,
  ...hitStun,
  damage: orType('function', whole()),
  launch,
  reaction: target,
  id: text,
  tags: listOf(text),
  data: recordOf(number()),
};

/** A `shape` that takes the older names of its options too. */
function spelt(fields: Record<string, Rule>, required: string[], spellings: Record<string, string> = SPELLINGS): Rule {
  const pairs = Object.entries(spellings).filter(([name]) => name in fields);
  const known = { ...fields, ...Object.fromEntries(pairs.map(([name, older]) => [older, fields[name]])) };
  return (value, place) => {
    const missing = required.filter((name) => !gives(value, spellings[name] ?? name));
    shape(known, missing)(value, place);
    for (const [name, older] of pairs) {
      if (gives(value, name) && gives(value, older))
        place.at(older).warn(`has no effect beside ${name}, its newer name`);
    }
  };
}

/** Each side lists the names of one option. */
function notBoth(firsts: readonly string[], seconds: readonly string[]): Rule {
  return (value, place) => {
    const [first, second] = [firsts, seconds].map((names) => names.find((name) => gives(value, name)));
    if (first && second) place.at(second).error(`give ${first} or ${second}, not both`);
  };
}

const buttons: Rule = (value, place) => {
  const pattern = parsePattern(String(value), place.names?.buttons);
  if (typeof pattern === 'string') place.error(pattern);
  else if (pattern.trigger !== 'press' || pattern.steps.length > 0 || pattern.isMotion)
    place.error('must be buttons alone');
};

function resultOf(stun: Record<string, Rule>, spellings: Record<string, string>): Rule {
  const [length, lead] = Object.keys(stun).map((name) => [name, spellings[name]]);
  const fields = {
    ...effects,
    ...stun,
    damage: whole(),
    extraDamage: whole(),
    extraStun: ticks,
    launch: orType('boolean', launch, off),
    reaction: orType('boolean', target, off),
  };
  return all(spelt(fields, [], spellings), notBoth(length, lead));
}

const hitResult = resultOf(hitStun, HIT_SPELLINGS);
const blockResult = resultOf(blockStun, BLOCK_SPELLINGS);
const results = shape({
  ...Object.fromEntries(RESULT_CASES.map((name) => [name, isBlockCase(name) ? blockResult : hitResult])),
  boxes: recordOf(hitResult),
});

const defence = { ...timed, against: oneOrMany(oneOf(ATTRIBUTES)), tags: listOf(text, 1), boxes: listOf(text, 1) };

const stopsNoThrow: Rule = (value, place) => {
  if (isRecord(value) && [value.against].flat().includes('throw'))
    place.at('against').warn("armour stops no throw; use invulnerable({ against: 'throw' })");
};

const box = all(
  listOf(orType('function', number(-100_000, 100_000))),
  expecting('[x0, z0, x1, z1]', (value) => !Array.isArray(value) || value.length === 4),
);

const shapesSomething: Rule = (value, place) => {
  if (!['hit', 'hurt', 'scale'].some((name) => gives(value, name))) place.error('needs hit, hurt or scale');
};

export const COMBAT_RULES: Readonly<Record<CombatRule['type'], Rule>> = {
  attack: all(
    spelt(
      {
        ...blow,
        ...timed,
        guard: oneOf(GUARD_HEIGHTS),
        airGuard: flag,
        chip: whole(),
        ...blockStun,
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
    notBoth(['hitstun'], ['onHit']),
    notBoth(['blockstun'], ['onBlock']),
    saidOnce,
  ),
  grab: spelt(
    {
      ...timed,
      to: target,
      reaction: target,
      break: orType('boolean', shape({ input: buttons, ticks: whole(1, 120) }), off),
      against: oneOrMany(oneOf(STANCES)),
      priority,
      tags: listOf(text),
    },
    ['to', 'reaction'],
  ),
  impact: all(spelt({ ...blow, window, frames: window, release: flag }, ['damage']), notBoth(['hitstun'], ['onHit'])),
  boxes: all(
    shape({ ...timed, hit: listOf(box), hurt: listOf(box), scale: orType('function', number(0, 100)) }),
    shapesSomething,
  ),
  invulnerable: shape(defence),
  armor: all(shape({ ...defence, hits: whole(1) }), stopsNoThrow),
  reversal: spelt({ ...defence, to: target, reaction: target, reflect: flag, hitstop: ticks }, []),
};
