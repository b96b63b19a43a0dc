import { BUTTONS } from '../../input/bits.js';
import { hold } from '../../replay/script/spelling.js';
import { usedControl } from '../../replay/trace/tick.js';
import { type Exchange, exchange, type Whiff, whiff } from './measure.js';
import type { Reset, Route } from './routes.js';
import { blockOf, type Survey, survey, widestGap } from './survey.js';

/** Five seconds within the move, and ten before it. */
const LONGEST_HOLD = 300;
const LONGEST_CHARGE = 600;
/** A move with more levels than this grows evenly, and only its fullest is shown. */
const MOST_LEVELS = 4;
/** Pixels between the tries for a sweet spot. */
const SPOT_STEP = 2;

/** The same move with an input held for longer. */
interface Stretch {
  readonly longest: number;
  route(extra: number): Route;
  name(extra: number): string;
}

const resultOf = (hit: Exchange | undefined): string => [hit?.hits, hit?.damage, hit?.knockdown].join();
const shapeOf = (missed: Whiff | undefined): string =>
  [[...(missed?.states ?? [])].map(({ id }) => id), [...(missed?.guards ?? [])], missed?.active.length].join();

/** The least amounts, up to `longest`, at which `effectOf` changes. It is taken never to change back. */
function levelsOf(longest: number, effectOf: (extra: number) => string): number[] {
  const plain = effectOf(0);
  const levels: number[] = [];
  for (let high = longest; high > 0; high--) {
    const effect = effectOf(high);
    if (effect === plain) break;
    if (levels.length === MOST_LEVELS) return levels.slice(-1);
    for (let low = 0; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (effectOf(middle) === effect) high = middle;
      else low = middle;
    }
    levels.unshift(high);
  }
  return levels;
}

/** The button stays down after the press, but not beyond the move's end, where it could bring out another move. */
function holding(reset: Reset, route: Route): Stretch | undefined {
  const buttons = (route.presses.at(-1) ?? 0) & BUTTONS;
  if (buttons === 0) return undefined;
  const bench = reset(route.gap);
  bench.run([...route.lead, ...route.presses]);
  let ticks = 0;
  for (; ticks < LONGEST_HOLD && !bench.attacker.canAct; ticks++) {
    bench.step(buttons);
    if (usedControl(bench.match, bench.attacker.id, false)) break;
  }
  return {
    longest: ticks - bench.world.setup.input.buffer,
    route: (extra) => ({ ...route, after: hold(buttons, extra) }),
    name: (extra) => `held ${extra + 1}`,
  };
}

/** A direction that is charged, or a button that is let go, is down for longer first. That may choose another state. */
function charging(reset: Reset, route: Route): Stretch | undefined {
  const { command, lead, presses, parent } = route;
  if (!command || parent || (command.pattern.charge === 0 && command.pattern.trigger !== 'release')) return undefined;
  const { charge, buttons } = command.pattern;
  const at = charge ? 0 : lead.findIndex((word) => word & buttons);
  const end = lead.findIndex((word, tick) => tick > at && word !== lead[at]);
  const cut = end < 0 ? lead.length : end;
  const isDown = (word: number): boolean => (charge ? (word & lead[at]) === lead[at] : (word & buttons) !== 0);
  const already = [...lead, ...presses].filter(isDown).length;
  return {
    longest: LONGEST_CHARGE,
    route(extra) {
      const longer = [...lead.slice(0, cut), ...hold(lead[at], extra), ...lead.slice(cut)];
      const bench = reset(route.gap);
      bench.run([...longer, ...presses]);
      return { ...route, lead: longer, state: bench.entered ?? route.state };
    },
    name: (extra) => `charged ${already + extra}`,
  };
}

function stretched(reset: Reset, { longest, route, name }: Stretch): Survey[] {
  if (longest < 1) return [];
  const missOf = (tried: Route): Whiff | undefined => whiff(reset(tried.gap), tried);
  let levels = levelsOf(longest, (extra) => {
    const tried = route(extra);
    const [missed, hit] = [missOf(tried), exchange(reset(tried.gap), tried, 'stand')];
    return [shapeOf(missed), resultOf(hit), hit?.advantage, missed?.reach].join();
  });
  // A move that can only be delayed has one version: the longest delay, if there is one.
  const totalOf = (extra: number): string => String(missOf(route(extra))?.total);
  if (levels.length === 0 && totalOf(longest) === totalOf(longest - 1)) levels = levelsOf(longest, totalOf).slice(-1);
  return levels.map((extra) => ({ ...survey(reset, route(extra)), version: name(extra) }));
}

/** Steps away from the opponent, and keeps each place where another box or attack lands, with another result. */
function sweetSpots(reset: Reset, { route, missed, hit: closest }: Survey): Survey[] {
  if (!missed.hasSpots || !closest) return [];
  const spots = new Set(closest.spots.keys());
  const results = new Set([`${resultOf(closest)} ${closest.advantage}`]);
  const found: Survey[] = [];
  for (const defence of ['stand', 'crouch'] as const) {
    for (let gap = route.gap; gap <= widestGap(route, missed); gap += SPOT_STEP) {
      const tried = { ...route, gap };
      const hit = exchange(reset(gap), tried, defence);
      const [spot, tag] = [...(hit?.spots ?? [])].find(([key]) => !spots.has(key)) ?? [];
      if (!hit || spot === undefined) continue;
      spots.add(spot);
      const result = `${resultOf(hit)} ${hit.advantage}`;
      if (results.has(result)) continue;
      results.add(result);
      const place = `${tag || `at ${reset(gap).distance} px`}${defence === 'crouch' ? ', on a crouch' : ''}`;
      found.push({ route: tried, missed, hit, block: blockOf(reset, tried), version: place });
    }
  }
  return found;
}

/** The held, charged and sweet-spot versions of a move that differ from the plain one. */
export function versionsOf(reset: Reset, plain: Survey): Survey[] {
  const stretches = [holding(reset, plain.route), charging(reset, plain.route)];
  return [...sweetSpots(reset, plain), ...stretches.flatMap((stretch) => (stretch ? stretched(reset, stretch) : []))];
}
