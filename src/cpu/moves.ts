import { isCostly, outcomesOf } from '../analysis/commands.js';
import { shoots as declaresShot } from '../analysis/threats.js';
import type { CompiledCommand, CompiledState, Program } from '../define/compile/program.js';
import { staticTarget } from '../define/graph.js';
import type { Target } from '../define/target.js';
import { maskOf, STANCES } from '../define/vocabulary.js';
import type { Pattern } from '../input/pattern.js';
import { type Extent, extentsOf, framesOf } from './boxes.js';
import { probe } from './probe.js';

/** What a state's data says about it. Lengths are pixels. */
export interface Facts {
  readonly state: CompiledState;
  /** The ticks on which its hit boxes first and last show, counted from 1; 0 without any. */
  readonly startup: number;
  readonly lastActive: number;
  /** Its hit boxes, with the ground that it covers on the way. */
  readonly hits: readonly Extent[];
  /** How far ahead they get, and how high. */
  readonly reach: number;
  readonly top: number;
  /** For comparing moves: roughly its damage. */
  readonly worth: number;
  readonly shoots: boolean;
}

/** A command, with the facts of the state that it leads to. */
export interface Move extends Facts {
  readonly command: CompiledCommand;
  /** Ticks from the first direction to the hit. */
  readonly delay: number;
  /** The state that the command must lead to, through any selector. Its hooks may lead on to `state`. */
  readonly entry: CompiledState;
}

/** Stand-ins for what only the running match knows. */
const UNKNOWN_DAMAGE = 100;
export const SHOT_STARTUP = 14;
/** The stick's way round the gate. Up comes last, so that it does not jump first. */
const CIRCLE = [6, 3, 2, 1, 4, 8];
const AIR = maskOf(STANCES, 'air');
const CROUCHING = maskOf(STANCES, 'crouching');

const known = new WeakMap<CompiledState, Facts>();

/** When and where the hit boxes of a state's animation show. */
function measure({ program, componentSets }: CompiledState): Pick<Facts, 'startup' | 'lastActive' | 'hits'> {
  const { animation = '', moveX } = componentSets[0] ?? {};
  const speedAt = (tick: number): number => (!moveX || moveX.backward ? 0 : (moveX.curve?.speeds[tick] ?? moveX.speed));
  const hits: Extent[] = [];
  let [time, travel, startup, lastActive] = [0, 0, 0, 0];
  for (const { ticks, hit } of framesOf(program, animation)) {
    if (hit.length > 0) {
      startup ||= time + 1;
      lastActive = time + ticks;
      hits.push(...extentsOf(hit, travel));
    }
    for (const end = time + ticks; time < end; time++) travel += speedAt(time);
  }
  return { startup, lastActive, hits };
}

function study(state: CompiledState, boxes = measure(state), shoots = declaresShot(state)): Facts {
  const damage = state.attacks[0]?.damage;
  return {
    ...boxes,
    state,
    reach: Math.max(0, ...boxes.hits.map(({ front }) => front)),
    top: Math.max(0, ...boxes.hits.map(({ top }) => top)),
    startup: boxes.startup || (shoots ? SHOT_STARTUP : 0),
    // A super's first hit says little of its worth; its price says more.
    worth: state.meterCost + (typeof damage === 'number' && damage > 0 ? damage : UNKNOWN_DAMAGE),
    shoots,
  };
}

export function factsOfState(state: CompiledState): Facts {
  const facts = known.get(state) ?? study(state);
  known.set(state, facts);
  return facts;
}

export function factsOf(program: Program, target: Target): Facts | undefined {
  const state = staticTarget(program, target);
  return state && factsOfState(state);
}

const probed = new WeakMap<CompiledState, Facts | undefined>();

/** What entering a state comes to, if that is an attack or a projectile. Where its data does not say, it is tried. */
function attackOf(entry: CompiledState): Facts | undefined {
  const facts = factsOfState(entry);
  if (facts.shoots || (facts.startup > 0 && entry.attacks.length > 0)) return facts;
  if (!entry.isBase && !probed.has(entry)) {
    const seen = probe(entry);
    probed.set(entry, seen && study(seen.striker, seen, seen.shoots));
  }
  return probed.get(entry);
}

/** The stick's path for a pattern, a numpad digit for each tick. */
export const pathOf = ({ circles, steps }: Pattern): readonly number[] =>
  circles > 0 ? Array.from({ length: circles }, () => CIRCLE).flat() : steps;

/** The commands that lead to an attack or a projectile. */
export function movesOf(program: Program, commands: readonly CompiledCommand[]): Move[] {
  return commands.flatMap((command) =>
    outcomesOf(program, command.to).flatMap((entry) => {
      const facts = attackOf(entry);
      return facts ? [{ ...facts, command, entry, delay: facts.startup + pathOf(command.pattern).length }] : [];
    }),
  );
}

export const isGrab = ({ state }: Facts): boolean => state.attacks[0]?.type === 'grab';
export const isInvulnerable = ({ state }: Facts): boolean => state.defences.length > 0;
export const isFree = ({ entry }: Move): boolean => !isCostly(entry);
export const isCrouchingOnly = ({ command }: Move): boolean => command.stances === CROUCHING;
export const worksIn = ({ command }: Move, isAirborne: boolean): boolean =>
  (command.stances & (isAirborne ? AIR : ~AIR)) !== 0;

/** The strongest of the moves that are preferred, or else of all. */
export function strongest(moves: readonly Move[], isPreferred?: (move: Move) => boolean): Move | undefined {
  const preferred = isPreferred ? moves.filter(isPreferred) : [];
  return [...(preferred.length > 0 ? preferred : moves)].sort((a, b) => b.worth - a.worth)[0];
}
