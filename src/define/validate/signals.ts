import { BUILT_IN_SIGNALS } from '../state.js';
import { didYouMean } from '../suggest.js';

/** What other engines, and this one's other options, call the built-in events. */
const GUESSES: Readonly<Record<string, string>> = {
  hit: '"hitLanded" or "hitTaken"',
  block: '"hitBlocked" or "guarded"',
  blocked: '"hitBlocked" or "guarded"',
  contact: '"hitLanded" and "hitBlocked"',
  guard: '"guarded"',
  hurt: '"hitTaken"',
  gethit: '"hitTaken"',
  damaged: '"hitTaken"',
  land: '"landed"',
  landing: '"landed"',
};
const HOOKS = /^(on(Enter|Tick|Exit)|(dealing|taking|meeting|dealt|took)Hit)$/;

/** Any name may be a signal of the author's, so this is only for one that looks like an event of the engine's. */
export function adviceOnSignal(name: string): string {
  if (BUILT_IN_SIGNALS.some((known) => known === name)) return '';
  if (HOOKS.test(name)) return ' It is a hook, which goes beside `on`.';
  const bare = name.replace(/^on(?=[A-Z])/, '');
  if (Object.hasOwn(GUESSES, bare.toLowerCase())) return ` Did you mean ${GUESSES[bare.toLowerCase()]}?`;
  const hint = didYouMean(bare, BUILT_IN_SIGNALS);
  return hint || bare === name ? hint : ` Its events are ${BUILT_IN_SIGNALS.join(', ')}.`;
}
