import { resultsOf } from './combat.js';
import { type CompiledCommand, type CompiledState, type Program, programOf } from './compile/program.js';
import { SURFACES } from './components.js';
import type { Definition } from './definitions.js';
import type { Condition } from './self.js';
import type { State } from './state.js';
import type { Target } from './target.js';
import type { Stance, StateType } from './vocabulary.js';

export type TransitionKind = 'command' | 'cancel' | 'addon' | 'trigger' | 'signal' | 'branch' | 'throw' | 'hook';

export interface Edge {
  readonly from: CompiledState;
  readonly to: CompiledState;
  readonly kind: TransitionKind;
  readonly label: string;
  /** As it was declared, with its payload. */
  readonly target: Target;
  /** A command's condition. */
  readonly when?: Condition;
}

/** A state or selector of a graph. */
export interface GraphState {
  readonly id: number;
  readonly name: string;
  readonly module: string;
  /** The qualified name. */
  readonly path: string;
  readonly stance: Stance;
  readonly type: StateType;
  readonly tags: readonly string[];
  readonly selector: boolean;
}

/** A declared way from one state to another, by their ids. */
export interface GraphTransition {
  readonly from: number;
  readonly to: number;
  readonly kind: TransitionKind;
  /** The command's input, or the name of the addon, surface or signal. */
  readonly label: string;
}

/** A definition's states and declared transitions. Hit reactions, and changes that hooks do not declare, are not in it. */
export interface Graph {
  readonly states: readonly GraphState[];
  readonly transitions: readonly GraphTransition[];
  /** The ids along the shortest path, both ends included, or undefined where there is none. */
  route(from: Target, to: Target): number[] | undefined;
}

/** The state or selector that a target names; for a group, the one that it starts in. */
export function staticTarget(program: Program, target: Target): CompiledState | undefined {
  let entry = program.index.find(target);
  for (let hops = 0; entry?.isGroup && hops < program.groups.length; hops++) {
    entry = program.index.find(program.groups[entry.index].initial);
  }
  return entry && !entry.isGroup ? program.states[entry.index] : undefined;
}

const addonsIn = ({ addons, program }: CompiledState) => [
  ...program.shared.addons.map(({ value }) => value),
  ...addons,
];

export function declaredExits(state: CompiledState): [Target | undefined, TransitionKind, string][] {
  type Exit = [Target | undefined, TransitionKind, string];
  const { source, selector } = state;
  if (selector)
    return [
      ...selector.branches.map(({ to }): Exit => [to, 'branch', '']),
      [selector.otherwise, 'branch', 'otherwise'],
    ];
  const triggers = state.componentSets.flatMap(({ contact = [] }) =>
    contact.map((to, i): Exit => [i === 1 && to === contact[0] ? undefined : to, 'trigger', SURFACES[i]]),
  );
  const shared = state.program.moduleHandlers.flatMap(({ handlers }) => [...handlers]);
  const signals = [...state.handlers, ...shared].flatMap(([name, handlers]) =>
    handlers.map((handler): Exit => [typeof handler === 'function' ? undefined : handler, 'signal', name]),
  );
  return [
    ...triggers,
    ...addonsIn(state).flatMap(({ name, targets = [] }) => targets.map((to): Exit => [to, 'addon', name])),
    ...state.attacks.flatMap(({ grab }): Exit[] =>
      grab
        ? [
            [grab.to, 'throw', 'grab'],
            [grab.victim, 'throw', 'victim'],
          ]
        : [],
    ),
    ...state.attacks.flatMap(({ grab, options }): Exit[] => {
      const victims = grab ? [] : [options, ...resultsOf(options).map(([, result]) => result)];
      const lent = victims.map(({ victim }): Exit => [victim === false ? undefined : victim, 'throw', 'victim']);
      return grab ? [] : [[options.to, 'throw', 'attack'], ...lent];
    }),
    ...[...state.defences, ...state.program.shared.defences].flatMap(({ to, victim }): Exit[] => [
      [to, 'addon', 'reversal'],
      [victim, 'throw', 'victim'],
    ]),
    ...signals,
    ...[source as State, ...state.groups.map((group) => group.source)].flatMap(({ targets = [] }) =>
      targets.map((to): Exit => [to, 'hook', '']),
    ),
    ...state.program.modules.flatMap(({ name, targets = [] }) => targets.map((to): Exit => [to, 'hook', name])),
  ];
}

