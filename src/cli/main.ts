#!/usr/bin/env node
import { loadViteByPlainPath } from '../files/plain-path-plugin.js';
import { takeSignals } from '../files/signals.js';
import { addCommands } from './commands.js';
import { createProgram, runProgram } from './program.js';

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

takeSignals();
loadViteByPlainPath();
const program = createProgram();
const args = process.argv.slice(2);
await addCommands(program, args);
await runProgram(program, args);
