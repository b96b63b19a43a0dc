/** One spelling for what artists spell in many ways. */
const SYNONYMS = new Map(
  Object.entries({
    forward: ['front', 'forwards', 'fwd', 'fw'],
    back: ['backward', 'backwards', 'bwd', 'bw'],
    fight: ['fighting', 'combat', 'battle'],
    attack: ['atk', 'att', 'attacks', 'attacking'],
    walk: ['walking'],
    run: ['running'],
    jump: ['jumping'],
    fall: ['falling'],
    land: ['landing'],
    stand: ['standing'],
    crouch: ['crouching', 'crouched', 'duck', 'ducking', 'squatting'],
    guard: ['block', 'blocking', 'guarding', 'defend', 'defence', 'defense', 'protect', 'protection'],
    punch: ['punching'],
    kick: ['kicking'],
    slash: ['slashing'],
    shoot: ['shooting', 'shot'],
    air: ['aerial', 'midair'],
    die: ['dying', 'dies'],
    right: ['r', 'east'],
    left: ['west'],
    light: ['weak', 'quick'],
    medium: ['med'],
    heavy: ['strong', 'hard', 'fierce'],
  }).flatMap(([word, others]) => others.map((other) => [other, word] as const)),
);

/** Letters and phrases that stand for a word only beside certain others. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(?:left|right) to (left|right)\b/, '$1'],
  [/\b([a-z]+)(punch|kick|attack)\b/, '$1 $2'],
  [/\bf ?(?=(?:walk|run|jump|dash)\b)/, 'forward '],
  [/\bb ?(?=(?:walk|run|jump|dash)\b)/, 'back '],
  [/\bl (?=punch|kick)/, 'light '],
  [/\bm (?=punch|kick)/, 'medium '],
  [/\bh (?=punch|kick)/, 'heavy '],
];

/** What an exporter adds to a file's name: `Run (32x32)`, `run_strip8`, `run-Sheet`. */
const DECORATION = /\d+ ?[x×] ?\d+|strip\d*$|(?:sprite)?sheet$/gi;
const MOST_WORDS = 12;

/** The words of `Hero_IdleFight01` as they are written: `Hero`, `Idle`, `Fight`, `01`. */
export function writtenWords(name: string): string[] {
  const bare = name.slice(-200).normalize().replace(DECORATION, ' ');
  return (bare.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\d+/gu) ?? []).slice(-MOST_WORDS);
}

/** The words of a name in one spelling: `hero`, `idle`, `fight`, `1`. */
export function wordsOf(name: string): string[] {
  const spelled = writtenWords(name)
    .map((word) => word.toLowerCase().replace(/^0+(?=\d)/, ''))
    .join(' ');
  const plain = PHRASES.reduce((text, [phrase, meaning]) => text.replace(phrase, meaning), spelled);
  return plain.split(' ').flatMap((word) => (word ? (SYNONYMS.get(word) ?? word) : []));
}
