import { fromFixed } from '../../math/fixed.js';
import { nameOf } from '../../math/interner.js';
import { Entity } from '../entity.js';
import type { World } from '../world.js';
import { ActorRecord, FighterRecord, HeadRecord } from './layout.js';
import { type ByName, byName, type Table, type Unit } from './record.js';

/** One field that differs between two copies of a world's memory. */
export interface Difference {
  /** The actor as it is in the first copy, or undefined for a field of the match itself. */
  readonly actor:
    | { readonly id: number; readonly name: string; readonly stateId: number; readonly stateName: string }
    | undefined;
  readonly field: string;
  readonly first: string;
  readonly second: string;
}

function show(world: World, unit: Unit, value: number | boolean): string {
  if (typeof value === 'boolean') return String(value);
  if (unit === 'thousandths') return String(fromFixed(value));
  if (unit === 'state') return value === 0 ? 'none' : String(world.states[value].id);
  if (unit === 'name') return value === 0 ? 'none' : nameOf(value);
  return String(value);
}

function compare(world: World, table: Table, first: ByName, second: ByName, entity?: Entity): Difference[] {
  const actor = entity?.stateKey
    ? { id: entity.id, name: entity.program.name, stateId: entity.state.id, stateName: entity.state.name }
    : undefined;
  const label = (name: string, i: number): string => {
    if (name === 'variables' && entity) return `variable "${entity.program.variables[i]?.name}"`;
    const shared = name === 'shared' && [...world.shape.sharedPositions].findLast(([, start]) => start <= i);
    if (shared) return `variable "${shared[0].name}"`;
    return name === 'payload' && actor ? `payload "${entity?.state.payloadKeys[i]}"` : `${name}[${i}]`;
  };
  return Object.entries(table).flatMap(([name, unit]) => {
    const [a, b] = [first[name], second[name]];
    const pairs: [string, number | boolean, number | boolean][] =
      typeof a === 'object'
        ? [...a].map((word, i) => [label(name, i), word, (b as Int32Array)[i]])
        : [[name === 'stateKey' ? 'state' : name, a, b as number]];
    return pairs
      .filter(([, x, y]) => x !== y)
      .map(([field, x, y]) => ({ actor, field, first: show(world, unit, x), second: show(world, unit, y) }));
  });
}

/** Names every field that differs between two snapshots' words, from the layout table. */
export function differencesOf(world: World, firstWords: Int32Array, secondWords: Int32Array): Difference[] {
  const [first, second] = [firstWords, secondWords].map((words) => {
    const padded = new Int32Array(Math.max(firstWords.length, secondWords.length));
    padded.set(words);
    return padded;
  });
  const heads = [first, second].map((words) => new HeadRecord(words, 0, world.shape.head));
  const found: Difference[] = [];
  for (let slot = 0; slot < Math.max(heads[0].slots, heads[1].slots); slot++) {
    const [a, b] = [first, second].map((words) => new Entity(world, slot, words));
    const named = a.stateKey ? a : b;
    // The state comes first: when it differs, most other differences follow from it.
    found.push(
      ...compare(
        world,
        { ...{ stateKey: 'state' }, ...ActorRecord.scalars, ...ActorRecord.lists },
        byName(a),
        byName(b),
        named,
      ),
    );
    if (!a.fighter || !b.fighter) continue;
    found.push(
      ...compare(
        world,
        { ...FighterRecord.scalars, ...FighterRecord.lists },
        byName(a.fighter),
        byName(b.fighter),
        named,
      ),
    );
  }
  return [
    ...found,
    ...compare(world, { ...HeadRecord.scalars, ...HeadRecord.lists }, byName(heads[0]), byName(heads[1])),
  ];
}
