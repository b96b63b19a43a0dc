import { Base } from '../../define/base-ids.js';
import { breakPatterns } from '../../define/compile/combat.js';
import type { CompiledCommand, CompiledHint, CompiledState, Program } from '../../define/compile/program.js';
import { BUTTONS, DIRECTIONS, Input } from '../../input/bits.js';
import type { Pattern } from '../../input/pattern.js';
import { type Presses, spellings, stick } from '../../replay/script/spelling.js';
import { tokenOf } from '../../replay/script/write.js';
import { AIR, commandsOf, GROUND, notationOf, outcomesOf, waysToEnter } from '../commands.js';
import { strikes } from '../threats.js';
import type { Ring } from './ring.js';

/** One input that a player can give: a way to enter a command, the input of a mechanic's hint, or a throw break. */
export interface Action {
  readonly program: Program;
  readonly input: string;
  readonly presses: Presses;
  /** What must have been held while waiting, beyond down and back: a button to let go of, or another charge. */
  readonly primer: number;
  /** The notations of which one must fire on the last press. Empty where the input need not change the state. */
  readonly commands: ReadonlySet<string>;
  readonly outcomes: ReadonlySet<CompiledState>;
  /** A mask over `STANCES`. */
  readonly stances: number;
  /** The states that have the command as their own. Undefined where it works in every state. */
  readonly only: ReadonlySet<CompiledState> | undefined;
  readonly needsControl: boolean;
  readonly strikes: boolean;
  readonly isCharge: boolean;
  /** A jump or a dash of the base module's, which hits nothing. */
  readonly onlyMoves: boolean;
  readonly hint: CompiledHint | undefined;
  /** The command's first way, if this is the same with another button. */
  readonly sibling?: Presses;
  /** For a throw break: the id of its pattern. */
  readonly breaks?: number;
}

const MOVEMENT: readonly number[] = [Base.jumpStart, Base.dashForward, Base.dashBack];

/** A jump can go three ways, whichever its command names. */
function withDiagonals(way: Presses): Presses[] {
  const start = way.slice(0, -1);
  return way.at(-1) === Input.Up ? [9, 8, 7].map((numpad) => [...start, stick(numpad)]) : [way];
}

function primed({ trigger, charge }: Pattern, way: Presses): Pick<Action, 'presses' | 'primer'> {
  const direction = charge === 0 ? 0 : stick(charge);
  const primer = direction & (Input.Up | Input.Right) ? direction : 0;
  if (trigger !== 'release') return { presses: way, primer };
  const buttons = way[way.length - 2] & BUTTONS;
  return { presses: [...way.slice(0, -2).map((word) => word | buttons), ...way.slice(-1)], primer: primer | buttons };
}

/** `236P` entered with one of its buttons is `236LP`, and `LK` from a crouch `2LK`. */
function inputOf(pattern: Pattern, way: Presses, { buttons }: Program): string {
  const token = tokenOf(way[way.length - 1], 1, buttons);
  if (pattern.trigger === 'release' || (pattern.trigger === 'hold' && pattern.chord > 0))
    return notationOf(pattern, buttons);
  if (!pattern.isMotion) return token.replace(/^5(?=.)/, '');
  const motion = /^(\[\d\])?\d*/.exec(pattern.text)?.[0] ?? '';
  return pattern.chord > 0 ? motion + token.slice(1) : motion.slice(0, -1) + token;
}

const isSibling = (a: Presses, b: Presses): boolean => a.every((word, i) => ((word ^ b[i]) & DIRECTIONS) === 0);

