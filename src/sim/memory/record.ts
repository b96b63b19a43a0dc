/**
 * What a word means, for readable differences and for migration. `actor` is a slot + 1, `state` a key + 1, and both
 * are 0 for none. Flags share words.
 */
export type Unit = 'count' | 'thousandths' | 'flag' | 'actor' | 'state' | 'animation' | 'name' | 'bits';

export type Table = Readonly<Record<string, Unit>>;

export type Lengths<Lists extends Table> = { readonly [Name in keyof Lists]: number };

export type Fields<Scalars extends Table, Lists extends Table> = {
  -readonly [Name in keyof Scalars]: Scalars[Name] extends 'flag' ? boolean : number;
} & { readonly [Name in keyof Lists]: Int32Array } & { readonly words: Int32Array };

/** A class whose instances are windows onto the memory. */
export interface RecordClass<Scalars extends Table, Lists extends Table> {
  new (memory: Int32Array, start: number, lengths: Lengths<Lists>): Fields<Scalars, Lists>;
  readonly scalars: Scalars;
  readonly lists: Lists;
  sizeOf(lengths: Lengths<Lists>): number;
}

interface Window {
  readonly words: Int32Array;
}

// Stays within the small integers of every JavaScript engine.
const FLAGS_PER_WORD = 30;

function wordAccessor(offset: number): PropertyDescriptor {
  return {
    get(this: Window) {
      return this.words[offset];
    },
    set(this: Window, value: number) {
      this.words[offset] = value;
    },
  };
}

function flagAccessor(offset: number, bit: number): PropertyDescriptor {
  return {
    get(this: Window) {
      return (this.words[offset] & bit) !== 0;
    },
    set(this: Window, value: boolean) {
      this.words[offset] = value ? this.words[offset] | bit : this.words[offset] & ~bit;
    },
  };
}

/** Derives accessors and sizes from a table of fields. Lists come last, with lengths that each match chooses. */
export function defineRecord<const Scalars extends Table, const Lists extends Table>(
  scalars: Scalars,
  lists: Lists,
): RecordClass<Scalars, Lists> {
  const accessors: PropertyDescriptorMap = {};
  let scalarWords = 0;
  let flagCount = 0;
  let flagWord = 0;
  for (const [name, unit] of Object.entries(scalars)) {
    if (unit === 'flag' && flagCount % FLAGS_PER_WORD === 0) flagWord = scalarWords++;
    accessors[name] =
      unit === 'flag' ? flagAccessor(flagWord, 1 << (flagCount++ % FLAGS_PER_WORD)) : wordAccessor(scalarWords++);
  }

  class MemoryRecord {
    static readonly scalars = scalars;
    static readonly lists = lists;
    static sizeOf(lengths: Lengths<Lists>): number {
      return Object.keys(lists).reduce((size, name) => size + lengths[name], scalarWords);
    }

    declare readonly words: Int32Array;

    constructor(memory: Int32Array, start: number, lengths: Lengths<Lists>) {
      this.words = memory.subarray(start, start + MemoryRecord.sizeOf(lengths));
      let offset = scalarWords;
      for (const name of Object.keys(lists)) {
        Object.defineProperty(this, name, { value: this.words.subarray(offset, offset + lengths[name]) });
        offset += lengths[name];
      }
    }
  }
  Object.defineProperties(MemoryRecord.prototype, accessors);
  return MemoryRecord as unknown as RecordClass<Scalars, Lists>;
}

/** A record seen by field name, for the code that treats all fields alike. */
export type ByName = Record<string, number | boolean | Int32Array>;

export const byName = (record: Window): ByName => record as unknown as ByName;
