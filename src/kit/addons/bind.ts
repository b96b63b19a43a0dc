import { type Addon, defineAddon } from '../../define/addon.js';
import type { BindOptions } from '../../define/self.js';
import type { Payload } from '../../define/target.js';
import { checkOptions, number, shape, text, whole } from '../../define/validate/schema.js';

const validBind = shape({ x: number(), z: number(), socket: text, ticks: whole(1) });

/** Keeps a throw's victim at a point on its holder, or a spawned actor at one on its owner. */
export function bind<P extends Payload = Payload>(options: BindOptions = {}): Addon<P> {
  return defineAddon({
    name: 'bind',
    settings: options,
    check: checkOptions(validBind, options),
    start: (self) => self.bind(options),
  });
}
