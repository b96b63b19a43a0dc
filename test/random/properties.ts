import { createMatch } from 'statedef';
import { InvariantWatch } from '../../src/analysis/invariants/index.js';
import { mirrorInput } from '../../src/input/bits.js';
import { createRandom } from '../../src/math/random.js';
import { words } from '../support/fixtures.js';

// What must hold of any match. Each property takes the options of a match and its inputs, and throws a `Failure`.

/** `kind` is the same for the same fault met again. */
export class Failure extends Error {
  constructor(kind, tick, detail) {
    super(`${kind} on tick ${tick}: ${detail}`);
    this.kind = kind;
    this.tick = tick;
  }
}

/** Seeds 1 to `PROPERTY_RUNS`, or from `PROPERTY_SEED` on. */
export function seeds(usualRuns) {
  const { PROPERTY_RUNS = usualRuns, PROPERTY_SEED = 1 } = process.env;
  return Array.from({ length: Number(PROPERTY_RUNS) }, (_, i) => Number(PROPERTY_SEED) + i);
}

/**
 * Plays random phrases toward the enemy, and returns the words of each tick. Some phrases are played by everybody at once,
 * which makes for simultaneous hits. `see` gets each event.
 */
export function recordInputs(options, phrases, ticks, see = () => {}) {
  const match = createMatch(options);
  const random = createRandom(options.seed);
  const phrase = () => phrases[Math.floor(random() * phrases.length)];
  const queues = Array.from({ length: match.playerCount }, () => []);
  const fighterOf = (player) =>
    options.teamMode
      ? match.fighters.find(({ team, role }) => team === player + 1 && role === 'point')
      : match.fighters[player];
  const recorded = [];
  let restUntil = 0;
  while (recorded.length < ticks) {
    const chorus = random() < 0.02 ? phrase() : undefined;
    // Some invariants speak of fighters at rest.
    if (random() < 0.002) restUntil = recorded.length + 100;
    const inputs = queues.map((queue, player) => {
      if (recorded.length < restUntil) return 0;
      if (chorus) queue.length = 0;
      if (queue.length > 0) return queue.shift();
      const me = fighterOf(player);
      const closesIn = me?.enemy && Math.abs(me.enemy.x - me.x) > 80 && random() < 0.5;
      queue.push(...words(chorus ?? (closesIn ? '6*14' : phrase()), me?.facing), 0);
      return queue.shift();
    });
    recorded.push(inputs);
    try {
      match.step(inputs);
    } catch {
      // The first property that plays these inputs meets the error again, and reports it.
      break;
    }
    for (const event of match.events) see(event, match);
  }
  return recorded;
}

/** Teams swap in pairs. */
const twin = (team) => (team === 0 ? 0 : team % 2 === 1 ? team + 1 : team - 1);

const SEEN = [
  'name',
  'form',
  'animation',
  'role',
  'stateId',
  'stateTime',
  'z',
  'vz',
  'health',
  'meter',
  'hitstop',
  'stun',
  'timeScale',
];

/** Everything that can be seen of the actors, in an order that does not depend on their slots. */
function picture(match, side) {
  const rows = match.actors.map((actor) => {
    // What stands in the middle of a stage has no mirror image.
    const facing = actor.team === 0 && actor.x === 0 ? 1 : actor.facing * side;
    const team = side > 0 ? actor.team : twin(actor.team);
    return `team ${team} x ${actor.x * side} vx ${actor.vx * side} facing ${facing} ${SEEN.map((key) => `${key} ${actor[key]}`).join(' ')}`;
  });
  return [...rows.sort(), `camera ${match.cameraX * side} ${match.round.phase}`];
}

/** Swapping the teams and mirroring the inputs gives the mirror image, tick for tick. */
export function mirrors(options, inputs) {
  const { teams } = options;
  const match = createMatch(options);
  const mirror = createMatch({ ...options, teams: teams.map((_, i) => teams[twin(i + 1) - 1]) });
  const teamOf = teams.flatMap((team, i) => (options.teamMode ? [i + 1] : team.map(() => i + 1)));
  const order = teamOf.map((_, player) => player).sort((a, b) => twin(teamOf[a]) - twin(teamOf[b]));
  for (const [tick, played] of inputs.entries()) {
    match.step(played);
    mirror.step(order.map((player) => mirrorInput(played[player])));
    const [ours, theirs] = [picture(match, 1), picture(mirror, -1)];
    if (ours.join() === theirs.join()) continue;
    const only = (rows, others) => rows.filter((row) => !others.includes(row)).join('\n');
    throw new Failure('mirror', tick, `\n${only(ours, theirs)}\nbut in the mirror\n${only(theirs, ours)}`);
  }
}

/** Loading any tick, even into another match, reproduces every checksum and event. */
export function rollsBack(options, inputs) {
  const [match, other] = [createMatch(options), createMatch(options)];
  const outcomeOf = (one) => `${one.checksum()} ${one.events.map(({ id }) => id)}`;
  const history = inputs.map((played) => {
    const snapshot = match.save();
    match.step(played);
    return { snapshot, outcome: outcomeOf(match) };
  });
  // Backward, so that whatever a tick might leave outside the memory is wrong for the next.
  for (let from = inputs.length - 1; from >= 0; from--) {
    other.load(history[from].snapshot);
    for (let tick = from; tick < Math.min(inputs.length, from + (from % 250 === 0 ? 250 : 2)); tick++) {
      other.step(inputs[tick]);
      if (outcomeOf(other) !== history[tick].outcome) throw new Failure('rollback', tick, `after loading tick ${from}`);
    }
  }
}

/** Twenty seconds. */
const PATIENCE = 1200;

const isAtRest = ({ role, health, control, grounded }) =>
  role === 'bench' || (grounded && (health === 0 || control.movement));

/** The invariants hold throughout, and once the players let go, everybody comes to rest. Returns the match. */
export function comesToRest(options, inputs) {
  const match = createMatch(options);
  const watch = new InvariantWatch(match);
  const isSettled = () => match.round.phase === 'over' || (!watch.undecided && match.fighters.every(isAtRest));
  for (let tick = 0; tick < inputs.length || !isSettled(); tick++) {
    match.step(inputs[tick]);
    const violation = watch.check();
    if (violation) throw new Failure(violation.rule, tick, violation.message);
    for (const { id, role, x, z, health, maxHealth } of match.fighters) {
      const isOffStage = (role !== 'bench' && z < 0) || (role === 'point' && Math.abs(x) > match.stageWidth / 2);
      if (isOffStage || health < 0 || health > maxHealth)
        throw new Failure('bounds', tick, `p${id + 1} is at ${x}, ${z} with ${health} health`);
    }
    if (tick < inputs.length + PATIENCE) continue;
    const restless = match.fighters.filter((fighter) => !isAtRest(fighter));
    throw new Failure(
      'stuck',
      tick,
      restless.map(({ id, stateId, z }) => `p${id + 1} is in ${stateId} at z ${z}`).join(', '),
    );
  }
  return match;
}
