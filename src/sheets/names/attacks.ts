import type { Animation } from '../../define/animation.js';
import type { ButtonSlot } from '../../input/buttons.js';
import { wordsOf } from './words.js';

/** What an animation's name says of an attack. */
export interface AttackName {
  readonly animation: string;
  readonly stance: 'standing' | 'crouching' | 'air';
  /** The buttons that suit it, best first. */
  readonly slots: readonly ButtonSlot[];
  /** Whether it should take a motion. */
  readonly special: boolean;
}

const PUNCHES = ['punch', 'jab', 'hook', 'cross', 'straight', 'uppercut', 'elbow', 'chop'];
const KICKS = ['kick', 'knee', 'sweep', 'roundhouse', 'stomp'];
const SPECIALS = [
  'special',
  'sp',
  'super',
  'skill',
  'cast',
  'spell',
  'shoot',
  'fireball',
  'hadoken',
  'hadouken',
  'shoryuken',
];
const OTHERS = 'attack slash strike swing stab thrust smash slam bite claw combo melee headbutt bash blow'.split(' ');
const USUAL_SLOTS: readonly ButtonSlot[] = ['LP', 'MP', 'HP', 'LK', 'MK', 'HK'];

/** Words that make an animation an attack. */
export const ATTACK_WORDS = [...PUNCHES, ...KICKS, ...SPECIALS, ...OTHERS, 'lp', 'mp', 'hp', 'lk', 'mk', 'hk'];

/** Words for art that flies or flashes beside a fighter. */
export const EFFECT_WORDS = ['fx', 'vfx', 'effect', 'effects', 'projectile', 'spark', 'dust'];

/** Whether an animation has a box of this kind on any frame. */
export function hasBoxes({ frames }: Animation, kind: 'hit' | 'hurt'): boolean {
  return frames.some((frame) => frame[kind]?.length);
}

/** M.U.G.E.N's authors number normals from 200, 400 and 600, in tens by button, and specials from 1000. */
function byActionNumber(animation: string): AttackName {
  const number = Number(animation);
  const stance = ({ 2: 'standing', 4: 'crouching', 6: 'air' } as const)[Math.floor(number / 100)];
  const slot = USUAL_SLOTS[Math.floor((number % 100) / 10)];
  return { animation, stance: stance ?? 'standing', slots: stance && slot ? [slot] : [], special: !stance };
}

/** What the words of a name say of an attack. */
export function byWords(animation: string, words: readonly string[]): AttackName {
  const says = (...wanted: string[]) => words.some((word) => wanted.includes(word));
  const named = USUAL_SLOTS.filter((slot) => says(slot.toLowerCase()));
  const strength = says('light', 'jab') ? 'L' : says('medium') ? 'M' : says('heavy', 'uppercut', 'sweep') ? 'H' : '';
  const limb = says(...KICKS) ? 'K' : says(...PUNCHES) ? 'P' : '';
  const suits = (slot: string) => slot.startsWith(strength) && slot.endsWith(limb);
  const crouches = says('crouch', 'squat', 'cr', 'low', 'sweep') || (named.length > 0 && words[0] === '2');
  return {
    animation,
    stance: says('air', 'jump', 'fall', 'j', 'dive', 'flying') ? 'air' : crouches ? 'crouching' : 'standing',
    slots: named.length > 0 ? named : strength || limb ? USUAL_SLOTS.filter(suits) : [],
    special: says(...SPECIALS),
  };
}

/** The animations among `names` that have hit boxes, or are called like an attack. */
export function findAttacks(names: readonly string[], animations: ReadonlyMap<string, Animation>): AttackName[] {
  return names.flatMap((name) => {
    const words = wordsOf(name);
    const animation = animations.get(name) as Animation;
    const isCalledSo = /^[246][0-5]0$/.test(name) || words.some((word) => ATTACK_WORDS.includes(word));
    if (words.some((word) => EFFECT_WORDS.includes(word)) || !(isCalledSo || hasBoxes(animation, 'hit'))) return [];
    // Among M.U.G.E.N's specials, a box on the first tick is a grab's, a parry's or that of a move's second half.
    if (/^\d+$/.test(name) && byActionNumber(name).special && animation.frames[0].hit?.length) return [];
    return attackOf(name);
  });
}

/** What a name or an action number says of an animation that is an attack. */
export const attackOf = (name: string): AttackName =>
  /^\d+$/.test(name) ? byActionNumber(name) : byWords(name, wordsOf(name));

/** Those of some names that show from another side what one that ends in `right` or `side` shows. */
export function otherViews(names: readonly string[]): Set<string> {
  const split = names.map((name) => wordsOf(name)).map((words) => ({ view: words.pop() ?? '', what: words.join() }));
  const sideViews = new Set(split.flatMap(({ view, what }) => (/^(?:right|side)$/.test(view) ? what : [])));
  const isOther = ({ view, what }: (typeof split)[number]) =>
    /^(?:left|up|down|forward|back|north|south)$/.test(view) && sideViews.has(what);
  return new Set(names.filter((_, index) => isOther(split[index])));
}
