import { Figure, median } from '../fit/figure.js';
import { isRowName } from '../images/rows.js';
import { type AttackName, hasBoxes, otherViews } from '../names/attacks.js';
import { ATTACK_ROLES } from '../names/roles.js';
import { isRoleWord, type Roles, rolesOf } from '../names/standard.js';
import { wordsOf } from '../names/words.js';
import { quote, some } from '../notes.js';
import type { Source } from '../source.js';
import { Postures } from './posture.js';

/** Things that a fighter does with an outstretched arm, and that are no attacks. */
const CALM =
  'taunt roll slide push pull sit sleep talk wave dance point flip parry charge throw grab catch pick carry'.split(' ');
/** With less of the stance's colours on every frame, an animation shows something else than the fighter. */
const SHOWS_FIGHTER = 0.3;
/** As shares of the stance's height. Between the two, the name decides. */
const [CROUCHED, UPRIGHT] = [0.8, 0.9];
const ONE_STANCE = 0.25;
/** A longer row holds several animations. A few attacks are enough until the rows have names. */
const [LONGEST_ROW, MOST_ROWS] = [12, 6];

/** The roles of a fighter's animations, once its pixels have had their say. */
export interface Cast {
  readonly figure: Figure;
  /** Where the pixels overruled a name, or stood in for one. */
  readonly notes: readonly string[];
}

/** `punch-outline` or `old/punch` beside `punch`, if it has the same pictures. `heavy punch` is meant to be another move. */
export function copiesIn(figure: Figure): Set<string> {
  const { own } = figure.roles;
  const outlineOf = (name: string) => figure.framesOf(name).map((frame) => figure.pictureOf(frame)?.bitmap);
  const isAlike = (a: string, b: string) => {
    const [first, second] = [outlineOf(a), outlineOf(b)];
    const isNear = (x = 0, y = 0) => Math.abs(x - y) <= 1;
    const dotsOf = (name: string) => figure.dotsOf(figure.framesOf(name)[first.length >> 1]);
    return (
      first.length === second.length &&
      first.every((one, i) => isNear(one?.width, second[i]?.width) && isNear(one?.height, second[i]?.height)) &&
      Math.abs(dotsOf(a).length - dotsOf(b).length) <= dotsOf(a).length / 20
    );
  };
  const meaningOf = (name: string) =>
    [...new Set(wordsOf(name).filter((word) => isRoleWord(word) || /^(?:\d+|light|medium|heavy|.)$/.test(word)))]
      .sort()
      .join();
  const copies = otherViews(own);
  const originals = new Map<string, string>();
  for (const name of own.toSorted((a, b) => a.length - b.length)) {
    const meaning = meaningOf(name);
    const original = originals.get(meaning);
    const isLonger = original !== undefined && wordsOf(original).every((word) => wordsOf(name).includes(word));
    if (isLonger && isAlike(original, name)) copies.add(name);
    else if (meaning && original === undefined) originals.set(meaning, name);
  }
  return copies;
}

/** Attacks that no name announces. A plain `hit` is one if it strikes, and a reaction if it does not. */
function unnamedAttacks({ roles, source }: Figure, postures: Postures, open: readonly string[]): string[] {
  // An artist who draws hit boxes has marked the attacks.
  if ([...source.animations.values()].some((animation) => hasBoxes(animation, 'hit'))) return [];
  const busy = new Set([...Object.values(roles.standard), ...roles.attacks.map(({ animation }) => animation)]);
  const candidates = open.filter((name) => {
    const words = wordsOf(name).filter((word) => isRoleWord(word) || CALM.includes(word));
    const isHit =
      words.includes('hit') && words.every((word) => ['hit', 'high', 'low', 'up', 'down', 'forward'].includes(word));
    const isShort = !isRowName(name) || (source.animations.get(name)?.frames.length ?? 0) <= LONGEST_ROW;
    return name !== roles.standard.idle && (isHit || (words.length === 0 && !busy.has(name) && isShort));
  });
  // A row that rises or falls is a jump, a tumble or several animations.
  const keepsHeight = (name: string) => {
    const heights = postures.through(name).map(({ height }) => height);
    return Math.max(...heights) - Math.min(...heights) < ONE_STANCE && Math.max(...heights) < 1 + ONE_STANCE;
  };
  const striking = candidates.filter((name) => postures.strikes(name) && (!isRowName(name) || keepsHeight(name)));
  // If `hit_1` is a blow, so is `hit_2`, however short its reach.
  const seriesOf = (name: string) => (isRowName(name) ? name : wordsOf(name).join().replace(/\d+/g, '#'));
  const series = new Set(striking.map(seriesOf));
  const found = candidates.filter(
    (name) => striking.includes(name) || (series.has(seriesOf(name)) && !postures.topples(name)),
  );
  return [...found.filter((name) => !isRowName(name)), ...found.filter(isRowName).slice(0, MOST_ROWS)];
}

