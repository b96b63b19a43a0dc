import { Input } from '../../src/input/bits.js';
import { mix } from '../../src/math/hash.js';

/**
 * A match whose state depends on every input, with rules simple enough to predict. Pressing LP swings; it also hits
 * unless the other player holds Down. Pressing HP against a player who does not hold Down ends the match, if `lethal`.
 */
export function toyMatch({ ticks = Number.POSITIVE_INFINITY, lethal = false, faultAt = -1, ...described } = {}) {
  let state = { frame: 0, hash: 0, held: [0, 0], over: false };
  const match = {
    playerCount: 2,
    fighters: [],
    setup: { stage: 'Field', seed: 1 },
    fingerprints: { 'character Toy': 'aaaa' },
    events: [],
    ...described,
    get frame() {
      return state.frame;
    },
    get round() {
      return { phase: state.over ? 'over' : 'fight' };
    },
    step(inputs) {
      const frame = state.frame + 1;
      let over = frame >= ticks;
      match.events = [];
      inputs.forEach((word, actor) => {
        const pressed = word & ~state.held[actor];
        const open = !(inputs[1 - actor] & Input.Down);
        const sound = (name) =>
          match.events.push({ id: `${frame} ${actor} ${name}`, type: 'sound', frame, actor, name });
        if (pressed & Input.LP) sound('swing');
        if (pressed & Input.LP && open) sound('hit');
        if (pressed & Input.HP && open && lethal) over = true;
      });
      state = { frame, hash: mix(mix(state.hash + 1, inputs[0]), inputs[1]), held: [...inputs], over };
    },
    save: (reuse = {}) => Object.assign(reuse, state),
    load(snapshot) {
      state = { ...snapshot };
    },
    // The fault lasts one frame and then heals.
    checksum: () => (state.hash + (state.frame === faultAt ? 1 : 0)) >>> 0,
  };
  return match;
}
