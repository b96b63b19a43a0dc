import { numpadOf } from '../../input/bits.js';
import type { Refusal } from '../../replay/trace/tick.js';
import { refusalsOf } from './refusals.js';
import type { Take } from './take.js';

/** Ticks in a row with one input word. */
export interface InputRow {
  readonly ticks: number;
  /** As on the screen, whichever way the fighter faces. */
  readonly arrow: string;
  readonly buttons: readonly string[];
  /** What was entered on its first tick, whether that command then came out, and if not, why. */
  readonly commands: readonly { readonly text: string; readonly fired: boolean; readonly why?: string }[];
}

const ARROWS = ' ↙↓↘←·→↖↑↗';
/** A longer hold is shown as this long. */
const LONGEST_HOLD = 99;
/** A recognised command waits in the buffer through any freeze, so it can come out much later. */
const LATEST_FIRING = 90;

function commandsAt(take: Take, tick: number, fighter: number, refusals: readonly Refusal[]): InputRow['commands'] {
  const recognised = take.eventsIn(tick, tick).filter(({ type, actor }) => type === 'command' && actor === fighter);
  const commands = recognised.map((command) => {
    const next = take
      .eventsIn(tick, Math.min(take.tick, tick + LATEST_FIRING))
      .find(
        ({ actor, name, type, frame }) =>
          actor === fighter && name === command.name && (type === 'state' || (type === 'command' && frame > tick)),
      );
    return { text: command.name, fired: next?.type === 'state' };
  });
  const refused = refusals
    .filter((refusal) => refusal.tick === tick && refusal.fighter === fighter)
    .map(({ input, reason, message }) => ({ text: reason === 'unknown' ? '' : input, fired: false, why: message }));
  const fired = commands.filter((command) => command.fired);
  // `236P` is also `P`. What lost to a better match is not worth showing.
  if (refused.length + fired.length > 0) return [...fired, ...refused];
  // Nor is a lone direction, such as a double jump's: on the ground it was a jump.
  return commands.filter(({ text }) => !/^\d$/.test(text));
}

/** A player's latest inputs up to the present tick, the newest first. `fighter` is the id of whom they control. */
export function inputHistoryOf(take: Take, player: number, fighter: number, count: number): InputRow[] {
  const { inputs } = take;
  const holds: { readonly word: number; readonly start: number; readonly end: number }[] = [];
  for (let end = take.tick; end > 0 && holds.length < count; ) {
    const word = inputs[end - 1][player];
    let start = end - 1;
    while (start > 0 && inputs[start - 1][player] === word) start--;
    holds.push({ word, start, end });
    end = start;
  }
  const earliest = holds.findLast(({ word }) => word !== 0);
  const refusals = earliest ? refusalsOf(take, earliest.start + 1) : [];
  return holds.map(({ word, start, end }) => ({
    ticks: Math.min(end - start, LONGEST_HOLD),
    arrow: ARROWS[numpadOf(word, 1)],
    buttons: take.match.buttons.flatMap(({ name, bit }) => (word & bit ? name : [])),
    commands: commandsAt(take, start + 1, fighter, refusals),
  }));
}
