import { titleOf } from '../search/wording.js';
import type { Findings, Reply, Scene } from './report.js';

/** One difference between two reports. `null` is "has none". */
export interface AnswerChange extends Pick<Scene, 'moves' | 'input' | 'place'> {
  readonly about: 'no answer' | 'block' | 'miss' | 'string' | 'knockdown';
  /** `scene`, `advantage`, `gap`, or an answer's name and input. */
  readonly what: string;
  readonly before: string | null;
  readonly after: string | null;
}

interface Row {
  readonly scene: Scene;
  readonly about: AnswerChange['about'];
  readonly facts: Map<string, string>;
}

function factsOf(replies: readonly Reply[], prefix = ''): [string, string][] {
  return replies.map((reply) => {
    const damage = reply.damage > 0 ? `, damage ${reply.damage}` : '';
    return [prefix + titleOf(reply), `${reply.outcome}, window ${reply.window}${damage}`];
  });
}

function rowsOf({ traps, punishes, strings, knockdowns }: Findings): Map<string, Row> {
  const row = (scene: Scene, about: Row['about'], facts: [string, string][]): [string, Row] => {
    const key = JSON.stringify([about, scene.states, scene.input, scene.place.range, scene.place.corner]);
    return [key, { scene, about, facts: new Map(facts) }];
  };
  return new Map([
    ...traps.map((trap) => row(trap, 'no answer', factsOf(trap.answers))),
    ...punishes.map((one) => row(one, one.on, [['advantage', String(one.advantage)], ...factsOf(one.answers)])),
    ...strings.map((one) => row(one, 'string', [['gap', String(one.gap)], ...factsOf(one.answers)])),
    ...knockdowns.map((one) =>
      row(one, 'knockdown', [...factsOf(one.meaty), ...factsOf(one.safeJumps, 'safe jump: ')]),
    ),
  ]);
}

/** What differs between two reports on a character, with the scenes that have no answer first. */
export function compareAnswers(earlier: Findings, later: Findings): AnswerChange[] {
  const [before, after] = [rowsOf(earlier), rowsOf(later)];
  const changes = [...new Map([...after, ...before, ...after])].flatMap(([key, { scene, about }]): AnswerChange[] => {
    const [old, now] = [before.get(key)?.facts, after.get(key)?.facts];
    const where = { moves: scene.moves, input: scene.input, place: scene.place, about };
    if (!old || !now) return [{ ...where, what: 'scene', before: old ? 'found' : null, after: now ? 'found' : null }];
    const changed = [...new Set([...now.keys(), ...old.keys()])].filter((what) => old.get(what) !== now.get(what));
    return changed.map((what) => ({ ...where, what, before: old.get(what) ?? null, after: now.get(what) ?? null }));
  });
  return changes.sort((a, b) => Number(b.about === 'no answer') - Number(a.about === 'no answer'));
}