function actionsOfCommand(program: Program, command: CompiledCommand): Action[] {
  const { pattern, module, needs } = command;
  // Walking and crouching are ways of waiting.
  const outcomes = outcomesOf(program, command.to).filter(({ neutral, isBase }) => !(neutral && isBase));
  if (outcomes.length === 0) return [];
  const owners = program.states.filter((state) => state.commands.includes(command));
  const shared = {
    program,
    commands: new Set([pattern.text]),
    outcomes: new Set(outcomes),
    only: owners.length > 0 ? new Set(owners) : undefined,
    needsControl: needs === 'ability' || needs === 'movement',
    strikes: outcomes.some(strikes),
    isCharge: pattern.charge > 0,
    onlyMoves: outcomes.every(({ id, module: author }) => author === 'base' && MOVEMENT.includes(id)),
    hint: program.hints.find((hint) => hint.module === module && hint.pattern.text === pattern.text),
  };
  const ways = waysToEnter(command, program.buttons).flatMap(withDiagonals);
  return [command.stances & ~AIR, command.stances & AIR].flatMap((stances) =>
    stances === 0
      ? []
      : ways.map((way, i) => ({
          ...shared,
          sibling: i > 0 && isSibling(ways[0], way) ? primed(pattern, ways[0]).presses : undefined,
          ...primed(pattern, way),
          input: (stances === AIR ? 'j.' : '') + inputOf(pattern, way, program),
          // On the ground the stick decides between standing and crouching.
          stances: stances & GROUND ? stances | GROUND : stances,
        })),
  );
}

const union = <Item>(a: ReadonlySet<Item>, b: ReadonlySet<Item>): Set<Item> => new Set([...a, ...b]);

function merged(a: Action, b: Action): Action {
  return {
    ...a,
    commands: union(a.commands, b.commands),
    outcomes: union(a.outcomes, b.outcomes),
    stances: a.stances | b.stances,
    needsControl: a.needsControl && b.needsControl,
    strikes: a.strikes || b.strikes,
    onlyMoves: a.onlyMoves && b.onlyMoves,
    hint: a.hint ?? b.hint,
    sibling: String(a.sibling) === String(b.sibling) ? a.sibling : undefined,
  };
}

function bareAction(program: Program, pattern: Pattern): Action | undefined {
  const [way] = spellings(pattern, false, program.buttons);
  const nothing = { commands: new Set<string>(), outcomes: new Set<CompiledState>(), only: undefined, hint: undefined };
  const flags = { needsControl: false, strikes: false, isCharge: pattern.charge > 0, onlyMoves: false };
  return (
    way && {
      ...nothing,
      ...flags,
      ...primed(pattern, way),
      program,
      input: inputOf(pattern, way, program),
      stances: -1,
    }
  );
}

const known = new WeakMap<Program, readonly Action[]>();

/** Each different input that leads somewhere, attacks first. */
export function actionsOf(program: Program): readonly Action[] {
  const cached = known.get(program);
  if (cached) return cached;
  const byInput = new Map<string, Action>();
  const ofCommands = commandsOf(program).flatMap((command) => actionsOfCommand(program, command));
  for (const action of ofCommands) {
    const owners = [...(action.only ?? [])].map(({ index }) => index);
    const key = [action.input, action.presses, action.primer, owners].join(' ');
    const twin = byInput.get(key);
    byInput.set(key, twin ? merged(twin, action) : action);
  }
  const ofHints = program.hints.flatMap((hint) => {
    const bare = ofCommands.some((action) => action.hint === hint) ? undefined : bareAction(program, hint.pattern);
    return bare ? { ...bare, hint } : [];
  });
  const actions = [...byInput.values(), ...ofHints].sort((a, b) => Number(b.strikes) - Number(a.strikes));
  known.set(program, actions);
  return actions;
}

/** The input that gets out of a throw, by the pattern that its victim has been given. */
export function breakOf(program: Program, id: number): Action | undefined {
  const bare = bareAction(program, breakPatterns.get(id));
  return bare && { ...bare, breaks: id };
}

/** Whether a step has brought out an action's move. A group that resumes leads to more states than its first. */
export function isMeant({ commands, outcomes }: Action, { entered, command }: Ring): boolean {
  if (!entered || !commands.has(command)) return false;
  return outcomes.has(entered) || entered.groups.some(({ resumeSlot }) => resumeSlot >= 0);
}

/** Which way it moves the stick at its end: 1 forward, -1 back, or 0. */
export function headingOf({ presses }: Action): number {
  const last = presses[presses.length - 1] & DIRECTIONS;
  return last & Input.Right ? 1 : last & Input.Left ? -1 : 0;
}
