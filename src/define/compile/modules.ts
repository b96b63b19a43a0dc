import { type AddonData, flattenAddons } from '../addon.js';
import type { HitHook } from '../hit.js';
import type { Hook } from '../self.js';
import type { CommandFilter, Module } from '../state.js';
import { type CompiledDefence, compileDefence } from './combat.js';
import { type CompiledShape, compileShape } from './shapes.js';

/** Something that a module adds to every state, with the module's name for errors. */
export interface FromModule<Value> {
  readonly module: string;
  readonly value: Value;
}

/** What the modules run whatever the state is, also in one that is borrowed. Each list is in the modules' order. */
export interface ModuleParts {
  readonly addons: readonly FromModule<AddonData>[];
  readonly ticking: readonly FromModule<AddonData>[];
  readonly allowing: readonly AddonData[];
  readonly defences: readonly CompiledDefence[];
  readonly shapes: readonly CompiledShape[];
  readonly onTick: readonly FromModule<Hook>[];
  readonly onRoundStart: readonly FromModule<Hook>[];
  readonly commandFilters: readonly FromModule<CommandFilter>[];
  readonly dealingHit: readonly FromModule<HitHook>[];
  readonly takingHit: readonly FromModule<HitHook>[];
  readonly meetingHit: readonly FromModule<HitHook>[];
  readonly tookHit: readonly FromModule<HitHook>[];
  readonly dealtHit: readonly FromModule<HitHook>[];
}

/** Authors' addons come in any number of shapes, and code that reads objects of many is slow. */
export function withOneShape(addon: AddonData): AddonData {
  const { kind, name, settings, targets, cancelsInto, uses, combat, canEnter, start, tick, stop, allows, ticksLeft } =
    addon;
  return { kind, name, settings, targets, cancelsInto, uses, combat, canEnter, start, tick, stop, allows, ticksLeft };
}

export function compileModules(modules: readonly Module[]): ModuleParts {
  const collect = <Value>(pick: (module: Module) => Value | Value[] | undefined): FromModule<Value>[] =>
    modules.flatMap((module) =>
      ([pick(module) ?? []].flat() as Value[]).map((value) => ({ module: module.name, value })),
    );
  const addons = collect((module) => flattenAddons(module.addons).map(withOneShape));
  return {
    addons,
    ticking: addons.filter(({ value }) => value.tick),
    allowing: addons.map(({ value }) => value).filter((addon) => addon.allows),
    defences: addons.flatMap(({ value }) => (value.combat ? compileDefence(value.combat) : [])),
    shapes: addons.flatMap(({ value }) => (value.combat ? compileShape(value.combat) : [])),
    onTick: collect((module) => module.onTick),
    commandFilters: collect((module) => module.filterCommand),
    onRoundStart: collect((module) => module.onRoundStart),
    dealingHit: collect((module) => module.dealingHit),
    takingHit: collect((module) => module.takingHit),
    meetingHit: collect((module) => module.meetingHit),
    tookHit: collect((module) => module.tookHit),
    dealtHit: collect((module) => module.dealtHit),
  };
}
