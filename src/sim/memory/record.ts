/**
 * What a word means, for readable differences and for migration. `actor` is a slot + 1, `state` a key + 1, and both
 * are 0 for none. Flags share words.
 */
export type Unit = 'count' | 'thousandths' | 'flag' | 'actor' | 'state' | 'animation' | 'name' | 'bits';

export type Table = Readonly<Record<string, Unit>>;

export type Lengths<Lists extends Table> = { readonly [Name in keyof Lists]: number };

export type Fields<Scalars extends Table, Lists extends Table> = {
  -readonly [Name in keyof Scalars]: Scalars[Name] extends 'flag' ? boolean : number;
} & { readonly [Name in keyof Lists]: Int32Array } & Window &
  NarrowWindow;

/** The scalars that need less than a word: bytes run from -128 to 127, and halves from 0 to 65,535. */
interface Narrow<Name> {
  readonly bytes?: readonly Name[];
  readonly halves?: readonly Name[];
}

/** A class whose instances are windows onto the memory. */
export interface RecordClass<Scalars extends Table, Lists extends Table> {
  new (memory: Int32Array, start: number, lengths: Lengths<Lists>): Fields<Scalars, Lists>;
  readonly scalars: Scalars;
  readonly lists: Lists;
  sizeOf(lengths: Lengths<Lists>): number;
  /** Where one of its halves lies in `halves`. */
  halfOf(name: keyof Scalars): number;
}

interface Window {
  readonly words: Int32Array;
}

interface NarrowWindow {
  readonly halves: Uint16Array;
  readonly bytes: Int8Array;
}

/** Reverses the parts of a word on a big-endian machine, so that its words, and so its checksums, are everybody's. */
const BYTE_ORDER = new Int8Array(Int32Array.of(0x0001_0203).buffer)[3];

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

// V8 inlines only the shortest functions everywhere, so each width has accessors of its own.

function halfAccessor(offset: number): PropertyDescriptor {
  return {
    get(this: NarrowWindow) {
      return this.halves[offset];
    },
    set(this: NarrowWindow, value: number) {
      this.halves[offset] = value;
    },
  };
}

function byteAccessor(offset: number): PropertyDescriptor {
  return {
    get(this: NarrowWindow) {
      return this.bytes[offset];
    },
    set(this: NarrowWindow, value: number) {
      this.bytes[offset] = value;
    },
  };
}

function flagAccessor(offset: number, bit: number): PropertyDescriptor {
  return {
    get(this: Window) {
      return (this.words[offset] & bit) !== 0;
    },
    set(this: Window, value: boolean) {
      const { words } = this;
      words[offset] = value ? words[offset] | bit : words[offset] & ~bit;
    },
  };
}

/** Derives accessors and sizes from a table of fields. Lists come last, with lengths that each match chooses. */
export function defineRecord<const Scalars extends Table, const Lists extends Table>(
  scalars: Scalars,
  lists: Lists,
  { halves = [], bytes = [] }: Narrow<keyof Scalars & string> = {},
): RecordClass<Scalars, Lists> {
  const accessors: PropertyDescriptorMap = {};
  const halfOf = (name: keyof Scalars & string): number => halves.indexOf(name) ^ (BYTE_ORDER >> 1);
  for (const name of halves) accessors[name] = halfAccessor(halfOf(name));
  for (const [i, name] of bytes.entries()) accessors[name] = byteAccessor((2 * halves.length + i) ^ BYTE_ORDER);
  let scalarWords = Math.ceil((2 * halves.length + bytes.length) / 4);
  let flagCount = 0;
  let flagWord = 0;
  for (const [name, unit] of Object.entries(scalars)) {
    if (Object.hasOwn(accessors, name)) continue;
    if (unit === 'flag' && flagCount % FLAGS_PER_WORD === 0) flagWord = scalarWords++;
    accessors[name] =
      unit === 'flag' ? flagAccessor(flagWord, 1 << (flagCount++ % FLAGS_PER_WORD)) : wordAccessor(scalarWords++);
  }

  class MemoryRecord {
    static readonly scalars = scalars;
    static readonly lists = lists;
    static readonly halfOf = halfOf;
    static sizeOf(lengths: Lengths<Lists>): number {
      return Object.keys(lists).reduce((size, name) => size + lengths[name], scalarWords);
    }

    declare readonly words: Int32Array;
    declare readonly halves: Uint16Array;
    declare readonly bytes: Int8Array;

    constructor(memory: Int32Array, start: number, lengths: Lengths<Lists>) {
      this.words = memory.subarray(start, start + MemoryRecord.sizeOf(lengths));
      this.halves = new Uint16Array(memory.buffer, this.words.byteOffset, 2 * this.words.length);
      this.bytes = new Int8Array(memory.buffer, this.words.byteOffset, 4 * this.words.length);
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
