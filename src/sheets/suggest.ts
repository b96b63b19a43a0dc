import type { Animation, AnimationFrame, Box, StandardAnimation } from '../define/animation.js';
import type { Sheet } from '../define/sheet.js';
import type { AnimationBoxes } from '../kit/with-boxes.js';
import { rolesOf } from './names/standard.js';

/** For art without any visible sprite: the engine's default pushbox. */
const PLAIN_BODY: Box = [-15, 0, 15, 80];

/** A quarter of the screen, so that even a giant has room to walk. */
const WIDEST_PUSHBOX = 120;
/** Art loops by default. Other standard animations should not, or a fighter who got up would lie down again. */
const CYCLES = /^(?:idle|walk|crouch$|dashForward|guard|fall|launched|thrown|win)/;

/** What it takes to make a playable character from a sheet. */
export interface CharacterSuggestion {
  /** For each standard animation that the sheet has, the sheet's name for it. */
  readonly animations: { readonly idle: string } & Readonly<Partial<Record<StandardAnimation, string>>>;
  readonly pushbox: { readonly width: number; readonly height: number };
  /** The sheet's name for a standing attack. With `boxes` applied, it has a hit box. */
  readonly attack?: string;
  /**
   * Boxes for `withBoxes(sheet.animations, boxes)`, by the sheet's names, fitted to the sprites: a hurt box for each
   * animation named above that has none, a hit box if the attack has none, and `loop: false` for those that
   * should play once. It may be empty.
   */
  readonly boxes: Readonly<Record<string, AnimationBoxes>>;
}

/** Matches a sheet's animations to the standard ones by M.U.G.E.N action number or common name. */
export function suggestCharacter(sheet: Sheet): CharacterSuggestion {
  const { standard: animations, attacks } = rolesOf(new Map(Object.entries(sheet.animations)));
  const matches = Object.entries(animations);
  const striking = attacks.map(({ animation }) => animation).filter((name) => has(sheet.animations[name], 'hit'));
  const attack = striking.at(0) ?? attacks.find(({ stance }) => stance === 'standing')?.animation;

  const body = bodyOf(sheet, sheet.animations[animations.idle]) ?? PLAIN_BODY;
  // Narrower than the body, so that fighters who touch are within each other's reach.
  const pushbox = {
    width: Math.min(WIDEST_PUSHBOX, Math.round((body[2] - body[0]) * 0.8)),
    height: Math.max(2, Math.round(body[3])),
  };
  const boxes = new Map<string, AnimationBoxes>();
  for (const name of [...Object.values(animations), ...(attack === undefined ? [] : [attack])]) {
    const animation = sheet.animations[name];
    if (has(animation, 'hurt')) continue;
    const [, , , top] = bodyOf(sheet, animation) ?? body;
    boxes.set(name, { hurt: [[body[0], 0, body[2], top]] });
  }
  if (attack !== undefined && !striking.includes(attack)) {
    boxes.set(attack, { ...boxes.get(attack), frames: strike(sheet, sheet.animations[attack], body) });
  }
  const cycles = [animations.idle, ...matches.filter(([standard]) => CYCLES.test(standard)).map(([, name]) => name)];
  for (const [, name] of matches) {
    const { loop, frames } = sheet.animations[name];
    if (loop === true && frames.length > 1 && !cycles.includes(name))
      boxes.set(name, { ...boxes.get(name), loop: false });
  }
  return { animations, pushbox, ...(attack !== undefined && { attack }), boxes: Object.fromEntries(boxes) };
}

function has(animation: Animation, kind: 'hit' | 'hurt'): boolean {
  return animation.frames.some((frame) => frame[kind]?.length);
}

/** The box around a frame's sprite, which the import has trimmed to what is visible. */
function outline({ sprites, scale = 1 }: Sheet, frame: AnimationFrame): Box | undefined {
  if (frame.sprite === undefined) return undefined;
  const { width, height, anchorX, anchorY } = sprites[frame.sprite];
  const [x, z] = frame.offset ?? [0, 0];
  return [x - anchorX * scale, z + (anchorY - height) * scale, x + (width - anchorX) * scale, z + anchorY * scale];
}

/** A whole-pixel box that stands on the feet, as wide and high as the first frame with hurt boxes or a sprite. */
function bodyOf(sheet: Sheet, { frames }: Animation): Box | undefined {
  const drawn = frames.map((frame) => outline(sheet, frame)).find((box) => box !== undefined);
  const boxes = frames.find(({ hurt }) => hurt?.length)?.hurt ?? (drawn && [drawn]);
  if (!boxes) return undefined;
  const edge = (index: number) => boxes.map((box) => box[index]);
  const [left, right] = [Math.floor(Math.min(...edge(0), -1)), Math.ceil(Math.max(...edge(2), 1))];
  return [left, 0, right, Math.ceil(Math.max(...edge(3), 2))];
}

/** A hit box on the frame that reaches farthest, or of several such the nearest to the middle. */
function strike(sheet: Sheet, { frames }: Animation, [left, , right, top]: Box): AnimationBoxes['frames'] {
  const reaches = frames.map((frame) => outline(sheet, frame)?.[2] ?? 0);
  const offCentre = (index: number) => Math.abs(index - frames.length / 2);
  const [index] = [...reaches.keys()].sort((a, b) => reaches[b] - reaches[a] || offCentre(a) - offCentre(b));
  // It must get past both pushboxes even if the art hardly moves.
  const reach = Math.ceil(Math.max(reaches[index], right + (right - left) / 2));
  return { [index]: { hit: [[0, Math.floor(top * 0.4), reach, Math.ceil(top * 0.8)]] } };
}
