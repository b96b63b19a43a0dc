import type { CompiledGroup, Program } from '../../define/compile/program.js';
import type { Variable } from '../../define/variable.js';
import { toFixed } from '../../math/fixed.js';
import { swapAnimation } from '../body/animation.js';
import { renumberLastingMoves } from '../body/moves.js';
import { migrateShared } from '../body/shared-variables.js';
import type { Entity } from '../entity.js';
import { positionOfPattern, renumberBuffer } from '../machine/buffer.js';
import { resetAttack } from '../machine/enter.js';
import { positionOf, remember, remembered } from '../machine/history.js';
import { keptPayload, restorePayload } from '../machine/kept-payloads.js';
import { ActorRecord, FighterRecord, GROUP_LISTS, HeadRecord } from '../memory/layout.js';
import { type ByName, byName, type Table } from '../memory/record.js';
import type { World } from '../world.js';
import type { Mapping } from './mapping.js';

/** The lists whose entries are found again by name or key. */
const BY_NAME = ['payload', 'variables', 'history', 'resume', 'historyPayloads', 'resumePayloads', 'buffer', 'boxes'];
const OF_GROUPS = Object.keys(GROUP_LISTS) as (keyof typeof GROUP_LISTS)[];

/** Copies field by field, as the two worlds' lists may differ in length. */
function copyFields(
  record: { scalars: Table; lists: Table },
  from: ByName,
  to: ByName,
  except: readonly string[] = [],
): void {
  for (const name of Object.keys(record.scalars)) to[name] = from[name];
  for (const name of Object.keys(record.lists)) {
    if (!except.includes(name)) (to[name] as Int32Array).set(from[name] as Int32Array);
  }
}

function migrateAnimation(from: Entity, to: Entity, mapping: Mapping): void {
  const [old, { clips }] = [from.world.clips, to.world];
  const owner = mapping.program(old.owners[from.animation]) ?? to.program;
  const find = (key: number): number | undefined => clips.find(owner, old.all[key].name);
  const following = (key: number): number => (key > 0 ? (find(key - 1) ?? -1) + 1 : key);
  // A state that now names another animation shows it at once.
  const [before, after] = [from, to].map((entity) =>
    entity.stateKey ? entity.state.componentSets[0].animation : undefined,
  );
  const wasStarting = before !== undefined && old.find(old.owners[from.animation], before) === from.animation;
  const renamed = wasStarting && after !== undefined ? clips.find(owner, after) : undefined;
  swapAnimation(to, renamed ?? find(from.animation) ?? clips.idleOf(to.program));
  to.shadow = following(from.shadow);
  to.reflection = following(from.reflection);
  to.fadeAnimation = to.fadeFrame = to.fadeTicks = to.fadeEnd = 0;
}

function migrateState(from: Entity, to: Entity): void {
  const { payloadKeys, payloadDefaults, componentSets, attacks } = to.state;
  for (const [i, key] of payloadKeys.entries()) {
    const old = from.state.payloadKeys.indexOf(key);
    to.payload[i] = old < 0 ? payloadDefaults[i] : from.payload[old];
  }
  if (to.stanceBit === from.state.stanceBit && !to.lifted) to.stanceBit = to.state.stanceBit;
  if (to.contactSet >= componentSets.length) to.contactSet = 0;
  if (to.attackNumber > attacks.length) resetAttack(to, 0);
}

/** Where a variable was before. Two characters may each have one of a name, and those keep their order. */
function positionBefore(before: readonly Variable[], now: readonly Variable[], position: number): number {
  const namesakes = (list: readonly Variable[]): number[] =>
    [...list.keys()].filter((i) => list[i].name === now[position].name);
  return namesakes(before)[namesakes(now).indexOf(position)] ?? -1;
}

const resumingIn = ({ forms }: Program): CompiledGroup[] =>
  forms.flatMap(({ groups }) => groups).filter(({ resumeSlot }) => resumeSlot >= 0);

