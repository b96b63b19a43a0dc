import { boxes, defineGame, defineModule } from '../../dist/index.js';
import * as mechanics from '../../dist/mechanics.js';
import { OPTIONS, recordRounds } from './fights.js';
import { garbageOf, race, row } from './measure.js';
import { replayRounds } from './playback.js';

/** What only some games use, on every tick. */
const extras = defineModule({
  name: 'extras',
  addons: [boxes({ scale: (self) => (self.grounded ? 1 : 2) })],
  onTick: (self) => self.stateTime === 0 && self.hasten(1.5, 10),
  meetingHit(_self, hit) {
    hit.outcome = 'reversal';
  },
});

export async function benchMechanics() {
  const modules = Object.values(mechanics).map((mechanic) => mechanic());
  const plain = recordRounds(12);
  const full = recordRounds(12, { ...OPTIONS, game: defineGame({ title: 'Everything', modules }) });
  const shaped = recordRounds(12, { ...OPTIONS, game: defineGame({ title: 'Extras', modules: [extras] }) });
  const times = race({
    plain: () => replayRounds(plain),
    full: () => replayRounds(full),
    shaped: () => replayRounds(shaped),
  });
  const shapedGarbage = await garbageOf(() => replayRounds(shaped) + replayRounds(shaped) + replayRounds(shaped));
  const ratio = times.full / times.plain;
  const garbage = await garbageOf(() => replayRounds(full) + replayRounds(full) + replayRounds(full));
  const measured = `${times.full.toFixed(2)} µs = ${ratio.toFixed(2)} × without`;
  return [
    row(`One 1v1 tick with all ${modules.length} mechanics`, measured, '≤ 2 ×', ratio <= 2),
    row('Its garbage', `${garbage.toFixed(1)} bytes a tick`, '< 32 bytes', garbage < 32),
    row('One with hastes, scaled boxes and clashes', `${(times.shaped / times.plain).toFixed(2)} × without`),
    row('Its garbage', `${shapedGarbage.toFixed(1)} bytes a tick`, '< 32 bytes', shapedGarbage < 32),
  ];
}
