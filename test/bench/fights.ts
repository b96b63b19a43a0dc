import * as core from '../../dist/index.js';
import * as roster from '../../dist/roster.js';
import { optionsOf } from './playback.js';

export const OPTIONS = optionsOf(core, roster);

/**
 * The inputs of two hard CPUs. Only the fighting is played again: intros and endings, whose inputs are each round's
 * `lead`, are cheap, and would flatter the result.
 */
export function recordRounds(count, options = OPTIONS) {
  const match = core.createMatch(options);
  const characters = options.teams.flat();
  const cpus = [0, 1].map((player) => core.createCpu(match, { player, characters, level: 'hard' }));
  const rounds = [];
  const tally = { ticks: 0, hit: 0, block: 0, throw: 0, spawn: 0, largest: 0 };
  const step = () => {
    const inputs = cpus.map((cpu) => cpu.input());
    match.step(inputs);
    return inputs;
  };
  while (rounds.length < count) {
    const lead = [];
    while (match.round.phase !== 'fight') lead.push(step());
    const round = { lead, start: match.save(), inputs: [] };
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
