import { Place } from '../define/problems.js';
import {
  anything,
  expecting,
  flag,
  listOf,
  orType,
  type Rule,
  recordOf,
  shape,
  whole,
} from '../define/validate/schema.js';
import { EDITS_VERSION, type EditsFile } from './edits.js';

const numbers = (length: number, description: string): Rule =>
  expecting(description, (value) => Array.isArray(value) && value.length === length && value.every(Number.isFinite));

const orNull =
  (rule: Rule): Rule =>
  (value, place) =>
    value === null || rule(value, place);

const point = numbers(2, '[x, z]');
const box = numbers(4, '[x0, z0, x1, z1]');
const text = expecting('text', (value) => typeof value === 'string');
const texts = listOf(text);

const frame = {
  ticks: whole(1),
  offset: point,
  hurt: listOf(box),
  hurtTags: texts,
  hit: listOf(box),
  hitTags: texts,
  reversal: orNull(listOf(box)),
  push: orNull(box),
  sockets: recordOf(orNull(point)),
};

const animation = shape({
  ...frame,
  order: listOf(whole(), 1),
  frames: recordOf(shape(frame)),
  loop: orType('boolean', whole()),
  origin: point,
  source: listOf(shape({ ...frame, picture: text, sprite: text, loop: flag, review: texts, lost: shape(frame) })),
  art: texts,
});

const file = shape({ version: anything, origin: point, animations: recordOf(animation) }, ['animations']);

/** Throws a `DefinitionError` for what is not an edits file. The values' ranges are left to the definition. */
export function checkEdits(edits: unknown, name = 'edits.json'): asserts edits is EditsFile {
  const place = new Place({ character: name });
  const version = (edits as Partial<EditsFile> | null)?.version;
  if (version === 1 || version === EDITS_VERSION) file(edits, place);
  else if (Number(version) > EDITS_VERSION)
    place.error(`has version ${version}, which is from a newer statedef; update this one`);
  else place.at('version').error(`must be 1 or ${EDITS_VERSION}`);
  place.throwIfInvalid();
}
