import { USUAL_BUTTONS } from '../../input/buttons.js';
import { parsePattern } from '../../input/pattern.js';
import { respellMove } from '../../input/respell.js';
import type { AddonData } from '../addon.js';
import { BASE_IDS } from '../base-ids.js';
import type { Cost } from '../cost.js';
import { LIMITS } from '../limits.js';
import type { Place } from '../problems.js';
import { NEEDS } from '../state.js';
import type { GroupEntry, StateEntry, StateIndex } from '../state-index.js';
import { VARIABLE_SCOPES } from '../variable.js';
import { ACTOR_KINDS, type ActorKind, isReaction, STANCES, STATE_TYPES } from '../vocabulary.js';
import { checkCombat } from './combat-in-state.js';
import { components } from './components.js';
import {
  all,
  anything,
  callable,
  flag,
  isRecord,
  listOf,
  made,
  membersOf,
  number,
  oneOf,
  oneOrMany,
  optional,
  orType,
  type Rule,
  recordOf,
  shape,
  show,
  target,
  text,
  whole,
} from './schema.js';
import { adviceOnSignal } from './signals.js';

/** What the checks of a state need to know of the definition around it. */
export interface Surroundings {
  readonly kind: ActorKind;
  readonly every: number;
  readonly index: StateIndex;
}

/** The cure for a command that cannot be read: the spelling that works, or else a game's buttons. */
function adviceFor(typed: string, problem: string, names = USUAL_BUTTONS): string {
  const isButton = (word: string): boolean => typeof parsePattern(word, names) !== 'string';
  const { text, inAir } = respellMove(typed, isButton);
  const pattern = parsePattern(text, names);
  if (typeof pattern !== 'string') return `. Write "${pattern.text}"${inAir ? " with stance: 'air'" : ''}`;
  const mayBeGames = problem.includes('is not a button') && names === USUAL_BUTTONS;
  return mayBeGames ? ". To use a game's own names, give this definition its `buttons` too" : '';
}

export const notation: Rule = (value, place) => {
  if (typeof value !== 'string') return place.error(`${show(value)} is not a command: it must be text`);
  const names = place.names?.buttons;
  const pattern = parsePattern(value, names);
  if (typeof pattern === 'string')
    place.error(`${show(value)} is not a command: ${pattern}${adviceFor(value, pattern, names)}`);
};

const command = shape(
  { input: notation, to: target, stance: oneOrMany(oneOf(STANCES)), needs: oneOf(NEEDS), when: callable },
  ['input', 'to'],
);

export const variable = all(
  made('variable()', 'variable'),
  shape({ kind: anything, name: text, initial: number(), keepBetweenRounds: flag, scope: oneOf(VARIABLE_SCOPES) }),
);

const cost = all(listOf(shape({ variable, amount: number(0.001) }, ['variable', 'amount'])), (value, place) => {
  const variables = membersOf(value as readonly Cost[]).map((each) => each?.variable);
  const twice = variables.find((each, i) => variables.indexOf(each) < i);
  if (twice) place.error(`lists "${twice.name}" twice`);
});

const usable: Rule = (value, place) => {
  const kind = isRecord(value) ? value.kind : undefined;
  if (kind === undefined) components(value, place);
  else if (kind === 'variable') variable(value, place);
  else made('defineProjectile, defineObject or defineAttachment', ...ACTOR_KINDS.slice(1, 4))(value, place);
};

const handlers = all(recordOf(optional(orType('function', target))), (value, place) => {
  for (const name of Object.keys(value ?? {})) {
    const hint = adviceOnSignal(name);
    if (hint) place.at(name).warn(`the engine never raises this.${hint}`);
  }
});

const payload = all(recordOf(number()), (value, place) => {
  if (Object.keys(value ?? {}).length > LIMITS.payloadKeys) place.error(`has more than ${LIMITS.payloadKeys} keys`);
});

export const container = {
  targets: listOf(target),
  kind: anything,
  name: text,
  states: listOf(made('defineState, defineSelector or defineGroup', 'state', 'selector', 'group')),
  commands: listOf(command),
  uses: listOf(usable),
  on: handlers,
  dealingHit: callable,
  takingHit: callable,
  meetingHit: callable,
};

const identity = { kind: anything, id: whole(), name: text, override: flag, tags: listOf(text), canEnter: callable };

const selector = shape(
  { ...identity, branches: listOf(shape({ when: callable, to: target }, ['when', 'to'])), otherwise: target },
  ['id', 'branches', 'otherwise'],
);

