#!/usr/bin/env node
import { addCheckCommand } from './check.js';
import { addCombosCommand } from './combos.js';
import { addFramesCommand } from './frames.js';
import { addFuzzCommand } from './fuzz.js';
import { addGraphCommand } from './graph.js';
import { addImportCommand } from './import.js';
import { addLabCommand } from './lab.js';
import { addNewCommand } from './new.js';
import { createProgram, runProgram } from './program.js';
import { addRunCommand } from './run.js';
import { addServeCommand } from './serve.js';
import { addVerifyCommand } from './verify.js';

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = createProgram();
addNewCommand(program);
addImportCommand(program);
addCheckCommand(program);
addRunCommand(program);
addVerifyCommand(program);
addFramesCommand(program);
addGraphCommand(program);
addCombosCommand(program);
addFuzzCommand(program);
addLabCommand(program);
addServeCommand(program);
await runProgram(program, process.argv.slice(2));
