import type { StandardAnimation } from '../define/animation.js';

/** What sources call an animation, best first: M.U.G.E.N action numbers, then words that artists use. */
export type Aliases = readonly [actions: readonly number[], words: readonly string[]];

/**
 * Hit reactions prefer M.U.G.E.N's recovery actions, which start in the flinch and hold their last frame, to the
 * flinches themselves, which would loop through a long stun.
 */
export const STANDARD_ALIASES: Readonly<Record<StandardAnimation, Aliases>> = {
  idle: [[0], ['idle', 'stand', 'standing', 'stance', 'neutral', 'default']],
  turn: [[5], ['turn', 'turn around']],
  walkForward: [[20], ['walk forward', 'walk', 'walking', 'run', 'running', 'move']],
  walkBack: [[21], ['walk back', 'walk backward', 'walk backwards', 'back walk', 'walk', 'walking', 'run']],
  crouch: [[11], ['crouch', 'crouch idle', 'crouching', 'duck', 'squat']],
  crouchTurn: [[6], ['crouch turn']],
  jumpStart: [[40], ['jump start', 'pre jump', 'jump squat', 'take off']],
  jump: [[41], ['jump', 'jump up', 'jumping', 'air', 'rise']],
  jumpForward: [[42], ['jump forward']],
  jumpBack: [[43], ['jump back', 'jump backward']],
  fall: [[44], ['fall', 'falling', 'jump down', 'jump fall']],
  land: [[47], ['land', 'landing']],
  dashForward: [[100], ['dash forward', 'dash', 'run', 'running', 'sprint']],
  dashBack: [[105], ['dash back', 'back dash', 'back step']],
  guardStanding: [[130], ['guard standing', 'guard', 'block', 'stand block', 'blocking', 'defend', 'shield']],
  guardCrouching: [[131], ['guard crouching', 'crouch guard', 'crouch block', 'block low']],
  guardAir: [[132], ['guard air', 'air guard', 'air block']],
  hitStanding: [
    [5006, 5005, 5001, 5000],
    ['hit standing', 'hurt', 'take hit', 'get hit', 'hit', 'damage', 'damaged'],
  ],
  hitCrouching: [
    [5026, 5025, 5021, 5020],
    ['hit crouching', 'crouch hurt', 'crouch hit'],
  ],
  hitAir: [[5030], ['hit air', 'air hurt', 'air hit']],
  launched: [[5050], ['launched', 'knock back', 'knock down', 'tumble']],
  bounce: [[5100], ['bounce']],
  lying: [[5110], ['lying', 'lie down', 'knocked down', 'dead', 'ko']],
  getUp: [[5120], ['get up', 'wake up', 'stand up']],
  held: [
    [5015, 5010],
    ['held', 'grabbed'],
  ],
  thrown: [[5050], ['thrown']],
  throwBreak: [[150], ['throw break', 'throw tech']],
  intro: [[190], ['intro', 'entrance']],
  win: [
    [180, 181],
    ['win', 'victory', 'cheer', 'celebrate'],
  ],
  lose: [[170], ['lose', 'defeat', 'death', 'die']],
};

export const ATTACK_ALIASES: Aliases = [
  [200, 210, 230, 240],
  ['jab', 'punch', 'light punch', 'attack', 'light attack', 'atk', 'slash', 'kick', 'strike', 'swing', 'shoot'],
];

/** Words that make an animation another one: `crouch_attack` is no `attack`, though `hero_attack` is. */
const QUALIFIERS = new Set(
  [...Object.values(STANDARD_ALIASES), ATTACK_ALIASES].flatMap(([, names]) => names.map((name) => name.split(' ')[0])),
).add('wall');
for (const word of ['default', 'light']) QUALIFIERS.delete(word);

/** Endings that leave an animation what it is, best first. Top-down art faces right only in its side views. */
const ENDINGS = ['', 'right', 'r', 'side', 'east', 'loop', 'anim', '0', '1', 'a'];

/** The name among `names` that best matches `aliases`, if need be after a prefix such as the character's name. */
export function findByAlias(names: readonly string[], [actions, aliases]: Aliases): string | undefined {
  const action = actions.map(String).find((number) => names.includes(number));
  if (action) return action;
  const whole = new Map<string, string>();
  const prefixed = new Map<string, string>();
  // Backward, so that the first of two names for one thing counts.
  for (const name of names.toReversed()) {
    const words = wordsOf(name);
    whole.set(words.join(''), name);
    for (let start = 1; start < words.length && !QUALIFIERS.has(words[start - 1]); start++) {
      prefixed.set(words.slice(start).join(''), name);
    }
  }
  const wanted = aliases.flatMap((alias) => ENDINGS.map((ending) => alias.replaceAll(' ', '') + ending));
  return [whole, prefixed].flatMap((known) => wanted.flatMap((key) => known.get(key) ?? [])).at(0);
}

/** Of an atlas with several characters, such as `Frog_Idle` and `Player_Idle`, the names of the best equipped. */
export function mainCharacter(names: readonly string[]): readonly string[] {
  const families = new Map<string, string[]>();
  for (const name of names) {
    const [prefix = ''] = wordsOf(name);
    const family = families.get(prefix) ?? [];
    families.set(prefix, family);
    family.push(name);
  }
  const characters = [...families].filter(([, family]) => findByAlias(family, STANDARD_ALIASES.idle));
  if (characters.length < 2 || characters.some(([prefix]) => QUALIFIERS.has(prefix))) return names;
  const score = (family: string[]) => Object.values(STANDARD_ALIASES).filter((one) => findByAlias(family, one)).length;
  return characters.map(([, family]) => ({ family, score: score(family) })).sort((a, b) => b.score - a.score)[0].family;
}

function wordsOf(name: string): string[] {
  const words = name.slice(-200).match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? [];
  return words.map((word) => word.toLowerCase().replace(/^0+(?=\d)/, ''));
}