const addonShape = shape(
  {
    kind: anything,
    name: text,
    settings: anything,
    combat: anything,
    targets: listOf(target),
    cancelsInto: listOf(orType('string', target)),
    uses: listOf(usable),
    addons: anything,
    check: callable,
    canEnter: callable,
    start: callable,
    tick: callable,
    stop: callable,
    allows: callable,
    ticksLeft: callable,
  },
  ['name'],
);

/** Unknown where a hook or an addon may play another animation. */
function frameCountOf({ source }: StateEntry, place: Place): number | undefined {
  if (source.kind !== 'state' || source.onEnter || source.onTick || source.uses) return undefined;
  const switches = membersOf(source.addons as readonly AddonData[]).some((addon) =>
    membersOf(addon?.uses).some((used) => isRecord(used) && (used.animation ?? used.animationEvent)),
  );
  const { animation } = source.components ?? {};
  const name = typeof animation === 'string' ? animation : animation?.play;
  return switches || name === undefined ? undefined : place.names?.frameCount?.(name);
}

/** A reaction that a projectile or object defines is run by a fighter, who has the base module's states. */
function asLent(place: Place): Place {
  const { names } = place;
  if (!names) return place;
  return place.withNames({ ...names, target: (to) => (BASE_IDS.has(to as number) ? undefined : names.target(to)) });
}

/** `states` are those that the addons will run in. */
export function addons(states: readonly StateEntry[], surroundings: Surroundings): Rule {
  const addon: Rule = (value, place) => {
    if (!isRecord(value) || value.kind !== 'addon') return made('an addon function', 'addon')(value, place);
    const { name, combat, check, addons: inner } = value as unknown as AddonData;
    const at = place.at(String(name));
    addonShape(value, at);
    if (inner !== undefined) listOf(addon)(inner, at);
    if (combat) checkCombat(combat, states, surroundings.kind, surroundings.index, at);
    if (typeof check !== 'function') return;
    const frames = states.length === 1 ? frameCountOf(states[0], place) : undefined;
    check({ every: surroundings.every, frames, error: (cause) => at.error(cause), warn: (cause) => at.warn(cause) });
  };
  return listOf(addon);
}

function refuseCommands(commands: readonly unknown[] | undefined, { kind }: Surroundings, place: Place): void {
  if ((kind === 'attachment' || kind === 'rules') && membersOf(commands).length > 0)
    place.at('commands').error('only fighters, projectiles and objects take commands; use when() with self.pressed');
}

export function checkState(entry: StateEntry, surroundings: Surroundings, root: Place): void {
  const { source, module } = entry;
  const own = root.within({ module, state: source.id, stateName: source.name });
  const place = isReaction(entry.type) ? asLent(own) : own;
  if (source.kind === 'selector') {
    selector(source, place);
    return;
  }
  const fields = {
    ...identity,
    with: anything,
    stance: oneOf(STANCES),
    type: oneOf(STATE_TYPES),
    faceEnemy: flag,
    moveContactPersist: flag,
    canGuard: flag,
    neutral: flag,
    meterCost: whole(),
    cost,
    reenter: oneOf(['restart', 'ignore']),
    returnable: flag,
    lendsAnimations: flag,
    payload,
    components,
    addons: addons([entry], surroundings),
    commands: container.commands,
    targets: listOf(target),
    uses: container.uses,
    on: handlers,
    onEnter: callable,
    onTick: callable,
    onExit: callable,
    dealingHit: callable,
    takingHit: callable,
    meetingHit: callable,
  };
  shape(fields, ['id'])(source, place);
  refuseCommands(source.commands, surroundings, place);
}

export function checkGroup(group: GroupEntry, surroundings: Surroundings, root: Place): void {
  const inside = surroundings.index.within(group);
  const states = inside.filter(({ source }) => source.kind === 'state');
  const place = root.within({ module: group.module }).at(`group "${group.source.name}"`);
  const fields = {
    ...container,
    tags: listOf(text),
    stance: oneOf(STANCES),
    type: oneOf(STATE_TYPES),
    components,
    addons: addons(states, surroundings),
    initial: target,
    resume: flag,
    canEnter: callable,
    onTick: callable,
    onEnter: callable,
    onExit: callable,
  };
  shape(fields, ['name', 'states'])(group.source, place);
  refuseCommands(group.source.commands, surroundings, place);
  if (inside.length === 0) place.at('states').error('a group needs at least one state');
}
