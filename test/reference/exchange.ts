import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMatch, Input } from 'statedef';
import { importSheet } from '../../src/sheets/index.js';
import { heightOf } from './kfm/body.js';
import { BUTTONS, portKungFuMan } from './kfm/index.js';

/** A folder of other people's art, which the project does not ship. */
export const SAMPLES = process.env.STATEDEF_SAMPLES ?? '';

let port: ReturnType<typeof portKungFuMan> | undefined;

/** Imports the Kung Fu Man that comes with Ikemen GO, once. */
export function kungFuMan() {
  if (port) return port;
  const file = readdirSync(SAMPLES, { recursive: true }).find((name) => /ikemen.*kfm\.def$/i.test(name));
  if (!file) throw new Error(`STATEDEF_SAMPLES names ${SAMPLES}, which has no kfm.def from Ikemen GO`);
  const out = mkdtempSync(join(tmpdir(), 'statedef-kfm-'));
  try {
    port = portKungFuMan(importSheet(join(SAMPLES, file), out).sheet);
  } finally {
    rmSync(out, { recursive: true });
  }
  return port;
}

/** A word for each tick, from tokens such as `2*6 3 6x`. 6 is toward `forward`, which is 1 for the right. */
function wordsOf(script, forward) {
  return (script.match(/\S+/g) ?? []).flatMap((token) => {
    const parts = /^([1-9]?)([xyab]*)(?:\*(\d+))?$/.exec(token);
    if (!parts) throw new Error(`cannot read the input "${token}"`);
    const stick = Number(parts[1] || 5);
    const across = [Input.Left, 0, Input.Right][1 + (((stick - 1) % 3) - 1) * forward];
    const direction = across | (stick >= 7 ? Input.Up : stick <= 3 ? Input.Down : 0);
    const word = [...parts[2]].reduce((bits, button) => bits | Input[BUTTONS[button]], direction);
    return Array(Number(parts[3] ?? 1)).fill(word);
  });
}

/**
 * A match, and its inputs by tick. `p1` starts `distance` to the left of `p2`, around `middle`. With `side: -1` it all
 * happens mirrored, and with `swapped` `p1` is the match's second fighter.
 */
export function setUp({ distance, middle = 0, power = 0, ticks, p1 = '', p2 = '', side = 1, swapped = false }) {
  const { character, game, stage } = kungFuMan();
  const inOrder = (pair) => (swapped ? pair.toReversed() : pair);
  const positions = inOrder([middle - distance / 2, middle + distance / 2].map((x) => x * side));
  const match = createMatch({ game, stage, teams: [[character], [character]], positions });
  for (const fighter of match.fighters) fighter.addMeter(power);
  const scripts = inOrder([wordsOf(p1, side), wordsOf(p2, -side)]);
  const inputs = Array.from({ length: ticks }, (_, tick) => scripts.map((words) => words[tick] ?? 0));
  return { match, inputs, fighters: inOrder(match.fighters) };
}

/** Both fighters after each tick, as they would be unmirrored. */
export function play(exchange) {
  const { match, inputs, fighters } = setUp(exchange);
  const { side = 1 } = exchange;
  return inputs.map((words) => {
    match.step(words);
    return fighters.map((fighter) => ({
      state: fighter.stateId,
      x: fighter.x * side + 0,
      height: heightOf(fighter),
      facing: fighter.facing * side,
      life: fighter.health,
      power: fighter.meter,
      control: fighter.control.ability,
    }));
  });
}
