import type { CompiledCommand, CompiledState, Program } from '../../define/compile/program.js';
import { usablesOf } from '../../define/compile/states.js';
import { staticTarget } from '../../define/graph.js';
import type { Target } from '../../define/target.js';
import type { Pattern } from '../../input/pattern.js';
import { fromFixed } from '../../math/fixed.js';

/** What a state's data says about it. Lengths are pixels. */
export interface Facts {
  readonly state: CompiledState;
  /** The ticks on which its hit boxes first and last show, counted from 1; 0 without any. */
  readonly startup: number;
  readonly lastActive: number;
  /** How far ahead its hit boxes get, with the ground that it covers on the way, and how high. */
  readonly reach: number;
  readonly top: number;
  readonly damage: number;
  readonly shoots: boolean;
}

/** A command, with the facts of the state that it leads to. */
export interface Move extends Facts {
  readonly command: CompiledCommand;
  /** Ticks from the first direction to the hit. */
  readonly delay: number;
}

/** Stands in for damage that only the running match knows. */
const UNKNOWN_DAMAGE = 100;
const PROJECTILE_STARTUP = 14;
const CIRCLE = [6, 3, 2, 1, 4, 8];

const known = new WeakMap<CompiledState, Facts>();

function study(state: CompiledState): Facts {
  const { program, attacks } = state;
  const { animation = '', moveX } = state.componentSets[0] ?? {};
  let [time, startup, lastActive, reach, top, travel] = [0, 0, 0, 0, 0, 0];
  for (const { ticks, hit } of program.animations[program.animationByName.get(animation) ?? 0]?.frames ?? []) {
    for (let i = 0; i < hit.length; i += 4) {
      startup ||= time + 1;
      lastActive = time + ticks;
      reach = Math.max(reach, hit[i + 2] + travel);
      top = Math.max(top, hit[i + 3]);
    }
    for (const end = time + ticks; time < end; time++)
      if (moveX && !moveX.backward) travel += moveX.curve?.speeds[time] ?? moveX.speed;
  }
  const shoots = usablesOf(program.index.states[state.index]).some(
    (used) => 'kind' in used && used.kind === 'projectile',
  );
  const damage = attacks[0]?.damage;
  return {
    state,
    startup: startup || (shoots ? PROJECTILE_STARTUP : 0),
    lastActive,
    reach: fromFixed(reach),
    top: fromFixed(top),
    damage: state.meterCost + (typeof damage === 'number' && damage > 0 ? damage : UNKNOWN_DAMAGE),
    shoots,
  };
}

export function factsOf(program: Program | undefined, target: Target): Facts | undefined {
  const state = program && staticTarget(program, target);
  if (state && !known.has(state)) known.set(state, study(state));
  return state && known.get(state);
}

/** The stick's path for a pattern, a numpad digit for each tick. */
export const pathOf = ({ circles, steps }: Pattern): readonly number[] =>
  circles > 0 ? Array.from({ length: circles }, () => CIRCLE).flat() : steps;

/** The commands that lead to an attack or a projectile. */
export function movesOf(program: Program, commands: readonly CompiledCommand[]): Move[] {
  return commands.flatMap((command) => {
    const facts = factsOf(program, command.to);
    const attacks = facts && (facts.shoots || (facts.startup > 0 && facts.state.attacks.length > 0));
    return attacks ? [{ ...facts, command, delay: facts.startup + pathOf(command.pattern).length }] : [];
  });
}
