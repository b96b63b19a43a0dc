import type { Addon } from '../../define/addon.js';
import type { Moment } from '../../define/combat.js';
import type { Spawnable } from '../../define/definitions.js';
import type { Amount, Self, SpawnOptions } from '../../define/self.js';
import type { Payload } from '../../define/target.js';
import { checkOptions, flag, number, orType, shape, text } from '../../define/validate/schema.js';
import { onceAt } from './at.js';

export interface SpawnAddonOptions<Name extends string, P extends Payload> extends Omit<SpawnOptions, 'parameters'> {
  /** Starting values for its variables, by name. */
  readonly parameters?: { readonly [Key in Name]?: Amount<P> };
}

/** Spawns a projectile or object on one tick. While its `limit` is reached, commands cannot enter the state. */
export function spawn<Name extends string, P extends Payload = Payload>(
  tick: number,
  definition: Spawnable<Name>,
  options?: SpawnAddonOptions<NoInfer<Name>, P>,
): Addon<P>;
/** The same on a frame of the animation: `spawn({ frame: 3 }, fireball)`. */
export function spawn<Name extends string, P extends Payload = Payload>(
  moment: Moment,
  definition: Spawnable<Name>,
  options?: SpawnAddonOptions<NoInfer<Name>, P>,
): Addon<P>;
export function spawn<Name extends string, P extends Payload = Payload>(
  moment: Moment,
  definition: Spawnable<Name>,
  options: SpawnAddonOptions<NoInfer<Name>, P> = {},
): Addon<P> {
  const given = Object.entries<Amount<P> | undefined>(options.parameters ?? {});
  const known = Object.fromEntries((definition?.parameters ?? []).map((name) => [name, orType('function', number())]));
  const valid = shape({ x: number(), z: number(), socket: text, backward: flag, tied: flag, parameters: shape(known) });
  // Reused, as `self.spawn` reads the numbers at once.
  const parameters: Record<string, number | undefined> = {};
  const settled = { ...options, parameters };
  const act = (self: Self<P>): void => {
    for (let i = 0; i < given.length; i++) {
      const amount = given[i][1];
      parameters[given[i][0]] = typeof amount === 'function' ? amount(self) : amount;
    }
    self.spawn<string>(definition, settled);
  };
  return onceAt(moment, act, {
    name: 'spawn',
    settings: options,
    uses: [definition],
    check: checkOptions(valid, options),
    canEnter: (self) => self.count(definition) < definition.limit,
  });
}
