import type { CompiledState } from '../../define/compile/program.js';
import { type Match, worldOf } from '../../sim/match.js';
import { placeOf, type Violation } from './violation.js';

/** Why an invariant does not hold, or undefined if it does. One that forgets to return would otherwise never fail. */
function objectionOf(ask: () => unknown): string | undefined {
  try {
    const answer = ask();
    if (answer === true) return undefined;
    return answer === false ? 'does not hold' : `returned ${String(answer)}, and not true or false`;
  } catch (error) {
    return `threw: ${error instanceof Error ? error.message : String(error)}`;
  }
}

/** The names of the invariants that a match's game and its fighters' modules declare. */
export function declaredIn(match: Match): string[] {
  const { fighters, setup } = worldOf(match);
  const owners = [setup.game, ...fighters.flatMap(({ program }) => program.forms.flatMap(({ modules }) => modules))];
  return [...new Set(owners.flatMap((owner) => Object.keys(owner?.invariants ?? {})))];
}

/** Asks the authors' own invariants about the tick that was just played. */
export function brokenDeclared(match: Match): Violation | undefined {
  const { fighters, setup } = worldOf(match);
  const before = match.checksum();

  function judge(owner: string, name: string, ask: () => unknown, of: readonly [number, CompiledState][]) {
    const objection =
      objectionOf(ask) ?? (match.checksum() === before ? undefined : 'has changed the match, which it may only read');
    if (objection === undefined) return undefined;
    const places = of.map(([fighter, state]) => `p${fighter + 1} is in ${placeOf(state)}`).join('; ');
    const message = `"${name}" of ${owner} ${objection} on tick ${match.frame}, when ${places}`;
    return { rule: 'invariant', message, key: `invariant ${owner} ${name}` } as const;
  }

  for (const { program, id, state } of fighters) {
    for (const { name: module, invariants = {} } of program.modules) {
      for (const [name, holds] of Object.entries(invariants)) {
        const found = judge(`module "${module}"`, name, () => holds(match.fighters[id], match), [[id, state]]);
        if (found) return found;
      }
    }
  }
  for (const [name, holds] of Object.entries(setup.game?.invariants ?? {})) {
    const found = judge(
      'the game',
      name,
      () => holds(match),
      fighters.map(({ id, state }) => [id, state]),
    );
    if (found) return found;
  }
  return undefined;
}
