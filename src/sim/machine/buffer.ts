import type { FighterFields } from '../memory/layout.js';

// A buffered command is one word. From the top: its pattern, the low byte of its frame, whether down was held, and
// the unfrozen ticks that it has left.
const TICKS = 0x7f;
const CROUCHING = 0x80;

export const patternOf = (entry: number): number => entry >> 16;
export const withPattern = (entry: number, pattern: number): number => (pattern << 16) | (entry & 0xffff);
export const wasCrouching = (entry: number): boolean => (entry & CROUCHING) !== 0;
export const ageOf = (entry: number, frame: number): number => (frame - (entry >> 8)) & 0xff;

function removeEntry(fighter: FighterFields, index: number): void {
  const { buffer } = fighter;
  const last = --fighter.buffered;
  for (let i = index; i < last; i++) buffer[i] = buffer[i + 1];
  buffer[last] = 0;
}

/** An earlier entry of the same pattern makes room, or else, in a full buffer, the oldest. */
export function bufferPattern(
  fighter: FighterFields,
  pattern: number,
  frame: number,
  crouching: boolean,
  ticks: number,
): void {
  const { buffer } = fighter;
  for (let i = fighter.buffered - 1; i >= 0; i--) if (patternOf(buffer[i]) === pattern) removeEntry(fighter, i);
  if (fighter.buffered === buffer.length) removeEntry(fighter, 0);
  buffer[fighter.buffered++] = (pattern << 16) | ((frame & 0xff) << 8) | (crouching ? CROUCHING : 0) | ticks;
}

export function ageBuffer(fighter: FighterFields): void {
  for (let i = fighter.buffered - 1; i >= 0; i--) if ((--fighter.buffer[i] & TICKS) === 0) removeEntry(fighter, i);
}
