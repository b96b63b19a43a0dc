import type { CompiledGroup, CompiledState } from '../../define/compile/program.js';
import type { Entity } from '../../sim/entity.js';
import { type Match, worldOf } from '../../sim/match.js';
import { placeOf, type Violation } from './violation.js';

type Owner = CompiledState | CompiledGroup;

const ownersOf = ({ state }: Entity): Owner[] => [...state.groups, state];
const isIn = ({ state }: Entity, owner: Owner): boolean =>
  'id' in owner ? owner === state : state.groups.includes(owner);

function unpaired(owner: Owner, { program }: Entity, what: string): Violation {
  const place = 'id' in owner ? placeOf(owner) : `${program.name}, group "${owner.source.name}"`;
  return { rule: 'hooks', message: `${place}: ${what}`, key: `hooks ${place}` };
}

/** Watches that enter and exit hooks pair up. It must see the match from its first tick, and without any `load`. */
export class HookWatch {
  /** By an actor's id: the states and groups that it has entered and not yet left. */
  private readonly open = new Map<number, { readonly entity: Entity; readonly owners: Owner[] }>();
  private found: Violation | undefined;

  constructor(match: Match) {
    const world = worldOf(match);
    for (const entity of world.actors) if (entity.live) this.open.set(entity.id, { entity, owners: ownersOf(entity) });
    world.onHooks = (entity, owner, entering) => {
      const { owners } = this.open.get(entity.id) ?? { owners: [] as Owner[] };
      this.open.set(entity.id, { entity, owners });
      if (entering) owners.push(owner);
      else if (owners.includes(owner)) owners.splice(owners.lastIndexOf(owner), 1);
      else this.found ??= unpaired(owner, entity, 'its exit hooks ran without its enter hooks');
    };
  }

  /** Call it after each step. */
  check(): Violation | undefined {
    for (const [id, { entity, owners }] of this.open) {
      const isGone = !entity.active || entity.id !== id;
      if (isGone) this.open.delete(id);
      // A state that was interrupted stays entered while it waits.
      else if (!entity.state.neutral || entity.interrupted !== 0) continue;
      const left = isGone ? owners[0] : owners.find((owner) => !isIn(entity, owner));
      if (left) this.found ??= unpaired(left, entity, 'it was left without its exit hooks');
    }
    return this.found;
  }
}
