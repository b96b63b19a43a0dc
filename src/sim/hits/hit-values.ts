import type { CompiledResult } from '../../define/compile/results.js';
import { HIT_FIELD_LIST, type HIT_FIELDS, type HitFieldName } from '../../define/hit-fields.js';
import type { Target } from '../../define/target.js';
import { clamp, MAX_VALUE, toFixed } from '../../math/fixed.js';

interface ByUnit {
  count: number;
  decimal: number;
  flag: boolean;
  /** Undefined until the damage has decided. */
  cue: string | false | undefined;
}

type UnitOf<Name extends HitFieldName> = (typeof HIT_FIELDS)[Name]['unit'];
type Fields = {
  -readonly [Name in HitFieldName]: UnitOf<Name> extends keyof ByUnit ? ByUnit[UnitOf<Name>] : unknown;
} & {
  reaction: Target | undefined;
  victimAnimation: string | undefined;
};

const BLANK: readonly unknown[] = HIT_FIELD_LIST.map(({ unit }) =>
  unit === 'other' ? undefined : unit === 'flag' || unit === 'cue' ? false : 0,
);

/** For each number, as it is kept: the least and the most that a hook can make it. */
const LIMITS = HIT_FIELD_LIST.map(({ unit, limits }) => {
  const [least, most] = limits ?? [unit === 'count' ? 0 : -MAX_VALUE, MAX_VALUE];
  return unit === 'decimal' ? [toFixed(least), toFixed(most)] : [least, most];
});

export const withinLimits = (position: number, value: number): number =>
  clamp(value, LIMITS[position][0], LIMITS[position][1]);

export const blankValues = (): unknown[] => [...BLANK];

export function copyValues(to: unknown[], from: readonly unknown[]): void {
  for (let i = 0; i < from.length; i++) to[i] = from[i];
}

class Values {
  readonly values = blankValues();

  clear(): void {
    copyValues(this.values, BLANK);
  }

  lay({ fields, values }: CompiledResult): void {
    for (let i = 0; i < fields.length; i++) this.values[fields[i]] = values[i];
  }
}

for (const [position, { name }] of HIT_FIELD_LIST.entries()) {
  Object.defineProperty(Values.prototype, name, {
    get(this: Values) {
      return this.values[position];
    },
    set(this: Values, value: unknown) {
      this.values[position] = value;
    },
  });
}

/** The fields of `HIT_FIELDS`, by position and by name. Decimals are thousandths. */
export const HitValues = Values as new () => Values & Fields;
