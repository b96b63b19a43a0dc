import type { Draft } from '../../sheets/index.js';

/** A draft's moves and stand-ins, as plain data. */
export function summarizeDraft({ moves, missing, standIns }: Draft) {
  return {
    moves: moves.map(({ name, animation, input, stance, startup, attack }) => ({
      name,
      animation,
      input,
      stance,
      startup,
      damage: attack.damage,
    })),
    missing,
    standIns: Object.fromEntries(standIns.map(({ name, how }) => [name, how])),
  };
}

/** The same as titled lists. */
export function describeDraft(draft: Draft): Record<string, string[]> {
  const { moves, missing, standIns } = summarizeDraft(draft);
  const inputs = moves.map(({ input, stance }) => (stance === 'standing' ? input : `${input} (${stance})`));
  const [inputWidth, nameWidth] = [inputs, moves.map(({ name }) => name)].map((texts) =>
    Math.max(...texts.map(({ length }) => length)),
  );
  const plain = missing.filter((name) => !(name in standIns));
  return {
    Moves: moves.map(
      ({ name, startup, damage }, i) =>
        `${inputs[i].padEnd(inputWidth)}  ${name.padEnd(nameWidth)}  startup ${startup}, damage ${damage}`,
    ),
    'Missing animations': [
      ...Object.entries(standIns).map(([name, how]) => `${name} is posed from ${how}`),
      ...(plain.length > 0 ? [`A related animation plays for ${plain.join(', ')}`] : []),
    ],
  };
}
