import { play } from 'statedef/vitest';
import { expect } from 'vitest';
import { lineUpFor } from '../../src/analysis/index.js';
import { parseScript } from '../../src/replay/index.js';

const lengthOf = (script) =>
  parseScript(script).reduce((sum, { directions, repeats }) => sum + directions.length * repeats, 0);

/** Events of some types that befall a player after a tick. */
const on = (trace, player, types, after = 0) =>
  trace.events.filter(
    ({ type, other, frame }) => types.includes(type) && trace.players[other] === player && frame > after,
  );
const BLOWS = ['hit', 'throw'];

/** Plays every script of a report under the sync test, and checks what its line says. Gives their number. */
export function expectShown(character, situation, report, every = 1) {
  const [p1, p2] = [situation.p1, situation.p2].map((side, i) => ({ ...side, variables: report.variables[i] }));
  const lineUp = { ...lineUpFor(character, { ...situation, p1, p2 }), meter: report.meter };
  let [count, seen] = [0, 0];
  const sample = (items) => items.filter(() => seen++ % every === 0);
  const run = ({ place, ...scene }, more = {}) => {
    count++;
    const corner = place.corner ? 'p2' : undefined;
    return play({ ...lineUp, corner, distance: place.distance, p1: scene.p1, p2: scene.p2, ...more });
  };

  /** A scene ends once it has made contact, its scripts are over and both can act. A projectile may come back later. */
  function runToEnd(scene) {
    const trace = run(scene);
    const contacts = on(trace, 1, [...BLOWS, 'block']);
    const over = Math.max(lengthOf(scene.p1), lengthOf(scene.p2), contacts[0]?.frame ?? 0);
    const end = trace.ticks.find(
      ({ tick, fighters }) => tick >= over && fighters[trace.p1.index].control && fighters[trace.p2.index].control,
    );
    return end && contacts.at(-1)?.frame > end.tick ? run(scene, { ticks: end.tick }) : trace;
  }

  function expectReply(scene, reply) {
    const about = `${scene.input} ${JSON.stringify(scene.place)}: ${reply.input} ${reply.outcome}`;
    const trace = run(scene, { p2: reply.script });
    const since = reply.tick - 1;
    if (reply.state !== null)
      expect(trace.p2.states, about).toContainEqual(expect.objectContaining({ id: reply.state, tick: reply.tick }));
    const [first] = on(trace, 0, BLOWS, since);
    const taken = on(trace, 1, BLOWS, since);
    if (reply.outcome === 'evades') return expect(on(trace, 1, [...BLOWS, 'block'], since), about).toEqual([]);
    if (reply.outcome === 'breaks') return expect(on(trace, 1, ['hit'], since), about).toEqual([]);
    if (reply.outcome !== 'hits' && reply.outcome !== 'trades') return expect(taken, about).toEqual([]);
    // What lands once player 1 is free again hits only because its script does not guard.
    const free = trace.ticks.find(({ tick, fighters }) => tick > first.frame && fighters[trace.p1.index].control);
    const hits = on(trace, 0, ['hit'], since).filter(({ frame }) => !free || frame <= free.tick);
    // A landing can guard before it can act, so a hit that the line leaves out must be one that a guard stops.
    const isGuardable = ({ frame }) =>
      [4, 1].some((guard) => {
        const p1 = `${scene.p1} 5*${frame - 1 - lengthOf(scene.p1)} ${guard}`;
        const guarding = run(scene, { p1, p2: reply.script, ticks: frame, syncTest: false });
        return on(guarding, 0, ['block'], frame - 1).length > 0;
      });
    let damage = 0;
    for (const hit of hits) {
      if (damage === reply.damage && hit.frame > lengthOf(scene.p1) + 1 && isGuardable(hit)) break;
      damage += hit.value;
    }
    expect(damage, about).toBe(reply.damage);
    expect(taken.length > 0 && (reply.outcome === 'trades' || taken[0].frame <= first.frame), about).toBe(
      reply.outcome === 'trades',
    );
    const wait = first.frame - 1 - lengthOf(scene.p1);
    for (const guard of wait > 0 ? [4, 1] : []) {
      const guarding = run(scene, {
        p1: `${scene.p1} 5*${wait} ${guard}`,
        p2: reply.script,
        ticks: first.frame,
        syncTest: false,
      });
      expect(on(guarding, 0, BLOWS, first.frame - 1), about).not.toEqual([]);
    }
  }

  for (const scene of sample(report.punishes)) {
    const trace = runToEnd(scene);
    expect(on(trace, 1, BLOWS), scene.input).toEqual([]);
    expect(on(trace, 1, ['block']).length > 0, scene.input).toBe(scene.on === 'block');
    if (scene.on === 'block' && scene.advantage < 0) expect(trace, scene.input).toHaveAdvantage(scene.advantage);
  }
  for (const scene of sample(report.strings)) {
    const trace = runToEnd(scene);
    const contacts = on(trace, 1, [...BLOWS, 'block']).map(({ frame }) => frame);
    const free = trace.ticks.filter(({ tick, fighters }) => {
      const isBetween = tick > contacts[0] && tick < contacts.at(-1);
      return isBetween && fighters[trace.p2.index].control;
    });
    // The tick of the next contact counts as well, and shows no control.
    if (scene.moves.length === 2) expect(free.length > 0, `${scene.input} ${scene.gap}`).toBe(scene.gap > 1);
  }
  for (const scene of [...report.traps, ...report.punishes, ...report.strings])
    for (const reply of sample(scene.answers)) expectReply(scene, reply);
  for (const scene of report.knockdowns) {
    for (const reply of sample([...scene.meaty, ...scene.safeJumps])) {
      const trace = run(scene, { p1: reply.script });
      const [touch] = on(trace, 1, [...BLOWS, 'block'], reply.tick - 1);
      expect(trace.p2.at(touch.frame - 1).stance, `${scene.input}, ${reply.input}`).toBe('lying');
    }
  }
  for (const scene of report.traps) {
    if (scene.kind === 'unblockable') expect(on(run(scene), 1, BLOWS)).not.toEqual([]);
    else {
      const trace = run(scene, { p1: scene.p1 + ` ${scene.loop}`.repeat(20), p2: `${scene.p2} 1*900` });
      const blocks = on(trace, 1, ['block']);
      const between = trace.ticks.slice(blocks[0].frame, blocks.at(-1).frame);
      expect(blocks.length).toBeGreaterThan(20);
      expect(between.some(({ fighters }) => fighters[trace.p2.index].control)).toBe(false);
    }
  }
  return count;
}
