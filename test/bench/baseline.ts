import { assign, createActor, createMachine } from 'xstate';

const STATES = 30;
const FRAMES = 5000;

/**
 * Baseline X: two XState actors of a 30-state machine, each sent one guarded event with one `assign` per frame.
 * They stay in their state, which is XState's cheapest case: changing it on each frame would nearly double X.
 */
export function xstateFrames() {
  const guard = ({ event }) => event.input >= 0;
  const actions = assign({ time: ({ context }) => context.time + 1 });
  const states = Array.from({ length: STATES }, (_, i) => [
    `s${i}`,
    { on: { tick: { guard, actions }, next: `s${(i + 1) % STATES}` } },
  ]);
  const machine = createMachine({ context: { time: 0 }, initial: 's0', states: Object.fromEntries(states) });
  const actors = [createActor(machine).start(), createActor(machine).start()];
  const event = { type: 'tick', input: 1 };
  return () => {
    for (let frame = 0; frame < FRAMES; frame++) for (const actor of actors) actor.send(event);
    return FRAMES;
  };
}
