#!/usr/bin/env node
import { addCheckCommand } from './check.js';
import { addCombosCommand } from './combos.js';
import { addFramesCommand } from './frames.js';
import { addGraphCommand } from './graph.js';
import { addImportCommand } from './import.js';
import { createProgram, runProgram } from './program.js';
import { addServeCommand } from './serve.js';

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = createProgram();
addImportCommand(program);
addCheckCommand(program);
addFramesCommand(program);
addGraphCommand(program);
addCombosCommand(program);
addServeCommand(program);
await runProgram(program, process.argv.slice(2));
