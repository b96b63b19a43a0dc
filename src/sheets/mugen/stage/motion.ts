import type { Animation, AnimationFrame } from '../../../define/animation.js';
import { quote } from '../../notes.js';
import { type Job, tidy } from '../../source.js';
import type { Section } from '../ini.js';
import { Fields } from './fields.js';

/** In ticks: a loop within which all of an element's cycles should meet, and the longest that is played out. */
const [EXACT_LOOP, LONGEST] = [1200, 7200];
const KINDS = ['null', 'visible', 'enable', 'enabled', 'velset', 'veladd', 'posset', 'posadd', 'anim', 'sinx', 'siny'];

/** A `[BGCtrl]`, which acts on some elements from tick `start` to tick `end`. */
export interface Controller {
  readonly kind: string;
  /** Empty for all. */
  readonly ids: readonly number[];
  readonly start: number;
  readonly end: number;
  /** After how many ticks its own clock, and that of its `[BGCtrlDef]`, start again. 0 is never. */
  readonly loops: readonly number[];
  readonly value: readonly number[];
  readonly point: readonly (number | undefined)[];
}

/** The controllers of a stage in their order. */
export function controllersOf(sections: readonly Section[], { notes }: Job): Controller[] {
  let parent = new Fields(undefined, notes);
  return sections.flatMap((section) => {
    const fields = new Fields(section, notes);
    if (/^bgctrldef\b/i.test(section.title)) parent = fields;
    if (!/^bgctrl\b/i.test(section.title)) return [];
    const kind = fields.word('type');
    if (!KINDS.includes(kind)) {
      notes.warnings.add(`${section.place}: the controller's type ${quote(kind)} is unknown; it is left out`);
      return [];
    }
    const [start] = fields.numbers('time', 0);
    const [, end, own] = fields.numbers('time', start, start, 0);
    const loops = [own, parent.number('looptime', 0)].map((ticks) => Math.max(0, Math.round(ticks)));
    const ids = (fields.has('ctrlid') ? fields : parent).numbers('ctrlid');
    const point = ['x', 'y'].map((axis) => (fields.has(axis) ? fields.number(axis, 0) : undefined));
    return [{ kind, ids, start, end, loops, value: fields.numbers('value', 0, 0, 0), point }];
  });
}

/** All that moves an element. Lengths are in the pixels of its sprites, with Y downward. */
export interface Motion {
  readonly animation: Animation;
  readonly velocity: readonly number[];
  /** For each axis: a sway's radius, its ticks and its phase in degrees. */
  readonly sways: readonly (readonly number[])[];
  /** For each axis: the distance after which endless tiles look the same, or 0. */
  readonly wraps: readonly number[];
  /** For each axis along which it is one tile: between which distances from its start it can be seen. */
  readonly sights: readonly (readonly number[] | undefined)[];
  readonly controllers: readonly Controller[];
}

const ticksOf = (frames: readonly AnimationFrame[]): number => frames.reduce((sum, { ticks }) => sum + ticks, 0);
const loopStartOf = ({ frames, loop }: Animation): number => (loop === true ? 0 : loop || frames.length);
const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** How long an element takes to settle, and after how many more ticks it repeats itself. */
function timesOf(
  { animation, velocity, sways, wraps, controllers }: Motion,
  later: readonly Animation[],
): { lead: number; loop: number } {
  const introOf = (one: Animation) => ticksOf(one.frames.slice(0, loopStartOf(one)));
  const intro = introOf(animation);
  const drifts = velocity.map((speed, axis) =>
    speed === 0 ? 0 : wraps[axis] > 0 ? Math.abs(wraps[axis] / speed) : -1,
  );
  const cycles = [
    ...drifts,
    ...later.map((one) => ticksOf(one.frames) - introOf(one)),
    ...sways.map(([radius, ticks]) => (radius ? ticks : 0)),
    ...controllers.map(({ loops: [own, shared] }) => shared || own),
    ...controllers.map(({ kind, value }) => (kind.startsWith('sin') ? value[1] : 0)),
  ].flatMap((ticks) => (ticks >= 1 ? Math.round(ticks) : []));
  const played = ticksOf(animation.frames) - intro || 1;
  const once = controllers.reduce((last, { loops, end }) => (loops.some(Boolean) ? last : Math.max(last, end + 1)), 0);
  const settled = later.reduce((last, one) => Math.max(last, once + introOf(one)), once);
  const lead = Math.min(LONGEST, Math.round(Math.max(settled, animation.frames.length > 1 ? intro : 0)));
  // What drifts away for good, and has no controller to fetch it back, returns after the longest loop.
  const isPushed = controllers.some(({ kind }) => kind.startsWith('vel'));
  if (cycles.length === 0 && (drifts.includes(-1) || isPushed)) return { lead, loop: LONGEST };
  const exact = cycles.reduce((all, one) => (all > LONGEST ? all : (all * one) / commonDivisor(all, one)), played);
  // Where the cycles never meet, the pictures skip once in a loop, which shows less than a jump would.
  const longest = cycles.reduce((a, b) => Math.max(a, b), 1);
  return { lead, loop: Math.min(LONGEST, exact <= EXACT_LOOP ? exact : longest * Math.ceil(played / longest)) };
}

