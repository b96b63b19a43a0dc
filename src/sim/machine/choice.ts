import type { CompiledCommand, CompiledState } from '../../define/compile/program.js';
import type { Payload } from '../../define/target.js';

export type Allowance = 'command' | 'cancel' | 'chord';

/** The best command found so far. Hooks cannot run commands, so one of these serves every actor. */
export class Choice {
  command: CompiledCommand | undefined = undefined;
  allowance: Allowance = 'command';
  age = 0;
  state: CompiledState | undefined = undefined;
  payload: Payload | undefined = undefined;
}
