import { rook } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { runAlone } from '../../src/analysis/analysis.js';
import { comboSearch, fuzzing } from '../../src/analysis/index.js';
import { usualThreads, withThreads } from '../../src/cli/threads/crew.js';
import { serve, share } from '../../src/cli/threads/share.js';
import { createRandom } from '../../src/math/random.js';
import { boxer } from '../replay/boxer.js';
import { character, strike } from '../support/fixtures.js';
import { project } from './rig.js';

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
        const [[order, onOutcome]] = queue.splice(0, 1);
        const outcome = serve(analyses, order);
        if (outcome) this.done++;
        onOutcome(structuredClone(outcome));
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

describe('jobs in the queue of a helper', () => {
  const jobs = Array.from({ length: 40 }, (_, n) => ({ n }));
  const summing = (log) => () => [
    {
      work: ({ n }) => log.push(n) && n,
      *plan() {
        let sum = 0;
        for (const [i, job] of jobs.entries()) sum += yield { job, upcoming: () => jobs.slice(i + 1) };
        return sum;
      },
    },
  ];
  const each = jobs.map(({ n }) => n);

  test.each([1, 2, 3])('are each done once: seed %i', async (seed) => {
    const log = [];
    expect(await share(summing(log)(), crewOf(3, summing(log), seed))).toEqual([780]);
    expect(log.toSorted((a, b) => a - b)).toEqual(each);
  });

  test('are taken back from one that does not get to them', async () => {
    const log = [];
    const { helpers } = crewOf(1, summing(log), 1);
    const wait = () => Promise.reject(new Error('it waited'));
    expect(await share(summing(log)(), { helpers, poll: async () => {}, wait })).toEqual([780]);
    expect(helpers[0].load).toBeGreaterThan(0);
    while (helpers[0].load > 0) helpers[0].answer();
    expect(log.toSorted((a, b) => a - b)).toEqual(each);
  });
});

test('a short run leaves half of the cores to the compiler', () => {
  expect([1, 2, 8].map((cores) => usualThreads(true, cores))).toEqual([1, 1, 4]);
  expect([1, 2, 8].map((cores) => usualThreads(false, cores))).toEqual([1, 2, 8]);
});

test('a real thread takes its briefing, and plays a match as this one would', async () => {
  project();
  const bout = () => ({ index: 0, ticks: 50, deadEnds: [] });
  const idle = {
    // This thread only marks time, until the other has started and answered.
    work: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20),
    *plan() {
      const jobs = [bout(), bout()];
      while (true) {
        const result = yield { job: jobs.shift(), upcoming: () => jobs };
        if (result !== 'timed-out') return result;
        jobs.push(bout());
      }
    },
  };
  const briefing = {
    command: 'fuzz',
    name: 'rook',
    flags: { seed: 5 },
    compiled: { files: new Set(), modules: new Map() },
  };
  await withThreads(2, async (runShared) => {
    expect(await runShared([idle], briefing)).toEqual([fuzzing(rook, { seed: 5 }).work(bout())]);
  });
});
