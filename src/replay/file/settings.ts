import { OPPOSITE_MODES } from '../../input/history.js';
import { ERROR_MODES, type MatchSetup, TEAM_MODES } from '../../sim/options.js';

type Nested<Group extends 'input' | 'combat'> = `${Group}.${keyof MatchSetup[Group] & string}`;
type Path =
  Exclude<keyof MatchSetup, 'stage' | 'teams' | 'rules' | 'input' | 'combat'> | Nested<'input'> | Nested<'combat'>;

/** Each setting's line and its kind of value. A setting that `MatchSetup` gains does not compile until it is here. */
export const SETTINGS: Readonly<Record<Path, 'number' | 'numbers' | readonly string[]>> = {
  seed: 'number',
  positions: 'numbers',
  teamMode: TEAM_MODES,
  capacity: 'number',
  onError: ERROR_MODES,
  'input.buffer': 'number',
  'input.motionGap': 'number',
  'input.charge': 'number',
  'input.chordGap': 'number',
  'input.opposites': OPPOSITE_MODES,
  'combat.scaling': 'numbers',
  'combat.juggleLimit': 'number',
};

export const SETTING_PATHS = Object.keys(SETTINGS) as Path[];

/** The object that holds a setting, and its key there. */
export function homeOf(setup: object, path: string): [Record<string, unknown>, string] {
  const [group, key] = path.split('.');
  const root = setup as Record<string, Record<string, unknown>>;
  return key ? [root[group], key] : [root, group];
}
