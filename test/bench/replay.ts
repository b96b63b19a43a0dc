import { createMatch, formatReplay, parseReplay, playReplay, recordReplay, roundRules } from 'statedef';
import { dojo, rook, vesper } from 'statedef/roster';
import { play } from '../../src/replay/index.js';

const HOUR = 60 * 60 * 60;

function timed(work) {
  const start = performance.now();
  const result = work();
  return [performance.now() - start, result];
}

const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];

/** An hour in which each player's input changes about eight times a second. */
function recordHour() {
  const match = createMatch({ stage: dojo, teams: [[rook], [vesper]], rules: roundRules({ bestOf: 99 }) });
  const recorder = recordReplay(match);
  const inputs = [0, 0];
  let state = 1;
  const random = (range) => {
    state = (state * 48271) % 2147483647;
    return state % range;
  };
  while (match.frame < HOUR) {
    if (random(4) === 0) inputs[random(2)] = random(16) | (random(3) === 0 ? 16 << random(6) : 0);
    match.step(inputs);
    recorder.record(inputs);
  }
  return recorder.replay();
}

const row = (work, ms, target) => ({
  work,
  measured: `${ms.toFixed(1)} ms`,
  target: `under ${target} ms`,
  met: ms < target,
});

export async function benchReplay() {
  const text = formatReplay(recordHour());
  const [parsing, replay] = timed(() => parseReplay(text));
  const player = playReplay(replay, [rook, vesper, dojo]);
  const [playing] = timed(() => player.seek(HOUR));
  const seeks = Array.from({ length: 101 }, (_, i) => timed(() => player.seek((i * 104_729) % HOUR))[0]);
  const options = { teams: [[rook], [vesper]], p1: '2MK until:contact 236HP', p2: { guard: 'afterFirstHit' } };
  const tests = Array.from({ length: 21 }, () => timed(() => play(options))[0]);
  return [
    row(`Read an hour's replay (${(text.length / 2 ** 20).toFixed(1)} MB)`, parsing, 500),
    row("Play an hour's replay to its end", playing, 5000),
    row('Seek within it, median', median(seeks), 16),
    row('`play` a two-move combo with the sync test, median', median(tests), 50),
  ];
}
