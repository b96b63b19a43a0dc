import { expect, test } from 'vitest';
import { runAlone } from '../../src/analysis/analysis.js';
import { comboSearch, fuzzing } from '../../src/analysis/index.js';
import { attempt, share } from '../../src/cli/threads/share.js';
import { createRandom } from '../../src/math/random.js';
import { boxer } from '../replay/boxer.js';
import { character, strike } from '../support/fixtures.js';

/** Helpers with analyses of their own, who get copies of their jobs and answer whenever the seed says. */
function crewOf(size, setUp, seed) {
  const random = createRandom(seed);
  const helpers = Array.from({ length: size }, () => {
    const [analyses, queue] = [setUp(), []];
    return {
      ready: true,
      done: 0,
      get load() {
        return queue.length;
      },
      send: (order, onOutcome) => queue.push([structuredClone(order), onOutcome]),
      answer() {
        const [[{ analysis, job }, onOutcome]] = queue.splice(0, 1);
        this.done++;
        onOutcome(structuredClone(attempt(analyses[analysis], job)));
      },
    };
  });
  const busy = () => helpers.filter(({ load }) => load > 0);
  const poll = async () => {
    for (const helper of busy()) if (random() < 0.6) helper.answer();
  };
  return {
    helpers,
    poll,
    wait: async () =>
      busy()
        .at(Math.floor(random() * busy().length))
        .answer(),
  };
}

const trapped = character([strike(1000), { id: 2000, components: { control: false } }], {
  commands: [
    { input: 'LP', to: 1000 },
    { input: '236K', to: 2000 },
  ],
});

test.each([
  ['combos', () => [false, true].map((corner) => comboSearch(boxer, { corner, budget: 40_000 }))],
  ['fuzz', () => [fuzzing(trapped, { ticks: 1500 })]],
])('%s finds the same with any number of helpers, in whatever order they answer', async (_, setUp) => {
  const alone = setUp().map(runAlone);
  expect(alone[0].combos ?? alone[0].failures).not.toEqual([]);
  for (const size of [1, 5]) {
    const crew = crewOf(size, setUp, size);
    expect(await share(setUp(), crew)).toEqual(alone);
    expect(crew.helpers[0].done).toBeGreaterThan(0);
  }
});

test('a job that throws matters only once the plan needs it, and keeps its error', async () => {
  const jobs = [1, 2, 3, 4].map((n) => ({ n }));
  const setUp = (needed) => () => [
    {
      work: ({ n }) => (n === 3 ? BigInt(n + 0.5) : n),
      *plan() {
        let sum = 0;
        for (const [i, job] of jobs.slice(0, needed).entries()) sum += yield { job, upcoming: () => jobs.slice(i + 1) };
        return sum;
      },
    },
  ];
  expect(await share(setUp(2)(), crewOf(2, setUp(2), 1))).toEqual([3]);
  await expect(share(setUp(4)(), crewOf(2, setUp(4), 1))).rejects.toThrow(RangeError);
});
