export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A whole number that fits 32 unsigned bits. */
export const isCount = (value: unknown): value is number => typeof value === 'number' && value >>> 0 === value;

/** Deeper than any setup, and far too shallow to exhaust the stack of whatever walks or prints the value. */
const MAX_DEPTH = 16;

function isShallow(value: unknown, room: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return room > 0 && Object.values(value).every((member) => isShallow(member, room - 1));
}

/** The object in a JSON text, or nothing if the text holds anything else. */
export function parseFields(text: string): Fields | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isFields(value) && isShallow(value, MAX_DEPTH) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Another side's value, short enough for a message. */
export function quote(value: unknown, length = 60): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? 'missing');
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
