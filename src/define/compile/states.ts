import { toFixed } from '../../math/fixed.js';
import { flattenAddons, type Usable } from '../addon.js';
import { BASE_IDS, Base, NEUTRAL_STATES } from '../base-ids.js';
import type { Components } from '../components.js';
import type { Handler, Handlers, StateOptions } from '../state.js';
import type { StateEntry } from '../state-index.js';
import type { Target } from '../target.js';
import { isReaction, maskOf, STANCES } from '../vocabulary.js';
import { compileAttack, compileDefence } from './combat.js';
import type { CommandCompiler } from './commands.js';
import { type CompiledComponents, compileComponents, outlivesApplying } from './components.js';
import { addonInGroup, allInGroup, gateOf, inGroup } from './groups.js';
import { withOneShape } from './modules.js';
import type { CompiledState, HandlerTable, Program } from './program.js';
import { compileShape } from './shapes.js';

/** The round rules put a fighter in these. */
const POSES: readonly number[] = [Base.intro, Base.win, Base.lose];
const NO_HANDLERS: HandlerTable = new Map();

/** Handlers by name, in the order given. */
export function tableOf(sources: readonly (Handlers | undefined)[]): HandlerTable {
  const table = new Map<string, (Target | Handler)[]>();
  for (const [name, handler] of sources.flatMap((handlers) => Object.entries(handlers ?? {}))) {
    if (handler !== undefined) table.set(name, [...(table.get(name) ?? []), handler]);
  }
  return table.size > 0 ? table : NO_HANDLERS;
}

function mergeComponents(outer: Components, inner: Components = {}): Components {
  const contact = (outer.contact || inner.contact) && { ...outer.contact, ...inner.contact };
  const inherited = inner.animation === undefined ? outer : { ...outer, animationEvent: undefined };
  return { ...inherited, ...inner, contact };
}

export const isComponents = (usable: Usable): usable is Components => !('kind' in usable);

/** Everything that a state, its groups and their addons list in `uses`. */
export function usablesOf({ source, parents }: StateEntry): Usable[] {
  if (source.kind === 'selector') return [];
  const layers = [...parents.map((parent) => parent.source), source];
  const parts = layers.flatMap((layer) => [layer, ...flattenAddons(layer.addons)]);
  return [...parts.flatMap((part) => part.uses ?? []), ...(source.cost ?? []).map(({ variable }) => variable)];
}

/** `shared` are the components that the modules declare for every state. */
export function compileState(
  entry: StateEntry,
  program: Program,
  commands: CommandCompiler,
  shared: readonly CompiledComponents[],
): CompiledState {
  const { source, module, parents } = entry;
  const options: StateOptions = source;
  const groups = parents.map((parent) => parent.source);
  const layers = source.kind === 'state' ? [...groups, source] : [];
  // The innermost group is the one that a hook means anyway.
  const scopeOf = (layer: (typeof layers)[number]): number =>
    layers.indexOf(layer) < groups.length - 1 ? layers.indexOf(layer) : -1;
  const compiledGroups = parents.map((parent) => program.groups[parent.index]);
  const addons = layers.flatMap((layer) =>
    flattenAddons(layer.addons).map((addon) => withOneShape(addonInGroup(scopeOf(layer), addon))),
  );
  const combat = addons.flatMap((addon) => addon.combat ?? []);
  const tags = new Set([...groups, source].flatMap((layer) => layer.tags ?? []));
  const later = usablesOf(entry).filter(isComponents);
  const starting = layers.reduce<Components>((merged, layer) => mergeComponents(merged, layer.components), {});
  const componentSets = [...[starting, ...later].map(compileComponents), ...shared];
  const { stance, type } = entry;
  const { meterCost = 0 } = options;
  const givesControl = Boolean(componentSets[0].movement || componentSets[0].ability);
  const mayEnd =
    layers.some((layer) => layer.on ?? layer.commands ?? layer.targets ?? layer.onTick) ||
    addons.some((addon) => addon.tick) ||
    componentSets.slice(0, later.length + 1).some(outlivesApplying);
  const outward = [...layers].reverse();

  return {
    program,
    source,
    selector: source.kind === 'selector' ? source : undefined,
    index: entry.index,
    id: source.id,
    name: source.name ?? '',
    module,
    path: entry.path,
    groups: compiledGroups,
    tags,
    hasTag: (tag) => tags.has(tag),
    stance,
    stanceBit: maskOf(STANCES, stance),
    type,
    isBase: program.kind === 'fighter' && BASE_IDS.has(source.id),
    neutral: program.kind === 'fighter' && (options.neutral ?? NEUTRAL_STATES.includes(source.id)),
    endless: !mayEnd,
    carriesHit: combat.some((rule) => rule.type === 'attack' && rule.options.sameHit),
    faceEnemy: options.faceEnemy ?? false,
    moveContactPersist: options.moveContactPersist ?? false,
    guard: options.canGuard ?? (type === 'nonAttack' && givesControl),
    meterCost,
    costs: [...(options.cost ?? [])],
    ignoresReentry: options.reenter === 'ignore',
    returnable: options.returnable ?? !(isReaction(type) || (program.kind === 'fighter' && POSES.includes(source.id))),
    lendsAnimations: options.lendsAnimations ?? false,
    entryConditions: [
      ...(source.kind === 'state' ? compiledGroups.flatMap(gateOf) : []),
      ...[source, ...addons].flatMap((part) => part.canEnter ?? []),
    ],
    payloadKeys: Object.keys(options.payload ?? {}),
    payloadDefaults: Object.values(options.payload ?? {}).map(toFixed),
    componentSets,
    addons,
    ticking: addons.filter((addon) => addon.tick),
    allowing: addons.filter((addon) => addon.allows),
    attacks: combat.flatMap((rule) =>
      compileAttack(rule, program.kind, meterCost, (input) => commands.parse(input, module)),
    ),
    defences: combat.flatMap(compileDefence),
    shapes: combat.flatMap(compileShape),
    commands: layers.flatMap((layer, depth) =>
      commands.compile(layer.commands, { kind: layer.kind, module, depth, group: scopeOf(layer) }),
    ),
    handlers: tableOf(outward.map((layer) => allInGroup(scopeOf(layer), layer.on ?? {}))),
    dealingHit: outward.flatMap((layer) => inGroup(scopeOf(layer), layer.dealingHit) ?? []),
    takingHit: outward.flatMap((layer) => inGroup(scopeOf(layer), layer.takingHit) ?? []),
    meetingHit: outward.flatMap((layer) => inGroup(scopeOf(layer), layer.meetingHit) ?? []),
    onEnter: options.onEnter,
    onTick: options.onTick,
    onExit: options.onExit,
  };
}
