import { createCpu, defineCharacter } from '../../src/index.js';
import { arrange, openingOf } from '../../src/lab/model/recording.js';
import { Session } from '../../src/lab/model/session.js';
import { dojo, rook, vesper } from '../../src/roster.js';

const TICKS = 99 * 60;

/** With enough health that the fight lasts the whole round. */
const sturdy = ({ options }) => defineCharacter({ ...options, health: 1_000_000 });
const opponent = sturdy(vesper);

/** As after a save of Rook's. */
const version = () => [sturdy(rook), opponent];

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

/** Returns the work that follows a save: the whole round played again with new definitions. */
export function prepareReload(stints) {
  const session = cpuRound(stints);
  return () => {
    const content = [...version(), dojo];
    const start = performance.now();
    session.replay(session.recording, content);
    const milliseconds = performance.now() - start;
    if (session.take.reach !== TICKS) throw new Error(`the round ended at tick ${session.take.reach}`);
    return milliseconds;
  };
}
