const IDENTIFIER = /^(?!__proto__$)[A-Za-z_]\w*$/;

/** An object's key as source text. */
export const keyOf = (name: string): string =>
  IDENTIFIER.test(name) ? name : name === '__proto__' ? `['${name}']` : literal(name);

/** `.name`, or `['a name']` */
export const memberOf = (name: string): string => (IDENTIFIER.test(name) ? `.${name}` : `[${literal(name)}]`);

/** Plain data as source text on one line. Names come from other people's files, and must stay strings. */
export function literal(value: unknown): string {
  if (typeof value === 'string') {
    const escaped = JSON.stringify(value).slice(1, -1);
    return `'${escaped.replace(/\\.|'/g, (part) => (part === "'" ? "\\'" : part === '\\"' ? '"' : part))}'`;
  }
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Object.entries(value).map(([key, member]) => `${keyOf(key)}: ${literal(member)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}
