import { BUTTON_NAMES, countBits, DIRECTIONS, edgesOf, Input, KICKS, PUNCHES } from './bits.js';
import { type Button, buttonName, USUAL_BUTTONS } from './buttons.js';

/** `count` of the buttons in `mask`: `PP` is two of the three punches. */
export interface ButtonGroup {
  readonly mask: number;
  readonly count: number;
}

/** A command's notation, parsed. Directions are numpad digits. */
export interface Pattern {
  /** The notation in upper case without spaces. */
  readonly text: string;
  /** What completes it. `hold` is true on every tick that it is held. */
  readonly trigger: 'press' | 'release' | 'direction' | 'hold';
  /** The direction to charge first, or 0. */
  readonly charge: number;
  /** Full turns of the stick: 1 for `360`, 2 for `720`. */
  readonly circles: number;
  /** A double tap has its neutral written out: `66` is 6, 5, 6. */
  readonly steps: readonly number[];
  /** Without a motion: a bit for each numpad digit that the stick may be at. */
  readonly sticks: number;
  readonly groups: readonly ButtonGroup[];
  /** Every button that takes part. */
  readonly buttons: number;
  /** How many buttons it takes. */
  readonly chord: number;
  /** More than a direction that is simply held. */
  readonly isMotion: boolean;
  /** The changes of input that can complete it, as `edgesOf` gives them. */
  readonly edges: number;
  /** Of two patterns that both match, the higher wins. */
  readonly specificity: number;
}

/** What the remembered directions can hold with room for stray ones. */
const MAX_STEPS = 10;
const SHAPE = /^(?:\[([1-46-9])\])?(360|720|[1-9]*)\+?(?:\[(.+)\]|\](.+)\[|(.*))$/;

const BUTTON_GROUPS = new Map<string, ButtonGroup>([
  ...BUTTON_NAMES.map((name): [string, ButtonGroup] => [name.toUpperCase(), { mask: Input[name], count: 1 }]),
  ...[1, 2, 3].flatMap((count): [string, ButtonGroup][] => [
    ['P'.repeat(count), { mask: PUNCHES, count }],
    ['K'.repeat(count), { mask: KICKS, count }],
  ]),
]);

/**
 * Parses a command's notation, or says what is wrong with it. The usual names are valid beside `names`, and the
 * pattern's text is spelt in `spelling`.
 */
export function parsePattern(notation: string, names = USUAL_BUTTONS, spelling = names): Pattern | string {
  const typed = notation.replace(/\s+/g, '').toUpperCase();
  const [, bracketed = '', digits = '', heldButtons, releasedButtons, pressedButtons] = SHAPE.exec(typed) ?? [];
  const chordText = heldButtons ?? releasedButtons ?? pressedButtons ?? '';
  const groups = parseButtons(chordText, names);
  if (typeof groups === 'string') return groups;
  if (typed === '') return 'it is empty';
  const start = typed.lastIndexOf(chordText);
  const spelt = groups.map((group) => spell(group, spelling)).join('+');
  const text = typed.slice(0, start) + spelt + typed.slice(start + chordText.length);

  const circles = digits === '360' ? 1 : digits === '720' ? 2 : 0;
  if (circles > 0 && bracketed) return 'a charge cannot lead into a circle';
  const onlyHeld = bracketed !== '' && digits === '';
  const steps = circles > 0 ? [] : withNeutrals([...(onlyHeld ? bracketed : digits)].map(Number));
  if (steps.length > MAX_STEPS) return `it has more than ${MAX_STEPS} directions`;
  const charge = onlyHeld ? 0 : Number(bracketed);
  const isMotion = circles > 0 || charge > 0 || steps.length > 1;
  if (isMotion && heldButtons) return 'a motion cannot end in a held button';
  if (groups.length === 0 && steps.length === 0 && circles === 0) return 'it names no direction or button';

  const buttonless = onlyHeld ? 'hold' : 'direction';
  const trigger = heldButtons ? 'hold' : releasedButtons ? 'release' : groups.length > 0 ? 'press' : buttonless;
  const buttons = groups.reduce((all, group) => all | group.mask, 0);
  const chord = groups.reduce((sum, group) => sum + group.count, 0);
  const parsed = { text, trigger, charge, circles, steps, groups, buttons, chord, isMotion } as const;
  return { specificity: specificityOf(parsed), sticks: sticksOf(steps[0]), edges: edgesFor(parsed), ...parsed };
}

