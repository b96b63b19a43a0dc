import type { Box } from '../../define/animation.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError, quote, some } from '../notes.js';
import type { Job } from '../source.js';
import { type Line, readLines } from './ini.js';

/** One line of an action. Lengths are in the character's own pixels, with Z upward. */
export interface Element {
  readonly place: string;
  /** `group,number`, or absent for a blank. */
  readonly sprite: string | undefined;
  readonly offset: readonly number[];
  /** Ticks, or −1 for ever. */
  readonly time: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly hit: readonly Box[];
  readonly hurt: readonly Box[];
}

export interface Action {
  readonly place: string;
  readonly elements: readonly Element[];
  readonly loopStart: number;
}

interface Section {
  readonly number: number;
  readonly place: string;
  readonly lines: Line[];
}

type BoxKind = 'hit' | 'hurt';

/** Reads the actions of an AIR file by their numbers. */
export function readAir(file: string, job: Job): Map<number, Action> {
  const actions = new Map<number, Action>();
  const withEffects = new Set<number>();
  let empty: Section[] = [];
  for (const section of readSections(file, job)) {
    if (section.lines.length === 0) {
      empty.push(section);
      continue;
    }
    const outcome = `action ${section.number} is left out`;
    const action = job.notes.tolerate(outcome, () => readAction(section, withEffects, job));
    for (const { number, place } of action ? [...empty, section] : []) {
      if (actions.has(number)) job.notes.warnings.add(`${place}: action ${number} is repeated; the first counts`);
      else if (action) {
        job.budget.takeFrames(place, action.elements.length);
        actions.set(number, action);
        if (place !== section.place) job.notes.assumed.add(`Action ${number} is empty, so it plays ${section.number}.`);
      }
    }
    if (action) empty = [];
    else for (const { number, place } of empty.splice(0)) warnEmpty(number, place, job);
  }
  for (const { number, place } of empty) warnEmpty(number, place, job);
  if (withEffects.size > 0) {
    job.notes.skipped.add(`Blending, scaling, rotation and interpolation, in actions ${some(withEffects)}.`);
  }
  return actions;
}

function warnEmpty(number: number, place: string, { notes }: Job): void {
  notes.warnings.add(`${place}: there are no frames; action ${number} is left out`);
}

function readSections(file: string, { inputs, notes }: Job): Section[] {
  const sections: Section[] = [];
  let current: Section | undefined;
  for (const { text: raw, place } of readLines(file, inputs)) {
    // Japanese input methods leave full-width digits and commas, word processors a true minus sign.
    const text = raw.normalize('NFKC').replaceAll('−', '-').replace(/\s+/g, ' ').toLowerCase();
    if (!/^(?:\[|begin action)/.test(text)) {
      current?.lines.push({ text, place });
      continue;
    }
    const number = /^\[ ?begin ?action ?(-?\d{1,10}) ?\]/.exec(text)?.[1];
    current = number === undefined ? undefined : { number: Number(number), place, lines: [] };
    if (current) sections.push(current);
    else notes.warnings.add(`${place}: expected [Begin Action n], found ${quote(raw)}; the section is left out`);
  }
  return sections;
}

function readAction({ number, place, lines }: Section, withEffects: Set<number>, { notes }: Job): Action {
  const elements: Element[] = [];
  const defaults: Record<BoxKind, Box[]> = { hit: [], hurt: [] };
  let next: Partial<Record<BoxKind, Box[]>> = {};
  let list: { boxes: Box[]; stated: number; place: string } | undefined;
  let loopStart = 0;

  for (const line of lines) {
    const { text } = line;
    const isFrame = /^[-+]?\d/.test(text);
    const header = /^clsn ?([12]) ?(default)? ?: ?(\d+)/.exec(text);
    if (list && (isFrame || header)) {
      const { boxes, stated } = list;
      if (boxes.length !== stated)
        notes.warnings.add(`${list.place}: states ${stated} boxes, but ${boxes.length} follow`);
      // As in M.U.G.E.N, boxes past the stated count do not act.
      boxes.splice(stated);
      list = undefined;
    }
    if (isFrame) {
      const [, effects] = /^(?:[^,]*,){6}(.*)/.exec(text) ?? [];
      if (effects && !isPlain(effects)) withEffects.add(number);
      elements.push({ ...readFrame(line), ...defaults, ...next });
      next = {};
    } else if (header) {
      const kind = header[1] === '1' ? 'hit' : 'hurt';
      list = { boxes: [], stated: Number(header[3]), place: line.place };
      next[kind] = list.boxes;
      if (header[2]) defaults[kind] = list.boxes;
    } else if (text.startsWith('clsn')) {
      // The header decides the kind: Elecbyte's own files label some Clsn1 boxes as Clsn2.
      if (!list || !text.includes('='))
        throw new ImportError(line.place, `expected "Clsn1: n" or "Clsn2: n" and its boxes`);
      checkCount(line.place, list.boxes.push(readBox(line)), LIMITS.boxesPerFrame, 'boxes on one frame');
    } else if (/^loop ?start/.test(text)) loopStart = elements.length;
    else if (text.startsWith('interpolate')) withEffects.add(number);
    else notes.warnings.add(`${line.place}: ${quote(text)} is no frame, box or Loopstart; the line is left out`);
  }
  if (elements.length === 0) throw new ImportError(place, 'there are no frames');
  return { place, elements, loopStart: loopStart < elements.length ? loopStart : 0 };
}

/** Whether the blend, scale and angle fields change nothing. */
function isPlain(effects: string): boolean {
  const [blend, ...numbers] = effects.split(',').map((field) => field.trim());
  return !blend && [1, 1, 0].every((plain, i) => !numbers[i] || Number(numbers[i]) === plain);
}

function readFrame(line: Line): Omit<Element, BoxKind> {
  const fields = line.text.split(',');
  const [group, number, x, y, time] = readNumbers(line, fields, ['group', 'number', 'x', 'y', 'time']);
  if (!Number.isInteger(time) || time < -1) throw new ImportError(line.place, `the time ${time} is not ticks, 0 or -1`);
  const flip = fields[5] ?? '';
  return {
    place: line.place,
    sprite: group === -1 || number === -1 ? undefined : `${group & 0xffff},${number & 0xffff}`,
    offset: [x, -y],
    // Authors write 999999 and the like for "for ever".
    time: time > LIMITS.magnitude ? -1 : time,
    flipX: flip.includes('h'),
    flipY: flip.includes('v'),
  };
}

function readBox(line: Line): Box {
  const fields = line.text.slice(line.text.indexOf('=') + 1).split(',');
  const [x0, y0, x1, y1] = readNumbers(line, fields, ['x0', 'y0', 'x1', 'y1']);
  return [Math.min(x0, x1), -Math.max(y0, y1), Math.max(x0, x1), -Math.min(y0, y1)];
}

function readNumbers({ text, place }: Line, fields: readonly string[], names: readonly string[]): number[] {
  return names.map((name, index) => {
    const field = fields[index]?.trim();
    // An offset may be left empty.
    if (field === '' && (name === 'x' || name === 'y')) return 0;
    const value = /^[-+]?\d+(?:\.\d*)?$/.test(field ?? '') ? Number(field) : Number.NaN;
    if (Math.abs(value) <= (name === 'time' ? 2 ** 31 : LIMITS.magnitude)) return value;
    const cause = Number.isNaN(value) ? 'is no number' : 'is out of range';
    throw new ImportError(place, `expected ${names.join(', ')}, but ${name} ${cause} in ${quote(text)}`);
  });
}
