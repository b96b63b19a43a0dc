import type { CompiledState } from '../../define/compile/program.js';
import type { CommandFilter } from '../../define/state.js';
import { listAttachments } from '../body/relations.js';
import type { Entity } from '../entity.js';
import { reportFailure } from './failures.js';
import type { Resolution } from './resolution.js';
import { resolveGuarded } from './targets.js';

const ASKING = 'filterCommand only answers a question; return the target instead';

/** One that throws, in a match that recovers, lets the command be. */
function answerOf(asked: Entity, module: string, filter: CommandFilter, to: CompiledState): ReturnType<CommandFilter> {
  const { world } = asked;
  const { running } = world;
  world.running = asked;
  asked.handlerModule = module;
  asked.lockedBecause = ASKING;
  try {
    const answer = filter(asked.self, to);
    // An empty gauge is 0, and so is the id of Idle.
    if (typeof answer === 'number')
      throw new TypeError(`filterCommand returned ${answer}; return true, false or { id: ${answer} }`);
    return answer;
  } catch (thrown) {
    reportFailure(asked, thrown);
    return undefined;
  } finally {
    asked.handlerModule = asked.lockedBecause = '';
    world.running = running;
  }
}

function runFilters(entity: Entity, asked: Entity, leadsTo: Resolution): string | undefined {
  const filters = asked.program.shared.commandFilters;
  for (let i = 0; i < filters.length; i++) {
    const { state, payload } = leadsTo;
    const answer = answerOf(asked, filters[i].module, filters[i].value, state);
    const found = answer === undefined || typeof answer === 'boolean' ? undefined : resolveGuarded(entity, answer);
    if (!found && answer !== undefined && answer !== true)
      return asked === entity ? filters[i].module : asked.program.name;
    leadsTo.state = found ? found.state : state;
    leadsTo.payload = found ? found.payload : payload;
  }
  return undefined;
}

/**
 * Lets the modules, then the attachments, change where a command leads. Each sees what those before it have made of it.
 * Returns the name of the one that forbids it, if one does.
 */
export function filterCommand(entity: Entity, leadsTo: Resolution): string | undefined {
  let forbidder = runFilters(entity, entity, leadsTo);
  const count = forbidder === undefined ? listAttachments(entity) : 0;
  for (let i = 0; i < count && forbidder === undefined; i++)
    forbidder = runFilters(entity, entity.world.attached[i], leadsTo);
  return forbidder;
}
