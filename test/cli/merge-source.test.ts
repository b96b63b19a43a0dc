import { expect, test } from 'vitest';
import { mergeSource } from '../../src/cli/art/merge-source.js';

const merged = (base, next, own) => mergeSource('a.ts', base, next, own);

test.each([
  [
    'a member comes and goes',
    'x({ a: 1, b: 2 });',
    'x({ a: 1, c: 3 });',
    'x({ b: 2, a: 9, mine: 0 });',
    'x({ a: 9, c: 3, mine: 0 });',
  ],
  [
    'the layout is kept',
    'const s = [a];',
    'const s = [a, b];',
    'const s = [\n\ta, // Mine.\n\tz,\n];',
    'const s = [\n\ta, // Mine.\n\tb,\n\tz,\n];',
  ],
  [
    'quotes do not count',
    "const a = f('x', 1);",
    "const a = f('y', 1);",
    'const a = f("x", 2);',
    "const a = f('y', 2);",
  ],
  [
    'an import goes with its last use',
    "import { a, b } from 'm';\nconst x = b;\n",
    "import { a } from 'm';\n",
    "import { a, b } from 'm';\nconst x = b;\n",
    "import { a } from 'm';\n",
  ],
  [
    'an import that is used stays',
    "import { a, b } from 'm';",
    "import { a } from 'm';",
    "import { a, b } from 'm';\nb();",
    "import { a, b } from 'm';\nb();",
  ],
  [
    "the author's comment outlives its statement",
    'const a = 1;\nconst b = 2;\nconst c = 3;',
    'const a = 1;\nconst c = 3;',
    'const a = 1;\n// Mine.\nconst b = 2;\nconst c = 3;',
    'const a = 1;\n// Mine.\nconst c = 3;',
  ],
  [
    'text that is not ASCII stays in place',
    "const a = '忍😀';\nconst b = [x];",
    "const a = '忍😀';\nconst b = [x, y];",
    "const a = '忍😀é';\r\nconst b = [x];",
    "const a = '忍😀é';\r\nconst b = [x, y];",
  ],
])('%s', (_, base, next, own, text) => {
  expect(merged(base, next, own)).toEqual({ text, kept: [] });
});

test("where both changed a value, the author's stays and is named", () => {
  expect(merged('const a = { n: 1 };', 'const a = { n: 2 };', 'const a = { n: 3 };')).toEqual({
    text: 'const a = { n: 3 };',
    kept: ['a.n'],
  });
});

test('a declaration that the author changed or uses stays, with its mentions', () => {
  const [base, next] = ['const a = 1;\nconst s = [a, b];', 'const s = [b];'];
  for (const own of [base.replace('1', '2'), `${base}\nuse(a);`])
    expect(merged(base, next, own)).toEqual({ text: own, kept: ['a'] });
});
