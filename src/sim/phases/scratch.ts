import type { Entity } from '../entity.js';

// What each phase notes about an actor. The phase writes it before anything reads it, so none belongs in a snapshot.

/** The states phase: how an actor's time runs on this tick. */
export class Pace {
  /** A super freeze holds it. */
  stopped = false;
  /** That, or a `slow` of 0, held it as the tick began. */
  timeless = false;
  /** Its own time stands still, for whatever reason. */
  stalled = false;
  /** The further ticks that a haste gives it, and whether those of anybody are running. */
  extraTicks = 0;
  isExtra = false;
  /** An entered command, and a held one, has had its turn. */
  commandFired = false;
  holdFired = false;
}

/** The movement phase: where an actor was, and its own movement, in thousandths. */
export class Motion {
  fromX = 0;
  fromZ = 0;
  dx = 0;
  dz = 0;
  /** The parts of `dx` that pushing does not halve, and that are pushback. */
  frictionless = 0;
  knockback = 0;
}

/** The contact phase: the room that an actor has, and what it meets. */
export class Room {
  minX = 0;
  maxX = 0;
  /** Masks over `SURFACES` of what lies at `minX` and at `maxX`, and of what it has moved into. */
  leftSurfaces = 0;
  rightSurfaces = 0;
  touched = 0;
  /** How far its pushbox reaches from its feet. */
  bodyLeft = 0;
  bodyRight = 0;
  bodyBottom = 0;
  bodyTop = 0;
  shovedLeft = 0;
  shovedRight = 0;
}

/** The hit phase: an actor's part in this tick's contacts. */
export class Exchange {
  /** The ends of its hit boxes, for the sweep that finds clashes. */
  reachLeft = 0;
  reachRight = 0;
  clashedWith: Entity | undefined = undefined;
  /** See `MARK`. */
  marks = 0;
}
