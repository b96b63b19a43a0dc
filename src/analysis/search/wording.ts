import type { Answer } from './question.js';

type Described = Omit<Answer, 'presses' | 'state'>;

const VERBS = {
  hits: 'hits',
  meaty: 'is meaty',
  trades: 'trades',
  catches: 'catches it',
  breaks: 'breaks it',
  evades: 'evades it',
  guards: 'guards it',
};

/** `Dash forward, Jab (LP)` */
export const titleOf = ({ after, name, input }: Described): string => [...after, `${name} (${input})`].join(', ');

/** `hits for 30`, with what the reader should know before relying on it. */
function resultOf({ outcome, damage, paid, breakable }: Described): string {
  const notes = [...(paid ? ['at a cost'] : []), ...(breakable ? ['unless the throw is broken'] : [])];
  return [VERBS[outcome] + (damage > 0 ? ` for ${damage}` : ''), ...notes].join(', ');
}

/** `Jab (LP) hits for 30, in a window of 7 ticks` */
export function sentenceOf(answer: Described): string {
  const { window } = answer;
  const timing = answer.tick === 0 ? '' : `, in a window of ${window} ${window === 1 ? 'tick' : 'ticks'}`;
  return `${titleOf(answer)} ${resultOf(answer)}${timing}`;
}
