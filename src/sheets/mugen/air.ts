import type { Box } from '../../define/animation.js';
import { checkCount, LIMITS } from '../limits.js';
import { ImportError, quote, some } from '../notes.js';
import type { Job } from '../source.js';
import { type Element, readBox, readFrame } from './air-lines.js';
import type { Line } from './ini.js';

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

/** Reads the actions in the lines of an AIR file or a stage, by their numbers. */
export function readActions(lines: readonly Line[], job: Job): Map<number, Action> {
  const actions = new Map<number, Action>();
  const interpolated = new Set<number>();
  let empty: Section[] = [];
  for (const section of readSections(lines, job)) {
    if (section.lines.length === 0) {
      empty.push(section);
      continue;
    }
    const outcome = `action ${section.number} is left out`;
    const action = job.notes.tolerate(outcome, () => readAction(section, interpolated, job));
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
  if (interpolated.size > 0) {
    job.notes.skipped.add(`Interpolation between frames, in actions ${some(interpolated)}.`);
  }
  return actions;
}

function warnEmpty(number: number, place: string, { notes }: Job): void {
  notes.warnings.add(`${place}: there are no frames; action ${number} is left out`);
}

function readSections(lines: readonly Line[], { notes }: Job): Section[] {
  const sections: Section[] = [];
  let current: Section | undefined;
  for (const { text: raw, place } of lines) {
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

function readAction({ number, place, lines }: Section, interpolated: Set<number>, { notes }: Job): Action {
  const elements: Element[] = [];
  const defaults: Record<BoxKind, Box[]> = { hit: [], hurt: [] };
  let next: Partial<Record<BoxKind, Box[]>> = {};
  let list: { boxes: Box[]; stated: number; place: string } | undefined;
  let loopStart = 0;

  const closeList = (): void => {
    if (list && list.boxes.length !== list.stated) {
      notes.warnings.add(`${list.place}: states ${list.stated} boxes, but ${list.boxes.length} follow`);
    }
    // As in M.U.G.E.N, boxes past the stated count do not act.
    list?.boxes.splice(list.stated);
    list = undefined;
  };
  const readLine = (line: Line): void => {
    const { text } = line;
    const header = /^clsn ?([12]) ?(default)?[^:=]*: ?\+?(\d*)/.exec(text);
    if (/^[-+]?\d/.test(text)) {
      const frame = readFrame(line, notes);
      closeList();
      elements.push({ ...frame, ...defaults, ...next });
      next = {};
    } else if (header) {
      closeList();
      const kind = header[1] === '1' ? 'hit' : 'hurt';
      list = { boxes: [], stated: Number(header[3]), place: line.place };
      next[kind] = list.boxes;
      if (header[2]) defaults[kind] = list.boxes;
    } else if (text.startsWith('clsn')) {
      // The header decides the kind: Elecbyte's own files label some Clsn1 boxes as Clsn2.
      if (!list || !text.includes('='))
        throw new ImportError(line.place, `expected "Clsn1: n" or "Clsn2: n" and its boxes`);
      checkCount(line.place, list.boxes.push(readBox(line, notes)), LIMITS.boxesPerFrame, 'boxes on one frame');
    } else if (/^loop ?start/.test(text)) loopStart = elements.length;
    else if (text.startsWith('interpolate')) interpolated.add(number);
    else throw new ImportError(line.place, `${quote(text)} is no frame, box or Loopstart`);
  };

  for (const line of lines) notes.tolerate('the line is left out', () => readLine(line));
  if (elements.length === 0) throw new ImportError(place, 'there are no frames');
  return { place, elements, loopStart: loopStart < elements.length ? loopStart : 0 };
}
