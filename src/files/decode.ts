/** By the byte-order mark, or by the zero half of a first ASCII character. */
export function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** UTF-8 or UTF-16, without the byte-order mark. Bytes that are neither become U+FFFD. Works in browsers too. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(utf16Order(bytes)).decode(bytes);
}

/** The line ends of Unix, Windows and the old Mac OS, and Windows' after a second conversion. */
export const LINE_END = /\r?\r?\n|\r/;
