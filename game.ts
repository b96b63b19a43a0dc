import { defineGame, roundRules } from 'statedef';
import { dojo, harbor, rook, vesper } from 'statedef/roster';
import { ladder } from './game/ladder.js';
import { rush } from './game/rush.js';

export default defineGame({
  title: 'statedef',
  name: 'Classic',
  characters: [rook, vesper],
  stages: [dojo, harbor],
  music: { url: new URL('./game/music.mp3', import.meta.url).href, loopStart: 3.5, loopEnd: 27.5 },
  online: true,
  ladder,
  formats: [
    { name: '1 vs 1', note: 'One fighter a side' },
    { name: '2 vs 2', size: 2, note: 'All four fight at once' },
    { name: 'Tag', size: 2, teamMode: 'tag', note: 'Two fighters a side: call your partner to assist, or swap' },
    {
      name: 'Elimination',
      size: 3,
      teamMode: 'turns',
      rules: roundRules({ name: 'Elimination', carry: ({ health }) => ({ health }) }),
      note: 'Three a side, one at a time. The winner stays on, with the health that is left',
    },
  ],
  systems: [rush],
  notes: {
    Classic: 'Footsies, fireballs and short combos',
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
  },
  tips: {
    Rook: 'Most normals cancel into specials. Hold back during a throw to change sides.',
    Vesper: 'Most normals cancel into specials. To spring off a wall, jump back into it and hold forward.',
  },
});
