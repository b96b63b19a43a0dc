import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { LIMITS } from '../limits.js';
import { ImportError, quote } from '../notes.js';
import type { Inputs } from './inputs.js';
import { jsonText, type Locator } from './json-text.js';
import { decodeLines } from './text.js';

/**
 * A value in a JSON file, or the absence of one, that knows its place. Unlike `JSON.parse` it keeps repeated keys
 * and the order of numeric ones, on which the frame numbers of an Aseprite hash depend.
 */
export class Json {
  private constructor(
    private readonly node: Node | undefined,
    private readonly path: string,
    private readonly offset: number,
    private readonly locator: Locator,
  ) {}

  static read(file: string, inputs: Inputs): Json {
    const { text, locator } = jsonText(file, decodeLines(file, inputs.read(file, LIMITS.textBytes), false));
    const errors: ParseError[] = [];
    let root: Node | undefined;
    try {
      root = parseTree(text, errors, { allowTrailingComma: true });
    } catch (error) {
      throw error instanceof RangeError ? new ImportError(file, 'the JSON is nested too deeply') : error;
    }
    if (errors.length > 0) {
      const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
      throw new ImportError(locator(errors[0].offset), `the JSON is not valid: ${cause.toLowerCase()}`);
    }
    return new Json(root, '', 0, locator);
  }

  get place(): string {
    return this.locator(this.offset) + (this.path && `: ${this.path}`);
  }

  /** `null` counts as absent. */
  get exists(): boolean {
    return this.node !== undefined && this.node.type !== 'null';
  }

  get isArray(): boolean {
    return this.node?.type === 'array';
  }

  /** This value, unless it is absent. */
  get optional(): Json | undefined {
    return this.exists ? this : undefined;
  }

  fail(reason: string): never {
    throw new ImportError(this.place, reason);
  }

  /** A member of an object. The members of an absent object are absent. */
  get(key: string): Json {
    const members = this.children('object');
    const node = members.findLast(({ children }) => children?.[0].value === key)?.children?.[1];
    return this.child(node, this.path ? `.${key}` : key);
  }

  entries(): [string, Json][] {
    return this.children('object').map(({ children: [key, value] = [] }) => [
      key.value,
      this.child(value, `[${quote(key.value)}]`),
    ]);
  }

  items(): Json[] {
    return this.children('array').map((node, index) => this.child(node, `[${index}]`));
  }

  string(): string {
    const type = this.node?.type;
    return type === 'string' || type === 'number' ? String(this.node?.value) : this.expected('text');
  }

  /** Exporters write some numbers as text, such as `"scale": "0.5"`. */
  number(min: number = -LIMITS.magnitude, max: number = LIMITS.magnitude): number {
    const raw: unknown = this.node?.value;
    const value = typeof raw === 'string' && /^\s*-?[\d.]+\s*$/.test(raw) ? Number(raw) : raw;
    return typeof value === 'number' && value >= min && value <= max
      ? value
      : this.expected(`a number from ${min} to ${max}`);
  }

  integer(min?: number, max?: number): number {
    const value = this.number(min, max);
    return Number.isInteger(value) ? value : this.expected('a whole number');
  }

  boolean(): boolean {
    return this.node?.type === 'boolean' ? this.node.value : this.expected('true or false');
  }

  private children(type: 'object' | 'array'): Node[] {
    if (!this.exists) return [];
    return this.node?.type === type ? (this.node.children ?? []) : this.expected(`an ${type}`);
  }

  private child(node: Node | undefined, step: string): Json {
    return new Json(node, this.path + step, node?.offset ?? this.offset, this.locator);
  }

  private expected(what: string): never {
    const { node } = this;
    if (!node) return this.fail(`it is missing; expected ${what}`);
    const found = node.children ? `an ${node.type}` : node.type === 'string' ? quote(node.value) : node.value;
    return this.fail(`expected ${what}, found ${found}`);
  }
}
