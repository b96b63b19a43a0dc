#!/usr/bin/env node
import { COMMANDS } from './commands.js';
import { createProgram, runProgram } from './program.js';

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = createProgram();
for (const add of COMMANDS) add(program);
await runProgram(program, process.argv.slice(2));
