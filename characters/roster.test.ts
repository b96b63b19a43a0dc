import { dojo, rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';
import { checkCharacter, findCombos, frameData } from '../src/analysis/index.js';
import { readableTable } from '../src/cli/frame-tables.js';
import { toMarkdown } from '../src/cli/tables.js';

/** A share of the command's own budget, to keep the suite quick. */
const SEARCHED_TICKS = 300_000;
const BUTTONS = ['LP', 'MP', 'HP', 'LK', 'MK', 'HK'];

describe.each([
  ['rook', rook, vesper],
  ['vesper', vesper, rook],
])('%s', (folder, character, other) => {
  const teams = [[character], [other]];

  test('has no warning, unreachable state or shadowed command', () => {
    expect(checkCharacter(character)).toEqual([]);
  });

  test('has the frame data of its checked-in table', async () => {
    const table = toMarkdown(readableTable(frameData(character)));
    await expect(`${table.join('\n')}\n`).toMatchFileSnapshot(`./${folder}/frame-data.md`);
  });

  test.each([false, true])('has no infinite (in the corner: %s)', (corner) => {
    const report = findCombos(character, { stage: dojo, opponent: other, corner, meter: 1000, budget: SEARCHED_TICKS });
    expect(report.infinites).toEqual([]);
    expect(report.combos[0].hits).toBeGreaterThan(4);
  });

  test.each(BUTTONS.flatMap((button) => [button, `2${button}`]))('%s reaches a crouching enemy', (p1) => {
    expect(play({ teams, p1: `5*2 ${p1}`, p2: { stance: 'crouch' }, distance: 40 })).toCombo({ hits: 1 });
  });

  test.each([
    ['LP+LK', 1],
    ['4LP+LK 4*30', -1],
  ])('the throw %s sends a guarding enemy to side %i', (p1, side) => {
    const { p1: thrower, p2: victim } = play({ teams, p1, p2: { guard: 'all' } });
    expect(victim).toVisit('Lying');
    expect(Math.sign(victim.end.x - thrower.end.x)).toBe(side);
  });

  test('the throw can be broken', () => {
    const { p2 } = play({ teams, p1: 'LP+LK', p2: '5*8 LP+LK' });
    expect(p2).toVisit('Throw break');
    expect(p2).toEndWith({ health: p2.at(0).health });
  });

  test('the medium air kick crosses up', () => {
    const trace = play({ teams, p1: '9 until:airborne 5*27 MK', distance: 90 });
    const hit = trace.events.find(({ type }) => type === 'hit');
    expect(trace.p1.at(hit.frame).x).toBeGreaterThan(trace.p2.at(hit.frame).x);
  });

  test('hits as an assist, and goes back to the bench', () => {
    const trace = play({ teams: [[other, character], [other]], teamMode: 'tag', p1: 'S1', distance: 50 });
    expect(trace.p2.end.health).toBeLessThan(trace.p2.at(0).health);
    expect(trace.fighters[1]).toEndWith({ stateName: 'Bench' });
  });
});
