import type { Animation, AnimationFrame } from '../define/animation.js';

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
): Record<Name, Animation> {
  const result: Record<Name, Animation> = { ...animations };
  for (const name of Object.keys(boxes) as Name[]) {
    if (!Object.hasOwn(animations, name)) {
      throw new Error(`withBoxes: there is no animation "${name}". There are: ${Object.keys(animations).join(', ')}.`);
    }
    const { frames: single = {}, loop, ...every }: AnimationBoxes = boxes[name] ?? {};
    const { frames } = animations[name];
    const stray = Object.keys(single).find((index) => !/^\d+$/.test(index) || Number(index) >= frames.length);
    if (stray !== undefined) {
      throw new Error(`withBoxes: animation "${name}" has frames 0 to ${frames.length - 1}, but no frame ${stray}.`);
    }
    const boxed = frames.map((frame, i) => overlay(overlay(frame, every), single[i]));
    result[name] = { ...animations[name], frames: boxed, ...(loop !== undefined && { loop }) };
  }
  return result;
}

function overlay(frame: AnimationFrame, boxes: FrameBoxes = {}): AnimationFrame {
  return { ...frame, ...boxes, ...(boxes.sockets && { sockets: { ...frame.sockets, ...boxes.sockets } }) };
}
