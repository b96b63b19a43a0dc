import {
  all,
  color,
  expecting,
  flag,
  isRecord,
  listOf,
  number,
  optional,
  type Rule,
  recordOf,
  shape,
  text,
  whole,
} from './schema.js';

function numbers(length: number, description: string): Rule {
  const hasLength = (value: unknown): boolean => Array.isArray(value) && value.length === length;
  return (value, place) => (hasLength(value) ? listOf(number()) : expecting(description, hasLength))(value, place);
}

const ordered: Rule = (value, place) => {
  if (Array.isArray(value) && (value[0] > value[2] || value[1] > value[3])) {
    place.error(`[${value.join(', ')}] is inside out: a box is [x0, z0, x1, z1] with the lower corner first`);
  }
};

const point = numbers(2, '[x, z]');
const box = all(numbers(4, '[x0, z0, x1, z1]'), ordered);
const boxes = listOf(box);
const boxTags = listOf(expecting('a tag, or "" for none', (tag) => typeof tag === 'string'));

export const LOOK = {
  scaleX: number(-100, 100),
  scaleY: number(-100, 100),
  rotation: number(),
  tint: color,
  alpha: number(0, 1),
  additive: flag,
};

const tagsFitBoxes: Rule = (value, place) => {
  for (const kind of isRecord(value) ? ['hit', 'hurt'] : []) {
    const { [kind]: tagged = [], [`${kind}Tags`]: tags } = value as Record<string, unknown>;
    if (!Array.isArray(tags) || !Array.isArray(tagged) || tags.length <= tagged.length) continue;
    place.at(`${kind}Tags`).error(`has more tags (${tags.length}) than the frame has ${kind} boxes (${tagged.length})`);
  }
};

const frame = shape(
  {
    ticks: whole(1),
    sprite: text,
    picture: text,
    hurt: boxes,
    hit: boxes,
    reversal: boxes,
    hitTags: boxTags,
    hurtTags: boxTags,
    push: box,
    sockets: recordOf(optional(point)),
    offset: point,
    flipX: flag,
    flipY: flag,
    ...LOOK,
  },
  ['ticks'],
);

const animation: Rule = (value, place) => {
  const frames = isRecord(value) && Array.isArray(value.frames) ? value.frames.length : 1;
  const loop: Rule = (start, at) => (typeof start === 'boolean' ? flag : whole(0, frames - 1))(start, at);
  shape({ frames: listOf(all(frame, tagsFitBoxes), 1), loop }, ['frames'])(value, place);
};

export const animations = recordOf(animation);
