// It imports no build, so that each of those that are compared can be bundled with it.

export const optionsOf = ({ roundRules }, { dojo, rook, vesper }) => ({
  stage: dojo,
  teams: [[rook], [vesper]],
  seed: 1,
  rules: roundRules({ bestOf: 99 }),
});

/** Plays the recorded rounds again, and returns the ticks. */
export function replayRounds({ match, rounds }) {
  const pair = [0, 0];
  let ticks = 0;
  for (const { start, words } of rounds) {
    match.load(start);
    for (let i = 0; i < words.length; i += 2) {
      pair[0] = words[i];
      pair[1] = words[i + 1];
      match.step(pair);
    }
    ticks += words.length / 2;
  }
  return ticks;
}

const seen = ({ actors }) =>
  actors
    .map((actor) => [actor.name, actor.stateId, actor.stateTime, actor.x, actor.z, actor.health, actor.meter])
    .join();

/** Makes another build's fight out of recorded rounds. A round's `trace` is what was to be seen on each of its ticks. */
export function restage(match, recorded) {
  const rounds = recorded.map(({ lead, inputs, words }) => {
    for (const pair of lead) match.step(pair);
    const start = match.save();
    const trace = inputs.map((pair) => {
      match.step(pair);
      return seen(match);
    });
    return { start, words, trace: trace.join('\n') };
  });
  return { match, rounds };
}
