import { createMatch, defineModule, deriveCharacter } from '../../dist/index.js';
import { harbor } from '../../dist/roster.js';
import { xstateFrames } from './baseline.js';
import { bundledGame, earlierDist, WITHOUT_EARLIER } from './builds.js';
import { inCheckout } from './checkout.js';
import { OPTIONS, recordRounds } from './fights.js';
import { garbageOf, medianOf, race, row } from './measure.js';
import { replayRounds } from './playback.js';

const ROLLBACK = 8;
/** V8 compiles each copy of a build a little differently. */
const COPIES = 3;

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

/** Races this build and the earlier one, both bundled, on the same inputs, for as many rounds as they play alike. */
async function besideEarlier({ rounds }) {
  const work = 'The same in a game bundled by Vite, against the earlier build';
  const dist = earlierDist();
  if (!dist) return row(work, WITHOUT_EARLIER);
  const builds = [await bundledGame(inCheckout('dist')), await bundledGame(dist)];
  const copies = [];
  for (let i = 0; i < 2 * COPIES; i++) {
    const game = await builds[i % 2]();
    copies.push({ game, ...game.restage(game.core.createMatch(game.optionsOf(game.core, game.roster)), rounds) });
  }
  const differing = copies[0].rounds.findIndex(({ trace }, i) => trace !== copies[1].rounds[i].trace);
  const alike = differing < 0 ? rounds.length : differing;
  if (alike === 0) return row(work, 'NOT MEASURED: the two builds play the first round differently');
  const pieces = copies.map(({ game, match, rounds }) => {
    const fight = { match, rounds: rounds.slice(0, alike) };
    return () => game.replayRounds(fight);
  });
  const times = Object.values(race(pieces));
  const [now, before] = [0, 1].map((build) => medianOf(times.filter((_, i) => i % 2 === build)));
  const measured = `${(now / before).toFixed(2)} × its ${before.toFixed(2)} µs`;
  return row(work, `${measured}, in ${alike} of ${rounds.length} rounds that play alike`, '≤ 1 ×', now <= before);
}

export async function benchTick() {
  const fight = recordRounds(12);
  const onHarbor = recordRounds(12, { ...OPTIONS, stage: harbor });
  const withForms = recordRounds(4, {
    ...OPTIONS,
    teams: OPTIONS.teams.map(([one], i) => [shifting(one, OPTIONS.teams[1 - i][0])]),
  });
  const { x, tick, formsTick, harborTick, copy, rollback } = race({
    x: xstateFrames(),
    tick: () => replayRounds(fight),
    harborTick: () => replayRounds(onHarbor),
    formsTick: () => replayRounds(withForms),
    copy: saveAndLoad(fight),
    rollback: rollBack(fight),
  });
  const garbage = await garbageOf(() => replayRounds(fight) + replayRounds(fight) + replayRounds(fight));
  const versus = (time) => `${time.toFixed(2)} µs = ${(time / x).toFixed(3)} × X`;
  const { ticks, hit, block, throw: throws, spawn } = fight.tally;
  const largest = Math.max(fight.tally.largest, onHarbor.tally.largest);
  return [
    row('Baseline X (XState)', `${x.toFixed(2)} µs`),
    row('The fight', `${ticks} ticks, ${hit} hits, ${block} blocks, ${throws} throws, ${spawn} spawns`),
    row('One 1v1 tick', versus(tick)),
    await besideEarlier(fight),
    row(
      'The same on the harbor, with its three objects',
      `${harborTick.toFixed(2)} µs = ${(harborTick / tick).toFixed(2)} × in the dojo`,
      '≤ 1.4 ×',
      harborTick <= 1.4 * tick,
    ),
    row('The same with fighters who change form every five seconds', versus(formsTick)),
    row('Save plus load', versus(copy), '≤ 0.1 × X', copy <= 0.1 * x),
    row('Largest snapshot, on either stage', `${largest} bytes`, '≤ 4096 bytes', largest <= 4096),
    row('Load, then 8 ticks, each saved', versus(rollback), '≤ 3 × X', rollback <= 3 * x),
    row('Garbage in steady play', `${garbage.toFixed(1)} bytes a tick`, '< 32 bytes', garbage < 32),
  ];
}