/** An element as M.U.G.E.N keeps it from tick to tick. */
class Element {
  private animation: Animation;
  private index = 0;
  private shownFor = 0;
  private readonly position = [0, 0];
  private readonly velocity: number[];
  private readonly sways: number[][];
  private clock = 0;
  private isVisible = true;
  private isEnabled = true;

  constructor(
    private readonly motion: Motion,
    private readonly actionOf: (number: number) => Animation | undefined,
  ) {
    this.animation = motion.animation;
    this.velocity = [...motion.velocity];
    this.sways = motion.sways.map((sway) => [...sway]);
  }

  obey({ kind, value, point }: Controller): void {
    const target = kind.startsWith('vel') ? this.velocity : this.position;
    if (kind === 'visible') this.isVisible = value[0] !== 0;
    else if (kind.startsWith('enable')) this.isEnabled = value[0] !== 0;
    else if (kind.startsWith('sin')) this.sways[kind === 'sinx' ? 0 : 1] = [...value];
    else if (kind === 'anim')
      [this.animation, this.index, this.shownFor] = [this.actionOf(value[0]) ?? this.animation, 0, 0];
    else if (kind !== 'null') {
      for (const [axis, amount] of point.entries())
        if (amount !== undefined) target[axis] = amount + (kind.endsWith('add') ? target[axis] : 0);
    }
  }

  /** What shows on this tick, and how far it is from its start. */
  look(): { frame: AnimationFrame | undefined; x: number; y: number } {
    const { wraps, sights } = this.motion;
    const [x, y] = this.position.map((moved, axis) => {
      const [radius, ticks, phase] = this.sways[axis];
      const sway = ticks > 0 ? radius * Math.sin(2 * Math.PI * (this.clock / ticks + phase / 360)) : 0;
      const [wrap, sight] = [wraps[axis], sights[axis]];
      // A single tile comes round again just out of sight.
      const laps = wrap === 0 ? 0 : sight ? Math.floor((moved - sight[0]) / wrap) : Math.trunc(moved / wrap);
      return Math.round(sway + moved - laps * wrap);
    });
    const isInSight = [x, y].every((at, axis) => !sights[axis] || (at >= sights[axis][0] && at <= sights[axis][1]));
    return {
      frame: this.isVisible && this.isEnabled && isInSight ? this.animation.frames[this.index] : undefined,
      x,
      y,
    };
  }

  step(): void {
    if (!this.isEnabled) return;
    this.clock++;
    for (const axis of [0, 1]) this.position[axis] += this.velocity[axis];
    const { frames } = this.animation;
    if (++this.shownFor < frames[this.index].ticks) return;
    this.shownFor = 0;
    this.index = this.index + 1 < frames.length ? this.index + 1 : Math.min(this.index, loopStartOf(this.animation));
  }
}

function isDue({ start, end, loops: [own, shared] }: Controller, tick: number): boolean {
  const time = (shared ? tick % shared : tick) % (own || Number.POSITIVE_INFINITY);
  return time >= start && time <= end;
}

/** Plays an element out as one animation, whose frames have its movement as offsets. `scale` gives stage pixels by axis. */
export function playOut(
  place: string,
  motion: Motion,
  actionOf: (number: number) => Animation | undefined,
  scale: readonly number[],
  { budget }: Job,
): Animation {
  const { animation, velocity, sways, controllers } = motion;
  if (controllers.length === 0 && !velocity.some(Boolean) && !sways.some(([radius]) => radius)) return animation;
  const later = controllers.flatMap(({ kind, value }) => (kind === 'anim' && actionOf(value[0])) || []);
  const { lead, loop } = timesOf(motion, later);
  budget.takePainting(place, 16 * (lead + loop) * (1 + controllers.length));
  const element = new Element(motion, actionOf);
  const runs: (ReturnType<Element['look']> & { ticks: number })[] = [];
  let loopStart = 0;
  for (let tick = 0; tick < lead + loop; tick++) {
    for (const controller of controllers) if (isDue(controller, tick)) element.obey(controller);
    const [look, last] = [element.look(), runs.at(-1)];
    if (tick === lead) loopStart = runs.length;
    const isSame = last && last.frame === look.frame && (!look.frame || (last.x === look.x && last.y === look.y));
    if (isSame && tick !== lead) last.ticks++;
    else runs.push({ ...look, ticks: 1 });
    element.step();
  }
  const frames = runs.map(({ frame, x, y, ticks }): AnimationFrame => {
    const { offset: [ownX, ownZ] = [0, 0], ...rest } = frame ?? { ticks };
    const offset = [tidy(ownX + x * scale[0]), tidy(ownZ - y * scale[1])];
    return { ...rest, ticks, ...(frame && offset.some(Boolean) && { offset }) };
  });
  return { frames, loop: loopStart || true };
}
