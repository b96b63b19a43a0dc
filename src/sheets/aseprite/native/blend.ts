import { color } from '../../bitmap.js';

/** Mixes one channel of a layer into that of what is below it. All are 0 to 255. */
type Mix = (below: number, above: number) => number;

/** `a × b / 255`, rounded as Aseprite rounds it, so that the pictures agree to the last bit. */
export function scaled(a: number, b: number): number {
  const product = a * b + 128;
  return (product + (product >> 8)) >> 8;
}

const divided: Mix = (a, b) => (a === 0 ? 0 : a >= b ? 255 : Math.floor((a * 255 + (b >> 1)) / b));
const screen: Mix = (below, above) => below + above - scaled(below, above);
const hardLight: Mix = (below, above) => (above < 128 ? scaled(below, above * 2) : screen(below, above * 2 - 255));

/** The formula of the W3C's compositing standard. */
const softLight: Mix = (below, above) => {
  const [base, light] = [below / 255, (above / 255) * 2 - 1];
  const lifted = base <= 0.25 ? ((16 * base - 12) * base + 4) * base : Math.sqrt(base);
  return Math.round(255 * (base + light * (light <= 0 ? base * (1 - base) : lifted - base)));
};

/** By their numbers in a file. Those without a mix work on whole colours, and are drawn as normal. */
export const BLEND_MODES: readonly (readonly [name: string, mix?: Mix])[] = [
  ['normal'],
  ['multiply', scaled],
  ['screen', screen],
  ['overlay', (below, above) => hardLight(above, below)],
  ['darken', Math.min],
  ['lighten', Math.max],
  ['color dodge', (below, above) => divided(below, 255 - above)],
  ['color burn', (below, above) => 255 - divided(255 - below, above)],
  ['hard light', hardLight],
  ['soft light', softLight],
  ['difference', (below, above) => Math.abs(below - above)],
  ['exclusion', (below, above) => below + above - 2 * scaled(below, above)],
  ['hue'],
  ['saturation'],
  ['color'],
  ['luminosity'],
  ['addition', (below, above) => Math.min(255, below + above)],
  ['subtract', (below, above) => Math.max(0, below - above)],
  ['divide', divided],
];

const channel = (value: number, index: number): number => (value >>> (index * 8)) & 255;

function byChannel(a: number, b: number, mix: Mix, alpha: number): number {
  return color(mix(a & 255, b & 255), mix(channel(a, 1), channel(b, 1)), mix(channel(a, 2), channel(b, 2)), alpha);
}

function cover(below: number, above: number, alpha: number): number {
  const behind = below >>> 24;
  const total = alpha + behind - scaled(behind, alpha);
  return byChannel(below, above, (from, to) => from + Math.trunc(((to - from) * alpha) / total), total);
}

/** The colour of `above`, at an opacity from 0 to 255, laid over `below`. */
export function blend(below: number, above: number, opacity: number, mix: Mix | undefined): number {
  const alpha = scaled(above >>> 24, opacity);
  if (alpha === 0) return below;
  const behind = below >>> 24;
  if (behind === 0 || (alpha === 255 && !mix)) return ((above & 0xffffff) | (alpha << 24)) >>> 0;
  const plain = cover(below, above, alpha);
  if (!mix) return plain;
  // The mode counts only as far as there is something below to mix with.
  const mixed = cover(below, byChannel(below, above, mix, 255), alpha);
  const toward = (from: number, share: number) =>
    byChannel(from, mixed, (a, b) => a + scaled(b - a, share), plain >>> 24);
  return toward(toward(plain, behind), scaled(behind, alpha));
}
