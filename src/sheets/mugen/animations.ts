import type { Animation, AnimationFrame, Box } from '../../define/animation.js';
import { type Notes, some } from '../notes.js';
import { tidy } from '../source.js';
import type { Action } from './air.js';
import type { Element } from './air-lines.js';

/** Turns actions into animations in stage pixels. A frame whose sprite is missing keeps its time and boxes. */
export function toAnimations(
  actions: ReadonlyMap<number, Action>,
  sprites: ReadonlyMap<string, unknown>,
  scale: number,
  notes: Notes,
): Map<string, Animation> {
  const animations = new Map<string, Animation>();
  for (const [number, { elements, loopStart }] of actions) {
    const held = elements.findIndex(({ time }) => time === -1);
    if (held >= 0 && held < elements.length - 1) {
      notes.skipped.add(`Action ${number} never gets past the frame with time -1 at ${elements[held].place}.`);
    }
    // A frame of time 0 never shows, but an action of nothing else rests on its last.
    const timed = (held < 0 ? elements : elements.slice(0, held + 1)).filter(({ time }) => time !== 0);
    const shown = timed.length > 0 ? timed : elements.slice(-1);
    const missing = shown.filter(({ sprite }) => sprite !== undefined && !sprites.has(sprite));
    if (missing.length > 0) {
      const names = some(new Set(missing.map(({ sprite }) => `(${sprite})`)));
      notes.warnings.add(`${missing[0].place}: action ${number} shows missing sprites, left blank: ${names}`);
    }
    const frames = shown.map((element) => toFrame(element, sprites, scale));
    const loop = elements.slice(0, loopStart).filter(({ time }) => time !== 0).length;
    animations.set(`${number}`, held >= 0 || loop >= timed.length ? { frames } : { frames, loop: loop || true });
  }
  return animations;
}

function toFrame(element: Element, sprites: ReadonlyMap<string, unknown>, scale: number): AnimationFrame {
  const { time, sprite, offset, flipX, flipY, look } = element;
  const scaled = (lengths: readonly number[]) => lengths.map((length) => tidy(length * scale));
  const boxes = (list: readonly Box[]) => list.map(scaled).filter(([x0, z0, x1, z1]) => x0 < x1 && z0 < z1);
  const [hurt, hit] = [boxes(element.hurt), boxes(element.hit)];
  return {
    ticks: Math.max(1, time),
    ...(sprite !== undefined && sprites.has(sprite) && { sprite }),
    ...(hurt.length > 0 && { hurt }),
    ...(hit.length > 0 && { hit }),
    ...(offset.some((length) => length !== 0) && { offset: scaled(offset) }),
    ...(flipX && { flipX }),
    ...(flipY && { flipY }),
    ...look,
  };
}
