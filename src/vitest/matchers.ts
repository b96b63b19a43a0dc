import { didYouMean } from '../define/suggest.js';
import { isRecord } from '../define/validate/schema.js';
import { type Combo, FighterTrace, type Sample, Trace, tableAround } from '../replay/index.js';
import { attackerOf } from '../replay/script/perform.js';
import { freeAfter, lastExchange } from '../replay/trace/measure.js';
import { labelOf } from '../replay/trace/tick.js';
import { teamsOf } from '../replay/trace/trace.js';
import { worldOf } from '../sim/match.js';

export interface ExpectedCombo {
  readonly hits?: number;
  readonly damage?: number;
}

export interface ExpectedPlace {
  readonly x?: number;
  readonly z?: number;
  /** Default: the last. */
  readonly tick?: number;
  /** How many pixels off it may be. Default 0. */
  readonly within?: number;
}

export type ExpectedSample = Partial<Sample>;

/** What a matcher found. `tick` is the point that the table shows. */
export interface Finding {
  readonly pass: boolean;
  readonly expected: string;
  readonly found: string;
  readonly tick: number;
}

/** Makes a matcher of a function that examines a fighter's run. */
export function matcher<Args extends unknown[]>(examine: (fighter: FighterTrace, ...args: Args) => Finding) {
  return (subject: unknown, ...args: Args) => {
    const fighter = subject instanceof Trace ? subject.p1 : subject;
    if (!(fighter instanceof FighterTrace))
      throw new TypeError('this matcher takes what play returns, or its p1 or p2');
    const { pass, expected, found, tick } = examine(fighter, ...args);
    const who = `p${fighter.index + 1} (${fighter.trace.match.fighters[fighter.index].name})`;
    const message = (): string =>
      `expected ${who} ${pass ? 'not ' : ''}to ${expected}, but ${found}\n\n${tableAround(fighter.trace, tick)}\n`;
    return { pass, message };
  };
}

const lastTick = ({ trace }: FighterTrace): number => trace.ticks[trace.ticks.length - 1].tick;
const signed = (ticks: number): string => (ticks > 0 ? `+${ticks}` : `${ticks}`);
const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
const listed = (fields: object): string =>
  Object.entries(fields)
    .map(([key, value]) => `${key} ${value}`)
    .join(', ');

/** A misspelt key, or a bare number, would otherwise make a check that cannot fail. */
function given<Fields extends object>(fields: Fields, known: readonly string[]): [keyof Fields & string, unknown][] {
  if (!isRecord(fields)) throw new TypeError(`this matcher takes an object with any of ${known.join(', ')}`);
  const unknown = Object.keys(fields).find((key) => !known.includes(key));
  if (unknown) throw new TypeError(`"${unknown}" is not one of ${known.join(', ')}.${didYouMean(unknown, known)}`);
  return Object.entries(fields).filter(([, value]) => value !== undefined) as [keyof Fields & string, unknown][];
}

/** Likewise a state that does not exist, under `not`. */
function refuseUnknownStates({ trace }: FighterTrace, wanted: readonly (number | string)[]): void {
  const { states } = worldOf(trace.match);
  if (wanted.length === 0) throw new TypeError('toVisit needs a state');
  const unknown = wanted.find((one) => !states.some(({ id, name }) => one === id || one === name));
  if (unknown === undefined) return;
  const hint =
    typeof unknown === 'string'
      ? didYouMean(
          unknown,
          states.map(({ name }) => name),
        )
      : '';
  throw new TypeError(`nobody in the match has a state ${JSON.stringify(unknown)}.${hint}`);
}

const LISTED_VISITS = 12;

function visit(fighter: FighterTrace, ...wanted: (number | string)[]): Finding {
  refuseUnknownStates(fighter, wanted);
  const { states, refusals } = fighter;
  let reached = 0;
  let { tick } = fighter.trace.ticks[0];
  for (const state of states) {
    if (wanted[reached] !== state.id && wanted[reached] !== state.name) continue;
    reached++;
    tick = state.tick;
  }
  const expected = `visit ${wanted.join(' → ')}`;
  if (reached === wanted.length) return { pass: true, expected, found: `it did on tick ${tick}`, tick };
  const rest = states.filter((state) => state.tick >= tick).map(({ id, name }) => labelOf(id, name));
  const path = [...rest.slice(0, LISTED_VISITS), ...(rest.length > LISTED_VISITS ? ['…'] : [])].join(' → ');
  const found = `${wanted[reached]} never came: ${path}`;
  return { pass: false, expected, found, tick: refusals.find((one) => one.tick >= tick)?.tick ?? tick };
}

