import type { AnimationFrame } from '../../src/define/animation.js';
import type { Canvas } from './canvas.js';
import type { Breeze } from './cloth.js';
import { mix, type Pair, type Pose } from './pose.js';
import type { Build, LimbName, Skeleton } from './skeleton.js';

/** One drawing of a figure. */
export interface Cel extends Pick<AnimationFrame, 'ticks' | 'sockets' | 'hit' | 'reversal' | 'flipX'> {
  readonly pose: Pose;
  /** Takes the hurt boxes from another pose, so that breathing or reeling does not change what reaches a fighter. */
  readonly hurtAs?: Pose;
  /** The limb that is held out. It gets a hurt box of its own. */
  readonly limb?: LimbName;
  /** Gives that limb a hit box, besides any in `hit`. */
  readonly strikes?: boolean;
  /** The degrees through which that limb has swung, anticlockwise if positive; 0 is a straight blow. */
  readonly sweep?: number;
  /** Draws the limb's path in this material. */
  readonly smear?: string;
  /** Draws over the finished figure. */
  readonly effect?: (canvas: Canvas, skeleton: Skeleton, phase: number) => void;
}

/** One drawing without a figure, such as a fireball. */
export interface PropCel extends Pick<AnimationFrame, 'ticks' | 'hit' | 'hurt'> {
  draw(canvas: Canvas): void;
}

export interface Clip {
  readonly cels: readonly (Cel | PropCel)[];
  readonly loop?: boolean | number;
  /** Where cloth is blown while the figure travels. */
  readonly wind?: Pair;
}

/** A material's light, base, shadow and line colours, as `#rrggbb` with spaces between. */
export type Ramps = Readonly<Record<string, string>>;

/** Everything that a fighter's sheet is made from. */
export interface Figure {
  readonly build: Build;
  /** `default` names every material; another outfit names those that it changes. */
  readonly outfits: { readonly default: Ramps } & Readonly<Record<string, Ramps>>;
  readonly clips: Readonly<Record<string, Clip>>;
  draw(canvas: Canvas, skeleton: Skeleton, breeze: Breeze): void;
}

export interface Strike extends Pick<Cel, 'sweep' | 'smear' | 'effect' | 'hit'> {
  /** As in a frame-data table: the first active tick counts as startup too. */
  readonly timing: readonly [startup: number, active: number, recovery: number];
  readonly limb: LimbName;
  /** Changes to the resting pose. */
  readonly windUp: Partial<Pose>;
  readonly impact: Partial<Pose>;
  /** Changes to the impact pose on the way back. Without any, the limb returns as it came. */
  readonly followThrough?: Partial<Pose>;
}

/** Shares ticks evenly among drawings, leaving out the first ones where there are too few ticks to read them. */
function spread(ticks: number, drawings: readonly Omit<Cel, 'ticks'>[]): Cel[] {
  const shown = drawings.slice(-Math.max(1, Math.floor(ticks / 2)));
  const edge = (index: number): number => Math.ceil((ticks * index) / shown.length);
  return shown.map((drawing, index) => ({ ...drawing, ticks: edge(index + 1) - edge(index) }));
}

/** Anticipation, a smeared impact, the held blow and the way back to `rest`. */
export function strike(rest: Pose, move: Strike): Clip {
  const { limb, sweep = 0, smear = 'air', effect, hit } = move;
  const [startup, active, recovery] = move.timing;
  const windUp = { ...rest, ...move.windUp };
  const impact: Pose = { ...rest, face: startup > 5 ? 'shout' : 'calm', ...move.impact };
  const after = move.followThrough ? { ...impact, ...move.followThrough } : mix(impact, windUp, 0.45);
  const swing = startup > 7 ? [{ pose: mix(windUp, impact, 0.35), ticks: 2 }] : [];
  const blow = { pose: impact, limb, sweep, strikes: true, effect, hit };
  return {
    cels: [
      ...spread(startup - 1 - 2 * swing.length, [{ pose: mix(rest, windUp, 0.55) }, { pose: windUp }]),
      ...swing,
      { ...blow, smear, ticks: Math.min(2, active - 1) },
      { ...blow, ticks: active - Math.min(2, active - 1) },
      ...spread(recovery, [
        { pose: mix(impact, after, 0.25), limb },
        { pose: after, limb },
        { pose: mix(after, rest, 0.5) },
        { pose: mix(after, rest, 0.85) },
      ]),
    ],
  };
}

/** A clip of plain poses, each with its ticks. */
export const poses = (...steps: readonly (readonly [Pose, number])[]): Clip => ({
  cels: steps.map(([pose, ticks]) => ({ pose, ticks })),
});

/** The same clip with the hurt boxes of one pose throughout. */
export const steady = (hurtAs: Pose, clip: Clip): Clip => ({
  ...clip,
  cels: clip.cels.map((cel) => ({ ...cel, hurtAs })),
});

/** A loop of `count` drawings. `at` gets the degrees through the loop. */
export const cycle = (count: number, ticks: number, at: (phase: number) => Pose): Clip => ({
  cels: Array.from({ length: count }, (_, index) => ({ pose: at((360 * index) / count), ticks })),
  loop: true,
});
