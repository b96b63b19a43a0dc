import type { AnimationFrame, Point } from '../../define/animation.js';
import { type Editor, kindOf } from './editor.js';
import { moveOrigin } from './frame-commands.js';
import { addShape } from './shape-commands.js';
import {
  adding,
  areaOf,
  type Grip,
  gripAt,
  pulled,
  replacing,
  SHAPE_KINDS,
  type Shape,
  shapesOf,
  WHOLE,
} from './shapes.js';

/** A press on the picture, until it is released. Points are in stage pixels. */
export interface Gesture {
  drag?(to: Point): void;
  /** After a drag. */
  drop?(at: Point): void;
  /** After a press that stayed where it was. */
  click(): void;
}

const whole = (point: Point): number[] => point.map((value) => Math.round(value) + 0);

/** The shape at a point: of the tool's kind or else the frontmost, and of those the smallest, which may lie in another. */
function shapeAt({ frame, tool, shape: chosen }: Editor, point: Point, reach: number): Shape | undefined {
  const rank = ({ kind }: Shape): number => (kind === tool ? SHAPE_KINDS.length : SHAPE_KINDS.indexOf(kind));
  const found = shapesOf(frame).filter((shape) => gripAt(shape, point, reach));
  const [front] = found.reverse().sort((a, b) => rank(b) - rank(a) || areaOf(a.at) - areaOf(b.at));
  // A selected shape stays in reach behind a larger one.
  return found.find(({ id, at }) => tool === 'select' && id === chosen?.id && areaOf(at) <= areaOf(front.at)) ?? front;
}

/** What a drag from a point would take hold of. A drawing tool takes only the selected shape, and draws over others. */
export function holdAt(editor: Editor, point: Point, reach: number): { shape: Shape; grip: Grip } | undefined {
  const { tool, shape: chosen } = editor;
  if (tool === 'sprite' || tool === 'origin') return undefined;
  const grip = chosen && gripAt(chosen, point, reach);
  if (chosen && grip && (tool === 'select' ? grip !== WHOLE : chosen.kind === tool)) return { shape: chosen, grip };
  const shape = tool === 'select' ? shapeAt(editor, point, reach) : undefined;
  return shape && { shape, grip: gripAt(shape, point, reach) ?? WHOLE };
}

/** Shows a change while the pointer moves, and makes it when the pointer is released. */
function shaping(editor: Editor, frameAt: (to: Point) => AnimationFrame): Pick<Gesture, 'drag' | 'drop'> {
  const { index } = editor;
  return {
    drag(to) {
      editor.preview = editor.tried(({ frames }) => frames.splice(index, 1, frameAt(to)));
    },
    drop: (at) => editor.change(({ frames }) => frames.splice(index, 1, frameAt(at))),
  };
}

/** Without `drag`, a drag is free to pan the picture. `reach` is how near to an edge counts as on it. */
export function beginGesture(editor: Editor, start: Point, reach: number): Gesture {
  editor.goTo(editor.index);
  const { tool, frame } = editor;
  const kind = kindOf(tool);
  const held = holdAt(editor, start, reach);
  const way = (to: Point): Point => whole([to[0] - start[0], to[1] - start[1]]);
  const click = (): void => {
    editor.shapeId = (held?.shape ?? shapeAt(editor, start, reach))?.id;
  };
  if (!editor.document) return { click };
  if (held) {
    const { shape, grip } = held;
    editor.shapeId = shape.id;
    return { click, ...shaping(editor, (to) => replacing(frame, shape, { at: pulled(shape.at, grip, way(to)) })) };
  }
  if (tool === 'sprite')
    return {
      click,
      ...shaping(editor, (to) => ({ ...frame, offset: pulled(frame.offset ?? [0, 0], WHOLE, way(to)) })),
    };
  if (tool === 'origin' || kind === 'socket') {
    const drop = (at: Point): void => (kind ? addShape(editor, kind, whole(at)) : moveOrigin(editor, whole(at)));
    return { drag: () => {}, drop, click: () => drop(start) };
  }
  if (!kind) return { click };
  const boxTo = (to: Point): number[] => pulled([...whole(start), ...whole(to)], WHOLE, [0, 0]);
  const { drag } = shaping(editor, (to) => adding(frame, kind, { at: boxTo(to), tag: '' })[0]);
  return {
    click,
    drag,
    drop(at) {
      editor.preview = undefined;
      if (areaOf(boxTo(at)) > 0) addShape(editor, kind, boxTo(at));
    },
  };
}
