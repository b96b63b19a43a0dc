import { parentPort, workerData } from 'node:worker_threads';
import type { Analysis } from '../analysis/index.js';
import { comboSearches } from './combos.js';
import { Content } from './content.js';
import { fuzzRuns } from './fuzz.js';
import type { Briefing } from './threads/crew.js';
import { attempt, type Order } from './threads/share.js';

// The entry point of each further thread of `combos` and `fuzz`.

const { command, name, flags, compiled } = workerData as Briefing;
const setUp = command === 'combos' ? comboSearches : fuzzRuns;
const { analyses } = await setUp(await Content.load(compiled), name, flags as never);

parentPort?.on('message', ({ analysis, job }: Order) => {
  parentPort?.postMessage(attempt(analyses[analysis] as Analysis<object, unknown, unknown>, job));
});
parentPort?.postMessage(undefined);
