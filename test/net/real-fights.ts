import { createMatch, Input, roundRules } from '../../src/index.js';
import { directionBits } from '../../src/input/bits.js';
import { createRandom } from '../../src/math/random.js';
import { dojo, harbor, rook, vesper } from '../../src/roster.js';
import { duel } from './simulated-link.js';

const MOTIONS = ['5', '5', '2', '6', '66666', '9', '656', '236', '623', '214', '236236', '63214', '11111111111111116'];
const { LP, MP, HP, LK, MK, HK, S1, S2, Left, Right } = Input;
const BUTTONS = [0, LP, MP, HP, LK, MK, HK, LP | LK, S1, S2, Left | Right];

/** Motions to either side, each ending in a button, so that specials, throws, tags and opposite directions occur. */
function brawling(random, ticks) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const words = [];
  while (words.length < ticks) {
    const facing = pick([1, -1]);
    for (const digit of pick(MOTIONS)) words.push(...Array(3).fill(directionBits(Number(digit), facing)));
    words.push(...Array(4).fill(words.at(-1) | pick(BUTTONS)));
  }
  return words;
}

/** A whole match of the bundled characters over a bad link. The seed decides the teams, the play and the link. */
export function realFight(seed, rounds) {
  const random = createRandom(seed);
  const tag = seed % 3 === 0;
  const options = {
    stage: seed % 2 ? dojo : harbor,
    teams: [tag ? [rook, vesper] : [rook], tag ? [vesper, rook] : [vesper]],
    teamMode: tag ? 'tag' : 'simultaneous',
    rules: roundRules(rounds),
    seed,
  };
  const outage = 2000 + random() * 10_000;
  const game = duel({
    build: () => createMatch(options),
    scripts: [brawling(random, 20_000), brawling(random, 20_000)],
    seed,
    latency: random() * 250,
    jitter: random() * 60,
    loss: random() * 0.2,
    duplication: random() * 0.1,
    drift: (random() - 0.5) * 0.02,
    outages: [[outage, outage + 3000]],
  });
  return { ...game, options };
}
