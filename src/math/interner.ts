import { hashText } from './hash.js';

/**
 * Lets a word of the world memory stand for a value. The word is a hash of the value's content, so it is the same in
 * every process and survives a reload.
 */
export class Interner<Value> {
  private readonly ids = new Map<string, number>();
  private readonly values = new Map<number, Value>();

  /** A positive id for the value with this content. */
  intern(content: string, value: Value): number {
    let id = this.ids.get(content);
    if (id !== undefined) return id;
    id = (hashText(content) & 0x1fff_ffff) + 1;
    while (this.values.has(id)) id++;
    this.ids.set(content, id);
    this.values.set(id, value);
    return id;
  }

  get(id: number): Value {
    return this.values.get(id) as Value;
  }
}

const names = new Interner<string>();

/** The word that stands for a signal's, socket's or effect's name. */
export const nameId = (name: string): number => names.intern(name, name);
export const nameOf = (id: number): string => names.get(id);
