import { BASE_INPUTS } from '../base-ids.js';
import type { BodyOptions, Character, CharacterOptions } from '../definitions.js';
import { LIMITS } from '../limits.js';
import { MEDIA, music } from '../media.js';
import type { Place } from '../problems.js';
import { buttonNames } from '../settings.js';
import type { ActorKind } from '../vocabulary.js';
import { animations } from './animations.js';
import { art, inSheet } from './art.js';
import { gauges } from './modules.js';
import {
  all,
  animationName,
  anything,
  expecting,
  flag,
  isRecord,
  listOf,
  made,
  membersOf,
  number,
  oneOf,
  orType,
  type Rule,
  recordOf,
  shape,
  target,
  text,
  whole,
} from './schema.js';

const size = number(0, 100_000);
const speed = number(0, 1000);
const factor = number(0, 100);

const body = {
  name: text,
  animations,
  art,
  gravity: number(0, 1000),
  pushbox: shape({ width: size, height: size }, ['width', 'height']),
  screenBound: flag,
  stageBound: flag,
  movesCamera: flag,
  history: whole(1, LIMITS.history),
  buttons: buttonNames,
  ...MEDIA,
};

// These are checked as the one module that such a definition has.
const ownStates = { name: text, states: listOf(anything, 1), variables: anything, uses: anything, on: anything };
const spawned = {
  ...body,
  ...ownStates,
  lifetime: whole(1),
  dealingHit: anything,
  takingHit: anything,
  meetingHit: anything,
};
const spawnable = {
  ...spawned,
  commands: anything,
  limit: whole(1),
  destroyed: target,
  removeOn: listOf(oneOf(['offScreen', 'ground'])),
};

function character(options: CharacterOptions): Readonly<Record<string, Rule>> {
  const animationEvents = recordOf(animationName);
  const hasIdle = expecting('an object with an "idle" animation', (value) => !isRecord(value) || 'idle' in value);
  return {
    ...body,
    animations: all(animations, hasIdle),
    modules: listOf(made('defineModule', 'module')),
    health: whole(1),
    maxMeter: whole(),
    mobility: shape({
      walkForward: speed,
      walkBack: speed,
      jump: speed,
      jumpX: speed,
      dashForward: size,
      dashBack: size,
    }),
    animationEvents,
    outfits: recordOf(shape({ palette: inSheet(options.art, 'palettes'), animationEvents })),
    assist: target,
    recoveryState: target,
    withoutBaseCommands: listOf(oneOf(BASE_INPUTS)),
    withoutModules: listOf(text),
    gauges,
    music,
    forms: all(recordOf(form), formNames),
  };
}

const otherCharacter = all(made('defineCharacter', 'fighter'), (value, place) => {
  const { name, options } = (value ?? {}) as Partial<Character>;
  if (Object.keys(options?.forms ?? {}).length === 0) return;
  place.error(`"${name}" has forms of its own. Give deriveCharacter(it, { forms: {} }), and list those here`);
});

/** The options that a form changes are checked as it is compiled. */
const form: Rule = (value, place) => {
  if (isRecord(value) && 'kind' in value) return otherCharacter(value, place);
  const { forms: _, ...changes } = character({} as CharacterOptions);
  const fields = {
    ...Object.fromEntries(Object.keys(changes).map((key) => [key, anything])),
    modules: changes.modules,
    withoutBaseCommands: changes.withoutBaseCommands,
    from: otherCharacter,
    pickable: flag,
    keepBetweenRounds: flag,
    states: listOf(made('defineState or defineSelector', 'state', 'selector')),
    commands: listOf(expecting('a command with an input', (one) => isRecord(one) && typeof one.input === 'string')),
    removeStates: listOf(whole()),
    removeCommands: listOf(text),
  };
  shape(fields)(value, place);
};

/** An event and a replay write the first form as an empty name. */
const formNames = expecting('forms that each have a name', (value) => !isRecord(value) || !Object.hasOwn(value, ''));

const FIELDS = {
  projectile: { ...spawnable, durability: whole(1) },
  object: { ...spawnable, solid: orType('boolean', oneOf(['top'])), health: whole(1) },
  attachment: {
    ...spawned,
    unique: flag,
    filterCommand: anything,
    every: whole(1),
    damageDealt: factor,
    damageTaken: factor,
  },
  rules: { ...ownStates, settings: recordOf(number()) },
};

export function checkDefinition(kind: ActorKind, options: BodyOptions, place: Place): void {
  if (kind === 'fighter') shape(character(options as CharacterOptions), ['name', 'animations'])(options, place);
  else shape(FIELDS[kind], ['name', 'states'])(options, place);

  const sprite = inSheet(options.art, 'sprites');
  for (const [name, animation] of Object.entries(options.art ? (options.animations ?? {}) : {})) {
    for (const [i, frame] of membersOf(animation?.frames).entries()) {
      if (typeof frame?.sprite === 'string') sprite(frame.sprite, place.at(`animations.${name}.frames[${i}].sprite`));
    }
  }
}
