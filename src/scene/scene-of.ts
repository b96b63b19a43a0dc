import type { AnimationFrame, Box } from '../define/animation.js';
import { frameAt } from '../define/compile/animations.js';
import { retimed } from '../define/compile/retime.js';
import { isReaction, ROLES } from '../define/vocabulary.js';
import { fromFixed, UNIT } from '../math/fixed.js';
import { nameOf } from '../math/interner.js';
import { lookOf, measureBody } from '../sim/body/extras.js';
import type { Entity, FighterEntity } from '../sim/entity.js';
import { inWindow } from '../sim/hits/timing.js';
import { type Match, worldOf } from '../sim/match.js';
import type { World } from '../sim/world.js';
import { dressOf, mediaOf } from './dress.js';
import type { Scene, SceneActor, SceneFighter, SceneFraming, SceneGauge, ScenePose } from './scene.js';

const NO_BOXES: readonly Box[] = Object.freeze([]);
const NO_SOCKETS = Object.freeze({});

/** The stage's own objects stand behind every team. */
const STAGE_LEVEL = 5;
const KIND_ORDER = { object: 0, fighter: 1, attachment: 2, projectile: 3, rules: 4 };

/** The camera rises by this share of what the highest fighter is above a height, given for the usual camera width. */
const CAMERA_RISE = { from: 70 * UNIT, cameraWidth: 480, share: 0.5 };

function levelOf(entity: Entity): number {
  const host = entity.world.at(entity.host);
  return entity.renderPosition || (host ? levelOf(host) : entity.team || STAGE_LEVEL);
}

/** An attachment is drawn with its host, unless its state asks for a place of its own. */
function anchorOf(entity: Entity): Entity {
  const host = entity.world.at(entity.host);
  return host && entity.renderPosition === 0 && entity.renderPriority === 0 ? anchorOf(host) : entity;
}

function depthOf(entity: Entity): number {
  const host = entity.world.at(entity.host);
  return host ? depthOf(host) + 1 : 0;
}

function backToFront(first: Entity, second: Entity): number {
  const [a, b] = [anchorOf(first), anchorOf(second)];
  if (a === b) return depthOf(first) - depthOf(second) || first.id - second.id;
  return (
    levelOf(b) - levelOf(a) ||
    a.renderPriority - b.renderPriority ||
    KIND_ORDER[a.program.kind] - KIND_ORDER[b.program.kind] ||
    b.team - a.team ||
    (a.fighter ? b.id - a.id : a.id - b.id)
  );
}

/** `following` is the stored shadow or reflection. */
function followingPose(entity: Entity, following: number, main: ScenePose): ScenePose | undefined {
  if (following <= 0) return following === 0 ? main : undefined;
  const clip = retimed(entity.world.clips.all[following - 1], entity.animationSpeed);
  return { name: clip.name, animation: clip.source, frame: frameAt(clip, entity.animationTime) };
}

function fadeOf({ fadeAnimation, fadeFrame, fadeTicks, fadeEnd, animation, world }: Entity): SceneActor['fade'] {
  const left = fadeEnd - world.head.frame;
  const { all, owners } = world.clips;
  // Both poses are drawn with one sheet.
  if (left <= 0 || owners[fadeAnimation].art?.sheet !== owners[animation].art?.sheet) return undefined;
  const { name, source } = all[fadeAnimation];
  return { pose: { name, animation: source, frame: fadeFrame }, weight: left / (fadeTicks + 1) };
}

function pushboxOf(entity: Entity): Box | undefined {
  const { fighter, program, facing } = entity;
  if (!fighter) {
    const halfWidth = fromFixed(program.halfWidth);
    return halfWidth > 0 ? [-halfWidth, 0, halfWidth, fromFixed(program.height)] : undefined;
  }
  measureBody(entity);
  const { bodyLeft, bodyRight, bodyBottom, bodyTop } = entity.room;
  const [back, front] = facing > 0 ? [bodyLeft, bodyRight] : [bodyRight, bodyLeft];
  if (back + front <= 0) return undefined;
  return [fromFixed(0 - back), fromFixed(Math.max(bodyBottom, 0 - entity.z)), fromFixed(front), fromFixed(bodyTop)];
}

const boxesOf = (edges: readonly number[]): Box[] =>
  Array.from({ length: edges.length / 4 }, (_, i) => edges.slice(i * 4, i * 4 + 4).map(fromFixed));

/** The frame that shows, with the boxes that it has now. */
function frameOf({ pose, isShaped }: Entity): AnimationFrame {
  if (!isShaped) return pose.source;
  return { ...pose.source, hit: boxesOf(pose.hit), hurt: boxesOf(pose.hurt), reversal: boxesOf(pose.reversal) };
}

function floorUnder(entity: Entity, solids: readonly Entity[]): number {
  let floor = 0;
  for (const solid of solids) {
    const top = solid.z + solid.program.height;
    const isOver = Math.abs(solid.x - entity.x) < solid.program.halfWidth || entity.support === solid.ref;
    if (solid !== entity && isOver && top <= entity.z) floor = Math.max(floor, top);
  }
  return floor;
}

const effectsOf = ({ holdsResources, groupsHold, effects, groupEffects }: Entity): string[] =>
  holdsResources || groupsHold ? [...new Set([...groupEffects, ...effects])].filter((id) => id !== 0).map(nameOf) : [];

