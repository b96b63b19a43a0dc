import { realFight } from '../net/real-fights.js';

const TICKS = 1_000_000;
const BUDGET_MS = 2;

/** Whole matches of the bundled characters over seeded bad links, each checked against an offline run. */
export async function benchNet() {
  let [ticks, matches, wrong, resimulated] = [0, 0, 0, 0];
  const deepest = [];
  while (ticks < TICKS) {
    const { sessions, run, offline } = realFight(++matches, { bestOf: 3, seconds: 60 });
    for (const session of sessions) {
      const tick = session.tick.bind(session);
      session.tick = (input) => {
        const start = performance.now();
        tick(input);
        const elapsed = performance.now() - start;
        const { rollback } = session.stats;
        resimulated += rollback;
        if (rollback === 8) deepest.push(elapsed);
      };
    }
    run(3_600_000);
    const expected = offline(100_000);
    const agrees = ({ status, match }) => status === 'finished' && match.checksum() === expected.checksum();
    if (!sessions.every(agrees)) wrong++;
    ticks += expected.frame;
  }
  deepest.sort((a, b) => a - b);
  const [median, slow] = [0.5, 0.99].map((share) => deepest[Math.floor(deepest.length * share)]);
  const count = (number) => number.toLocaleString('en');
  return [
    {
      work: 'Netplay over bad links (0–250 ms, up to 20% loss, a 3 s outage)',
      measured: `${wrong} of ${matches} matches differ from offline, in ${count(ticks)} ticks (${count(resimulated)} rolled back)`,
      target: `0 in ${count(TICKS)} ticks`,
      met: wrong === 0,
    },
    {
      work: 'A netplay tick with an 8-tick rollback',
      measured: `${median.toFixed(2)} ms median, ${slow.toFixed(2)} ms at the 99th percentile`,
      target: `under ${BUDGET_MS} ms at the 99th percentile`,
      met: slow < BUDGET_MS,
    },
  ];
}
