import { createCpu, defineCharacter } from '../../src/index.js';
import { arrange, openingOf } from '../../src/lab/model/recording.js';
import { Session } from '../../src/lab/model/session.js';
import { dojo, rook, vesper } from '../../src/roster.js';

const TICKS = 99 * 60;
const TARGET_MILLISECONDS = 50;
const RUNS = 15;

/** New definitions, as after a save, with enough health that the fight lasts the whole round. */
const version = () => [rook, vesper].map(({ options }) => defineCharacter({ ...options, health: 1_000_000 }));

function cpuRound(stints) {
  const characters = version();
  const recording = { ...arrange({ stage: dojo, teams: characters.map((one) => [one]) }, true), stints };
  const match = openingOf(recording, [...characters, dojo]);
  const cpus = [0, 1].map((player) => createCpu(match, { player, characters, level: 'hard' }));
  while (match.frame < TICKS) {
    recording.inputs.push(cpus.map((cpu) => cpu.input()));
    match.step(recording.inputs.at(-1));
  }
  return new Session(recording, [...characters, dojo]);
}

function measure(work, session) {
  const times = Array.from({ length: RUNS }, () => {
    const content = [...version(), dojo];
    const start = performance.now();
    session.replay(session.recording, content);
    return performance.now() - start;
  });
  if (session.take.reach !== TICKS) throw new Error(`the round ended at tick ${session.take.reach}`);
  const median = times.sort((a, b) => a - b)[RUNS >> 1];
  return {
    work,
    measured: `${median.toFixed(1)} ms`,
    target: `under ${TARGET_MILLISECONDS} ms`,
    met: median < TARGET_MILLISECONDS,
  };
}

export async function benchLab() {
  return [
    measure('Re-simulate a 99-second round in the lab', cpuRound([])),
    measure('The same, with a dummy that guards afresh', cpuRound([{ from: 0, dummy: { guard: 'all' } }])),
  ];
}
