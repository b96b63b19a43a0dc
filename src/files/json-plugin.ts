import { relative } from 'node:path';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import type { Plugin } from 'vite';
import { slashed } from './plain-path.js';

function causeAt(text: string, { error, offset }: ParseError): [offset: number, cause: string] {
  const comma = /,\s*$/.exec(text.slice(0, offset));
  if (comma && /[\]},]/.test(text[offset])) return [comma.index, 'a comma has nothing after it'];
  if (/^(<{7}|={7}|>{7})/.test(text.slice(offset))) return [offset, 'a merge has left its marks here'];
  if (text.includes('\0')) return [0, 'save the file as UTF-8'];
  return [
    offset,
    printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase(),
  ];
}

/** `line:column: cause`, or undefined for valid JSON. */
export function jsonProblem(source: string): string | undefined {
  const text = source.replace(/^\ufeff/, '');
  try {
    JSON.parse(text);
    return undefined;
  } catch (thrown) {
    const errors: ParseError[] = [];
    parse(text, errors, { disallowComments: true });
    const [offset, cause] = errors.length > 0 ? causeAt(text, errors[0]) : [0, (thrown as Error).message];
    const lines = text.slice(0, offset).split('\n');
    return `${lines.length}:${lines[lines.length - 1].length + 1}: the JSON is not valid: ${cause}`;
  }
}

/** Vite's own error for a flaw in a JSON file names neither the file nor the line. */
export const jsonPlugin = (): Plugin => ({
  name: 'statedef:json',
  enforce: 'pre',
  transform: {
    filter: { id: { include: /\.json(\?|$)/, exclude: [/[?&](raw|url)\b/, /\/node_modules\//] } },
    handler(code, id) {
      // One of the project's plugins may have made a module of it already.
      const problem = /^\s*(export|import|const|let|var)\b/.test(code) ? undefined : jsonProblem(code);
      if (!problem) return;
      throw new Error(`${slashed(relative(this.environment.config.root, id.replace(/\?.*/, '')))}:${problem}`);
    },
  },
});
