import { type Character, deriveCharacter, type Stage } from 'statedef';
import { dojo, harbor, rook, vesper } from 'statedef/roster';

/** Who can be picked. Add a character here and it is in every mode, with its outfits and move list. */
export const CHARACTERS: readonly Character[] = [rook, vesper];
export const STAGES: readonly Stage[] = [dojo, harbor];

export const warlord = deriveCharacter(rook, { name: 'Warlord', health: 1350 });
export const nightshade = deriveCharacter(vesper, { name: 'Nightshade', health: 1250 });

/** All that a replay may name. */
export const CONTENT = [...CHARACTERS, warlord, nightshade, ...STAGES];

/** A line about a character, a stage or a move, by its name. None is required. */
export const NOTES: Readonly<Record<string, string | undefined>> = {
  Rook: 'All-rounder',
  Vesper: 'Charge and poison',
  Dojo: 'A polished floor and nothing in the way',
  Harbor: 'Moving platforms and a crate to break, out by the walls',
  'Ember Shot': 'Fireball. Heavier flies faster',
  'Rising Tower': 'Invulnerable uppercut',
  Ram: 'Rushes in',
  Ladder: 'After Ram connects',
  Breach: 'After Ladder. Hits high, bounces',
  'Castle Breaker': 'Super. Needs one full stock',
  'Venom Dart': 'Projectile. Heavier flies faster',
  'Crescent Moon': 'Beats strikes and throws',
  "Widow's Kiss": 'Unbreakable grab that poisons',
  'Mirror Veil': 'Parries, and returns projectiles',
  Nightfall: 'Super. Needs one full stock',
  Throw: 'Up close. Also breaks a throw',
};

/** What a character's move list cannot read from its commands. */
export const TIPS: Readonly<Record<string, string | undefined>> = {
  Rook: 'Hold back during a throw to change sides.',
  Vesper: 'To spring off a wall, jump back into it and hold forward.',
};
