import { BUTTON_NAMES } from '../input/bits.js';
import { OPPOSITE_MODES } from '../input/history.js';
import { isRecord, listOf, number, oneOf, type Rule, recordOf, shape, show, whole } from './validate/schema.js';

/** The rules that all combos of a match follow. */
export interface CombatSettings {
  /** The share of its damage that each hit of a combo does; the last goes on. Default 1, 1, 0.8, 0.7, … 0.3. */
  readonly scaling: readonly number[];
  /** How many hits of one combo can land on a falling or lying victim. Default 6. */
  readonly juggleLimit: number;
}

/** The rules of the options that a game and a match share. */
export const SETTINGS = {
  input: shape({
    buffer: whole(1, 120),
    motionGap: whole(1, 120),
    charge: whole(1, 600),
    chordGap: whole(0, 30),
    opposites: oneOf(OPPOSITE_MODES),
  }),
  combat: shape({ scaling: listOf(number(0, 100), 1), juggleLimit: whole() }),
};

export const buttonNames: Rule = (value, place) => {
  if (isRecord(value)) recordOf(oneOf(BUTTON_NAMES))(value, place);
  else if (!Array.isArray(value)) return place.error(`must be a list of names or an object, not ${show(value)}`);
  const named: [unknown, unknown][] = isRecord(value)
    ? Object.entries(value)
    : value.map((name, i) => [name, BUTTON_NAMES[i]]);
  if (named.length === 0 || named.length > BUTTON_NAMES.length)
    return place.error(`must name 1 to ${BUTTON_NAMES.length} buttons, not ${named.length}`);
  const upper = (name: unknown): string => String(name).toUpperCase();
  for (const [i, [name, slot]] of named.entries()) {
    const earlier = named.slice(0, i);
    const usual = BUTTON_NAMES.find((each) => upper(each) === upper(name));
    if (typeof name !== 'string' || !/^[a-z][a-z\d]{0,11}$/i.test(name))
      place.error(`${show(name)} cannot name a button: use a letter, then up to 11 letters or digits`);
    else if (usual && usual !== slot) place.error(`"${name}" is the usual name of another slot than ${slot}`);
    else if (earlier.some(([other]) => upper(other) === upper(name))) place.error(`two buttons are named "${name}"`);
    else if (earlier.some(([, other]) => other === slot)) place.error(`two buttons have the slot ${slot}`);
  }
};
