import { RESULT_CASES } from '../../define/combat.js';
import type { CompiledAttack } from '../../define/compile/combat.js';
import { characterOf } from '../../define/compile/forms.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import type { CompiledResult } from '../../define/compile/results.js';
import { HIT_FIELD_LIST } from '../../define/hit-fields.js';
import type { Place } from '../../define/problems.js';
import { hasControl } from '../../replay/script/seat.js';
import { ticksUntilFree } from '../../sim/hits/timing.js';
import { StateError } from '../../sim/machine/state-error.js';
import { isCurrent } from '../commands.js';
import { directRoute, OPEN_GROUND, type Reset, resetOf } from '../frames/routes.js';
import { survey } from '../frames/survey.js';
import { liveAttack } from '../threats.js';

const LONGEST_MOVE = 600;

/** An `onHit` or an `onBlock`, as the author wrote it. */
interface Declared {
  readonly field: string;
  readonly stun: 'hitstun' | 'blockstun';
  readonly advantage: number;
  /** By how much the attacker's hitstop is the longer. */
  readonly lead: number;
}

/** A move that was played into the air. */
interface Swing {
  /** For each attack on its first active tick: in how many ticks the engine expects the fighter to act. */
  readonly busy: Map<CompiledAttack, number>;
  /** Whether it could act at another time than its last attack expected. */
  endsOtherwise: boolean;
  /** The first other state that it was in without control. */
  goesOnTo?: CompiledState;
}

const signed = (value: number): string => (value > 0 ? `+${value}` : String(value));

function hitstopIn(result: CompiledResult, side: 'attackerHitstop' | 'victimHitstop'): number | undefined {
  return result.values[result.fields.findIndex((field) => HIT_FIELD_LIST[field].name === side)] as number | undefined;
}

function declaredBy({ results }: CompiledAttack): Declared[] {
  const boxes = [...(results.boxes ?? [])].map(([tag, result]) => [`boxes.${tag}`, result] as const);
  return [...RESULT_CASES.map((name) => [name, results[name]] as const), ...boxes].flatMap(([name, result]) => {
    if (result?.advantage === undefined) return [];
    const isBlock = name === 'block' || name === 'airBlock';
    const under = isBlock ? results.block : results.hit;
    const [own, other] = (['attackerHitstop', 'victimHitstop'] as const).map(
      (side) => hitstopIn(result, side) ?? hitstopIn(under, side) ?? 0,
    );
    const field = `${result === under ? '' : `results.${name}.`}${isBlock ? 'onBlock' : 'onHit'}`;
    return { field, stun: isBlock ? 'blockstun' : 'hitstun', advantage: result.advantage, lead: own - other };
  });
}

function swingOf(reset: Reset, state: CompiledState): Swing {
  const { lead } = directRoute(state, reset);
  const bench = reset(0);
  const { attacker, victim } = bench;
  bench.run(lead);
  victim.targetBit = 0;
  attacker.canAct = attacker.canMove = false;
  bench.match.fighters[0].changeState({ id: state.id, module: state.module });
  const swing: Swing = { busy: new Map(), endsOtherwise: false };
  for (let tick = 0, expected = -1; tick < LONGEST_MOVE; tick++) {
    bench.step();
    const attack = attacker.state === state ? liveAttack(attacker) : undefined;
    if (attack && !swing.busy.has(attack)) {
      const busy = ticksUntilFree(attacker);
      swing.busy.set(attack, busy);
      expected = tick + busy;
    }
    if (hasControl(attacker) && (expected >= 0 || attacker.state !== state)) {
      swing.endsOtherwise = expected >= 0 && tick !== expected;
      break;
    }
    if (attacker.state !== state) swing.goesOnTo ??= attacker.state;
  }
  return swing;
}

function checkState(reset: Reset, state: CompiledState, place: Place): void {
  const { busy, endsOtherwise, goesOnTo } = swingOf(reset, state);
  const warned = new Set<string>();
  for (const [attack, ticks] of busy) {
    for (const { field, stun, advantage, lead } of declaredBy(attack)) {
      // The advantage that one tick of stun gives.
      const least = 2 - ticks - lead;
      if (advantage >= least) continue;
      warned.add(field);
      place
        .at(`addons.attack.${field}`)
        .warn(
          `${signed(advantage)} leaves no ${stun}, so the move has another advantage. ` +
            `The least that it can have is ${signed(least)}; for less, lengthen its recovery`,
        );
    }
  }
  // In the air the end depends on the height, and of several attacks only the last decides the advantage.
  if (!endsOtherwise || state.stance === 'air') return;
  const last = [...busy.keys()].at(-1) as CompiledAttack;
  const { hit, block, missed } = survey(reset, directRoute(state, reset));
  if ([...missed.states].some((other) => other !== state && other.attacks.length > 0)) return;
  for (const { field, stun, advantage } of declaredBy(last)) {
    const played = field === 'onBlock' ? block : field === 'onHit' ? hit : undefined;
    if (played?.advantage === undefined || played.advantage === advantage) continue;
    if (played.knockdown || warned.has(field)) continue;
    const why = goesOnTo
      ? `goes on into state ${goesOnTo.id}${goesOnTo.name ? ` (${goesOnTo.name})` : ''} without control`
      : 'does not end when its own addons or its animation say';
    place
      .at(`addons.attack.${field}`)
      .warn(`${signed(advantage)} plays as ${signed(played.advantage)}, because the move ${why}. Give ${stun} instead`);
  }
}

/** Plays each move that declares an advantage, and warns where it cannot have that one. */
export function checkAdvantages(program: Program, root: Place): void {
  const states = program.states.filter(
    (state) => isCurrent(state) && state.attacks.some((attack) => declaredBy(attack).length > 0),
  );
  const character = characterOf(program);
  let reset: Reset | undefined;
  for (const state of states) {
    try {
      reset ??= resetOf({ stage: OPEN_GROUND, teams: [[character], [character]], meter: [program.maxMeter] });
      checkState(reset, state, root.within({ module: state.module, state: state.id, stateName: state.name }));
    } catch (error) {
      // A state that is entered directly may lack what its hooks need, which is no fault of the character's.
      if (!(error instanceof StateError)) throw error;
      reset = undefined;
    }
  }
}
