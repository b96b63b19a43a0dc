import type { AnimationFrame } from '../../src/define/animation.js';
import { hitBox, hurtBoxes } from './boxes.js';
import { Canvas } from './canvas.js';
import type { Cel, Clip, Figure } from './clip.js';
import type { Breeze } from './cloth.js';
import { drawSwing, drawThrust } from './effects.js';
import { ink } from './ink.js';
import { solve } from './skeleton.js';
import { add, subtract, type Vector } from './vector.js';

export interface Drawing {
  readonly canvas: Canvas;
  readonly frame: AnimationFrame;
}

/** Cloth never hangs dead: a light wind always comes from ahead. */
const DRAUGHT: Vector = [-0.75, 0, 0];
/** Wind per pixel that the head has moved since the last drawing, shared among the ticks of this one. */
const DRAG = 0.3;

/** Draws each cel of a clip and works out its boxes. */
export function renderClip(figure: Figure, clip: Clip): Drawing[] {
  const loopStart = typeof clip.loop === 'number' ? clip.loop : 0;
  const phaseStep = clip.loop === undefined ? 75 : 360 / (clip.cels.length - loopStart);
  const steady = add(DRAUGHT, [...(clip.wind ?? [0, 0]), 0] as Vector);
  return clip.cels.map((cel, index) => {
    if ('draw' in cel) {
      const { draw, ...frame } = cel;
      const canvas = new Canvas();
      draw(canvas);
      return { canvas, frame };
    }
    const before = clip.cels[index - 1];
    const from = before && 'pose' in before && clip.loop === undefined ? before : cel;
    const moved = subtract(solve(cel.pose, figure.build).head, solve(from.pose, figure.build).head);
    return renderCel(figure, cel, {
      wind: add(steady, moved, -DRAG / Math.max(3, cel.ticks)),
      phase: index * phaseStep,
    });
  });
}

function renderCel(figure: Figure, cel: Cel, breeze: Breeze): Drawing {
  const { pose, hurtAs, limb: name, strikes, sweep, smear, effect, ...frame } = cel;
  const skeleton = solve(pose, figure.build);
  const limb = name && skeleton[name];
  const canvas = new Canvas();
  figure.draw(canvas, skeleton, breeze);
  ink(canvas);
  if (limb && smear) {
    if (sweep) drawSwing(canvas, limb, sweep, smear);
    else drawThrust(canvas, limb, smear);
  }
  effect?.(canvas, skeleton, breeze.phase);
  const hurt = hurtBoxes(hurtAs ? solve(hurtAs, figure.build) : skeleton, name);
  const hit = limb && strikes ? [hitBox(limb, sweep), ...(cel.hit ?? [])] : cel.hit;
  return { canvas, frame: { ...frame, hurt, hit } };
}
