import type { Rules } from './definitions.js';
import { all, isRecord, listOf, made, oneOf, shape, text, whole } from './validate/schema.js';
import { TEAM_MODES } from './vocabulary.js';

/** A kind of match that the versus screen offers. */
export interface Format {
  /** What the menu calls it, such as `3 vs 3`. */
  readonly name: string;
  /** The fighters on each side, from 1 to 4. Default 1. */
  readonly size?: number;
  /** Whether partners fight all at once, tag in and out, or take a round each. Default `simultaneous`. */
  readonly teamMode?: (typeof TEAM_MODES)[number];
  /** In place of the game's. Replays find rules by their name, so no other rules of the game may have it. */
  readonly rules?: Rules;
  /** A line about it. */
  readonly note?: string;
}

/** The select screen and the HUD have room for this many a side. */
const LARGEST_TEAM = 4;

const format = all(
  shape(
    {
      name: text,
      size: whole(1, LARGEST_TEAM),
      teamMode: oneOf(TEAM_MODES),
      rules: made('roundRules or defineRules', 'rules'),
      note: text,
    },
    ['name'],
  ),
  (value, place) => {
    if (isRecord(value) && (value.teamMode === 'tag' || value.teamMode === 'turns') && (value.size ?? 1) === 1)
      place.at('size').error(`must be at least 2 for the teamMode "${value.teamMode}"`);
  },
);

export const formats = listOf(format, 1);
