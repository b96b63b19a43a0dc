// Players write moves in several notations. Commands and scripts take one, so the others are translated for errors.

const MOTIONS: Readonly<Record<string, string>> = {
  ...{ qcf: '236', qcb: '214', hcf: '41236', hcb: '63214', dp: '623', srk: '623', rdp: '421', spd: '360' },
  ...{ db: '1', d: '2', df: '3', b: '4', n: '5', f: '6', ub: '7', u: '8', uf: '9' },
};
const ARROWS = '↙↓↘←·→↖↑↗';
const LONG_MOTION = 'qcf|qcb|hcf|hcb|dp|srk|rdp|spd';

/** A move in numpad notation, which has no sign for the air. */
export interface Respelt {
  readonly text: string;
  readonly inAir: boolean;
}

/** `cr.MK` as `2MK`, `qcf+P` as `236P`. The result may still be no notation. */
export function respellMove(typed: string, isButton: (name: string) => boolean): Respelt {
  const [, stance = '', rest] = /^(?:(cr|cl|st|c|s|f|j|nj)\.\s*)?(.*)$/is.exec(typed) ?? [];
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
  return { text: (crouches && !/^\d/.test(text) ? '2' : '') + text, inAir: /j/i.test(stance) };
}
