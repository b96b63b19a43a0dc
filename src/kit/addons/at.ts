import { type Addon, type AddonOptions, defineAddon } from '../../define/addon.js';
import type { Components } from '../../define/components.js';
import type { Hook } from '../../define/self.js';
import type { Payload } from '../../define/target.js';
import { checkTicks } from './transitions.js';

/** An addon that acts on one tick of its state. */
export function onceAt<P extends Payload>(tick: number, action: Hook<P>, options: AddonOptions<P>): Addon<P> {
  return defineAddon({
    ...options,
    settings: [tick, options.settings],
    check: (report) => {
      checkTicks(report, 'the tick', tick);
      if (tick % report.every > 0)
        report.error(`tick ${tick} never runs, as this attachment runs every ${report.every}`);
      options.check?.(report);
    },
    tick: (self) => {
      if (self.stateTime === tick) action(self);
    },
  });
}

/** Runs a hook, or applies components, when `stateTime` is `tick`. */
export function at<P extends Payload = Payload>(tick: number, action: Hook<P> | Components<P>): Addon<P> {
  if (typeof action === 'function') return onceAt(tick, action, { name: 'at' });
  const control = action?.control;
  const returnsControl = typeof control === 'boolean' ? control : control?.ability;
  return onceAt(tick, (self) => self.apply(action), {
    name: 'at',
    uses: [action],
    // Commands come before addons, so control given on one tick can be used on the next.
    ticksLeft: returnsControl ? (self) => tick + 1 - self.stateTime : undefined,
  });
}
