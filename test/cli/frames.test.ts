import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { markdownText, toCsv } from '../../src/cli/tables.js';
import { HERO, hero, project, statedef } from './rig.js';

const cellsOf = (line) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());

test('Markdown, CSV and JSON give the same numbers', async () => {
  project({ [HERO]: hero() });
  const [, , row] = (await statedef('frames', 'hero')).stdout.split('\n');
  expect(cellsOf(row)).toEqual(['1100', 'Jab', 'LP', '4', '2', '7', '12', '+3', '-1', '30', '55', 'mid']);
  expect((await statedef('frames', 'hero', '--format', 'csv')).stdout.split('\n')).toEqual([
    'state,name,input,startup,active,recovery,total,onHit,onBlock,knockdown,hits,damage,chip,reach,guard,meterCost,script,distance',
    '1100,Jab,LP,4,2,7,12,3,-1,false,1,30,0,55,mid,0,5LP,30',
  ]);
  expect((await statedef('frames', 'hero', '--json')).json.moves).toMatchObject([
    { startup: 4, onHit: 3, onBlock: -1 },
  ]);
});

test('names stay text', async () => {
  project({ [HERO]: hero({ move: '=A1|"x",\n<b>\x1b' }) });
  const lines = (await statedef('frames', 'hero')).stdout.split('\n');
  expect(cellsOf(lines[2])[1]).toBe('=A1\\|"x", \\<b>');
  expect((await statedef('frames', 'hero', '--format', 'csv')).stdout).toContain(`\n1100,"'=A1|""x"", <b> ",LP,`);
  expect(toCsv({ headings: ['+a', '-b', '@c', '\t=d'], rows: [[-1, null, 'a;b', 'c']] })).toEqual([
    "'+a,'-b,'@c,' =d",
    '-1,,"a;b",c',
  ]);
  expect(markdownText('![a](b) *c* _d_ `e` &lt; \\')).toBe('![a\\](b) \\*c\\* \\_d\\_ \\`e\\` \\&lt; \\\\');
});

test('--compare shows what a change did, also from a file that a Windows shell saved', async () => {
  project({ [HERO]: hero() });
  const { stdout } = await statedef('frames', 'hero', '--json');
  writeFileSync('before.json', `\ufeff${stdout.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect((await statedef('frames', 'hero', '--compare', 'before.json')).stdout).toBe('No move has changed.');
  writeFileSync(HERO, hero({ attack: 'damage: 45' }));
  const rows = (await statedef('frames', 'hero', '--compare', 'before.json')).stdout.split('\n').slice(2);
  expect(rows.map(cellsOf)).toEqual([['1100', 'Jab', 'LP', 'damage', '30', '45']]);
});

test.each([
  ['| State |', /not JSON/],
  ['[]', /no list of moves/],
  ['{"moves":[null]}', /moves\[0\]/],
  ['{"version":2,"moves":[]}', /newer/],
])('--compare refuses %s', async (text, cause) => {
  project({ 'before.json': text });
  expect(await statedef('frames', 'rook', '--compare', 'before.json')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(cause),
  });
});
