import { defineGame } from '../../dist/index.js';
import * as mechanics from '../../dist/mechanics.js';
import { OPTIONS, recordRounds, replayRounds } from './fights.js';
import { garbageOf, race, row } from './measure.js';

export async function benchMechanics() {
  const modules = Object.values(mechanics).map((mechanic) => mechanic());
  const plain = recordRounds(12);
  const full = recordRounds(12, { ...OPTIONS, game: defineGame({ title: 'Everything', modules }) });
  const times = race({ plain: () => replayRounds(plain), full: () => replayRounds(full) });
  const ratio = times.full / times.plain;
  const garbage = await garbageOf(() => replayRounds(full) + replayRounds(full) + replayRounds(full));
  const measured = `${times.full.toFixed(2)} µs = ${ratio.toFixed(2)} × without`;
  return [
    row(`One 1v1 tick with all ${modules.length} mechanics`, measured, '≤ 2 ×', ratio <= 2),
    row('Its garbage', `${garbage.toFixed(1)} bytes a tick`, '< 32 bytes', garbage < 32),
  ];
}
