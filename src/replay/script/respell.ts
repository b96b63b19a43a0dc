// Players write combos in several notations. A script takes one, so the others are translated for its error messages.

const MOTIONS: Readonly<Record<string, string>> = {
  ...{ qcf: '236', qcb: '214', hcf: '41236', hcb: '63214', dp: '623', srk: '623', rdp: '421', spd: '360' },
  ...{ db: '1', d: '2', df: '3', b: '4', n: '5', f: '6', ub: '7', u: '8', uf: '9' },
};
const ARROWS = '↙↓↘←·→↖↑↗';
const LONG_MOTION = 'qcf|qcb|hcf|hcb|dp|srk|rdp|spd';

/** A comma links two moves, and the others cancel one into the next. */
const JOINT = /\s*(,|->|>|~|xx|\s→\s)\s*/i;
const MOST_REPEATS = 9;

/** One of a combo's moves, or one step of a motion. */
interface Part {
  readonly text: string;
  readonly inAir: boolean;
  readonly times: number;
}

function respellPart(typed: string, isButton: (name: string) => boolean): Part {
  const [, stance = '', rest, times = '1'] = /^(?:(cr|cl|st|c|s|f|j|nj)\.\s*)?(.*?)(?:\s*x(\d))?$/is.exec(typed) ?? [];
  const text = rest
    .replace(/[↙↓↘←→↖↑↗]/g, (arrow) => String(ARROWS.indexOf(arrow) + 1))
    .replace(new RegExp(`^(${LONG_MOTION})\\s*x2`, 'i'), '$1$1')
    .replace(new RegExp(`(?<![a-z])(?:${LONG_MOTION})+\\s*\\+?\\s*`, 'i'), (names) =>
      (names.toLowerCase().match(new RegExp(LONG_MOTION, 'g')) ?? []).map((name) => MOTIONS[name]).join(''),
    )
    .replace(/^([ud]?[fb]|[udn])(?:\s*\+\s*|$)/i, (whole, name) =>
      isButton(name) ? whole : MOTIONS[name.toLowerCase()],
    );
  // `c.` is "crouching" where buttons are punches and kicks, and "close" elsewhere.
  const crouches = /^cr$/i.test(stance) || (/^c$/i.test(stance) && /^[lmh][pk]/i.test(text));
  const spelt = /\s|until/i.test(text) ? text : text.toUpperCase();
  const direction = crouches && !/^\d/.test(text) ? '2' : '';
  return { text: direction + spelt, inAir: /j/i.test(stance), times: Math.min(Number(times), MOST_REPEATS) };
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
