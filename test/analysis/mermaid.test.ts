import { cancel } from 'statedef';
import { expect, test } from 'vitest';
import { toMermaid, viewOfGraph } from '../../src/analysis/index.js';
import { character, strike } from '../support/fixtures.js';

const commands = [
  { input: 'LP', to: 1000 },
  { input: '[4]6P', to: 1001 },
];
const made = (name) =>
  character([strike(1000, {}, { name, addons: [cancel({ into: [1001] })] }), strike(1001)], { commands });

test('the base module is one node, and commands, cancels and endings have their own arrows', () => {
  expect(
    toMermaid(viewOfGraph(made('Jab')))
      .split('\n')
      .map((line) => line.trim()),
  ).toEqual([
    'flowchart LR',
    'ground(["On the ground"])',
    'subgraph m0 ["moves"]',
    's1000["1000 Jab"]',
    's1001["1001"]',
    'end',
    'ground ==>|"LP"| s1000',
    'ground ==>|"#91;4#93;6P"| s1001',
    'ground -->|"assist"| s1000',
    's1000 -->|"onAnimationEnd"| ground',
    's1000 -.->|"#91;4#93;6P"| s1001',
    's1001 -->|"onAnimationEnd"| ground',
  ]);
  expect(toMermaid(viewOfGraph(made('Jab'), { base: true }))).toContain('s0 ==>|"LP"| s1000');
});

test('a name stays text', () => {
  const name = 'é"] --> x\n<b>`*#35;%%{a}';
  const [, label] = /^ {4}s1000\["(.*)"\]$/m.exec(toMermaid(viewOfGraph(made(name))));
  expect(label).not.toMatch(/["<>`*%\]{]/);
  expect(label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code))).toBe(`1000 ${name}`);
});
