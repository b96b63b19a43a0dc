import { frameAt } from '../../define/compile/animations.js';
import type { Program } from '../../define/compile/program.js';
import { toFixed } from '../../math/fixed.js';
import { play } from '../body/animation.js';
import type { Entity } from '../entity.js';
import { patternOf, withPattern } from '../machine/buffer.js';
import { resetAttack } from '../machine/enter.js';
import { positionOf, remember, remembered } from '../machine/history.js';
import { keptPayload, restorePayload } from '../machine/kept-payloads.js';
import { ActorRecord, FighterRecord, HeadRecord } from '../memory/layout.js';
import { type ByName, byName, type Table } from '../memory/record.js';
import type { World } from '../world.js';
import type { Mapping } from './mapping.js';

/** The lists whose entries are found again by name or key. */
const BY_NAME = ['payload', 'variables', 'history', 'resume', 'historyPayloads', 'resumePayloads', 'buffer'];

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

function migrateAnimation(from: Entity, to: Entity): void {
  const find = (old: number): number | undefined => to.program.animationByName.get(from.program.animations[old].name);
  const following = (old: number): number => (old > 0 ? (find(old - 1) ?? -1) + 1 : old);
  // A state that now names another animation shows it at once.
  const [before, after] = [from, to].map((entity) =>
    entity.stateKey ? entity.state.componentSets[0].animation : undefined,
  );
  const wasStarting = before !== undefined && from.program.animationByName.get(before) === from.animation;
  const renamed = wasStarting && after !== undefined ? to.program.animationByName.get(after) : undefined;
  play(to, renamed ?? find(from.animation) ?? to.program.animationByName.get('idle') ?? 0);
  to.animationFresh = from.animationFresh;
  to.animationTime = from.animationTime;
  to.shadow = following(from.shadow);
  to.reflection = following(from.reflection);
  const { clip, animationTime } = to;
  to.frameIndex = frameAt(clip, animationTime);
  to.frameLeft = ticksLeftInFrame(to);
  to.fadeAnimation = to.fadeFrame = to.fadeTicks = to.fadeEnd = 0;
}

function ticksLeftInFrame({ clip, animationTime, frameIndex }: Entity): number {
  const startOf = (index: number): number => clip.frames[index]?.start ?? clip.duration;
  if (animationTime < clip.duration) return startOf(frameIndex + 1) - animationTime;
  if (clip.loopTo < 0) return 1;
  const loopStart = startOf(clip.loopTo);
  return startOf(frameIndex + 1) - loopStart - ((animationTime - clip.duration) % (clip.duration - loopStart));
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

function migrateMemories(from: Entity, to: Entity, keyFor: (key: number) => number): void {
  for (const [i, { name, initial }] of to.program.variables.entries()) {
    const old = from.program.variables.findIndex((variable) => variable.name === name);
    to.variables[i] = old < 0 ? toFixed(initial) : from.variables[old];
  }
  to.historyLength = to.historyTop = 0;
  for (let age = from.historyLength - 1; age >= 0; age--) {
    const key = keyFor(from.world.keyOf(remembered(from, age)));
    if (key === 0) continue;
    remember(to, key);
    restorePayload(to, 'history', positionOf(to, 0), keptPayload(from, 'history', positionOf(from, age)));
  }
  for (const group of to.program.groups.filter(({ resumeSlot }) => resumeSlot >= 0)) {
    const old = from.program.groups.find(({ path, resumeSlot }) => path === group.path && resumeSlot >= 0);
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
  for (const [i, { name }] of to.world.shape.lentVariables.entries()) {
    const old = from.world.shape.lentVariables.findIndex((variable) => variable.name === name);
    fighter.borrowed[i] = old < 0 ? 0 : from.fighter.borrowed[old];
  }
  fighter.meter = Math.min(fighter.meter, program.maxMeter);
}

function migrateCommands(from: Entity, to: Entity): void {
  const renumbered = (old: number): number =>
    to.program.patterns.findIndex(({ text }) => text === from.program.patterns[old]?.text);
  const waiting = [...from.buffer.subarray(0, from.buffered)]
    .filter((entry) => renumbered(patternOf(entry)) >= 0)
    .map((entry) => withPattern(entry, renumbered(patternOf(entry))));
  to.buffer.set(waiting);
  to.buffered = waiting.length;
  to.chordPattern = renumbered(from.chordPattern);
  if (to.chordPattern < 0) to.chordTicks = to.chordPattern = 0;
}

/** Fills a new world's memory from the old one's. Actors whose state is gone are left with none. */
export function migrate(old: World, next: World, mapping: Mapping): void {
  const keyFor = (key: number): number => {
    const state = key === 0 ? undefined : mapping.state(old.states[key]);
    return state ? next.keyOf(state) : 0;
  };
  copyFields(HeadRecord, byName(old.head), byName(next.head));
  next.reach(old.head.slots);
  for (const [slot, from] of old.actors.entries()) {
    if (!from.live && !from.suspended) continue;
    const to = next.actors[slot];
    copyFields(ActorRecord, byName(from), byName(to), BY_NAME);
    to.programIndex = next.indexOf(mapping.program(from.program) as Program);
    to.stateKey = keyFor(from.stateKey);
    to.previousState = keyFor(from.previousState);
    to.travelTo = keyFor(from.travelTo);
    // An untouched health bar stays full when its length changes.
    to.health = from.health === from.program.health ? to.program.health : Math.min(from.health, to.program.health);
    migrateAnimation(from, to);
    if (to.stateKey !== 0) migrateState(from, to);
    if (from.live) migrateMemories(from, to, keyFor);
    migrateFighter(from, to);
    migrateCommands(from, to);
  }
}