/** Who shows an actor's effects: for one that is not drawn, its host, and for the rules a fighter. */
function bearerOf(entity: Entity): Entity | undefined {
  if (entity.program.visible) return entity;
  const host = entity.world.at(entity.host);
  return host ? bearerOf(host) : entity.world.fighters.find(({ onStage }) => onStage);
}

/** `unseen` are the actors that are not drawn, and hold an effect. */
function actorOf(
  entity: Entity,
  solids: readonly Entity[],
  attachments: readonly Entity[],
  unseen: readonly Entity[],
): SceneActor {
  const borne = unseen.filter((other) => bearerOf(other) === entity);
  const { program, state, clip, fighter } = entity;
  const frame = frameOf(entity);
  const pose = { name: clip.name, animation: clip.source, frame: entity.frameIndex };
  const media = borne.length > 0 ? [entity, ...borne].flatMap(mediaOf) : mediaOf(entity);
  const attacks = state.attacks.some((attack) => attack.type !== 'impact' && inWindow(entity, attack));
  const catches = state.defences.some((defence) => defence.type === 'reversal' && inWindow(entity, defence));
  const look = entity.hasExtras ? lookOf(entity) : undefined;
  const fade = fadeOf(entity);
  return {
    id: entity.id,
    kind: program.kind,
    name: program.name,
    team: entity.team,
    x: fromFixed(entity.x),
    z: fromFixed(entity.z),
    floor: fromFixed(floorUnder(entity, solids)),
    facing: entity.facing > 0 ? 1 : -1,
    ...dressOf(entity),
    pose,
    ...(look && { look }),
    ...(fade && { fade }),
    ...(media.length > 0 && { media }),
    shadow: followingPose(entity, entity.shadow, pose),
    reflection: followingPose(entity, entity.reflection, pose),
    hurt: frame.hurt ?? NO_BOXES,
    hit: (attacks && frame.hit) || NO_BOXES,
    reversal: (catches && (frame.reversal ?? frame.hurt)) || NO_BOXES,
    push: pushboxOf(entity),
    sockets: frame.sockets ?? NO_SOCKETS,
    hitstop: entity.hitstop,
    stunned: isReaction(state.type),
    spotlight: fighter?.spotlight ?? false,
    effects: borne.length > 0 ? [...new Set([entity, ...borne].flatMap(effectsOf))] : effectsOf(entity),
    attachments: attachments.filter((attachment) => attachment.host === entity.ref).map(({ program }) => program.name),
  };
}

function gaugesOf({ program, view }: Entity): SceneGauge[] {
  return program.gauges.map(({ variable, max = program.health, style = 'bar', ...labels }) => ({
    ...labels,
    value: view.get(variable),
    max,
    style,
  }));
}

function fighterOf(entity: FighterEntity): SceneFighter {
  const { id, program, team, health, fighter } = entity;
  const { meter, comboHits, comboDamage } = fighter;
  const { name, maxMeter } = program;
  return {
    id,
    name,
    ...(program.form.name !== undefined && { form: program.form.name }),
    ...(program.style !== undefined && { style: program.style }),
    team,
    role: ROLES[fighter.role],
    health,
    maxHealth: program.health,
    meter,
    maxMeter,
    comboHits,
    comboDamage,
    height: fromFixed(program.height),
    ...(program.media.length > 0 && { media: program.media }),
    ...(program.gauges.length > 0 && { gauges: gaugesOf(entity) }),
  };
}

function cameraHeight({ fighters, setup }: World): number {
  const highest = Math.max(0, ...fighters.map((entity) => (entity.movesCamera ? entity.z : 0)));
  const from = (CAMERA_RISE.from * setup.stage.cameraWidth) / CAMERA_RISE.cameraWidth;
  return fromFixed(Math.max(0, highest - from) * CAMERA_RISE.share);
}

function framingOf({ head: { zoom, focusX, focusZ, focusWeight } }: World): SceneFraming {
  return {
    zoom: fromFixed(UNIT + zoom),
    focus: { x: fromFixed(focusX), z: fromFixed(focusZ), weight: fromFixed(focusWeight) },
  };
}

/** Describes the present tick for a view. The result is plain data that later steps do not change. */
export function sceneOf(match: Match): Scene {
  const world = worldOf(match);
  const { stage, rules, teamCount } = world.setup;
  const live = world.actors.filter((entity) => entity.live);
  const solids = live.filter((entity) => entity.program.solid && entity.health > 0);
  const attachments = live.filter((entity) => entity.host !== 0);
  const unseen = live.filter((entity) => !entity.program.visible && (entity.holdsResources || entity.groupsHold));
  const shown = live.filter((entity) => entity.onStage && (world.at(entity.host)?.onStage ?? true));
  const { phase, phaseTime, number, timer, winner, reason, winsNeeded } = match.round;
  const wins = [...world.head.wins.subarray(0, teamCount)];
  return {
    frame: match.frame,
    stage,
    camera: { x: match.cameraX, z: cameraHeight(world), width: stage.cameraWidth },
    ...(match.media.length > 0 && { media: match.media }),
    ...((world.head.zoom | world.head.focusWeight) !== 0 && { framing: framingOf(world) }),
    actors: shown.sort(backToFront).map((entity) => actorOf(entity, solids, attachments, unseen)),
    fighters: world.fighters.map(fighterOf),
    round: rules && { phase, phaseTime, number, timer, winner, winsNeeded, wins, ...(reason && { reason }) },
    superFreeze: world.head.superFreeze,
  };
}
