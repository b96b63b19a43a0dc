import type { CompiledState } from '../../define/compile/program.js';
import type { Payload } from '../../define/target.js';

/** Where a target leads. A world reuses one, so read it before the next target is resolved. */
export class Resolution {
  state!: CompiledState;
  payload: Payload | undefined = undefined;
  /** Another actor has passed the definition of one of its own states. */
  passed = false;
  /** For a command: the module or attachment that forbids it, if one does. */
  forbiddenBy: string | undefined = undefined;
}
