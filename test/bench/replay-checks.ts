import { createCpu, createMatch, defineGame, formatReplay, parseReplay, recordReplay, roundRules } from 'statedef';
import * as mechanics from 'statedef/mechanics';
import { replayLinks } from 'statedef/net';
import { dojo, harbor, rook, vesper } from 'statedef/roster';
import { verifyReplay } from '../../src/replay/index.js';
import { race, row } from './measure.js';

const gauged = defineGame({ title: 'Gauges', modules: [mechanics.guardGauge(), mechanics.burst(), mechanics.dizzy()] });
const CONTENT = [rook, vesper, dojo, harbor, gauged];
const pairs = [Array.of(rook, vesper), Array.of(vesper, rook)];

const LINE_UPS = {
  '1v1': { stage: dojo, teams: [[rook], [vesper]] },
  '1v1 with gauges and objects': { stage: harbor, teams: [[rook], [vesper]], game: gauged },
  tag: { stage: dojo, teams: pairs, teamMode: 'tag' },
  '2v2': { stage: dojo, teams: pairs },
};

function cpuMatch(options, ticks = Infinity) {
  const match = createMatch({ rules: roundRules({ bestOf: ticks === Infinity ? 3 : 99 }), seed: 1, ...options });
  const recorder = recordReplay(match);
  const cpus = Array.from({ length: match.playerCount }, (_, player) =>
    createCpu(match, { player, characters: [rook, vesper] }),
  );
  while (match.round.phase !== 'over' && match.frame < ticks) {
    const words = cpus.map((cpu) => cpu.input());
    match.step(words);
    recorder.record(words);
  }
  return recorder.replay();
}

/** The file that the releases before format 2 wrote of the same match. */
const inFormat1 = (replay) => formatReplay({ ...replay, recordedBy: undefined, tracks: undefined });

const verifying = (text) => () => {
  const replay = parseReplay(text);
  if (verifyReplay(replay, CONTENT).divergence) throw new Error('a replay differs');
  return replay.ticks;
};

const ratio = (work, more, fewer, limit) =>
  row(work, `${(more / fewer).toFixed(2)} ×`, `≤ ${limit} ×`, more / fewer <= limit);

/** What checking every tick costs, against checkpoints alone. */
export async function benchReplayChecks() {
  const rows = [];
  for (const [name, options] of Object.entries(LINE_UPS)) {
    const replay = cpuMatch(options);
    const [before, now] = [inFormat1(replay), formatReplay(replay)];
    const times = race({ before: verifying(before), now: verifying(now) });
    rows.push(
      ratio(
        `A CPU match, ${name}: size in format 2 (${Math.round(now.length / 1024)} KB) against format 1`,
        now.length,
        before.length,
        3,
      ),
      ratio(`The same: reading and verifying (${times.now.toFixed(1)} µs a tick)`, times.now, times.before, 1.5),
    );
  }
  const [short, long] = [5000, 50_000].map((ticks) => verifying(formatReplay(cpuMatch(LINE_UPS['1v1'], ticks))));
  const times = race({ short, long });
  const { length } = (await replayLinks(cpuMatch(LINE_UPS['1v1']), ''))(1);
  return [
    ...rows,
    ratio('Verifying a tick of 50,000, against one of 5,000', times.long, times.short, 1.1),
    row('A link to the 1v1 match, without the address', `${length} characters`, 'under 2,000', length < 2000),
  ];
}
