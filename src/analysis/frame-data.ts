import { type CompiledState, programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import type { Game } from '../define/game.js';
import { defineStage } from '../define/stage.js';
import { toFixed } from '../math/fixed.js';
import { Bench } from './bench.js';
import { isCurrent } from './commands.js';
import type { MoveData } from './frames/move-data.js';
import { directRoute, findRoutes, type Reset, type Route } from './frames/routes.js';
import { rowOf, survey } from './frames/survey.js';
import { versionsOf } from './frames/versions.js';
import { strikes } from './threats.js';

export type { MoveData };

/** No wall or camera edge is near enough to matter. */
const OPEN_GROUND = defineStage({ name: 'Open ground', width: 2400, cameraWidth: 2400 });

/** The options of `frameData`. */
export interface FrameDataOptions {
  /** Its modules, timings and buttons apply to both fighters. */
  readonly game?: Game;
  /** Who takes the hits. Default: the character itself. */
  readonly opponent?: Character;
  /** Measures only the moves that begin in a state which passes. */
  readonly only?: (state: CompiledState) => boolean;
}

/** Resets one match for every trial, which is far quicker than making a new one. */
function openGround(character: Character, opponent: Character, game: Game | undefined): Reset {
  const meter = [programOf(character).maxMeter, 0];
  const teams = [[character], [opponent]];
  const bench = new Bench({ game, stage: OPEN_GROUND, teams, meter, combat: { scaling: [1] } });
  const start = bench.match.save();
  return (gap) => {
    bench.match.load(start);
    bench.victim.x += toFixed(gap);
    return bench;
  };
}

/** Measures every move of a character by performing it: into the air, on an opponent, and on one who guards. */
export function frameData(character: Character, options: FrameDataOptions = {}): MoveData[] {
  const { game, opponent = character, only = () => true } = options;
  const reset = openGround(character, opponent, game);
  const { program } = reset(0).attacker;
  const covered = new Set<CompiledState>();
  const moves: { readonly first: number; readonly rows: MoveData[] }[] = [];

  function measure(route: Route): void {
    const plain = survey(reset, route);
    const all = [plain, ...versionsOf(reset, plain)];
    for (const { missed, hit } of all)
      for (const state of [...missed.states, ...(hit?.states ?? [])]) covered.add(state);
    moves.push({ first: route.state.id, rows: all.map((one) => rowOf(reset, one)) });
  }

  for (const route of findRoutes(program, reset)) {
    if (route.command?.module !== 'base' && only(route.state)) measure(route);
  }
  for (const state of program.states) {
    if (!covered.has(state) && isCurrent(state) && strikes(state) && only(state)) measure(directRoute(state, reset));
  }
  return moves.sort((a, b) => a.first - b.first).flatMap(({ rows }) => rows);
}
