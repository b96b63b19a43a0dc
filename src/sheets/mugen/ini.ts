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

/** The values of a DEF or CNS file by `section.key` in lower case. Of repeated keys the first counts. */
export function readIni(file: string, inputs: Inputs): Map<string, Line> {
  const values = new Map<string, Line>();
  let section = '';
  for (const { text, place } of readLines(file, inputs)) {
    const equals = text.indexOf('=');
    if (text.startsWith('[')) section = text.slice(1).split(']', 1)[0].trim();
    else if (equals > 0) {
      const key = `${section}.${text.slice(0, equals).trim()}`.toLowerCase();
      const value = text.slice(equals + 1).trim();
      if (value && !values.has(key)) values.set(key, { text: value.replace(/^["'“]|["'”]$/g, ''), place });
    }
  }
  return values;
}
