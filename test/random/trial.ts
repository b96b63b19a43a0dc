import { defineStage, roundRules } from 'statedef';
import { yard } from '../support/brawler.js';
import { buildCharacter, characterSource } from './character.js';
import { plain, shrink } from './dice.js';
import { shifter } from './forms.js';
import { everyMechanic as game, gaugesFollowHits } from './gauges.js';
import { comesToRest, Failure, mirrors, recordInputs, rollsBack } from './properties.js';

const TICKS = 800;
export const PHRASES =
  `6*10, 4*14, 1*14, 9*4 5*12 LK, 8*4 5*6 LP, 7*4, 6 5 6, 5*6, S1, S2, Taunt, HP, 2 5 2LK, MP+MK, HP+HK, 1*6 1LP+MP,
  LP 5*3, LP, MP, HK, 2LK, LP+LK, 6*6 LP+LK, 2 3 6LP, 2 3 6LP, 2 1 4LK, 6 2 3HP`.split(/,\s+/);

export const STAGES = [
  defineStage({ name: 'Never far from a corner', width: 260, cameraWidth: 200 }),
  yard,
  defineStage({ name: 'Easy to leave the picture', width: 1200, cameraWidth: 240 }),
];
const rules = roundRules({ seconds: 7 });
const ownRules = roundRules({
  name: 'Own',
  seconds: 3,
  endings: [{ reason: 'Ring out', loses: ({ x, z }) => Math.abs(x) > 110 || z > 200 }],
  carry: ({ health }) => ({ health }),
});

/** The options of a match between two characters. */
export const FORMATS = {
  '1v1 in rounds': (a, b) => ({ teams: [[a], [b]], rules }),
  'a character against itself': (a) => ({ teams: [[a], [a]], positions: [-30, 30] }),
  '2v2': (a, b) => ({ teams: [Array.of(a, b), Array.of(a, a)] }),
  'tag in rounds': (a, b) => ({ teams: [Array.of(a, b), Array.of(b, a, a)], teamMode: 'tag', rules }),
  'four teams': (a, b) => ({ teams: [[a], [b], [b], [a]], capacity: 14 }),
  'hooks that throw': (a, b) => ({ teams: [[a], [b]], onError: 'recover' }),
  'with the mechanics': (a, b) => ({ teams: [[a], [b]], game }),
  '2v2 with the mechanics': (a, b) => ({ teams: [Array.of(a, b), Array.of(b, a)], game }),
  'tag with the mechanics': (a, b) => ({ teams: [Array.of(a, b), Array.of(b, a)], teamMode: 'tag', game }),
  'forms in rounds': (a, b) => ({ teams: [[shifter(a, b)], [{ character: shifter(b, a), form: 'other' }]], rules }),
  'forms in a mirror': (a, b) => ({ teams: Array(2).fill([shifter(a, b)]), game }),
  'forms in tag': (a, b) => ({ teams: Array(2).fill([shifter(a, b), shifter(b, a)]), teamMode: 'tag' }),
  'turns in rounds': (a, b) => ({ teams: [Array.of(a, b, a), Array.of(b, a)], teamMode: 'turns', rules: ownRules }),
};
/** A character may stack more movements or delays than the manual allows. That is its author's fault, and ends the trial. */
const STATED_LIMIT = /movements would run at once|delays at once/;
const BREAK = '\n// ---\n';

/** Every enter hook gets its exit hook. It needs a match of its own, which never loads. */
function pairsHooks(optionsWith, inputs) {
  const open = new Map();
  const ledger = (self, name, change) => {
    const key = `${self.id} ${name}`;
    open.set(key, (open.get(key) ?? 0) + change);
  };
  const match = comesToRest(optionsWith(ledger), inputs);
  const busy = match.actors.filter(({ kind, stateId }) => kind !== 'fighter' || (stateId >= 1000 && stateId < 5000));
  const unpaired = [...open].filter(
    ([key, count]) => count < 0 || (count > 0 && !busy.some(({ id }) => key.startsWith(`${id} `))),
  );
  if (unpaired.length > 0)
    throw new Failure('hooks', match.frame, `enters less exits, by actor: ${unpaired.join('; ')}`);
}

/** Each takes a function that makes the options from a ledger, and the inputs. */
const PROPERTIES = [
  pairsHooks,
  (optionsWith, inputs) => mirrors(optionsWith(), inputs),
  (optionsWith, inputs) => rollsBack(optionsWith(), inputs),
  (optionsWith, inputs) => gaugesFollowHits(optionsWith(), inputs),
];

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** The same for the same fault met again. */
const kindOf = (error) => error?.kind ?? error?.message.replace(/^.*: |[\d.-]+/g, '');

/** `PROPERTY_SHRINK=1` cuts the characters down to what the failure needs, and prints them. */
function explain(seed, error, source, retry) {
  if (!process.env.PROPERTY_SHRINK) return `PROPERTY_SEED=${seed}: ${error.message}`;
  const smallest = shrink(source, (text) => kindOf(retry(text)) === kindOf(error));
  return `PROPERTY_SEED=${seed}: ${retry(smallest).stack}\n${plain(smallest)}`;
}

/** Plays a match between the two random characters of a seed. Returns what went wrong, if anything. */
export function trial(name, seed, see) {
  const first = seed * 32 + Object.keys(FORMATS).indexOf(name) * 2;
  const sourceOf = (each, i) =>
    characterSource(first + i, each, { isFaulty: name === 'hooks that throw', isFrail: name.endsWith('in rounds') });
  const source = ['Ash', 'Birch'].map(sourceOf).join(BREAK);
  const optionsFrom = (text) => {
    let ledger = () => {};
    const characters = text.split(BREAK).map((each) => buildCharacter(each, (...entry) => ledger(...entry)));
    const options = { stage: STAGES[seed % STAGES.length], seed, ...FORMATS[name](...characters) };
    return (next = () => {}) => {
      ledger = next;
      return options;
    };
  };
  const optionsWith = optionsFrom(source);
  const inputs = recordInputs(optionsWith(), PHRASES, TICKS, see);
  for (const property of PROPERTIES) {
    const error = thrownBy(() => property(optionsWith, inputs));
    if (!error) continue;
    if (STATED_LIMIT.test(error.message)) return;
    const needed = inputs.slice(0, (error.tick ?? TICKS) + 1);
    return explain(seed, error, source, (text) => thrownBy(() => property(optionsFrom(text), needed)));
  }
}
