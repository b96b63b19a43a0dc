import { createCpu, createMatch, Input, roundRules } from 'statedef';
import { dojo } from 'statedef/roster';
import { AIR } from '../../src/analysis/commands.js';
import { actionsOf } from '../../src/analysis/search/actions.js';
import { factsOf } from '../../src/cpu/moves.js';
import { programOf } from '../../src/define/compile/program.js';
import { inputFacing } from '../../src/input/bits.js';

// Players who repeat one move. Each is a generator of presses, relative to facing.

const [UP, FORWARD, CHARGE] = [Input.Up, Input.Right, Input.Down | Input.Left];
/** Each round's jumper presses at one of these heights on the way down. */
const HEIGHTS = [110, 70, 90, 50];

function* onTheSpot(me, { presses, isCharge }) {
  const rest = isCharge ? CHARGE : presses[0] & Input.Down;
  for (let i = 0; i < (isCharge ? 42 : 1) || !me.control.ability; i++) yield rest;
  yield* presses;
}

/** Whatever it is doing, so that the move comes out of the buffer on the first tick that it can. */
function* mashing(_, { presses, isCharge }) {
  for (let i = 0; i < (isCharge ? 42 : 1); i++) yield isCharge ? CHARGE : presses[0] & Input.Down;
  yield* presses;
}

function* walkingUp(me, action, reach) {
  while (!me.control.ability || Math.abs(me.enemy.x - me.x) > reach) yield FORWARD;
  yield* onTheSpot(me, action);
}

const jumping = (direction) =>
  function* (me, { presses }, _, seed) {
    while (me.grounded) yield UP | direction;
    while (!me.grounded && (me.vz > 0 || me.z > HEIGHTS[seed % HEIGHTS.length])) yield 0;
    yield* presses;
    while (!me.grounded) yield 0;
  };

const GROUND_STYLES = { 'on the spot': onTheSpot, mashing, 'walking up': walkingUp };
const AIR_STYLES = { 'jumping up': jumping(0), 'jumping in': jumping(FORWARD), 'jumping back': jumping(Input.Left) };

/** Every way to repeat one of a character's attacks. */
export function tricksOf(character) {
  const program = programOf(character);
  return actionsOf(program)
    .filter(({ strikes, only }) => strikes && !only)
    .flatMap((action) => {
      const reach = Math.max(45, ...[...action.outcomes].map(({ id }) => factsOf(program, id).reach + 12));
      return Object.entries(action.stances === AIR ? AIR_STYLES : GROUND_STYLES).map(([style, once]) => ({
        name: `${character.name} ${action.input} ${style}`,
        character,
        *presses(me, seed) {
          for (;;) yield* once(me, action, reach, seed);
        },
      }));
    });
}

/** Plays one round against a CPU, on the side that the seed gives. `timed` wraps each call of the CPU. */
export function playTrick(trick, enemy, seed, level = 'hard', timed = (input) => input()) {
  const side = (seed >> 2) % 2;
  const characters = side === 0 ? [trick.character, enemy] : [enemy, trick.character];
  const match = createMatch({
    stage: dojo,
    teams: characters.map((one) => [one]),
    rules: roundRules({ bestOf: 1 }),
    seed,
  });
  const cpu = createCpu(match, { player: 1 - side, level, characters });
  const me = match.fighters[side];
  const presses = trick.presses(me, seed);
  const inputs = [0, 0];
  while (match.round.phase === 'intro' || match.round.phase === 'fight') {
    inputs[side] = match.round.phase === 'fight' ? inputFacing(presses.next().value, me.facing) : 0;
    inputs[1 - side] = timed(cpu.input, match);
    match.step(inputs);
  }
  return { won: match.round.winner === me.team, match, cpu: match.fighters[1 - side] };
}
