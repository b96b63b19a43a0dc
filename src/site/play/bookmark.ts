/** A screen, with what it was opened with. */
export interface Step {
  readonly name: PropertyKey;
  readonly payload: unknown;
}

interface Named {
  readonly kind: string;
  readonly name: string;
}

/** A room is left with the page, and an arcade run points into a ladder that is made anew. */
const TRANSIENT = ['online', 'link', 'run'];

const keyOf = ({ kind, name }: Named): string => `${kind} ${name}`;

/** The results up to the first that throws. */
function mapWhilePossible<From, To>(items: readonly From[], convert: (item: From) => To): To[] {
  const results: To[] = [];
  try {
    for (const item of items) results.push(convert(item));
  } catch {
    // A screen makes sense only after those that led to it.
  }
  return results;
}

/** The way to the present screen as text, as far as it can be taken again. Definitions are stored by name. */
export function bookmarkOf(path: readonly Step[], content: readonly Named[]): string {
  const definitions = new Set<unknown>(content);
  function store(key: string, value: unknown): unknown {
    if (definitions.has(value)) return { $definition: keyOf(value as Named) };
    const isData = Object(value) !== value || Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
    if (!isData || (value && TRANSIENT.includes(key))) throw new TypeError(`"${key}" does not outlast the page`);
    return value;
  }
  return mapWhilePossible(path, ({ name, payload }) => JSON.stringify({ name, payload }, store)).join('\n');
}

/** The screens of a bookmark with today's definitions, up to the first that names one that is gone. */
export function stepsOf(bookmark: string, content: readonly Named[]): Step[] {
  const definitions = new Map(content.map((one) => [keyOf(one), one]));
  function restore(_: string, value: { readonly $definition?: string } | null): unknown {
    const key = value?.$definition;
    if (key !== undefined && !definitions.has(key)) throw new RangeError(`the ${key} is gone`);
    return key === undefined ? value : definitions.get(key);
  }
  return mapWhilePossible(bookmark.split('\n'), (line) => JSON.parse(line, restore));
}
