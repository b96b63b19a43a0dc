import { Base, type Character, graphOf } from 'statedef';

/** One line of a move list. */
export interface ListedMove {
  readonly name: string;
  /** In arrows, for a fighter who faces right. */
  readonly input: string;
  readonly kind: 'move' | 'followUp' | 'super';
}

const ARROWS = ' ↙↓↘←·→↖↑↗';

/** `[4]6P` becomes `hold ←, → + P`. */
export function spell(notation: string): string {
  const [, charge, steps, buttons] = /^(?:\[(\d)\])?(\d*)\+?(.*)$/.exec(notation) ?? [];
  const motion = /^(360|720)$/.test(steps) ? steps : [...steps].map((step) => ARROWS[Number(step)]).join(' ');
  const stick = [charge && `hold ${ARROWS[Number(charge)]},`, motion].filter(Boolean).join(' ');
  return [stick, buttons].filter(Boolean).join(' + ');
}

/** A character's specials, follow-ups, supers and chords, read from its graph of states. Plain normals are left out. */
export function moveListOf(character: Character): ListedMove[] {
  const { states, transitions } = graphOf(character);
  const listed = new Set<number>();

  function movesFrom(origins: readonly number[], isFollowUp: boolean): ListedMove[] {
    const commands = transitions.filter(({ from, kind }) => kind === 'command' && origins.includes(from));
    const ids = [...new Set(commands.map(({ to }) => to))].sort((a, b) => a - b);
    return ids.flatMap((id) => {
      const { name, tags, type } = states.find((state) => state.id === id) ?? states[0];
      const inputs = [...new Set(commands.filter(({ to }) => to === id).map(({ label }) => label))];
      const isSuper = tags.includes('super');
      const isNotable = isSuper || tags.includes('special') || (type === 'attack' && /[\d+]/.test(inputs[0]));
      if (listed.has(id) || !(isNotable || (isFollowUp && type === 'attack'))) return [];
      listed.add(id);
      // One move on each of the three strengths is one line.
      const input = spell(inputs.length === 3 ? inputs[0].replace(/[LMH]([PK])$/, '$1') : inputs[0]);
      const kind = isSuper ? 'super' : isFollowUp ? 'followUp' : 'move';
      return [{ name, input, kind } as const, ...movesFrom([id], true)];
    });
  }

  return movesFrom([Base.idle, Base.jump], false).sort(
    (a, b) => Number(a.kind === 'super') - Number(b.kind === 'super'),
  );
}
