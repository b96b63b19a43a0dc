import type { Animation, AnimationFrame } from '../define/animation.js';
import { applyEdits } from '../edits/apply.js';
import { checkEdits } from '../edits/check.js';
import { type AnimationEdits, type EditsFile, provenances } from '../edits/edits.js';
import { follow } from '../edits/follow.js';

/** A list of boxes replaces the frame's list of that kind; sockets join the frame's own. */
export type FrameBoxes = Pick<AnimationFrame, 'hurt' | 'hit' | 'reversal' | 'sockets'>;

/** Boxes for every frame of an animation. */
export interface AnimationBoxes extends FrameBoxes {
  /** Boxes for single frames, by index from 0. They win over those for every frame. */
  readonly frames?: Readonly<Record<number, FrameBoxes>>;
  /** Replaces the animation's `loop`, on which most art tools have no say. */
  readonly loop?: Animation['loop'];
}

/**
 * Lays boxes and sockets over a sheet's animations, so that they survive a new import of the art.
 *
 * @example
 * withBoxes(sheet.animations, { jab: { hurt: [[-12, 0, 14, 80]], frames: { 2: { hit: [[10, 55, 48, 68]] } } } });
 */
export function withBoxes<Name extends string>(
  animations: Readonly<Record<Name, Animation>>,
  boxes: { readonly [Key in NoInfer<Name>]?: AnimationBoxes },
): Record<Name, Animation>;
/**
 * Lays the `edits.json` of the lab's editor over animations. Edits follow their pictures when frames are added,
 * removed or reordered. The lab and `statedef check` report one whose picture is gone, or that hides a later change.
 *
 * @example
 * withBoxes(sheet.animations, edits);
 */
export function withBoxes<Name extends string>(
  animations: Readonly<Record<Name, Animation>>,
  edits: EditsFile,
): Record<Name, Animation>;
/**
 * Lays edits that are typed by hand over a sheet's animations: boxes, timing, the order of frames and the origin.
 *
 * @example
 * withBoxes(sheet.animations, { jab: { order: [0, 1, 1, 2], frames: { 1: { ticks: 2, hit: [[10, 55, 48, 68]] } } } });
 */
export function withBoxes<Name extends string>(
  animations: Readonly<Record<Name, Animation>>,
  edits: { readonly [Key in NoInfer<Name>]?: AnimationEdits },
): Record<Name, Animation>;
export function withBoxes(originals: Animations, edits: EditsFile | TypedEdits): Animations {
  const lost = Object.keys(originals).find((name) => !originals[name]);
  if (lost) throw new Error(`withBoxes: the animation "${lost}" is undefined. Has its art been renamed or removed?`);
  // An animation may be called "version" too, but its edits would be an object.
  return edits.version === undefined || typeof edits.version === 'object'
    ? withTyped(originals, edits as TypedEdits)
    : withFile(originals, edits);
}

type Animations = Readonly<Record<string, Animation>>;
type TypedEdits = Readonly<Record<string, AnimationEdits | undefined>>;

function withFile(originals: Animations, edits: unknown): Animations {
  checkEdits(edits);
  const byName = new Map(Object.entries(edits.animations));
  const entries = Object.entries(originals).map(([name, original]) => {
    const animation = applyEdits(original, follow(original, byName.get(name)).edits, edits.origin);
    provenances.set(animation, { edits, originals, name });
    return [name, animation];
  });
  return Object.fromEntries(entries);
}

function withTyped(originals: Animations, edits: TypedEdits): Animations {
  const result = { ...originals };
  for (const [name, own = {}] of Object.entries(edits)) {
    if (!Object.hasOwn(originals, name)) {
      throw new Error(`withBoxes: there is no animation "${name}". There are: ${Object.keys(originals).join(', ')}.`);
    }
    const { order, frames = {}, loop } = own;
    const drawn = originals[name].frames;
    requireFrames(name, drawn.length, order ?? []);
    requireFrames(name, (order ?? drawn).length, [...Object.keys(frames), ...(typeof loop === 'number' ? [loop] : [])]);
    result[name] = applyEdits(originals[name], own);
  }
  return result;
}

function requireFrames(name: string, count: number, indices: readonly (string | number)[]): void {
  const stray = indices.find((index) => !/^\d+$/.test(String(index)) || Number(index) >= count);
  if (stray === undefined) return;
  throw new Error(`withBoxes: animation "${name}" has frames 0 to ${count - 1}, but no frame ${stray}.`);
}
