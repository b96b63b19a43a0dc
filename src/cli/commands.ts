import type { Command } from 'commander';
import { addBuildCommand } from './build.js';
import { addCheckCommand } from './check.js';
import { addCombosCommand } from './combos.js';
import { addFramesCommand } from './frames.js';
import { addFuzzCommand } from './fuzz.js';
import { addGraphCommand } from './graph.js';
import { addImportCommand } from './import.js';
import { addInitCommand } from './init.js';
import { addLabCommand } from './lab.js';
import { addNewCommand } from './new.js';
import { addPlayCommand } from './play.js';
import { addRunCommand } from './run.js';
import { addServeCommand } from './serve.js';
import { addVerifyCommand } from './verify.js';

/** Each adds one subcommand to the program. The help lists them in this order. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  addInitCommand,
  addNewCommand,
  addImportCommand,
  addPlayCommand,
  addLabCommand,
  addCheckCommand,
  addRunCommand,
  addVerifyCommand,
  addFramesCommand,
  addGraphCommand,
  addCombosCommand,
  addFuzzCommand,
  addBuildCommand,
  addServeCommand,
];
