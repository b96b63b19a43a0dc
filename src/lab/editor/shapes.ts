import type { AnimationFrame } from '../../define/animation.js';

/** From the back to the front. */
export const SHAPE_KINDS = ['push', 'hurt', 'reversal', 'hit', 'socket'] as const;
export type ShapeKind = (typeof SHAPE_KINDS)[number];

/** A box or a socket of a frame. */
export interface Shape {
  readonly kind: ShapeKind;
  /** Such as `hit 0` or `socket hand`. */
  readonly id: string;
  /** x0, z0, x1, z1 for a box, and x, z for a socket. */
  readonly at: readonly number[];
  /** A box's tag, or a socket's name. */
  readonly tag: string;
}

export const isTagged = (kind: ShapeKind): kind is 'hit' | 'hurt' => kind === 'hit' || kind === 'hurt';

export function shapesOfKind(frame: AnimationFrame, kind: ShapeKind): Shape[] {
  if (kind === 'socket')
    return Object.entries(frame.sockets ?? {}).flatMap(([tag, at]) =>
      at ? { kind, id: `${kind} ${tag}`, at, tag } : [],
    );
  const boxes = kind === 'push' ? frame.push && [frame.push] : frame[kind];
  const tags = isTagged(kind) ? frame[`${kind}Tags`] : undefined;
  return (boxes ?? []).map((at, i) => ({ kind, id: `${kind} ${i}`, at, tag: tags?.[i] ?? '' }));
}

export const shapesOf = (frame: AnimationFrame): Shape[] => SHAPE_KINDS.flatMap((kind) => shapesOfKind(frame, kind));

type Outline = Pick<Shape, 'at' | 'tag'>;

/** The frame with these as its shapes of one kind. It has one pushbox at most, which is the last. */
export function withShapes(frame: AnimationFrame, kind: ShapeKind, shapes: readonly Outline[]): AnimationFrame {
  const boxes = shapes.map(({ at }) => at);
  if (kind === 'socket') return { ...frame, sockets: Object.fromEntries(shapes.map(({ tag, at }) => [tag, at])) };
  if (kind === 'push') return { ...frame, push: boxes.at(-1) };
  if (kind === 'reversal') return { ...frame, reversal: boxes.length > 0 ? boxes : undefined };
  return { ...frame, [kind]: boxes, [`${kind}Tags`]: shapes.map(({ tag }) => tag) };
}

/** The frame with one shape changed, or without it. */
export function replacing(frame: AnimationFrame, { kind, id }: Shape, changes?: Partial<Outline>): AnimationFrame {
  const shapes = shapesOfKind(frame, kind).flatMap((one) =>
    one.id !== id ? one : changes ? { ...one, ...changes } : [],
  );
  return withShapes(frame, kind, shapes);
}

/** The frame with one more shape, and that shape's id. A socket without a name gets one that is free. */
export function adding(frame: AnimationFrame, kind: ShapeKind, { at, tag }: Outline): [AnimationFrame, string] {
  const others = shapesOfKind(frame, kind);
  let name = kind === 'socket' ? tag || 'socket' : tag;
  for (let n = 2; kind === 'socket' && !tag && others.some((one) => one.tag === name); n++) name = `socket${n}`;
  const id = `${kind} ${kind === 'socket' ? name : kind === 'push' ? 0 : others.length}`;
  return [withShapes(frame, kind, [...others, { at, tag: name }]), id];
}

/** Which of a shape's numbers follow the pointer or the arrow keys. */
export type Grip = readonly boolean[];

export const WHOLE: Grip = [true, true, true, true];

/** Moves the gripped numbers. A box that is pulled through itself turns the right way round. */
export function pulled(at: readonly number[], grip: Grip, by: readonly number[]): number[] {
  const moved = at.map((value, i) => Math.round((value + (grip[i] ? by[i % 2] : 0)) * 1000) / 1000 + 0);
  if (at.length === 2) return moved;
  const [x0, z0, x1, z1] = moved;
  return [Math.min(x0, x1), Math.min(z0, z1), Math.max(x0, x1), Math.max(z0, z1)];
}

/** The edges of a shape that are within reach of a point, or all of it if the point is inside. */
export function gripAt({ at }: Shape, [x, z]: readonly number[], reach: number): Grip | undefined {
  const [x0, z0, x1 = x0, z1 = z0] = at;
  if (x < x0 - reach || x > x1 + reach || z < z0 - reach || z > z1 + reach) return undefined;
  // The middle third of a small box still moves it.
  const [innerX, innerZ] = [Math.min(reach, (x1 - x0) / 3), Math.min(reach, (z1 - z0) / 3)];
  const edges = [x < x0 + innerX, z < z0 + innerZ, x > x1 - innerX, z > z1 - innerZ];
  return at.length === 4 && edges.includes(true) ? edges : WHOLE;
}

export const areaOf = ([x0, z0, x1 = x0, z1 = z0]: readonly number[]): number => (x1 - x0) * (z1 - z0);

/** The smallest box around boxes and points. There must be at least one. */
export function around(parts: readonly (readonly number[])[]): number[] {
  const edge = (pick: typeof Math.min, i: number): number => pick(...parts.map((at) => at[i] ?? at[i - 2]));
  return [edge(Math.min, 0), edge(Math.min, 1), edge(Math.max, 2), edge(Math.max, 3)];
}
