import { LIMITS } from '../../limits.js';
import { type Notes, quote } from '../../notes.js';
import type { Section } from '../ini.js';

/** A section's values as numbers and words. A flawed one counts as absent, with a warning. */
export class Fields {
  constructor(
    readonly section: Section | undefined,
    private readonly notes: Notes,
  ) {}

  has(key: string): boolean {
    return this.section?.values.has(key) ?? false;
  }

  /** In lower case, or empty. */
  word(key: string): string {
    return this.section?.values.get(key)?.text.toLowerCase() ?? '';
  }

  /** As many numbers as the value has, and at least as many as `defaults`. */
  numbers(key: string, ...defaults: number[]): number[] {
    const line = this.section?.values.get(key);
    // Japanese input methods leave full-width digits and commas, word processors a true minus sign.
    const fields = line?.text.normalize('NFKC').replaceAll('−', '-').split(',') ?? [];
    return Array.from({ length: Math.max(fields.length, defaults.length) }, (_, index) => {
      const [field, fallback] = [fields[index]?.trim(), defaults[index] ?? 0];
      if (!field) return fallback;
      const read = Number.parseFloat(field);
      const value = Math.abs(read) <= LIMITS.magnitude ? read : fallback;
      if (value !== Number(field))
        this.notes.warnings.add(
          `${line?.place}: expected a number for ${key}, found ${quote(field)}; it counts as ${value}`,
        );
      return value;
    });
  }

  number(key: string, fallback: number): number {
    return this.numbers(key, fallback)[0];
  }
}
