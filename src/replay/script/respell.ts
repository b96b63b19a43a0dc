import { type Respelt, respellMove } from '../../input/respell.js';

/** A comma links two moves, and the others cancel one into the next. */
const JOINT = /\s*(,|->|>|~|xx|\s→\s)\s*/i;
const MOST_REPEATS = 9;

/** One of a combo's moves, or one step of a motion. */
interface Part extends Respelt {
  readonly times: number;
}

function respellPart(typed: string, isButton: (name: string) => boolean): Part {
  const [, move, times = '1'] = /^(.*?)(?:\s*x(\d))?$/is.exec(typed) ?? [];
  const { text, inAir } = respellMove(move, isButton);
  const spelt = /\s|until/i.test(text) ? text : text.toUpperCase();
  return { text: spelt, inAir, times: Math.min(Number(times), MOST_REPEATS) };
}

/** What goes between two parts. */
function waitBetween(before: Part | undefined, joint: string, after: Part): string {
  if (!before) return after.inAir ? '8 until:airborne ' : '';
  if (/^\d+$/.test(before.text)) return '';
  if (before.inAir && !after.inAir) return ' until:landing until:control ';
  const wait = joint === ',' ? ' until:control ' : ' until:contact ';
  return after.inAir && !before.inAir ? `${wait}9*until:airborne ` : wait;
}

/** A line such as `cr.MK xx qcf+P` as a script: `2MK until:contact 236P`. The result may still be no script. */
export function respell(line: string, isButton: (name: string) => boolean): string {
  const pieces = line.trim().split(JOINT);
  let script = '';
  let before: Part | undefined;
  for (let i = 0; i < pieces.length; i += 2) {
    if (pieces[i] === '') continue;
    const part = respellPart(pieces[i], isButton);
    script += waitBetween(before, pieces[i - 1], part) + Array(part.times).fill(part.text).join(' until:control ');
    before = part;
  }
  return script;
}
