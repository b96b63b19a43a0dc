import type { AnimationFrame, Box, Look, StandardAnimation } from '../../define/animation.js';
import type { AnimationEdits } from '../../edits/edits.js';
import { around, type Body, outward } from './body.js';
import type { Postures } from './posture.js';

/** A change to a frame's picture. */
export type Pose = Look & Pick<AnimationFrame, 'ticks' | 'offset'>;

/** A standard animation made from another one. */
export interface StandIn {
  readonly name: StandardAnimation;
  /** The sheet's animation, which is played as `edits` has it, or of which one frame is shown in several poses. */
  readonly from: string;
  readonly posed?: { readonly frame: number; readonly poses: readonly Pose[] };
  readonly edits: AnimationEdits;
  /** How it was made, for the report. */
  readonly how: string;
}

const CROUCH = 0.7;
const GUARD_TINT = '#a8c0ff';
/** A body this much lower than it stands is lying. */
const FLAT = 0.6;
/** As shares of the height: what is left of it once a body tips over, and what a held pose may vary by. */
const [TOPPLING, BOBBING] = [0.85, 0.15];
const [RISING_TICKS, MOST_RISING_FRAMES] = [20, 5];

function turned([x0, z0, x1, z1]: Box, { scaleY = 1, rotation = 0 }: Look): Box {
  const [sin, cos] = [Math.sin, Math.cos].map((part) => part((rotation * Math.PI) / 180));
  const corners = [x0, x1].flatMap((x) =>
    [z0, z1].map((z) => [x * cos - z * scaleY * sin, x * sin + z * scaleY * cos]),
  );
  return around(corners.map(([x, z]) => [x, z, x, z]));
}

/** One frame in several looks. A figure that is tipped far over is moved back over its feet, and onto the floor. */
function posed(
  body: Body,
  name: StandardAnimation,
  from: string,
  how: string,
  looks: readonly Look[],
  index?: number,
): StandIn {
  const frames = body.figure.framesOf(from);
  const frame =
    index ??
    Math.max(
      0,
      frames.findIndex((one) => body.boxOf(one)),
    );
  const { hurt, offset: [ownX, ownZ] = [0, 0] } = frames[frame];
  const box = (hurt?.length ? around(hurt) : body.boxOf(frames[frame])) ?? body.box;
  const ticks = Math.round(RISING_TICKS / looks.length);
  const placed = looks.map((look) => {
    const [x0, z0, x1, z1] = turned(box, look);
    if ((look.rotation ?? 0) < 30)
      return { pose: { ticks, ...look }, hurt: [outward(turned(box, { scaleY: look.scaleY }))] };
    const [x, z] = [Math.round(-(x0 + x1) / 2), Math.round(-z0)];
    return { pose: { ticks, ...look, offset: [x + ownX, z + ownZ] }, hurt: [outward([x0 + x, 0, x1 + x, z1 + z])] };
  });
  const edits =
    looks.length > 1
      ? { frames: Object.fromEntries(placed.map((one, i) => [i, { hurt: one.hurt }])) }
      : { hurt: placed[0].hurt };
  return { name, from, posed: { frame, poses: placed.map(({ pose }) => pose) }, edits, how: `${from}, ${how}` };
}

/** Some of an animation's frames in another order. */
function replayed(
  body: Body,
  name: StandardAnimation,
  from: string,
  how: string,
  order: number[],
  more: AnimationEdits,
  least?: Box,
): StandIn {
  const frames = order.map((index) => body.figure.framesOf(from)[index]);
  const boxes = frames.every(({ hurt }) => hurt?.length) ? {} : body.hurtOf(frames, least);
  return { name, from, edits: { order, ...more, ...boxes }, how: `${from}, ${how}` };
}

/** An animation in which the fighter falls from its feet, and the last frame on which it lies there whole. */
function collapseOf(body: Body, postures: Postures): { from: string; end: number } | undefined {
  const { figure } = body;
  const { lying, lose, launched, hitStanding } = figure.roles.standard;
  // M.U.G.E.N's reactions end in the air.
  const reactions =
    figure.source.format === 'mugen' ? [] : [launched, hitStanding].filter((name) => postures.topples(name));
  const isFlat = (frame: AnimationFrame) =>
    (body.boxOf(frame)?.[3] ?? body.height) < FLAT * body.height &&
    figure.dotsOf(frame).length > figure.dots.length / 5;
  for (const from of [lying, lose, ...reactions]) {
    const frames = figure.framesOf(from);
    const end = frames.findLastIndex(isFlat);
    if (from !== undefined && end > 0 && !isFlat(frames[0])) return { from, end };
  }
  return undefined;
}

