import type { Animation, AnimationFrame } from '../../define/animation.js';
import type { AttackOptions } from '../../define/combat.js';
import { type AttackName, hasBoxes } from '../names/attacks.js';
import { hasRoleName } from '../names/standard.js';
import { writtenWords } from '../names/words.js';
import { freeName } from '../source.js';
import type { Binding, Controls } from './controls.js';
import type { Pace } from './strike.js';

/** An attack with its input. */
export interface Move extends Binding {
  readonly id: number;
  /** The state's name. */
  readonly name: string;
  readonly animation: string;
  readonly stance: AttackName['stance'];
  /** Whether it takes a motion, and normals cancel into it. */
  readonly special: boolean;
}

const FIRST_IDS = { standing: 1100, crouching: 1200, air: 1300, special: 2000 };

/** By strength. The startups are those of usual jabs, and of medium and heavy normals. */
export const PACES: readonly Pace[] = [
  [5, 3, 9],
  [8, 4, 14],
  [12, 5, 20],
];
const BLOWS = [
  { damage: 30, onHit: 3, onBlock: 0 },
  { damage: 60, onHit: 2, onBlock: -3, hitstop: 10 },
  { damage: 90, onHit: 1, onBlock: -7, hitstop: 12 },
];

/** The options of a move's `attack`. In the air a landing cuts the recovery short, so the stun is stated instead. */
export function blowOf({ strength, stance }: Move, frames: readonly AnimationFrame[], isLow: boolean): AttackOptions {
  const { onHit, onBlock, ...blow } = BLOWS[strength];
  if (stance === 'air') return { ...blow, guard: 'high', hitstun: 12 + 4 * strength, blockstun: 9 + 3 * strength };
  // An attack that keeps its own timing may recover too soon to be that unsafe.
  const least = 1 + startupOf(frames) - frames.reduce((sum, { ticks }) => sum + ticks, 0);
  return { ...blow, ...(isLow && { guard: 'low' }), onHit, onBlock: Math.max(onBlock, least) };
}

/** The tick of the first hit box, from 1. */
export function startupOf(frames: readonly AnimationFrame[]): number {
  const first = frames.findIndex(({ hit }) => hit?.length);
  return frames.slice(0, first).reduce((sum, { ticks }) => sum + ticks, 1);
}

/** An attack that came with hit boxes keeps its timing, so it is as strong as it is slow, unless its name says how strong. */
export function withOwnPace(move: Move, drawn: Animation | undefined): Move {
  if (!drawn || !hasBoxes(drawn, 'hit') || move.isStrengthNamed) return move;
  const startup = startupOf(drawn.frames);
  const slowness = startup > PACES[1][0] + 1 ? 2 : startup > PACES[0][0] + 1 || move.special ? 1 : 0;
  return { ...move, strength: slowness };
}

/** Without folders that only sort the attacks, as in `Kicks/High kick`, and without the side that it faces. */
function ownName(animation: string): string {
  const last = animation.slice(animation.lastIndexOf('/') + 1);
  const name = hasRoleName(last) ? last : animation;
  return name.replace(/[\s_-]*left[\s_-]*to[\s_-]*right$/i, '');
}

function titleOf(animation: string): string {
  const text = /^\d+$/.test(animation)
    ? `Action ${animation}`
    : writtenWords(ownName(animation)).join(' ').slice(0, 40) || 'Attack';
  return text[0].toUpperCase() + text.slice(1);
}

/** One move for each attack, as far as the inputs last. Attacks whose names ask for a button choose first. */
export function movesOf(attacks: readonly AttackName[], controls: Controls): Move[] {
  const choosiness = ({ slots }: AttackName) => slots.length || Number.MAX_SAFE_INTEGER;
  const byChoice = attacks.toSorted((a, b) => choosiness(a) - choosiness(b));
  const bindings = new Map(byChoice.map((attack) => [attack, controls.takeInput(attack)]));
  const names = new Map<string, true>();
  const next = { ...FIRST_IDS };
  return attacks.flatMap((attack) => {
    const binding = bindings.get(attack);
    if (!binding) return [];
    const { animation, stance } = attack;
    const special = /^\d\d/.test(binding.input);
    const kind = special ? 'special' : stance;
    const [id, name] = [
      controls.pinned(animation)?.id ?? controls.takeId(next[kind]),
      freeName(titleOf(animation), names),
    ];
    next[kind] += 10;
    names.set(name, true);
    return [{ ...binding, id, name, animation, stance, special }];
  });
}
