import { characterOf, formNamed } from '../../define/compile/forms.js';
import { type CompiledState, programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import { LIMITS } from '../../define/limits.js';
import { didYouMean } from '../../define/suggest.js';
import type { Target } from '../../define/target.js';
import { OutsideView } from '../api/outside-view.js';
import { endStateMoves } from '../body/moves.js';
import { EFFECT } from '../effect-queue.js';
import type { Entity } from '../entity.js';
import { Entry } from '../event-log.js';
import { enterGroups, recover } from '../machine/enter.js';
import { leaveEverything, leaveGroups } from '../machine/leave.js';
import { request } from '../machine/resolve.js';
import { markRemoved } from '../machine/resources.js';
import { drive } from '../machine/run.js';
import { resolveOwn } from '../machine/targets.js';
import { outfitOf, type Setup } from '../setup.js';
import { WorldSnapshot } from '../snapshot.js';
import { edit } from '../step.js';
import { World } from '../world.js';
import { Mapping, type ReloadOptions } from './mapping.js';
import { migrate } from './migrate.js';

export type { ReloadOptions };

/** Each fighter of that character keeps its style, and starts its rounds in the same form if that is still there. */
function setupWith(setup: Setup, given: Character): Setup {
  const { kind, name } = programOf(given).forms[0];
  const names = setup.members.map((member) => member.program.forms[0].name);
  if (kind !== 'fighter' || !names.includes(name))
    throw new RangeError(`no fighter of this match is named "${name}".${didYouMean(name, names)}`);
  const members = setup.members.map((member, i) => {
    if (names[i] !== name) return member;
    const { style, form } = member.program;
    const [first] = programOf(setup.game?.inStyle(given, style) ?? given).forms;
    const program = formNamed(first, form.name) ?? first;
    return { ...member, character: characterOf(program), program, outfit: outfitOf(program, member.outfit.name) };
  });
  return { ...setup, members };
}

/** Whether its state, or one that it has interrupted, is gone. */
function isStranded(entity: Entity, mapping: Mapping): boolean {
  const kept = entity.world.at(entity.interrupted);
  return !mapping.state(entity.state) || (kept !== undefined && isStranded(kept, mapping));
}

/** Runs the exit hooks of the groups that its state will no longer be in. */
function leaveLostGroups(entity: Entity, mapping: Mapping): void {
  const { state } = entity;
  const { groups } = mapping.state(state) as CompiledState;
  const lost = state.groups.findIndex(({ path }, i) => groups[i]?.path !== path);
  if (lost >= 0) leaveGroups(entity, state, lost);
  entity.faulted = false;
}

function enterNewGroups(entity: Entity): void {
  entity.cause = 'reload';
  entity.label = '';
  enterGroups(entity, entity.state);
  if (entity.faulted) recover(entity);
}

/** Runs the exit hooks of what is gone, with the old definitions. Returns the ids of the states that fighters left, by slot. */
function evacuate(old: World, mapping: Mapping): Map<number, number> {
  const left = new Map<number, number>();
  const stranded = (): Entity[] =>
    old.actors.filter((entity) => entity.live && !entity.fighter && isStranded(entity, mapping));
  // An exit hook may spawn something else that is gone.
  for (let round = 0; stranded().length > 0; round++) {
    if (round === LIMITS.chain) throw new Error('the exit hooks of removed actors keep spawning more of them');
    edit(old, () => stranded().forEach(markRemoved));
  }
  edit(old, () => {
    for (const entity of old.fighters.filter((fighter) => isStranded(fighter, mapping))) {
      left.set(entity.ref - 1, entity.state.id);
      drive(entity, leaveEverything, undefined);
      endStateMoves(entity, !entity.grounded);
    }
    for (const entity of old.actors.filter(({ active, ref }) => active && !left.has(ref - 1)))
      drive(entity, leaveLostGroups, mapping);
    // Anything else that these hooks ask for would start old states.
    const kept = old.queue.effects.slice(0, old.queue.length).filter(({ kind }) => kind <= EFFECT.detach);
    old.queue.effects.splice(0, old.queue.length, ...kept);
    old.queue.length = kept.length;
  });
  return left;
}

function enterFallback(entity: Entity, fallback: Target | undefined): void {
  const { state, payload } = resolveOwn(entity, fallback ?? entity.program.fallbacks.free);
  request(entity, state, payload, 'reload', '', 'change');
}

/** Builds a second world for the new content, and switches to it only once everything has moved over. */
export function reload(host: { world: World }, given: Character, options: ReloadOptions): void {
  const old = host.world;
  const next = new World(setupWith(old.setup, given), old.host);
  const mapping = new Mapping(old, next, programOf(old.setup.game?.equip(given) ?? given).forms[0], options);
  const backup = new WorldSnapshot();
  const known = old.events.length;
  const adopt = (world: World): void => {
    host.world = world;
    for (const [i, entity] of world.fighters.entries()) OutsideView.rebind(old.fighters[i].view, entity);
  };
  backup.take(old);
  try {
    const left = evacuate(old, mapping);
    migrate(old, next, mapping);
    for (const entry of old.events.entries.slice(known, old.events.length)) {
      next.events.entries[next.events.length++] = Object.assign(new Entry(), entry);
    }
    adopt(next);
    for (const slot of left.keys()) next.actors[slot].stateKey = 0;
    edit(next, () => {
      next.untidy = true;
      const regrouped = next.actors.filter(
        (one) => one.active && one.stateKey && one.openGroups < one.state.groups.length,
      );
      for (const entity of regrouped) drive(entity, enterNewGroups, undefined);
      for (const [slot, from] of left) {
        const entity = next.fighters[slot];
        const first = next.events.length;
        entity.fighter.holder = 0;
        entity.fighter.captive = entity.fighter.copying = false;
        drive(entity, enterFallback, mapping.isReloaded(entity.program) ? mapping.fallback : undefined);
        next.events.entries[first].from = from;
      }
    });
  } catch (error) {
    adopt(old);
    backup.restore(old);
    old.events.truncate(known);
    throw error;
  }
}
