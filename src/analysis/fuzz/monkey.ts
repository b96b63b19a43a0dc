import type { CompiledCommand, Program } from '../../define/compile/program.js';
import { chargeFor, hold, type Presses, stick } from '../../replay/script/spelling.js';
import type { Entity } from '../../sim/entity.js';
import type { World } from '../../sim/world.js';
import { commandsOf, GROUND, waysToEnter } from '../commands.js';

/** Forward comes up most, so that the fighters keep meeting. */
const DIRECTIONS = [6, 6, 6, 9, 9, 1, 2, 3, 4, 7, 8];

/** Walking, crouching and jumping come about by themselves. */
const isMoreThanHeld = ({ module, pattern }: CompiledCommand): boolean =>
  module !== 'base' || pattern.trigger !== 'hold';

const spelled = new WeakMap<World, Map<Program, Presses[][]>>();

/** Every way to enter each of a fighter's commands, and each input that its modules hint at. */
export function everyCommand({ program, world }: Entity): Presses[][] {
  const known = spelled.get(world) ?? new Map<Program, Presses[][]>();
  spelled.set(world, known);
  const hinted = program.hints.map(({ pattern }) => ({ pattern, stances: GROUND }));
  const all =
    known.get(program) ??
    [...commandsOf(program).filter(isMoreThanHeld), ...hinted]
      .map((one) =>
        waysToEnter(one, program.buttons).map((way) => [...chargeFor(one.pattern, world.setup.input), ...way]),
      )
      .filter((ways) => ways.length > 0);
  known.set(program, all);
  return all;
}

/** Plays at random, but knows the commands: pure noise would hardly ever enter a long motion. */
export function* monkey(fighter: () => Entity, random: () => number): Generator<number, never> {
  let commands = everyCommand(fighter());
  const below = (limit: number): number => Math.floor(random() * limit);
  const oneOf = <Item>(items: readonly Item[]): Item => items[below(items.length)];
  const button = (): number => (random() < 0.5 ? 0 : oneOf(fighter().program.buttons).bit);
  // Drawn like cards, so that even a short run tries each command.
  const deck: Presses[][] = [];
  while (true) {
    // Another form, or a partner who has come in, has other commands.
    if (commands !== everyCommand(fighter())) [commands, deck.length] = [everyCommand(fighter()), 0];
    const mood = random();
    if (mood < 0.55 && commands.length > 0) {
      if (deck.length === 0) deck.push(...commands);
      const presses = oneOf(deck.splice(below(deck.length), 1)[0]);
      // Entered again and again, a command finds its own follow-up's window, and that of a cancel.
      for (let times = random() < 0.25 ? 2 + below(6) : 1; times > 0; times--)
        yield* [...presses, ...hold(0, 1 + below(8))];
    } else if (mood < 0.8) yield* hold(stick(oneOf(DIRECTIONS)), 1 + below(24));
    else if (mood < 0.85) yield* hold(button(), 1 + below(60));
    else if (mood < 0.93) yield* hold(0, 1 + below(12)).map(() => stick(1 + below(9)) | button() | button());
    else yield* hold(0, 1 + below(30));
  }
}
