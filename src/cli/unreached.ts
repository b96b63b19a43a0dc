import type { Unreached, UnreachedState } from '../analysis/index.js';

const OBSTACLES = { costs: 'has a cost', condition: 'has a condition', 'no command': 'has no command' };

function labelOf({ id, name, obstacles }: UnreachedState): string {
  const notes = obstacles.map((obstacle) => OBSTACLES[obstacle]).join(' and ');
  return `${id} ${name}`.trim() + (notes ? ` (${notes})` : '');
}

/** A line that lists states, if there are any. */
export const listStates = (what: string, states: readonly UnreachedState[]): string[] =>
  states.length > 0 ? [`${what}: ${states.map(labelOf).join(', ')}.`] : [];

/** How every analysis ends. `what` heads the states, such as `Never entered`. */
export function describeUnreached(what: string, { states, limits }: Unreached, more: readonly string[] = []): string[] {
  const isGated = states.some(({ obstacles }) => obstacles.includes('condition') || obstacles.includes('costs'));
  const advice = isGated ? ['To start where these work, see --set, --form and --partner in --help.'] : [];
  const lines = [...listStates(what, states), ...advice, ...more, ...limits];
  return lines.length > 0 ? ['Not reached:', ...lines.map((line) => `- ${line}`)] : [];
}
