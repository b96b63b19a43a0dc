import type { Animation, AnimationFrame } from '../define/animation.js';
import { present } from './apply.js';
import type { AnimationEdits, SourceFrame } from './edits.js';
import { itemsOf, partsOf, withItems } from './parts.js';

/** The frame that follows the last, or undefined where the last holds. */
export const loopStartOf = ({ loop }: Pick<Animation, 'loop'>): number | undefined =>
  typeof loop === 'number' ? loop : loop ? 0 : undefined;

/** What there is to know of each frame, to find it again and to notice a change. */
export function sourceOf(original: Animation, stamp = ({ picture }: AnimationFrame) => picture): SourceFrame[] {
  return original.frames.map((frame, index) => {
    const picture = stamp(frame);
    const known = present<SourceFrame>({
      picture: picture === '-' ? null : picture,
      sprite: frame.picture === undefined ? frame.sprite : null,
      loop: index === loopStartOf(original) || null,
    });
    const given = partsOf(frame).filter((part) => itemsOf(frame, part).length > 0);
    return given.reduce((record, part) => withItems(record, part, itemsOf(frame, part)), known);
  });
}

/** Edits that were just made for an animation as it is, in the form in which they follow its frames. */
export const withSource = (edits: AnimationEdits, original: Animation): AnimationEdits => ({
  ...edits,
  source: sourceOf(original),
});
