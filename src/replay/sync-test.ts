import type { CompiledState } from '../define/compile/program.js';
import { describeLocation } from '../define/problems.js';
import { isStock } from '../kit/round-rules.js';
import { fromFixed } from '../math/fixed.js';
import { type EventLog, publishedValue } from '../sim/event-log.js';
import { type Match, worldOf } from '../sim/match.js';
import { type Difference, differencesOf } from '../sim/memory/differences.js';
import type { Snapshot } from '../sim/snapshot.js';
import { twinOf } from './twin.js';

/** A tick gave another result when it was run again, so the match would fall out of step online and in replays. */
export class SyncError extends Error {
  override readonly name = 'SyncError';

  /** @internal */
  constructor(
    readonly tick: number,
    /** The first field that differs. */
    readonly difference: Difference,
    /** The states whose hooks may be the cause, likeliest first. */
    readonly suspects: readonly string[],
    usedRandom: boolean,
  ) {
    const { actor, field, first, second } = difference;
    const who = actor ? `${actor.name} (actor ${actor.id})` : 'the match';
    const cause = usedRandom
      ? `Math.random was called in ${suspects.join('; ')}. Use self.random().`
      : `Look at the hooks of ${suspects.join('; ')}. Keep what changes in a variable(), and read no clock.`;
    super(`tick ${tick} differs after a rollback: ${field} of ${who} was ${first}, then ${second}\n${cause}`);
  }
}

/** As far as netplay rolls back. */
const DEPTH = 8;
/** Between them these take both branches of any comparison, however rare one is. */
const RANDOM_EXTREMES = [0, 1 - 2 ** -53];

interface Past {
  readonly before: Snapshot;
  readonly inputs: readonly number[];
  readonly after: Snapshot;
  readonly events: Match['events'];
}

const describe = ({ program, module, id, name }: CompiledState): string =>
  describeLocation({ character: program.name, module, state: id, stateName: name });

function sameWords(a: Int32Array, b: Int32Array): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  // Four at a time, as the whole memory is compared nine times for each tick.
  let i = 0;
  for (; i + 3 < length; i += 4) {
    if ((a[i] ^ b[i]) | (a[i + 1] ^ b[i + 1]) | (a[i + 2] ^ b[i + 2]) | (a[i + 3] ^ b[i + 3])) return false;
  }
  for (; i < length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Compares with the log's own entries, which spares making objects of them. */
function sameEvents(events: Match['events'], { entries, length }: EventLog): boolean {
  if (events.length !== length) return false;
  for (let i = 0; i < length; i++) {
    const { type, name, x, z } = entries[i];
    const event = events[i];
    if (event.type !== type || event.name !== name || event.x !== fromFixed(x) || event.z !== fromFixed(z))
      return false;
    if (event.value !== publishedValue(entries[i])) return false;
  }
  return true;
}

function differingEvent(first: Match['events'], second: Match['events']): Difference | undefined {
  for (let i = 0; i < Math.max(first.length, second.length); i++) {
    const [a, b] = [first[i], second[i]].map((event) =>
      event ? `${event.type} "${event.name}" ${event.value} at ${event.x}, ${event.z}` : 'none',
    );
    if (a !== b) return { actor: undefined, field: `event ${i + 1}`, first: a, second: b };
  }
  return undefined;
}

/** The states that ran on a tick: those of the actor that differs first, and the base module's only if there are no others. */
function suspectsOf(match: Match, past: Past, again: Match['events'], actor: number | undefined): string[] {
  const ran = [past.before, past.after].flatMap((snapshot) =>
    worldOf(twinOf(match, snapshot))
      .actors.filter((entity) => entity.live)
      .flatMap(({ id, state, program }) => {
        const entered = [...past.events, ...again].filter((event) => event.type === 'state' && event.actor === id);
        const passed = entered.flatMap(({ to }) => program.states.findLast((other) => other.id === to) ?? []);
        return [state, ...passed].map((one) => ({ id, state: one }));
      }),
  );
  ran.sort((a, b) => Number(b.id === actor) - Number(a.id === actor));
  const stock = isStock(worldOf(match).setup.rules) && 'rules';
  const authored = ran.filter(({ state }) => state.module !== 'base' && state.program.kind !== stock);
  return [...new Set((authored.length > 0 ? authored : ran).map(({ state }) => describe(state)))];
}

/** The matches under test, each with the test of its twin once that is needed. */
const tested = new WeakMap<Match, SyncTest | undefined>();

/**
 * What steps a match's twin to look ahead. Under a sync test that is tested too: a hook that acts only the first time
 * would otherwise spend that time unseen.
 */
export function stepperAhead(match: Match, twin: Match): Pick<SyncTest, 'step'> {
  if (!tested.has(match)) return twin;
  const known = tested.get(match);
  const test = known?.match === twin ? known : new SyncTest(twin, 1);
  tested.set(match, test);
  return test;
}

/** Steps a match, and after each step rolls a copy back and runs it forward again. */
export class SyncTest {
  private readonly history: Past[] = [];

  constructor(
    readonly match: Match,
    private readonly depth = DEPTH,
  ) {
    tested.set(match, undefined);
  }

  /** In place of `match.step`. Throws a `SyncError`. */
  step(inputs: ArrayLike<number>): void {
    const { match, history } = this;
    const spare = history.length === this.depth ? history.shift() : undefined;
    const before = match.save(spare?.before);
    // After a load or an edit, the earlier ticks no longer lead here.
    const last = history.at(-1);
    if (last && !sameWords(before.words, last.after.words)) history.length = 0;
    match.step(inputs);
    history.push({ before, inputs: Array.from(inputs), after: match.save(spare?.after), events: match.events });
    if (this.rerun(RANDOM_EXTREMES[0])) this.rerun(RANDOM_EXTREMES[1]);
  }

  /** Returns whether a hook called `Math.random`. */
  private rerun(random: number): boolean {
    const twin = twinOf(this.match, this.history[0].before);
    const world = worldOf(twin);
    const callers = new Set<string>();
    const original = Math.random;
    Math.random = () => {
      if (world.running?.stateKey) callers.add(describe(world.running.blamed ?? world.running.state));
      return random;
    };
    try {
      for (const past of this.history) {
        const difference = this.repeat(twin, past);
        if (!difference) continue;
        const suspects =
          callers.size > 0 ? [...callers] : suspectsOf(this.match, past, twin.events, difference.actor?.id);
        throw new SyncError(past.after.frame, difference, suspects, callers.size > 0);
      }
    } finally {
      Math.random = original;
    }
    return callers.size > 0;
  }

  private repeat(twin: Match, { inputs, after, events }: Past): Difference | undefined {
    try {
      twin.step(inputs);
    } catch (error) {
      return {
        actor: undefined,
        field: 'the step',
        first: 'completed',
        second: `failed (${(error as Error).message})`,
      };
    }
    const world = worldOf(twin);
    if (!sameWords(after.words, world.memory.upTo(world.head.slots)))
      return differencesOf(world, after.words, twin.save().words)[0];
    return sameEvents(events, world.events) ? undefined : differingEvent(events, twin.events);
  }
}
