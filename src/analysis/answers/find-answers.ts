import type { CompiledState } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import { arrangeMatch } from '../../replay/index.js';
import { StateError } from '../../sim/machine/state-error.js';
import { worldOf } from '../../sim/match.js';
import { type Analysis, runAlone } from '../analysis.js';
import { chainOf, findRoutes, type Route, resetOf } from '../frames/routes.js';
import { inputOf } from '../frames/survey.js';
import { funded, lineUpFor, type Situation } from '../situation.js';
import { strikes } from '../threats.js';
import { otherForms, unreachedStates } from '../unreached.js';
import { Blocked } from './blocked.js';
import { Drill } from './drill.js';
import { Endless, LONGEST_STRING } from './endless.js';
import { Inquiry } from './inquiry.js';
import { Knockdowns } from './knockdowns.js';
import { type Opener, Openers } from './openers.js';
import type { AnswerReport, Findings } from './report.js';

/** The options of `findAnswers`. */
export interface AnswerOptions extends Situation {
  /** What all fighters start with. Default: a full meter, so that every answer can be paid for. */
  readonly meter?: number;
  /** Whether player 2 has its back to the wall. Default: both. */
  readonly corners?: readonly boolean[];
  /** Asks only about the moves that begin in a state which passes. */
  readonly only?: (state: CompiledState) => boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

/** One move from one side of the stage, by its position among the routes. Without one: the strings that never end. */
interface Job {
  readonly corner: boolean;
  readonly route?: number;
}

interface Done extends Findings {
  readonly ticks: number;
  readonly visited: readonly number[];
  readonly answered: readonly number[];
  readonly errors: readonly string[];
  readonly unfinished: readonly string[];
  readonly isWhole: boolean;
}

const LIMITS = [
  'Player 1 holds no button, delays no cancel and hits no counter. Its jump attacks come from a jump straight up.',
  'A scene ends when both can act. Player 1 then only guards, and what its projectiles do later is left out.',
  'Player 2 answers with one move, after at most one walk, dash, jump or mechanic.',
  'Meaty attacks are timed for a player 2 who does not tech or rise quickly.',
];

/** The search of `findAnswers`, for threads to share. */
export function answerSearch(character: Character, options: AnswerOptions = {}): Analysis<Job, Done, AnswerReport> {
  const { corners = [false, true], only, onProgress } = options;
  const situation = funded(character, options);
  const lineUp = lineUpFor(character, situation);
  const most = Math.max(...worldOf(arrangeMatch(lineUp)).fighters.map(({ program }) => program.maxMeter));
  const meter = Math.min(options.meter ?? most, most);
  const drill = new Drill({ ...lineUp, meter });
  const [own, other] = [drill.ring.me.program, drill.ring.enemy.program];
  const reset = resetOf({ ...lineUp, meter });
  const all = findRoutes(own, reset).filter(({ command }) => command?.module !== 'base');
  const routes = all.filter((route) => !only || chainOf(route).some(({ state }) => only(state)) || leadsTo(route));
  const inquiry = new Inquiry(drill);
  const openers = new Openers(drill, reset);
  const blocked = new Blocked(inquiry, new Set(all.flatMap(({ parent, state }) => (parent ? [] : state))));
  const [knockdowns, endless] = [new Knockdowns(inquiry), new Endless(inquiry)];

  function leadsTo(first: Route): boolean {
    return all.some((route) => only?.(route.state) && chainOf(route).includes(first));
  }

  function examine(route: Route, corner: boolean, findings: Findings): void {
    const chain = chainOf(route);
    const places = openers.of(chain[0], corner);
    for (const opener of route.parent ? [] : places) blocked.examine(opener, findings);
    for (const { place, swing } of places.filter((opener) => opener.swing.result !== 'missed')) {
      const move = route.parent ? openers.moveOf(route) : { ...openers.moveOf(route), presses: swing.p1 };
      knockdowns.examine({ states: chain.map(({ state }) => state), input: inputOf(route), place }, move, findings);
    }
  }

  function closeAndBlocked(corner: boolean): Opener[] {
    const close = routes.flatMap((route) => (route.parent || route.jumps ? [] : openers.of(route, corner, false)));
    return close.filter(({ swing }) => swing.result === 'blocked');
  }

  function work({ route, corner }: Job): Done {
    const findings: Findings = { traps: [], punishes: [], strings: [], knockdowns: [] };
    const start = inquiry.begin();
    let isWhole = true;
    try {
      if (route !== undefined) examine(routes[route], corner, findings);
      else {
        const found = endless.search(closeAndBlocked(corner));
        findings.traps.push(...found.traps);
        isWhole = found.isWhole;
      }
    } catch (error) {
      if (!(error instanceof StateError)) throw error;
      inquiry.errors.add(error.message);
    }
    const { ticks, answered, errors, unfinished } = inquiry;
    const reached = { visited: [...drill.visited], answered: [...answered], errors: [...errors] };
    return { ...findings, ...reached, ticks: ticks - start, unfinished, isWhole };
  }

  return {
    work,
    *plan() {
      const order = [...routes.keys()].sort((a, b) => chainOf(routes[a])[0].state.id - chainOf(routes[b])[0].state.id);
      const jobs: Job[] = [undefined, ...order].flatMap((route) => corners.map((corner) => ({ corner, route })));
      const done: Done[] = [];
      for (const [index, job] of jobs.entries()) {
        done.push(yield { job, upcoming: () => jobs.slice(index + 1) });
        onProgress?.(index + 1, jobs.length);
      }
      const gather = <Item>(read: (one: Done) => readonly Item[]): Item[] => done.flatMap(read);
      const total = (read: (one: Done) => number): number => done.reduce((sum, one) => sum + read(one), 0);
      const unfinished = [...new Set(gather((one) => one.unfinished))];
      const matters = (state: CompiledState): boolean => strikes(state) && (only?.(state) ?? true);
      const visited = new Set(gather((one) => one.visited));
      const sequels = routes.filter(({ parent, state }) => parent && matters(state) && !visited.has(state.id));
      const skipped = [...new Set(sequels.filter((route) => !strikes(chainOf(route)[0].state)).map(inputOf))];
      return {
        meter,
        variables: [situation.p1?.variables ?? {}, situation.p2?.variables ?? {}],
        ticks: total((one) => one.ticks),
        traps: gather((one) => one.traps),
        punishes: gather((one) => one.punishes),
        strings: gather((one) => one.strings),
        knockdowns: gather((one) => one.knockdowns),
        errors: [...new Set(gather((one) => one.errors))],
        unreached: {
          states: unreachedStates(own, visited, matters),
          answers: unreachedStates(other, new Set(gather((one) => one.answered)), strikes).filter(
            ({ obstacles }) => !obstacles.includes('no command'),
          ),
          limits: [
            ...(unfinished.length > 0
              ? [`These were not searched to the end, and may have more answers: ${unfinished.join('; ')}.`]
              : []),
            ...(done.every(({ isWhole }) => isWhole)
              ? []
              : [`Some strings without a gap were not followed to their end, or beyond ${LONGEST_STRING} attacks.`]),
            ...(skipped.length > 0
              ? [`It tries what follows an attack, but not what follows a stance or the like: ${skipped.join(', ')}.`]
              : []),
            ...(only ? ['It asked about some of the moves only.'] : []),
            ...otherForms(own),
            ...LIMITS,
          ],
        },
      };
    },
  };
}

/** Plays each move of a character on an opponent, and searches for all that the opponent can do about it. */
export function findAnswers(character: Character, options: AnswerOptions = {}): AnswerReport {
  return runAlone(answerSearch(character, options));
}