function stanceOf({ animation, stance }: AttackName, postures: Postures, crouched: number): AttackName['stance'] {
  const heights = postures.through(animation).map(({ height }) => height);
  if (stance === 'air' || heights.length === 0) return stance;
  if (stance === 'crouching') return median(heights) >= UPRIGHT && heights[0] >= UPRIGHT ? 'standing' : stance;
  // A lunge is low only in its middle.
  return Math.max(heights[0], median(heights), heights[heights.length - 1]) <= crouched ? 'crouching' : stance;
}

function withStances(roles: Roles, postures: Postures, isSettled: (name: string) => boolean, notes: string[]): Roles {
  const crouch = Math.min(1, ...postures.through(roles.standard.crouch).map(({ height }) => height));
  const crouched = crouch < UPRIGHT ? Math.min(0.85, (crouch + 1) / 2) : CROUCHED;
  const seen = roles.attacks.map((attack) =>
    isSettled(attack.animation) ? attack : { ...attack, stance: stanceOf(attack, postures, crouched) },
  );
  // If no attack would be left standing, the fighter merely fights lower than it rests.
  const stands = ({ stance }: AttackName) => stance === 'standing';
  const attacks = seen.some(stands) ? seen : roles.attacks;
  for (const stance of ['standing', 'crouching']) {
    const moved = attacks.filter((attack, i) => attack.stance === stance && roles.attacks[i].stance !== stance);
    if (moved.length > 0)
      notes.push(`Drawn ${stance}, and so done ${stance}: ${some(moved.map(({ animation }) => animation))}.`);
  }
  return { ...roles, attacks };
}

/** Gives the animations their roles. What the options say outranks the pixels, and the pixels outrank the names. */
export function castOf(source: Source): Cast {
  const named = new Figure(source);
  if (source.format === 'mugen') return { figure: named, notes: [] };
  const given = source.roles ?? {};
  const postures = new Postures(named);
  const copies = copiesIn(named);
  const notes: string[] = [];
  const verdicts = new Map<string, string>();
  const isOpen = (name: string) => !Object.hasOwn(given, name) && !verdicts.has(name);
  const rolesNow = () => rolesOf(source.animations, { ...Object.fromEntries(verdicts), ...given });
  const rule = (names: readonly string[], role: string, note?: string): void => {
    for (const name of names) verdicts.set(name, role);
    if (note && names.length > 0) notes.push(`${note}: ${some(names)}.`);
  };

  const standing = new Set(Object.values(named.roles.standard));
  rule(
    [...copies].filter((name) => isOpen(name) && !standing.has(name)),
    'none',
  );
  const showsFighter = (name: string) =>
    hasBoxes(source.animations.get(name) ?? { frames: [] }, 'hit') ||
    named.framesOf(name).some((frame) => named.likenessOf(named.bodyAmong(named.dotsOf(frame))) >= SHOWS_FIGHTER);
  const effects = named.roles.attacks
    .map(({ animation }) => animation)
    .filter((name) => isOpen(name) && !showsFighter(name));
  rule(named.dots.length > 0 ? effects : [], 'none', 'Effects and no attacks, as they do not show the fighter');
  const attacks = unnamedAttacks(named, postures, named.roles.own.filter(isOpen)).filter(showsFighter);
  rule(attacks, 'attack', 'Attacks, as they strike out in front');

  const { fall, launched } = rolesNow().standard;
  if (fall !== undefined && isOpen(fall) && postures.topples(fall)) {
    rule([fall], launched === undefined ? 'launched' : 'none');
    notes.push(`${quote(fall)} topples over, so it is a knockdown, and not the way down from a jump.`);
  }
  const isSettled = (name: string) =>
    Object.hasOwn(given, name) && given[name].split('+').some((role) => ATTACK_ROLES[role]?.stance);
  return { figure: new Figure(source, withStances(rolesNow(), postures, isSettled, notes)), notes };
}

/** The animations that show another one again, or from another side. */
export const copiesAmong = (source: Source): Set<string> => copiesIn(new Figure(source));
