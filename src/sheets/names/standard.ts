import type { Animation, StandardAnimation } from '../../define/animation.js';
import { ATTACK_WORDS, type AttackName, attackOf, EFFECT_WORDS, findAttacks, hasBoxes, otherViews } from './attacks.js';
import { ATTACK_ROLES, type GivenRoles } from './roles.js';
import { wordsOf } from './words.js';

/** What sources call an animation, best first: M.U.G.E.N action numbers, then words as `wordsOf` spells them. */
type Aliases = readonly [actions: readonly number[], words: readonly string[]];

/**
 * Hit reactions prefer M.U.G.E.N's recovery actions, which start in the flinch and hold their last frame, to the
 * flinches themselves, which would loop through a long stun.
 */
const ALIASES: Readonly<Record<StandardAnimation, Aliases>> = {
  idle: [[0], ['idle fight', 'fight stance', 'idle', 'stand idle', 'stand', 'stance', 'neutral', 'default']],
  turn: [[5], ['turn', 'turn around']],
  walkForward: [[20], ['walk forward', 'walk', 'run forward', 'run', 'move forward', 'move']],
  walkBack: [[21], ['walk back', 'run back', 'move back', 'retreat']],
  crouch: [[11], ['crouch idle', 'crouch', 'squat']],
  crouchTurn: [[6], ['crouch turn']],
  jumpStart: [[40], ['jump start', 'pre jump', 'jump squat', 'take off']],
  jump: [[41], ['jump', 'jump up', 'air', 'rise', 'going up']],
  jumpForward: [[42], ['jump forward']],
  jumpBack: [[43], ['jump back']],
  fall: [[44], ['fall', 'jump down', 'jump fall', 'going down']],
  land: [[47], ['land', 'jump land', 'jump end']],
  dashForward: [[100], ['dash forward', 'dash', 'run forward', 'run', 'sprint']],
  dashBack: [[105], ['dash back', 'back step', 'hop back', 'run back']],
  guardStanding: [[130], ['guard stand', 'guard idle', 'guard', 'guard high', 'shield']],
  guardCrouching: [[131], ['guard crouch', 'guard low']],
  guardAir: [[132], ['guard air']],
  hitStanding: [
    [5006, 5005, 5001, 5000],
    ['hit stand', 'hurt', 'take hit', 'get hit', 'take damage', 'hit', 'damage', 'damaged', 'flinch'],
  ],
  hitCrouching: [
    [5026, 5025, 5021, 5020],
    ['hit crouch', 'crouch hurt'],
  ],
  hitAir: [[5030], ['hit air', 'air hurt']],
  launched: [[5050], ['launched', 'knock back', 'knock down', 'tumble']],
  bounce: [[5100], ['bounce']],
  lying: [[5110], ['lying', 'lie down', 'knocked down', 'dead', 'ko']],
  getUp: [[5120], ['get up', 'wake up', 'stand up', 'recover']],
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
  lose: [[170], ['lose', 'lost', 'defeat', 'death', 'die']],
};

/** Words that make an animation another one: `crouch_walk` is no `walk`, though `hero_walk` is. */
const QUALIFIERS = new Set([
  ...Object.values(ALIASES).flatMap(([, names]) => names.flatMap((name) => name.split(' '))),
  ...ATTACK_WORDS,
  ...EFFECT_WORDS,
  ...['wall', 'ladder', 'ledge', 'climb', 'swim', 'stop'],
]);
for (const word of ['default', 'fight']) QUALIFIERS.delete(word);

/** Endings that leave an animation what it is, best first. Top-down art faces right only in its side views. */
const ENDINGS = ['', 'right', 'side', 'loop', 'anim', '0', '1', 'a'];

/** What a name is a candidate for. `distance` counts the sides on which the name has other words. */
interface Candidate {
  readonly name: string;
  readonly distance: number;
  readonly ending: number;
}

/** The best candidate for each run of words in the names, written together. */
function indexOf(names: readonly string[]): Map<string, Candidate> {
  const index = new Map<string, Candidate>();
  for (const name of names) {
    const words = wordsOf(name);
    const firstEnd = words.findLastIndex((word) => QUALIFIERS.has(word)) + 1;
    for (let start = 0; start < words.length && !QUALIFIERS.has(words[start - 1]); start++) {
      for (let end = Math.max(start + 1, firstEnd); end <= words.length; end++) {
        const ending = ENDINGS.indexOf(words.slice(end).join(''));
        const distance = (start > 0 ? 1 : 0) + (ending < 0 ? 2 : 0);
        const candidate = { name, distance, ending: ending < 0 ? words.length - end : ending };
        const key = words.slice(start, end).join('');
        const known = index.get(key);
        if (!known || (known.distance - distance || known.ending - candidate.ending) > 0) index.set(key, candidate);
      }
    }
  }
  return index;
}

