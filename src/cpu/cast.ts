import type { Actor } from '../define/actor.js';
import { formNamed } from '../define/compile/forms.js';
import { type Program, programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import type { Game } from '../define/game.js';

/** What a CPU knows of an actor's definition, as that actor is now. It knows every fighter's. */
export type Cast = (actor: Actor) => Program | undefined;

/** `names` are those of the fighters' characters, which a fighter in a form may not go by. */
export function castOf(
  fighters: readonly Actor[],
  names: readonly string[],
  characters: readonly Character[],
  game: Game | undefined,
): Cast {
  const own = fighters.map(({ name: present, style }, i) => {
    const name = names[i] ?? present;
    const character = characters.findLast((one) => programOf(one).forms[0].name === name);
    if (!character) throw new RangeError(`a CPU's characters must include "${name}", who is in the match`);
    return programOf(game?.inStyle(character, style) ?? character);
  });
  const spawned = own.flatMap(({ forms }) => forms).flatMap(({ dependencies }) => dependencies);
  const byName = new Map(spawned.map((one) => [one.name, one]));
  return ({ kind, id, form, name }) => (kind === 'fighter' ? (formNamed(own[id], form) ?? own[id]) : byName.get(name));
}
