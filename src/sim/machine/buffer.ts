import type { Pattern } from '../../input/pattern.js';
import type { Entity } from '../entity.js';

// A buffered command is one word. From the top: whether it reuses a spent motion, its pattern, the low byte of its frame,
// whether down was held, and the unfrozen ticks that it has left.
const TICKS = 0x7f;
const PATTERN = 0x3fff << 16;
export const CROUCHING = 0x80;
export const REUSED = 1 << 30;

export const patternOf = (entry: number): number => (entry & PATTERN) >> 16;
export const ageOf = (entry: number, frame: number): number => (frame - (entry >> 8)) & 0xff;

function removeEntry(entity: Entity, index: number): void {
  const { buffer } = entity;
  const last = --entity.buffered;
  for (let i = index; i < last; i++) buffer[i] = buffer[i + 1];
  buffer[last] = 0;
}

/** An earlier entry of the same pattern makes room, or else, in a full buffer, the oldest. */
export function bufferPattern(entity: Entity, pattern: number, frame: number, marks: number, ticks: number): void {
  const { buffer } = entity;
  for (let i = entity.buffered - 1; i >= 0; i--) if (patternOf(buffer[i]) === pattern) removeEntry(entity, i);
  if (entity.buffered === buffer.length) removeEntry(entity, 0);
  buffer[entity.buffered++] = (pattern << 16) | ((frame & 0xff) << 8) | marks | ticks;
}

export function ageBuffer(entity: Entity): void {
  for (let i = entity.buffered - 1; i >= 0; i--) if ((--entity.buffer[i] & TICKS) === 0) removeEntry(entity, i);
}

/** Keeps what waits when the actor's program changes. `before` are the patterns that it was numbered by. */
export function renumberBuffer(entity: Entity, before: readonly Pattern[]): void {
  const { buffer, program } = entity;
  for (let i = entity.buffered - 1; i >= 0; i--) {
    const pattern = positionOfPattern(program.patterns, before[patternOf(buffer[i])].text);
    if (pattern < 0) removeEntry(entity, i);
    else buffer[i] = (pattern << 16) | (buffer[i] & ~PATTERN);
  }
}

export function positionOfPattern(patterns: readonly Pattern[], text: string | undefined): number {
  let position = patterns.length - 1;
  while (position >= 0 && patterns[position].text !== text) position--;
  return position;
}
