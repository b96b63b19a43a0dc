import type { Match } from '../sim/match.js';
import { NetError } from './net-error.js';
import { checkMatch } from './rollback-session.js';
import { isFields } from './untrusted.js';

/** What a player picked, such as `{ character: 'Rook', outfit: 'night' }`: up to 16 strings of up to 100 characters. */
export type Choice = Readonly<Record<string, string>>;

/**
 * Makes the match, alike on every machine, from the host's choice, the guest's, and a seed that both drew. A choice
 * is a stranger's word: look it up, and throw if it is unknown. It may also load art; play waits for both sides.
 */
export type BuildMatch = (choices: readonly [Choice, Choice], seed: number) => Match | Promise<Match>;

const MAX_ENTRIES = 16;
const MAX_LENGTH = 100;

export function isChoice(value: unknown): value is Choice {
  const isShort = (text: unknown): boolean => typeof text === 'string' && text.length <= MAX_LENGTH;
  const entries = isFields(value) ? Object.entries(value) : undefined;
  return entries !== undefined && entries.length <= MAX_ENTRIES && entries.flat().every(isShort);
}

export function checkChoice(choice: unknown): void {
  if (isChoice(choice)) return;
  const rule = `an object of up to ${MAX_ENTRIES} strings, each of up to ${MAX_LENGTH} characters`;
  throw new TypeError(`room.play: a choice must be ${rule}, not ${JSON.stringify(choice)}`);
}

export async function buildMatch(build: BuildMatch, choices: readonly [Choice, Choice], seed: number): Promise<Match> {
  try {
    const match = await build(choices, seed);
    checkMatch(match);
    return match;
  } catch (cause) {
    const why = cause instanceof Error ? cause.message : String(cause);
    throw new NetError('setup', `The match could not be set up: ${why}`, { cause });
  }
}
