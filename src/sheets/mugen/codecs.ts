import { ImportError } from '../notes.js';

/** Unpacks `data` into `count` palette indices. */
export type Codec = (place: string, data: Uint8Array, count: number) => Uint8Array;

/** Packed bytes on one side and pixels on the other. Every packet takes a byte, so no input can loop for ever. */
class Unpacker {
  readonly pixels: Uint8Array;
  private read = 0;
  private written = 0;

  constructor(
    private readonly place: string,
    private readonly data: Uint8Array,
    count: number,
  ) {
    this.pixels = new Uint8Array(count);
  }

  get done(): boolean {
    return this.written >= this.pixels.length;
  }

  byte(): number {
    if (this.read < this.data.length) return this.data[this.read++];
    throw new ImportError(this.place, `the data ends after ${this.written} of ${this.pixels.length} pixels`);
  }

  // A typed array ignores writes past its end, which cuts off a last run that is too long.
  run(index: number, length: number): void {
    for (let i = 0; i < length; i++) this.pixels[this.written++] = index;
  }

  copy(distance: number, length: number): void {
    if (distance > this.written)
      throw new ImportError(this.place, `pixel ${this.written} copies from before the first`);
    for (let i = 0; i < length; i++, this.written++) this.pixels[this.written] = this.pixels[this.written - distance];
  }
}

/** A byte whose top two bits are `marker` holds a length for the index after it. Any other is one pixel. */
function runLength(marker: number): Codec {
  return (place, data, count) => {
    const stream = new Unpacker(place, data, count);
    while (!stream.done) {
      const byte = stream.byte();
      if (byte >> 6 === marker) stream.run(stream.byte(), byte & 0x3f);
      else stream.run(byte, 1);
    }
    return stream.pixels;
  };
}

export const unpackPcx = runLength(0b11);
export const unpackRle8 = runLength(0b01);

export const unpackRaw: Codec = (place, data, count) => {
  if (data.length < count) throw new ImportError(place, `the data ends after ${data.length} of ${count} pixels`);
  return new Uint8Array(data.subarray(0, count));
};

/** A packet is one long run of any index, then up to 127 short runs of five-bit indices. */
export const unpackRle5: Codec = (place, data, count) => {
  const stream = new Unpacker(place, data, count);
  while (!stream.done) {
    const length = stream.byte() + 1;
    const flags = stream.byte();
    stream.run(flags & 0x80 ? stream.byte() : 0, length);
    for (let left = flags & 0x7f; left > 0 && !stream.done; left--) {
      const short = stream.byte();
      stream.run(short & 0x1f, (short >> 5) + 1);
    }
  }
  return stream.pixels;
};

/** A control byte tells, from its lowest bit up, which of the next eight packets are copies and which are runs. */
export const unpackLz5: Codec = (place, data, count) => {
  const stream = new Unpacker(place, data, count);
  // Short copies each have two bits to spare. Those of four together are the distance of the fourth.
  let spareBits = 0;
  let shortCopies = 0;
  let control = 0;
  for (let packet = 0; !stream.done; packet++) {
    control = packet % 8 === 0 ? stream.byte() : control >> 1;
    const head = stream.byte();
    if ((control & 1) === 0) {
      stream.run(head & 0x1f, head >> 5 || stream.byte() + 8);
    } else if ((head & 0x3f) === 0) {
      stream.copy((head << 2) + stream.byte() + 1, stream.byte() + 3);
    } else {
      spareBits = ((spareBits << 2) | (head >> 6)) & 0xff;
      shortCopies++;
      stream.copy((shortCopies % 4 === 0 ? spareBits : stream.byte()) + 1, (head & 0x3f) + 1);
    }
  }
  return stream.pixels;
};