function migrateMemories(from: Entity, to: Entity, keyFor: (key: number) => number): void {
  for (const [i, { initial }] of to.program.variables.entries()) {
    const old = positionBefore(from.program.variables, to.program.variables, i);
    to.variables[i] = old < 0 ? toFixed(initial) : from.variables[old];
  }
  to.historyLength = to.historyTop = 0;
  for (let age = from.historyLength - 1; age >= 0; age--) {
    const key = keyFor(from.world.keyOf(remembered(from, age)));
    if (key === 0) continue;
    remember(to, key);
    restorePayload(to, 'history', positionOf(to, 0), keptPayload(from, 'history', positionOf(from, age)));
  }
  for (const group of resumingIn(to.program)) {
    const old = resumingIn(from.program).find(({ path }) => path === group.path);
    const key = old ? keyFor(from.resume[old.resumeSlot]) : 0;
    if (!old || key === 0 || !to.world.states[key].groups.includes(group)) continue;
    to.resume[group.resumeSlot] = key;
    restorePayload(to, 'resume', group.resumeSlot, keptPayload(from, 'resume', old.resumeSlot));
  }
}

function migrateFighter(from: Entity, to: Entity): void {
  if (!from.fighter || !to.fighter) return;
  const { fighter, program } = to;
  copyFields(FighterRecord, byName(from.fighter), byName(fighter), ['failures', 'borrowed']);
  for (const i of to.world.shape.lentVariables.keys()) {
    const old = positionBefore(from.world.shape.lentVariables, to.world.shape.lentVariables, i);
    fighter.borrowed[i] = old < 0 ? 0 : from.fighter.borrowed[old];
  }
  fighter.meter = Math.min(fighter.meter, program.maxMeter);
}

function migrateCommands(from: Entity, to: Entity): void {
  const { patterns } = from.program;
  to.buffer.set(from.buffer.subarray(0, to.buffer.length));
  to.buffered = Math.min(from.buffered, to.buffer.length);
  renumberBuffer(to, patterns);
  const chordPattern = positionOfPattern(to.program.patterns, patterns[from.chordPattern]?.text);
  to.chordPattern = Math.max(0, chordPattern);
  if (chordPattern < 0) to.chordTicks = 0;
}

/** Fills a new world's memory from the old one's. Actors whose state is gone are left with none. */
export function migrate(old: World, next: World, mapping: Mapping): void {
  const keyFor = (key: number): number => {
    const state = key === 0 ? undefined : mapping.state(old.states[key]);
    return state ? next.keyOf(state) : 0;
  };
  // A fighter whose form is gone returns to its first.
  const indexFor = (index: number): number => {
    const program = old.programs[index];
    return next.indexOf((mapping.program(program) ?? mapping.program(program.forms[0])) as Program);
  };
  const lastingNumberFor = (number: number): number => {
    const { state, position } = old.lastingMoves.sets[number];
    const now = mapping.state(state);
    return now ? next.lastingMoves.numberOf(now, position) : -1;
  };
  copyFields(HeadRecord, byName(old.head), byName(next.head), ['shared']);
  migrateShared(old, next);
  next.reach(old.head.slots);
  for (const [slot, from] of old.actors.entries()) {
    if (!from.live && !from.suspended) continue;
    const to = next.actors[slot];
    copyFields(ActorRecord, byName(from), byName(to), [...BY_NAME, ...OF_GROUPS]);
    // Groups that stay open keep their depth, and the rest of each list is empty.
    for (const list of OF_GROUPS) to[list].set(from[list].subarray(0, to[list].length));
    to.programIndex = indexFor(from.programIndex);
    to.addonsOf = indexFor(from.addonsOf);
    if (from.skin !== 0) to.skin = indexFor(from.skin - 1) + 1;
    to.stateKey = keyFor(from.stateKey);
    to.previousState = keyFor(from.previousState);
    to.travelTo = keyFor(from.travelTo);
    // An untouched health bar stays full when its length changes.
    to.health = from.health === from.program.health ? to.program.health : Math.min(from.health, to.program.health);
    migrateAnimation(from, to, mapping);
    if (to.stateKey !== 0) migrateState(from, to);
    if (from.live) migrateMemories(from, to, keyFor);
    renumberLastingMoves(to, lastingNumberFor);
    migrateFighter(from, to);
    migrateCommands(from, to);
  }
}
