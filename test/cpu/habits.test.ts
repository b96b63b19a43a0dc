import {
  attack,
  Base,
  createCpu,
  createMatch,
  defineProjectile,
  defineState,
  onAnimationEnd,
  roundRules,
  spawn,
} from 'statedef';
import { dojo, rook, vesper } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, ofType, still, strike, swing, words } from '../support/fixtures.js';

const ROUNDS = 6;

/** How many rounds a CPU wins by a knockout against someone who repeats a script. */
function knockouts(repeater, script, fighter, level = 'hard') {
  const inputs = { left: words(script, 1), right: words(script, -1) };
  let count = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const match = createMatch({ stage: dojo, teams: [[repeater], [fighter]], rules: roundRules({ bestOf: 1 }), seed });
    const cpu = createCpu(match, { player: 1, level, characters: [repeater, fighter] });
    const [first, second] = match.fighters;
    while (match.round.phase !== 'over') {
      const loop = first.x < second.x ? inputs.left : inputs.right;
      match.step([loop[match.frame % loop.length], cpu.input()]);
    }
    if (first.health === 0 && second.health > 0) count++;
  }
  return count;
}

describe.each([
  ['Rook', rook],
  ['Vesper', vesper],
])('hard, as %s, beats nonstop', (_, fighter) => {
  test.each([
    ['slow fireballs', rook, '2 3 6LP 5'],
    ['fast fireballs', rook, '2 3 6HP 5'],
    ['darts', vesper, '1*42 6LP'],
    ['sweeps', rook, '2HK 2'],
    ['slides', vesper, '2HK 2'],
    ['low pokes', vesper, '2MK 2'],
    ['jabs', rook, '6LP 6'],
    ['heavy kicks', rook, '6HK 6'],
    ['throws', rook, '6*8 6LP+LK'],
    ['chains that end high', rook, '2 1 4LP 5'],
    ['jump kicks', rook, '9*30 9HK 9*16'],
  ])('%s', (_, repeater, script) => {
    expect(knockouts(repeater, script, fighter)).toBeGreaterThanOrEqual(ROUNDS - 1);
  });
});

test('easy still falls for fireballs', () => {
  expect(knockouts(rook, '2 3 6HP 5', vesper, 'easy')).toBeLessThan(ROUNDS / 2);
});

describe('with characters that it has never seen', () => {
  function gunner(speed) {
    const flying = { id: 0, type: 'attack', components: { animation: 'idle', moveX: { speed } } };
    const bolt = defineProjectile({
      name: 'Bolt',
      animations: { idle: { frames: [{ ticks: 1, hit: [[-8, 30, 8, 50]] }], loop: true } },
      states: [defineState({ ...flying, addons: [attack({ damage: 80, chip: 15 })] })],
      limit: 1,
    });
    const addons = [spawn(15, bolt), onAnimationEnd(Base.idle)];
    const fire = { id: 1000, type: 'attack', components: { control: false, animation: 'fire' }, addons };
    return character([fire], {
      name: 'Gunner',
      animations: { fire: still(48) },
      commands: [{ input: 'HP', to: 1000 }],
    });
  }
  const boxer = (mobility) =>
    character([strike(1000, { damage: 80 })], { name: 'Boxer', mobility, commands: [{ input: 'LP', to: 1000 }] });

  test.each([
    [3, 11],
    [7, 11],
    [5, 9],
    [5, 14],
  ])('one jab beats projectiles of speed %d, with a jump of %d', (speed, jump) => {
    expect(knockouts(gunner(speed), '5HP 5', boxer({ jump }))).toBeGreaterThanOrEqual(ROUNDS - 1);
  });

  test('it comes to guard an overhead that is too quick to see', () => {
    const animations = { jab: swing(5, 2, 7, [[15, 0, 2000, 300]]) };
    const attacker = character([strike(1000, { guard: 'high' })], { animations });
    const blocks = [0, 0, 0, 0, 0, 0];
    for (let seed = 0; seed < 20; seed++) {
      const { match, p1 } = duel(attacker, dummy, { seed, positions: [-150, 150] });
      const cpu = createCpu(match, { player: 1, level: 'hard', characters: [attacker, dummy] });
      for (let tick = 0; tick < blocks.length * 90; tick++) {
        if (tick % 90 === 0) p1.changeState(1000);
        match.step([0, cpu.input()]);
        blocks[Math.floor(tick / 90)] += ofType(match.events, 'block').length;
      }
    }
    expect(blocks[0]).toBeLessThan(5);
    expect(blocks.at(-1)).toBeGreaterThan(15);
  });
});
