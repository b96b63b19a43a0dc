import { readdirSync } from 'node:fs';
import { onTestFinished, vi } from 'vitest';
import { addCommands } from '../../src/cli/commands.js';
import { createProgram, runProgram } from '../../src/cli/program.js';
import { folder } from '../sheets/fixtures.js';

/** Makes a temporary folder with these files the working folder. */
export function project(files = {}) {
  const before = process.cwd();
  const root = folder(files);
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
  return root;
}

export const filesHere = () => readdirSync('.', { recursive: true }).toSorted();

/** Runs the command in this process. `json` is its output, parsed, if `--json` was given. */
export async function statedef(...args) {
  const [out, err] = [[], []];
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((text) => out.push(text)),
    vi.spyOn(console, 'error').mockImplementation((text) => err.push(text)),
  ];
  const program = createProgram().configureOutput({ writeOut: console.log, writeErr: console.error });
  await addCommands(program, args);
  try {
    // Threads take long to start from source, so only the tests that ask for them get any.
    const isSearch = ['answers', 'combos', 'fuzz'].includes(args[0]) && !args.includes('--threads');
    await runProgram(program, isSearch ? [...args, '--threads', '1'] : args);
    const stdout = out.join('\n');
    const json = args.includes('--json') ? JSON.parse(stdout) : undefined;
    return { code: process.exitCode ?? 0, stdout, stderr: err.join('\n'), json };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs a command as it was printed for a shell. */
export function pasted(command) {
  const [, ...args] = command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
  return statedef(...args);
}

/** The source of a character with a jab of startup 4. `states` and `commands` are source text too. */
export function hero({ name = 'Hero', move = 'Jab', attack = 'damage: 30', states = '', commands = '' } = {}) {
  return `import { attack, Base, type Box, defineCharacter, defineModule, defineState, onAnimationEnd } from 'statedef';
const hurt: Box[] = [[-15, 0, 15, 80]];
const jab = defineState({
  id: 1100,
  name: ${JSON.stringify(move)},
  type: 'attack',
  components: { control: false, animation: 'jab' },
  addons: [attack({ onHit: 3, onBlock: -1, ${attack} }), onAnimationEnd(Base.idle)],
});
export default defineCharacter({
  name: ${JSON.stringify(name)},
  animations: {
    idle: { frames: [{ ticks: 1, hurt }] },
    jab: { frames: [{ ticks: 3, hurt }, { ticks: 2, hurt, hit: [[15, 20, 55, 70]] }, { ticks: 7, hurt }] },
  },
  modules: [defineModule({ name: 'moves', states: [jab, ${states}], commands: [{ input: 'LP', to: jab }, ${commands}] })],
});
`;
}

export const HERO = 'characters/hero/index.ts';
