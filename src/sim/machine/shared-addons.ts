import type { AddonData } from '../../define/addon.js';
import type { FromModule } from '../../define/compile/modules.js';
import type { Entity } from '../entity.js';
import { runShared } from './failures.js';

// The modules' addons start and stop with each state. `addonsOf` is the program whose addons have been started.

type Addons = readonly FromModule<AddonData>[];

const NONE: Addons = [];

const started = ({ world, addonsOf }: Entity): Addons => world.programs[addonsOf].shared.addons;

function includes(addons: Addons, { module, value }: FromModule<AddonData>): boolean {
  for (let i = 0; i < addons.length; i++) {
    const other = addons[i].value;
    if (addons[i].module === module && other.start === value.start && other.stop === value.stop) return true;
  }
  return false;
}

export function startSharedAddons(entity: Entity, running: Addons = NONE): void {
  const { addons } = entity.program.shared;
  entity.addonsOf = entity.programIndex;
  entity.cause = 'addon';
  for (let i = 0; i < addons.length; i++) {
    entity.label = addons[i].value.name;
    if (!includes(running, addons[i])) runShared(entity, addons[i].module, addons[i].value.start);
  }
}

export function stopSharedAddons(entity: Entity, staying: Addons = NONE): void {
  const addons = started(entity);
  for (let i = 0; i < addons.length; i++)
    if (!includes(staying, addons[i])) runShared(entity, addons[i].module, addons[i].value.stop);
}

/** After a change of form: stops those that the new one lacks, and starts those that it brings. */
export function updateSharedAddons(entity: Entity): void {
  if (entity.addonsOf === entity.programIndex) return;
  const before = started(entity);
  const { addons } = entity.program.shared;
  stopSharedAddons(entity, addons);
  startSharedAddons(entity, before);
}
