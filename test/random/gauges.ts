import { createMatch, defineGame, defineModule } from 'statedef';
import * as mechanics from 'statedef/mechanics';
import { Failure } from './properties.js';

// Every mechanic at once, and the property that their gauges follow the hits that landed.

const SIZE = { guard: 80, dizzy: 150 };
const [CRUSH, DIZZY] = [8030, 8040];

/** So that short matches get to the end of each gauge. Without recovery, only hits move one. */
const TUNINGS = {
  dizzy: { size: SIZE.dizzy, recovery: 0, ticks: 40 },
  guardGauge: { size: SIZE.guard, recovery: 0 },
  romanCancel: { cost: 50 },
  burst: { refill: 300 },
  percentDamage: { limit: 60 },
};
const made = Object.fromEntries(Object.entries(mechanics).map(([name, make]) => [name, make(TUNINGS[name])]));

let witness = () => {};

/** It comes first, so its final hook sees a hit as the fighter's own hooks have left it, and before any mechanic's. */
const spy = defineModule({
  name: 'spy',
  takingHit: (_self, hit) => hit.finally((_, late) => late.set('spy.damage', late.damage)),
  tookHit: (self, hit) =>
    witness({ victim: self.id, outcome: hit.outcome, base: hit.baseDamage, damage: hit.get('spy.damage') }),
});

export const everyMechanic = defineGame({ title: 'Everything', modules: [spy, ...Object.values(made)] });

const sum = (blows, outcome, key) =>
  blows.reduce((total, blow) => total + (outcome && blow.outcome !== outcome ? 0 : blow[key]), 0);

/** What each gauge must show after a tick, from what it showed before, the blows taken, and the changes of state. */
const EXPECTED = {
  guardGauge: (before, blows, changes) =>
    changes.some(({ to }) => to === CRUSH) ? undefined : Math.max(0, before - sum(blows, 'block', 'base')),
  dizzy: (before, blows, changes) =>
    changes.some(({ from }) => from === DIZZY) ? undefined : Math.min(SIZE.dizzy, before + sum(blows, 'hit', 'base')),
  percentDamage: (before, blows) => Math.min(999, before + sum(blows, undefined, 'damage') / 10),
};

export function gaugesFollowHits(options, inputs) {
  if (options.game !== everyMechanic) return;
  const match = createMatch(options);
  const read = (fighter, name) => fighter.get(made[name].gauges[0].variable);
  let blows = [];
  witness = (blow) => blows.push(blow);
  try {
    for (const [tick, played] of inputs.entries()) {
      const before = match.fighters.map((fighter) => Object.keys(EXPECTED).map((name) => read(fighter, name)));
      blows = [];
      match.step(played);
      for (const fighter of match.fighters) {
        const taken = blows.filter(({ victim }) => victim === fighter.id);
        const landed = match.events.filter(
          ({ type, other }) => other === fighter.id && /^(hit|block|armor)$/.test(type),
        );
        if (landed.length !== taken.length)
          throw new Failure('gauge', tick, `${landed.length} blows landed, and modules heard of ${taken.length}`);
        const changes = match.events.filter(({ type, actor }) => type === 'state' && actor === fighter.id);
        for (const [i, [name, expected]] of Object.entries(EXPECTED).entries()) {
          const wanted = expected(before[fighter.id][i], taken, changes);
          if (Math.abs(read(fighter, name) - wanted) > 0.01)
            throw new Failure('gauge', tick, `p${fighter.id + 1}'s ${name} is ${read(fighter, name)}, not ${wanted}`);
        }
      }
    }
  } finally {
    witness = () => {};
  }
}