type Matches = Partial<Record<StandardAnimation, string>>;

function match(names: readonly string[]): Matches {
  const index = indexOf(names);
  const given = new Set(names);
  const entries = Object.entries(ALIASES).flatMap(([standard, [actions, aliases]]) => {
    const keys = aliases.flatMap((alias) => [alias.split(' ').join(''), alias.split(' ').reverse().join('')]);
    const [nearest] = keys.flatMap((key) => index.get(key) ?? []).sort((a, b) => a.distance - b.distance);
    const name = [standard, ...actions.map(String)].find((exact) => given.has(exact)) ?? nearest?.name;
    return name === undefined ? [] : [[standard, name]];
  });
  return Object.fromEntries(entries);
}

/** Of an atlas with several characters, such as `Frog_Idle` and `Player_Idle`, the names of the best equipped. */
function mainCharacter(names: readonly string[]): readonly string[] {
  const families = new Map<string, string[]>();
  for (const name of names) {
    const [prefix = ''] = wordsOf(name);
    const family = families.get(prefix) ?? [];
    families.set(prefix, family);
    family.push(name);
  }
  const characters = [...families]
    .map(([prefix, family]) => ({ prefix, family, matches: match(family) }))
    .filter(({ matches }) => matches.idle !== undefined);
  if (characters.length < 2 || characters.some(({ prefix }) => QUALIFIERS.has(prefix) || prefix === 'fight'))
    return names;
  return characters.sort((a, b) => Object.keys(b.matches).length - Object.keys(a.matches).length)[0].family;
}

/** What each of a sheet's animations is to a fighter. */
export interface Roles {
  /** The animations that show the fighter, where an atlas has several characters. */
  readonly own: readonly string[];
  /** For each standard animation that the sheet has, the sheet's name for it. */
  readonly standard: Readonly<Matches> & { readonly idle: string };
  readonly attacks: readonly AttackName[];
  /** Whether nothing is called idle, so that the first animation that is no attack serves. */
  readonly lacksIdle: boolean;
}

/** Whether a name says what an animation is to a fighter. */
export function hasRoleName(name: string): boolean {
  return wordsOf(name).some((word) => ATTACK_WORDS.includes(word)) || Object.keys(match([name])).length > 0;
}

/** Whether a word belongs to the name of some role, or says which kind of it an animation is. */
export const isRoleWord = (word: string): boolean => QUALIFIERS.has(word);

/** Goes by the roles that are given, then by M.U.G.E.N's action numbers and by common names. There must be an animation. */
export function rolesOf(animations: ReadonlyMap<string, Animation>, given: GivenRoles = {}): Roles {
  const stated = Object.entries(given).flatMap(([name, roles]) =>
    animations.has(name) ? roles.split('+').map((role) => ({ name, role })) : [],
  );
  const family = new Set(mainCharacter([...animations.keys()]));
  const own = [...animations.keys()].filter((name) => family.has(name) || Object.hasOwn(given, name));
  const open = own.filter((name) => !Object.hasOwn(given, name));
  // With a hit box, `hit` is a blow that is dealt.
  const isCalm = (name: string) => !hasBoxes(animations.get(name) as Animation, 'hit');
  const matches: Matches = {
    ...match(open.filter((name) => isCalm(name) || Object.hasOwn(ALIASES, name) || /^\d+$/.test(name))),
    ...Object.fromEntries(stated.flatMap(({ name, role }) => (Object.hasOwn(ALIASES, role) ? [[role, name]] : []))),
  };
  const taken = new Set([...Object.values(matches), ...otherViews(own)]);
  const named = findAttacks(
    open.filter((name) => !taken.has(name)),
    animations,
  );
  const told = stated.flatMap(({ name, role }) =>
    Object.hasOwn(ATTACK_ROLES, role) ? { ...attackOf(name), ...ATTACK_ROLES[role] } : [],
  );
  const attacking = new Map([...named, ...told].map((attack) => [attack.animation, attack]));
  const idle = matches.idle ?? open.find((name) => !attacking.has(name)) ?? own[0];
  const attacks = own.flatMap((name) => (name !== idle && attacking.get(name)) || []);
  return { own, standard: { idle, ...matches }, attacks, lacksIdle: matches.idle === undefined };
}
