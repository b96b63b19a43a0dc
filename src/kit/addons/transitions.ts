import { type Addon, type AddonCheck, defineAddon } from '../../define/addon.js';
import type { Amount, Condition } from '../../define/self.js';
import type { Payload, Target } from '../../define/target.js';

export function checkTicks(report: AddonCheck, what: string, ticks: unknown): void {
  if (!Number.isInteger(ticks) || (ticks as number) < 0)
    report.error(`${what} must be a whole number of ticks, not ${ticks}`);
}

/** Changes state on the first tick on which the condition holds. */
export function when<P extends Payload = Payload>(condition: Condition<P>, target: Target): Addon<P> {
  return defineAddon({
    name: 'when',
    targets: [target],
    check: (report) => {
      if (typeof condition !== 'function') report.error(`the condition must be a function, not ${condition}`);
    },
    tick: (self) => {
      if (condition(self)) self.changeState(target);
    },
  });
}

/** Changes state once this one has lasted `ticks` ticks. */
export function after<P extends Payload = Payload>(ticks: Amount<P>, target: Target): Addon<P> {
  const length = typeof ticks === 'function' ? ticks : () => ticks;
  return defineAddon({
    name: 'after',
    settings: ticks,
    targets: [target],
    check: (report) => {
      if (typeof ticks !== 'function') checkTicks(report, 'the time', ticks);
    },
    tick: (self) => {
      if (self.stateTime >= length(self)) self.changeState(target);
    },
    ticksLeft: (self) => length(self) - self.stateTime,
  });
}

/** Changes state once the animation has played through, or `remaining` ticks before that. */
export function onAnimationEnd<P extends Payload = Payload>(
  target: Target,
  { remaining = 0 }: { readonly remaining?: number } = {},
): Addon<P> {
  return defineAddon({
    name: 'onAnimationEnd',
    settings: remaining,
    targets: [target],
    check: (report) => checkTicks(report, 'remaining', remaining),
    tick: (self) => {
      if (self.animationLeft <= remaining) self.changeState(target);
    },
    ticksLeft: (self) => self.animationLeft - remaining,
  });
}
