import * as core from '../../dist/index.js';
import * as roster from '../../dist/roster.js';

export const optionsOf = ({ roundRules }, { dojo, rook, vesper }) => ({
  stage: dojo,
  teams: [[rook], [vesper]],
  seed: 1,
  rules: roundRules({ bestOf: 99 }),
});

export const OPTIONS = optionsOf(core, roster);

/** The inputs of two hard CPUs. Only the fighting is kept: intros and endings are cheap, and would flatter the result. */
export function recordRounds(count, options = OPTIONS, { createCpu, createMatch } = core) {
  const match = createMatch(options);
  const characters = options.teams.flat();
  const cpus = [0, 1].map((player) => createCpu(match, { player, characters, level: 'hard' }));
  const rounds = [];
  const tally = { ticks: 0, hit: 0, block: 0, throw: 0, spawn: 0, largest: 0 };
  const step = () => {
    const inputs = cpus.map((cpu) => cpu.input());
    match.step(inputs);
    return inputs;
  };
  while (rounds.length < count) {
    while (match.round.phase !== 'fight') step();
    const round = { start: match.save(), inputs: [] };
    while (match.round.phase === 'fight') {
      round.inputs.push(step());
      tally.largest = Math.max(tally.largest, match.save().words.byteLength);
      for (const { type } of match.events) if (type in tally) tally[type]++;
    }
    tally.ticks += round.inputs.length;
    rounds.push({ ...round, words: Uint16Array.from(round.inputs.flat()) });
  }
  return { match, rounds, tally };
}

/** Plays the recorded rounds again, and returns the ticks. */
export function replayRounds({ match, rounds, tally }) {
  const pair = [0, 0];
  for (const { start, words } of rounds) {
    match.load(start);
    for (let i = 0; i < words.length; i += 2) {
      pair[0] = words[i];
      pair[1] = words[i + 1];
      match.step(pair);
    }
  }
  return tally.ticks;
}
