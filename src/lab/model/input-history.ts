import { numpadOf } from '../../input/bits.js';
import type { Take } from './take.js';

/** Ticks in a row with one input word. */
export interface InputRow {
  readonly ticks: number;
  /** As on the screen, whichever way the fighter faces. */
  readonly arrow: string;
  readonly buttons: readonly string[];
  /** What was recognised on its first tick, and whether that command then came out. */
  readonly commands: readonly { readonly text: string; readonly fired: boolean }[];
}

const ARROWS = ' ↙↓↘←·→↖↑↗';
/** A longer hold is shown as this long. */
const LONGEST_HOLD = 99;
/** A recognised command waits in the buffer through any freeze, so it can come out much later. */
const LATEST_FIRING = 90;

function commandsAt(take: Take, tick: number, fighter: number): InputRow['commands'] {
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
  // `236P` is also `P`. What lost to a better match is not worth showing.
  if (commands.some(({ fired }) => fired)) return commands.filter(({ fired }) => fired);
  // Nor is a lone direction, such as a double jump's: on the ground it was a jump.
  return commands.filter(({ text }) => !/^\d$/.test(text));
}

/** A player's latest inputs up to the present tick, the newest first. `fighter` is the id of whom they control. */
export function inputHistoryOf(take: Take, player: number, fighter: number, count: number): InputRow[] {
  const { inputs } = take;
  const rows: InputRow[] = [];
  for (let end = take.tick; end > 0 && rows.length < count; ) {
    const word = inputs[end - 1][player];
    let start = end - 1;
    while (start > 0 && inputs[start - 1][player] === word) start--;
    rows.push({
      ticks: Math.min(end - start, LONGEST_HOLD),
      arrow: ARROWS[numpadOf(word, 1)],
      buttons: take.match.buttons.flatMap(({ name, bit }) => (word & bit ? name : [])),
      commands: commandsAt(take, start + 1, fighter),
    });
    end = start;
  }
  return rows;
}
