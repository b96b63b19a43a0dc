import { flattenAddons } from '../addon.js';
import { GUARD_HEIGHTS } from '../combat.js';
import { GAUGE_STYLES } from '../gauge.js';
import { HINT_USES } from '../hint.js';
import { MEDIA, music } from '../media.js';
import type { Place } from '../problems.js';
import type { Module } from '../state.js';
import { callable, color, flag, listOf, number, oneOf, recordOf, shape, text } from './schema.js';
import { addons, container, notation, type Surroundings, variable } from './states.js';

export const gauges = listOf(
  shape({ variable, label: text, max: number(0.001), style: oneOf(GAUGE_STYLES), color, unit: text }, [
    'variable',
    'label',
  ]),
);

const hint = shape(
  {
    name: text,
    use: oneOf(HINT_USES),
    input: notation,
    against: listOf(oneOf(GUARD_HEIGHTS), 1),
    when: callable,
    paid: flag,
  },
  ['name', 'use', 'input'],
);

export function checkModule(module: Module, surroundings: Surroundings, root: Place): void {
  const place = root.within({ module: module.name });
  const errors = place.errorCount;
  const fields = {
    ...container,
    ...MEDIA,
    music,
    variables: listOf(variable),
    gauges,
    hints: listOf(hint),
    addons: addons([], surroundings),
    settings: () => {},
    tookHit: callable,
    dealtHit: callable,
    onTick: callable,
    onRoundStart: callable,
    filterCommand: callable,
    invariants: recordOf(callable),
  };
  shape(fields, ['name'])(module, place);
  for (const { name, combat, canEnter, ticksLeft } of place.errorCount > errors ? [] : flattenAddons(module.addons)) {
    const hits = combat?.type === 'attack' || combat?.type === 'grab' || combat?.type === 'impact';
    if (hits || canEnter || ticksLeft)
      place.at('addons').error(`${name} belongs to one state, and a module's addons run in all of them`);
  }
}

export function checkModuleNames(modules: readonly Module[], root: Place): void {
  const names = new Set<string>();
  for (const { name } of modules) {
    if (names.has(name)) root.within({ module: name }).at('name').error('another module has this name');
    names.add(name);
  }
}