export function commandKind(
  state: CompiledState,
  command: CompiledCommand,
  to: CompiledState,
): TransitionKind | undefined {
  const grounded = state.stanceBit & 3;
  const { needs, stances } = command;
  const isFree = needs === 'nothing' || needs === 'moveContact' || state.componentSets.some((set) => set[needs]);
  if (isFree && stances & (state.neutral ? 3 : state.stanceBit)) return 'command';
  const wanted = addonsIn(state).flatMap((addon) => addon.cancelsInto ?? []);
  const isCancel = wanted.some((into) => (typeof into === 'string' ? to.hasTag(into) : into === to.id));
  return isCancel && stances & (grounded ? 3 : state.stanceBit) ? 'cancel' : undefined;
}

const edgeCache = new WeakMap<Program, readonly Edge[]>();

export function transitionsOf(program: Program): readonly Edge[] {
  const cached = edgeCache.get(program);
  if (cached) return cached;
  const shared = program.commandsByPattern.flat();
  const edges: Edge[] = [];
  for (const from of program.states) {
    for (const [target, kind, label] of declaredExits(from)) {
      const to = target === undefined ? undefined : staticTarget(program, target);
      if (to && target !== undefined) edges.push({ from, to, kind, label, target });
    }
    for (const command of from.selector ? [] : [...from.commands, ...shared]) {
      const to = staticTarget(program, command.to);
      const kind = to && commandKind(from, command, to);
      const holdsItself = to === from && command.pattern.trigger === 'hold';
      if (to && kind && !holdsItself)
        edges.push({ from, to, kind, label: command.pattern.text, target: command.to, when: command.when });
    }
  }
  edgeCache.set(program, edges);
  return edges;
}

/** Nobody can choose to be a victim, to set off a module's hook, or to fall without first leaving the ground. */
function canBeChosen({ from, to, kind, label }: Edge): boolean {
  if (kind === 'hook' && label !== '') return false;
  const needsHeight = to.stance === 'air' && from.stance !== 'air' && !from.selector;
  return label !== 'victim' && (!needsHeight || to.componentSets.some((set) => set.moveZ));
}

const entranceCache = new WeakMap<Program, readonly (readonly Edge[])[]>();

/** For each state by its position, the ways into it that a route can take. */
export function entrancesOf(program: Program): readonly (readonly Edge[])[] {
  const cached = entranceCache.get(program);
  if (cached) return cached;
  const entrances = program.states.map((): Edge[] => []);
  for (const edge of transitionsOf(program).filter(canBeChosen)) entrances[edge.to.index].push(edge);
  entranceCache.set(program, entrances);
  return entrances;
}

/** For each state with a route to the goal, the next state on a shortest one. */
function hopsToward(goal: CompiledState): ReadonlyMap<CompiledState, CompiledState> {
  const entrances = entrancesOf(goal.program);
  const hops = new Map([[goal, goal]]);
  // A map's iterator visits what is added meanwhile, which makes it the queue of a breadth-first search.
  for (const state of hops.keys()) {
    for (const { from } of entrances[state.index]) if (!hops.has(from)) hops.set(from, state);
  }
  return hops;
}

/** Lists the states and declared transitions of a character, or of any other definition. */
export function graphOf(definition: Definition): Graph {
  const program = programOf(definition);
  const isCurrent = (state: CompiledState): boolean => program.index.find(state.id)?.index === state.index;
  const require = (target: Target): CompiledState => {
    const state = staticTarget(program, target);
    if (!state) throw new RangeError(`${program.name}: ${program.index.problemWith(target)}`);
    return state;
  };
  return {
    states: program.states.filter(isCurrent).map(({ id, name, module, path, stance, type, tags, selector }) => ({
      ...{ id, name, module, path, stance, type },
      tags: [...tags],
      selector: selector !== undefined,
    })),
    transitions: transitionsOf(program)
      .filter(({ from }) => isCurrent(from))
      .map(({ from, to, kind, label }) => ({ from: from.id, to: to.id, kind, label })),
    route(from, to) {
      const goal = require(to);
      const hops = hopsToward(goal);
      const ids: number[] = [];
      for (let state: CompiledState | undefined = require(from); state; state = hops.get(state)) {
        ids.push(state.id);
        if (state === goal) return ids;
      }
      return undefined;
    },
  };
}
