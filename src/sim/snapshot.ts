import { Image } from './memory/image.js';
import type { World } from './world.js';

/**
 * A copy of everything that changes in a match. It fits any match of the same content and teams in the same process,
 * and is not a file format: store a replay instead.
 */
export interface Snapshot {
  readonly frame: number;
  /** The used part of the world memory. */
  readonly words: Int32Array;
}

/** Room for a few more actors, so that a reused snapshot seldom has to grow. */
const SPARE_SLOTS = 4;

export class WorldSnapshot implements Snapshot {
  frame = 0;
  private slots = 0;
  private signature = 0;
  private image: Image | undefined = undefined;

  get words(): Int32Array {
    return this.image?.upTo(this.slots) ?? new Int32Array();
  }

  take(world: World): void {
    const { slots, frame } = world.head;
    if (!this.image || this.signature !== world.signature || this.image.maxSlots < slots) {
      this.image = new Image(world.shape, slots + (this.image ? slots : 0) + SPARE_SLOTS);
    }
    this.image.words.set(world.memory.upTo(slots));
    this.frame = frame;
    this.slots = slots;
    this.signature = world.signature;
  }

  restore(world: World): void {
    if (!this.image || this.signature !== world.signature) {
      throw new RangeError(
        'this snapshot is of a match with other content, teams or capacity, or from before a reload',
      );
    }
    world.overwrite(this.image, this.slots);
    world.events.truncate(0);
  }
}
