import { someIgnoreFreeze } from './body/time.js';
import { flush, tidy } from './flush.js';
import { resolveHits } from './hits/resolve.js';
import { moveCamera } from './phases/camera.js';
import { resolveContact } from './phases/contact.js';
import { easeFraming } from './phases/framing.js';
import { callHastened } from './phases/haste.js';
import { readInput } from './phases/input.js';
import { moveActors } from './phases/movement.js';
import { checkEnds, runRules } from './phases/rules.js';
import { runStates, takeTurns } from './phases/states.js';
import type { World } from './world.js';

/** One tick. Each phase runs for all actors before the next begins. An error undoes the whole of it. */
export function step(world: World, inputs: ArrayLike<number>): void {
  world.events.truncate(0);
  world.begin();
  try {
    world.ticking = true;
    world.head.frame++;
    readInput(world, inputs);
    const inSuperFreeze = world.head.superFreeze > 0;
    if (inSuperFreeze) {
      world.head.superFreeze--;
      easeFraming(world);
      if (!someIgnoreFreeze(world)) return;
    }
    const extraTicks = runStates(world, inSuperFreeze);
    for (let done = 0; ; done++) {
      flush(world);
      moveActors(world);
      resolveContact(world);
      resolveHits(world);
      flush(world);
      checkEnds(world);
      if (done === extraTicks) break;
      // Whoever is hastened has these phases again.
      moveCamera(world);
      callHastened(world, done);
      takeTurns(world);
    }
    if (!inSuperFreeze) runRules(world);
    moveCamera(world);
    if (!inSuperFreeze && world.head.framed) easeFraming(world);
    if (world.unsettled || world.queue.length > 0) flush(world);
    if (world.untidy) tidy(world);
  } catch (error) {
    world.undo();
    throw error;
  } finally {
    world.end();
  }
}

/** Changes the world between ticks, all or nothing. */
export function edit(world: World, change: () => void): void {
  world.begin();
  try {
    change();
    flush(world);
    tidy(world);
  } catch (error) {
    world.undo();
    throw error;
  } finally {
    world.end();
  }
}
