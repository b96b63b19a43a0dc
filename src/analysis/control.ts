import { hindranceOf } from '../sim/body/readiness.js';
import type { FighterEntity } from '../sim/entity.js';

// The simulation's answers, as the searches ask for them after a step.

/** Whether its state lets it act or move. */
export const isFree = (entity: FighterEntity): boolean =>
  hindranceOf(entity, 'act') === undefined || hindranceOf(entity, 'move') === undefined;

/** Whether some command that needs control could fire, if only as a cancel. */
export const mayCommand = (entity: FighterEntity): boolean =>
  isFree(entity) || entity.state.allowing.length > 0 || entity.program.shared.allowing.length > 0;

/** Whether its state had the tick just run, which hitstop, a freeze or slow motion may have taken from it. */
export const tookTurn = ({ fighter, world }: FighterEntity): boolean => fighter.lastTicked === world.head.frame;

/** Whether its state lets it guard. */
export const mayGuard = (entity: FighterEntity): boolean => hindranceOf(entity, 'guard') === undefined;

/** What a fighter may gain or spend besides meter: its form, its variables, and those that it shares. */
export const holdingsOf = ({ programIndex, variables, world }: FighterEntity): string =>
  `${programIndex};${variables.join()};${world.head.shared.join()}`;
