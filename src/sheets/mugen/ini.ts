import type { Inputs } from '../files/inputs.js';
import { decodeLines } from '../files/text.js';
import { LIMITS } from '../limits.js';

/** A piece of a text file, and its `file:line`. */
export interface Line {
  readonly text: string;
  readonly place: string;
}

/** The lines of a M.U.G.E.N text file that hold anything, without comments and outer space. */
export function readLines(file: string, inputs: Inputs): Line[] {
  return decodeLines(file, inputs.read(file, LIMITS.textBytes), true).flatMap((line, index) => {
    // DOS editors end a file with Ctrl-Z.
    const text = line.split(';', 1)[0].replaceAll('\x1a', '').trim();
    return text ? [{ text, place: `${file}:${index + 1}` }] : [];
  });
}

/** A `[section]` of a DEF or CNS file. */
export interface Section {
  readonly title: string;
  readonly place: string;
  /** By their keys in lower case. Of repeated keys the first counts. */
  readonly values: Map<string, Line>;
}

/** The sections of a DEF or CNS file in their order. Titles may repeat. */
export function sectionsOf(lines: readonly Line[]): Section[] {
  const sections: Section[] = [];
  for (const { text, place } of lines) {
    const equals = text.indexOf('=');
    const values = sections.at(-1)?.values;
    if (text.startsWith('[')) sections.push({ title: text.slice(1).split(']', 1)[0].trim(), place, values: new Map() });
    else if (equals > 0 && values) {
      const [key, value] = [text.slice(0, equals).trim().toLowerCase(), text.slice(equals + 1).trim()];
      if (value && !values.has(key)) values.set(key, { text: value.replace(/^["'“]|["'”]$/g, ''), place });
    }
  }
  return sections;
}

/** The values of a DEF or CNS file by `section.key` in lower case. Of repeated keys the first counts. */
export function readIni(file: string, inputs: Inputs): Map<string, Line> {
  const all = new Map<string, Line>();
  for (const { title, values } of sectionsOf(readLines(file, inputs))) {
    for (const [name, line] of values) {
      const key = `${title.toLowerCase()}.${name}`;
      if (!all.has(key)) all.set(key, line);
    }
  }
  return all;
}

/** What a DEF file describes. Storyboards and screen packs are neither. */
export function defKindOf(file: string, inputs: Inputs): 'character' | 'stage' | undefined {
  const values = readIni(file, inputs);
  if (values.has('files.sprite') && values.has('files.anim')) return 'character';
  return values.has('bgdef.spr') ? 'stage' : undefined;
}
