import { type CompiledState, programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import { isCurrent } from './commands.js';
import type { MoveData } from './frames/move-data.js';
import { directRoute, findRoutes, OPEN_GROUND, type Route, resetOf } from './frames/routes.js';
import { rowOf, survey } from './frames/survey.js';
import { versionsOf } from './frames/versions.js';
import { funded, lineUpFor, type Situation } from './situation.js';
import { strikes } from './threats.js';
import { otherForms, type Unreached, unreachedStates } from './unreached.js';

export type { MoveData };

/** The options of `frameData`. The stage is by default so wide that no wall matters. */
export interface FrameDataOptions extends Situation {
  /** Measures only the moves that begin in a state which passes. */
  readonly only?: (state: CompiledState) => boolean;
}

/** A character's frame data. Its unreached states are those that had to be entered directly. */
export interface FrameReport {
  readonly moves: MoveData[];
  readonly unreached: Unreached;
}

/** Measures every move of a character by performing it: into the air, on an opponent, and on one who guards. */
export function frameReport(character: Character, options: FrameDataOptions = {}): FrameReport {
  const { stage = OPEN_GROUND, only = () => true } = options;
  const lineUp = lineUpFor(character, funded(character, { ...options, stage }));
  const first = lineUp.teams[0][0] as Character;
  const meter = [programOf(options.game?.equip(first) ?? first).maxMeter];
  const reset = resetOf({ ...lineUp, meter, combat: { scaling: [1] } });
  const { program } = reset(0).attacker;
  const covered = new Set<CompiledState>();
  const measured: { readonly first: number; readonly rows: MoveData[] }[] = [];

  function measure(route: Route): void {
    const plain = survey(reset, route);
    const all = [plain, ...versionsOf(reset, plain)];
    for (const { missed, hit } of all)
      for (const state of [...missed.states, ...(hit?.states ?? [])]) covered.add(state);
    measured.push({ first: route.state.id, rows: all.map((one) => rowOf(reset, one)) });
  }

  for (const route of findRoutes(program, reset)) {
    if (route.command?.module !== 'base' && only(route.state)) measure(route);
  }
  const reached = new Set([...covered].map(({ id }) => id));
  for (const state of program.states) {
    if (!covered.has(state) && isCurrent(state) && strikes(state) && only(state)) measure(directRoute(state, reset));
  }
  const moves = measured.sort((a, b) => a.first - b.first).flatMap(({ rows }) => rows);
  const missed = [...new Set(moves.flatMap((move) => (move.missed ? `${move.state} ${move.name}` : [])))];
  const limits = [
    ...(missed.length > 0 ? [`Never hit an opponent who stands, crouches or jumps: ${missed.join(', ')}.`] : []),
    ...otherForms(program),
    'It measures no counter hit, and no hit within a combo.',
  ];
  const states = unreachedStates(program, reached, (state) => strikes(state) && only(state));
  return { moves, unreached: { states, limits } };
}

/** The rows of `frameReport`. */
export const frameData = (character: Character, options: FrameDataOptions = {}): MoveData[] =>
  frameReport(character, options).moves;
