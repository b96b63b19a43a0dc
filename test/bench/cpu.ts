import { rook, vesper } from 'statedef/roster';
import { playTrick, tricksOf } from '../cpu/tricks.js';
import { row } from './measure.js';

const ROUNDS = 20;
const PASSES = 3;
const FIGHTERS = [rook, vesper];

/** A round is the same each time, so each tick's least time over some passes leaves out what else the machine was doing. */
function worstTick(trick, enemy) {
  const least = [];
  for (let pass = 0; pass < PASSES; pass++) {
    playTrick(trick, enemy, 0, 'hard', (input, { frame }) => {
      const start = performance.now();
      const word = input();
      least[frame] = Math.min(least[frame] ?? Number.POSITIVE_INFINITY, performance.now() - start);
      return word;
    });
  }
  return Math.max(...least);
}

export function benchCpu() {
  const bouts = FIGHTERS.flatMap(tricksOf).flatMap((trick) => FIGHTERS.map((enemy) => ({ trick, enemy })));
  const wins = bouts.map(
    ({ trick, enemy }) => [...Array(ROUNDS).keys()].filter((seed) => playTrick(trick, enemy, seed).won).length,
  );
  const most = Math.max(...wins);
  const { trick, enemy } = bouts[wins.indexOf(most)];
  const worst = Math.max(...bouts.map((bout) => worstTick(bout.trick, bout.enemy)));
  return [
    row(
      'Rounds that one repeated move wins against the hard CPU',
      `${wins.reduce((a, b) => a + b)} of ${bouts.length * ROUNDS}`,
    ),
    row('The best such trick', `${most} of ${ROUNDS}: ${trick.name}, against ${enemy.name}`, '≤ 5', most <= ROUNDS / 4),
    row("The hard CPU's worst tick in those", `${worst.toFixed(2)} ms`, '< 1 ms', worst < 1),
  ];
}
