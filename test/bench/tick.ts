import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMatch, defineModule, deriveCharacter } from '../../dist/index.js';
import { harbor } from '../../dist/roster.js';
import { xstateFrames } from './baseline.js';
import { OPTIONS, recordRounds, replayRounds } from './fights.js';
import { garbageOf, race, row } from './measure.js';

const ROLLBACK = 8;

function shifting(character, other) {
  const onTick = (self) => self.match.frame % 300 === 0 && self.setForm(self.form ? undefined : 'other');
  const modules = [defineModule({ name: 'shifting', onTick })];
  return deriveCharacter(character, { modules, forms: { other: { from: other, modules } } });
}

function saveAndLoad({ rounds }) {
  const match = createMatch(OPTIONS);
  match.load(rounds[0].start);
  for (const inputs of rounds[0].inputs.slice(0, 600)) match.step(inputs);
  const snapshot = match.save();
  return () => {
    for (let i = 0; i < 50_000; i++) match.load(match.save(snapshot));
    return 50_000;
  };
}

/** Every frame goes back 8 ticks and runs them again, saving each. */
function rollBack({ rounds }) {
  const match = createMatch(OPTIONS);
  const ring = Array.from({ length: ROLLBACK + 1 }, () => match.save());
  const { start, inputs } = rounds[0];
  return () => {
    match.load(start);
    match.save(ring[0]);
    for (let from = 0; from + ROLLBACK <= inputs.length; from++) {
      match.load(ring[from % ring.length]);
      for (let tick = from; tick < from + ROLLBACK; tick++) {
        match.step(inputs[tick]);
        match.save(ring[(tick + 1) % ring.length]);
      }
    }
    return inputs.length - ROLLBACK + 1;
  };
}

/** The same fight in another build, given by its `dist` folder. */
async function fightIn(dist, { tally }) {
  const load = (name) => import(pathToFileURL(resolve(dist, name)).href);
  const [core, roster] = [await load('index.js'), await load('roster.js')];
  // A copy of the module, so that the two builds do not share what V8 learns about its loop.
  const fights = await import('./fights.js?earlier');
  const fight = fights.recordRounds(12, fights.optionsOf(core, roster), core);
  if (fight.tally.ticks !== tally.ticks)
    throw new Error(`the fight in ${dist} is another, so the two cannot be compared`);
  return () => fights.replayRounds(fight);
}

export async function benchTick() {
  const fight = recordRounds(12);
  const onHarbor = recordRounds(4, { ...OPTIONS, stage: harbor });
  const withForms = recordRounds(4, {
    ...OPTIONS,
    teams: OPTIONS.teams.map(([one], i) => [shifting(one, OPTIONS.teams[1 - i][0])]),
  });
  const { x, tick, formsTick, harborTick, copy, rollback, earlier } = race({
    x: xstateFrames(),
    tick: () => replayRounds(fight),
    harborTick: () => replayRounds(onHarbor),
    formsTick: () => replayRounds(withForms),
    copy: saveAndLoad(fight),
    rollback: rollBack(fight),
    ...(process.env.EARLIER_DIST && { earlier: await fightIn(process.env.EARLIER_DIST, fight) }),
  });
  const garbage = await garbageOf(() => replayRounds(fight) + replayRounds(fight) + replayRounds(fight));
  const versus = (time) => `${time.toFixed(2)} µs = ${(time / x).toFixed(3)} × X`;
  const { ticks, hit, block, throw: throws, spawn } = fight.tally;
  const largest = Math.max(fight.tally.largest, onHarbor.tally.largest);
  return [
    row('Baseline X (XState)', `${x.toFixed(2)} µs`),
    row('The fight', `${ticks} ticks, ${hit} hits, ${block} blocks, ${throws} throws, ${spawn} spawns`),
    row('One 1v1 tick', versus(tick), '≤ 0.2 × X', tick <= 0.2 * x),
    ...(earlier
      ? [
          row(
            'The same, against the earlier build',
            `${(tick / earlier).toFixed(2)} × its ${earlier.toFixed(2)} µs`,
            '≤ 1.05 ×',
            tick <= 1.05 * earlier,
          ),
        ]
      : []),
    row('The same on the harbor, with its three objects', versus(harborTick)),
    row('The same with fighters who change form every five seconds', versus(formsTick)),
    row('Save plus load', versus(copy), '≤ 0.1 × X', copy <= 0.1 * x),
    row('Largest snapshot, on either stage', `${largest} bytes`, '≤ 4096 bytes', largest <= 4096),
    row('Load, then 8 ticks, each saved', versus(rollback), '≤ 3 × X', rollback <= 3 * x),
    row('Garbage in steady play', `${garbage.toFixed(1)} bytes a tick`, '< 32 bytes', garbage < 32),
  ];
}