/** What the fighter landed after its first combo had ended. */
function gapAfter({ trace, index, combos }: FighterTrace, first: Combo): Pick<Finding, 'found' | 'tick'> | undefined {
  const teams = teamsOf(trace);
  const guarded = trace.events.find(
    (event) => event.type === 'block' && event.frame > first.to && attackerOf(event, teams) === index,
  );
  const second = combos.find(({ victim, from }) => victim === first.victim && from > first.to);
  const tick = Math.min(guarded?.frame ?? Infinity, second?.from ?? Infinity);
  if (tick === Infinity) return undefined;
  const free = Math.min(tick, freeAfter(trace.ticks, first.victim, first.to) ?? tick);
  const next = `the next attack ${tick === second?.from ? 'hit' : 'was guarded'} on tick ${tick}`;
  return {
    found: `it dropped after ${count(first.hits, 'hit')}: ${next}, ${count(tick - free + 1, 'tick')} late`,
    tick,
  };
}

function combo(fighter: FighterTrace, wanted: ExpectedCombo = {}): Finding {
  const fields = given(wanted, ['hits', 'damage']);
  const expected = `land a combo${wanted.hits === undefined ? ' of two hits or more' : ''}${fields.length > 0 ? ` (${listed(Object.fromEntries(fields))})` : ''}`;
  const [first] = fighter.combos;
  const refused = fighter.refusals.at(0)?.tick;
  if (!first) {
    const tried = fighter.trace.ticks.find(({ inputs }) => /\D/.test(inputs[fighter.trace.players[fighter.index]]));
    return {
      pass: false,
      expected,
      found: 'it hit nothing',
      tick: refused ?? tried?.tick ?? fighter.trace.ticks[0].tick,
    };
  }
  const gap = gapAfter(fighter, first);
  if (gap) return { pass: false, expected, ...gap };
  const pass = fields.every(([key, value]) => first[key] === value) && first.hits >= (wanted.hits ?? 2);
  const found = `it landed ${count(first.hits, 'hit')} for ${first.damage}`;
  return { pass, expected, found, tick: pass ? first.to : (refused ?? first.to) };
}

function advantage(fighter: FighterTrace, ticks: number): Finding {
  if (!Number.isInteger(ticks)) throw new TypeError('toHaveAdvantage takes a whole number of ticks');
  const expected = `be ${signed(ticks)}`;
  const exchange = lastExchange(fighter.trace.ticks, teamsOf(fighter.trace), fighter.index);
  if (!exchange)
    return { pass: false, expected, found: 'nothing hit or was guarded', tick: fighter.trace.ticks[0].tick + 1 };
  const { own, enemy, tick } = exchange;
  if (own === undefined || enemy === undefined) {
    const found = `${own === undefined ? 'it' : 'its enemy'} had not recovered when the run ended`;
    return { pass: false, expected, found, tick };
  }
  const found = `it is ${signed(enemy - own)}: it could act on tick ${own}, and its enemy on tick ${enemy}`;
  return { pass: enemy - own === ticks, expected, found, tick: Math.min(own, enemy) };
}

function place(fighter: FighterTrace, wanted: ExpectedPlace): Finding {
  given(wanted, ['x', 'z', 'tick', 'within']);
  const { tick = lastTick(fighter), within = 0, ...point } = wanted;
  const axes = given(point, ['x', 'z']);
  if (axes.length === 0) throw new TypeError('toBeAt needs an x or a z');
  const sample = fighter.at(tick);
  // Positions are thousandths, and a sum such as 0.1 + 0.2 in a test is not quite one.
  const pass = axes.every(([axis, value]) => Math.abs(sample[axis] - Number(value)) < within + 0.0005);
  const expected = `be ${within > 0 ? `within ${within} of` : 'at'} ${listed(Object.fromEntries(axes))} on tick ${tick}`;
  return { pass, expected, found: `it was at x ${sample.x}, z ${sample.z}`, tick };
}

function ending(fighter: FighterTrace, wanted: ExpectedSample): Finding {
  const { end } = fighter;
  const fields = given(wanted, Object.keys(end));
  if (fields.length === 0) throw new TypeError('toEndWith needs a field');
  const found = `it ended with ${listed(Object.fromEntries(fields.map(([key]) => [key, end[key]])))}`;
  const wrong = fields.filter(([key, value]) => end[key] !== value).map(([key]) => key);
  const changed = fighter.trace.ticks.findLast(({ fighters }) =>
    wrong.some((key) => fighters[fighter.index][key] !== end[key]),
  );
  const tick = changed ? changed.tick + 1 : lastTick(fighter);
  return { pass: wrong.length === 0, expected: `end with ${listed(Object.fromEntries(fields))}`, found, tick };
}

export const matchers = {
  toVisit: matcher(visit),
  toCombo: matcher(combo),
  toHaveAdvantage: matcher(advantage),
  toBeAt: matcher(place),
  toEndWith: matcher(ending),
};