function edgesFor({ trigger, buttons }: Pick<Pattern, 'trigger' | 'buttons'>): number {
  if (trigger === 'direction') return edgesOf(0, DIRECTIONS) | edgesOf(DIRECTIONS, 0);
  if (trigger === 'hold') return 0;
  return trigger === 'press' ? edgesOf(0, buttons) : edgesOf(buttons, 0);
}

function groupNamed(name: string, names: readonly Button[]): ButtonGroup | undefined {
  const own = names.find((button) => button.name.toUpperCase() === name);
  return own ? { mask: own.bit, count: 1 } : BUTTON_GROUPS.get(name);
}

/** `A/B` is either button. */
function parseGroup(text: string, names: readonly Button[]): ButtonGroup | undefined {
  const choices = text.split('/').map((name) => groupNamed(name, names));
  if (choices.length === 1) return choices[0];
  if (choices.some((choice) => choice?.count !== 1)) return undefined;
  return { mask: choices.reduce((mask, choice) => mask | (choice?.mask ?? 0), 0), count: 1 };
}

function parseButtons(text: string, names: readonly Button[]): ButtonGroup[] | string {
  const groups: ButtonGroup[] = [];
  for (const name of text === '' ? [] : text.split('+')) {
    const group = parseGroup(name, names);
    if (!group) {
      const known = `${names.map((button) => button.name).join(', ')}${names === USUAL_BUTTONS ? ', P, K, PP or KK' : ''}`;
      return `"${name}" is not a button (${known}, joined by +)`;
    }
    if (groups.some((other) => other.mask & group.mask)) return `"${name}" overlaps another button of the chord`;
    groups.push(group);
  }
  return groups;
}

/** `P` and `K` stand for any punch or kick, unless the game has a button of that name. */
function spell({ mask, count }: ButtonGroup, names: readonly Button[]): string {
  const family = (mask === PUNCHES ? 'P' : mask === KICKS ? 'K' : '').repeat(count);
  if (family !== '' && (count > 1 || groupNamed(family, names)?.mask === mask)) return family;
  const bits = USUAL_BUTTONS.filter(({ bit }) => bit & mask);
  return bits.map(({ bit }) => buttonName(bit, names).toUpperCase()).join('/');
}

/** A lone 2 or 8 takes its diagonals too: `2MK` comes out of a crouching guard. */
function sticksOf(step: number | undefined): number {
  if (step === undefined) return -1;
  return step === 2 || step === 8 ? 0b111 << (step - 1) : 1 << step;
}

function withNeutrals(steps: number[]): number[] {
  return steps.flatMap((step, i) => (step === steps[i - 1] && step !== 5 ? [5, step] : [step]));
}

/** Gate steps between two directions: 6 to 2 is two, 2 to 3 is one. */
function travel(from: number, to: number): number {
  return Math.abs(((from - 1) % 3) - ((to - 1) % 3)) + Math.abs(Math.ceil(from / 3) - Math.ceil(to / 3));
}

/** In order of weight: not merely held, has a button, stick travel, chord size, direction, named buttons. */
function specificityOf(pattern: Omit<Pattern, 'specificity' | 'sticks' | 'edges'>): number {
  const path = pattern.charge > 0 ? [pattern.charge, ...pattern.steps] : pattern.steps;
  const stick = path.reduce((sum, step, i) => sum + (i > 0 ? travel(path[i - 1], step) : 0), 0);
  const motion = stick + (pattern.charge > 0 ? 2 : 0) + pattern.circles * 7;
  const direction = path.length === 1 ? Math.max(1, travel(5, path[0])) : 0;
  const named = pattern.groups.filter((group) => countBits(group.mask) === 1).length;
  const tier = (pattern.trigger === 'hold' ? 0 : 2) + (pattern.chord > 0 ? 1 : 0);
  return ((tier * 64 + motion) * 16 + pattern.chord) * 64 + direction * 16 + named;
}
