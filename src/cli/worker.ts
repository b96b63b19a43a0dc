import { once } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import type { Analysis } from '../analysis/index.js';
import { answerSearches } from './answers.js';
import { comboSearches } from './combos.js';
import { Content } from './content.js';
import { fuzzRuns } from './fuzz.js';
import type { Briefing } from './threads/crew.js';
import { type Order, serve } from './threads/share.js';

// The entry point of each further thread of `answers`, `combos` and `fuzz`.

const port = parentPort as MessagePort;
// All content includes the roster, which can be made while the briefing is awaited.
const [[briefing]] = await Promise.all([once(port, 'message'), import('../roster.js')]);
const { command, name, flags, compiled } = briefing as Briefing;
const setUp = { answers: answerSearches, combos: comboSearches, fuzz: fuzzRuns }[command];
const { analyses } = await setUp(await Content.load(compiled), name, flags as never);

port.on('message', (order: Order) => port.postMessage(serve(analyses as Analysis<object, unknown, unknown>[], order)));
port.postMessage(undefined);