function knockdown(body: Body, postures: Postures): StandIn[] {
  const { idle, lying, getUp } = body.figure.roles.standard;
  const collapse = collapseOf(body, postures);
  if (!collapse) {
    return [
      ...(lying ? [] : [posed(body, 'lying', idle, 'laid on its back', [{ rotation: 90 }])]),
      ...(getUp
        ? []
        : [
            posed(
              body,
              'getUp',
              idle,
              'tipped upright',
              [70, 40, 15].map((rotation) => ({ rotation })),
            ),
          ]),
    ];
  }
  const { from, end } = collapse;
  const count = Math.min(end + 1, MOST_RISING_FRAMES);
  const rising = Array.from({ length: count }, (_, i) => Math.round(end - (i * end) / (count - 1)));
  const ticks = Math.round(RISING_TICKS / count);
  // Art that calls its whole fall `dead` would stand up each time that it lands.
  const lies = lying !== undefined && (lying !== from || lying === 'lying');
  return [
    ...(lies ? [] : [replayed(body, 'lying', from, 'at its end', [end], { loop: false })]),
    ...(getUp ? [] : [replayed(body, 'getUp', from, 'backward', rising, { loop: false, ticks })]),
  ];
}

const indicesOf = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

/**
 * A reaction that goes on to a fall would lie down in the middle of a combo. Its upright frames are the reaction, and
 * the rest is the flight of a fighter who is launched.
 */
function splitReaction(body: Body, postures: Postures, name: 'hitStanding' | 'hitCrouching'): StandIn[] {
  const { figure } = body;
  const { [name]: from, launched } = figure.roles.standard;
  if (from === undefined || figure.source.format === 'mugen' || !postures.topples(from)) return [];
  const all = figure.framesOf(from).map((frame) => postures.of(frame));
  const first = all.find((posture) => posture)?.height ?? 1;
  const upright = all.findIndex((posture) => posture && (posture.isFlat || posture.height < TOPPLING * first));
  const flight = indicesOf(upright, all.findIndex((posture) => posture?.isFlat) + 1);
  const least = body.exposedIn(name === 'hitStanding' ? 'standing' : 'crouching');
  return [
    ...(upright > 0
      ? [replayed(body, name, from, 'until it topples', indicesOf(0, upright), { loop: false }, least)]
      : []),
    ...(name === 'hitStanding' && !launched
      ? [replayed(body, 'launched', from, 'as it topples', flight, { loop: false })]
      : []),
  ];
}

/** A crouch that is drawn as a way down and up again would bob for as long as it is held. */
function heldCrouch(body: Body, postures: Postures): StandIn[] {
  const { crouch } = body.figure.roles.standard;
  if (crouch === undefined || body.figure.source.format === 'mugen') return [];
  const heights = body.figure.framesOf(crouch).map((frame) => postures.of(frame)?.height);
  const lowest = heights.reduce((least: number, height = 1) => Math.min(least, height), 1);
  const low = heights.flatMap((height = 1, index) => (height < lowest + BOBBING / 2 ? index : []));
  const bobs = lowest < TOPPLING && heights.some((height = 0) => height > lowest + BOBBING);
  return bobs ? [replayed(body, 'crouch', crouch, 'at its lowest', low, { loop: true })] : [];
}

/** Stand-ins for the missing animations whose usual fallback would show something else than what happens. */
export function standInsOf(body: Body, postures: Postures): StandIn[] {
  const { standard } = body.figure.roles;
  const { idle, crouch, walkForward, dashForward } = standard;
  const reactions = ['hitStanding', 'hitCrouching'] as const;
  const cut = [...reactions.flatMap((name) => splitReaction(body, postures, name)), ...heldCrouch(body, postures)];
  const lowest = cut.find(({ name }) => name === 'crouch')?.edits.order?.[0];
  const low = (name: StandardAnimation, how: string, look: Look) =>
    crouch
      ? posed(body, name, crouch, how, [look], lowest)
      : posed(body, name, idle, `squashed and ${how}`, [{ scaleY: CROUCH, ...look }]);
  const forward = walkForward ?? dashForward;
  const backward = [...body.figure.framesOf(forward).keys()].reverse();
  const makers: Partial<Record<StandardAnimation, () => StandIn | undefined>> = {
    walkBack: () =>
      forward === undefined ? undefined : replayed(body, 'walkBack', forward, 'backward', backward, { loop: true }),
    crouch: () => posed(body, 'crouch', idle, 'squashed', [{ scaleY: CROUCH }]),
    guardStanding: () => posed(body, 'guardStanding', idle, 'tinted', [{ tint: GUARD_TINT }]),
    guardCrouching: () => low('guardCrouching', 'tinted', { tint: GUARD_TINT }),
    hitStanding: () => posed(body, 'hitStanding', idle, 'leaning back', [{ rotation: 12 }]),
    hitCrouching: () => low('hitCrouching', 'leaning back', { rotation: 10 }),
    launched: () => posed(body, 'launched', idle, 'tipped over', [{ rotation: 60 }]),
  };
  const isDrawn = (name: string) =>
    Object.hasOwn(standard, name) &&
    !reactions.some((one) => one === name && body.figure.source.format !== 'mugen' && postures.topples(standard[one]));
  const missing = Object.entries(makers).filter(([name]) => !isDrawn(name) && !cut.some((one) => one.name === name));
  return [...cut, ...missing.flatMap(([, make]) => make() ?? []), ...knockdown(body, postures)];
}
