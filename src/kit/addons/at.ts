import { type Addon, type AddonCheck, type AddonOptions, defineAddon } from '../../define/addon.js';
import type { Moment } from '../../define/combat.js';
import type { Components } from '../../define/components.js';
import type { Hook, Self } from '../../define/self.js';
import type { Payload } from '../../define/target.js';
import { checkTicks } from './transitions.js';

const isFrame = (moment: Moment): moment is { readonly frame: number } => typeof moment === 'object' && moment !== null;

function checkMoment(moment: Moment, report: AddonCheck): void {
  if (!isFrame(moment)) {
    checkTicks(report, 'the tick', moment);
    if (moment % report.every > 0)
      report.error(`tick ${moment} never runs, as this attachment runs every ${report.every}`);
    return;
  }
  const { frame } = moment;
  if (!Number.isInteger(frame) || frame < 0) report.error(`the frame must be a whole number from 0, not ${frame}`);
  else if (report.every > 1) report.error(`a frame may be missed, as this attachment runs every ${report.every}`);
  else if (report.frames !== undefined && frame >= report.frames)
    report.warn(`the animation has frames 0 to ${report.frames - 1}, so frame ${frame} never comes`);
}

/** An addon that acts on one tick of its state, or each time that a frame comes up. */
export function onceAt<P extends Payload>(moment: Moment, action: Hook<P>, options: AddonOptions<P>): Addon<P> {
  return defineAddon({
    ...options,
    settings: [moment, options.settings],
    check: (report) => {
      checkMoment(moment, report);
      options.check?.(report);
    },
    tick: isFrame(moment)
      ? (self) => {
          if (self.animationFrame === moment.frame && self.frameTime === 0) action(self);
        }
      : (self) => {
          if (self.stateTime === moment) action(self);
        },
  });
}

/** Runs a hook, or applies components, when `stateTime` is `tick`. */
export function at<P extends Payload = Payload>(tick: number, action: Hook<P> | Components<P>): Addon<P>;
/** The same on the first tick of a frame of the animation, each time that it comes up: `at({ frame: 2 }, …)`. */
export function at<P extends Payload = Payload>(moment: Moment, action: Hook<P> | Components<P>): Addon<P>;
export function at<P extends Payload = Payload>(moment: Moment, action: Hook<P> | Components<P>): Addon<P> {
  if (typeof action === 'function') return onceAt(moment, action, { name: 'at' });
  const control = action?.control;
  const returnsControl = typeof control === 'boolean' ? control : control?.ability;
  const ticksUntil = (self: Self<P>): number =>
    isFrame(moment) ? self.ticksUntilFrame(moment.frame) : moment - self.stateTime;
  return onceAt(moment, (self) => self.apply(action), {
    name: 'at',
    uses: [action],
    // Commands come before addons, so control given on one tick can be used on the next.
    ticksLeft: returnsControl ? (self) => ticksUntil(self) + 1 : undefined,
  });
}
