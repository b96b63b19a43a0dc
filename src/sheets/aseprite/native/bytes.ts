import { inflateSync } from 'node:zlib';
import { ImportError } from '../../notes.js';

/** Reads a part of a little-endian file in order, and never past the part's end. */
export class Bytes {
  constructor(
    private readonly file: string,
    private readonly data: Buffer,
    private readonly what = 'the file',
    private readonly start = 0,
    private readonly end = data.length,
    private at = start,
  ) {}

  get place(): string {
    return this.start === 0 ? this.file : `${this.file}: ${this.what} at byte ${this.start}`;
  }

  get left(): number {
    return this.end - this.at;
  }

  fail(reason: string): never {
    throw new ImportError(this.place, reason);
  }

  skip(length: number): this {
    this.advance(length);
    return this;
  }

  byte(): number {
    return this.data[this.advance(1)];
  }

  word(): number {
    return this.data.readUInt16LE(this.advance(2));
  }

  short(): number {
    return this.data.readInt16LE(this.advance(2));
  }

  dword(): number {
    return this.data.readUInt32LE(this.advance(4));
  }

  long(): number {
    return this.data.readInt32LE(this.advance(4));
  }

  text(): string {
    return this.take(this.word()).toString('utf8');
  }

  take(length: number): Buffer {
    const start = this.advance(length);
    return this.data.subarray(start, start + length);
  }

  /** The next part, which starts with its own length. */
  part(what: string): Bytes {
    const start = this.at;
    const length = this.left < 4 ? 4 : Math.max(4, this.data.readUInt32LE(start));
    const part = new Bytes(this.file, this.data, what, start, start + length, start + 4);
    if (length > this.left)
      part.fail(`it is cut off: it needs ${length} bytes, and ${this.what} has ${this.left} left`);
    this.at += length;
    return part;
  }

  private advance(length: number): number {
    if (length > this.left) this.fail(`it is cut off at byte ${this.end}`);
    this.at += length;
    return this.at - length;
  }
}

/** Unpacks exactly `length` bytes. */
export function inflate(place: string, packed: Buffer, length: number): Buffer {
  try {
    const bytes = inflateSync(packed, { maxOutputLength: Math.max(1, length) });
    if (bytes.length < length) throw new Error(`they fill ${bytes.length} of ${length} bytes`);
    return bytes;
  } catch (error) {
    const cause = error instanceof RangeError ? `they fill more than ${length} bytes` : (error as Error).message;
    throw new ImportError(place, `its pixels are damaged: ${cause}`);
  }
}
