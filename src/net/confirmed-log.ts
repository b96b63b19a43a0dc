import { mix } from '../math/hash.js';

/** The ticks that can no longer change: what is compared, and fed to spectators. */
export class ConfirmedLog {
  /** Each player's word for every tick. */
  readonly inputs: readonly [number[], number[]] = [[], []];
  /** By frame. Each covers every checksum up to its frame, so a difference shows even if it heals or its packet is lost. */
  readonly digests: number[];

  constructor(firstChecksum: number) {
    this.digests = [firstChecksum | 0];
  }

  get frame(): number {
    return this.inputs[0].length;
  }

  add(first: number, second: number, checksum: number): void {
    this.digests.push(mix(this.digests[this.frame], checksum));
    this.inputs[0].push(first);
    this.inputs[1].push(second);
  }
}
