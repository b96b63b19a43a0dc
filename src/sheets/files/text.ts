import { isUtf8 } from 'node:buffer';
import { LINE_END, utf16Order } from '../../files/decode.js';
import { ImportError } from '../notes.js';

/**
 * The lines of a text file in UTF-8 or UTF-16. A line that is neither is read as Shift-JIS, or failing that as
 * Windows-1252, if `legacy` allows. Lines are judged singly, since files that passed through many hands mix them.
 */
export function decodeLines(file: string, bytes: Buffer, legacy: boolean): string[] {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes).split(LINE_END);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes).split(LINE_END);
  const utf8 = new TextDecoder();
  const shiftJis = new TextDecoder('shift_jis');
  const western = new TextDecoder('windows-1252');
  return bytes
    .toString('latin1')
    .split(LINE_END)
    .map((raw, index) => {
      const line = Buffer.from(raw, 'latin1');
      if (isUtf8(line)) return utf8.decode(line);
      if (!legacy) throw new ImportError(`${file}:${index + 1}`, 'the text is not UTF-8; save the file as UTF-8');
      const japanese = shiftJis.decode(line);
      return japanese.includes('\ufffd') ? western.decode(line) : japanese;
    });
}
