import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Animation, STANDARD_ANIMATIONS } from '../../define/animation.js';
import { programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import { readText } from '../../files/disk.js';
import { literal, memberOf } from '../../files/source-text.js';
import type { ImportOptions, Source, Use, Wardrobe } from '../../sheets/index.js';

/** The tag of an attack that is meant to miss a standing opponent, or to hit where nothing is drawn. */
export const ANY_REACH = 'anyReach';

/** Hooks and spawned things ask for animations by name, which only the source shows. */
function sourceIn(folder: string): string {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const code = files.filter((file) => /\.[cm]?[jt]s$/.test(file) && !/\.test\.|node_modules/.test(file));
  return code
    .map((file) =>
      readText(join(folder, file))
        .replace(/\bBase\.\w+|type: 'attack'/g, '')
        .replaceAll('"', "'"),
    )
    .join('\n');
}

function isMentioned(name: string, source: string): boolean {
  const member = memberOf(name);
  return source.includes(literal(name)) || (member[0] === '.' && new RegExp(`\\${member}\\b(?!\\()`).test(source));
}

/** Which of a sheet's animations an edited one was made from: its namesake, or the shortest that has its sprites. */
function originsIn(
  animations: ReadonlyMap<string, Animation>,
): (name: string, played: Animation) => string | undefined {
  const owners = new Map<string | undefined, string[]>();
  for (const [name, { frames }] of animations) {
    for (const sprite of new Set(frames.flatMap((frame) => frame.sprite ?? []))) {
      const names = owners.get(sprite) ?? [];
      owners.set(sprite, names);
      names.push(name);
    }
  }
  return (name, { frames }) => {
    const sprites = frames.flatMap(({ sprite }) => sprite ?? []);
    const candidates = owners.get(sprites[0]) ?? [];
    return candidates.includes(name)
      ? name
      : (candidates.find((one) => owners.get(sprites.at(-1))?.includes(one)) ?? candidates[0]);
  };
}

/** What a character does with the art of its sheet. `folder` has its source files. */
export function wardrobeOf(character: Character, art: Source, folder: string): Wardrobe {
  const { animations, animationByName, states, art: own } = programOf(character);
  const originOf = originsIn(art.animations);
  const uses = new Map<Animation, Use>();
  const add = (name: string, role: string, isStrike: boolean): void => {
    const animation = animations[animationByName.get(name) ?? -1]?.source;
    if (!animation) return;
    // The edited animation is also there under the sheet's name for it.
    const known = animations.find((one) => one.source === animation && art.animations.has(one.name))?.name ?? name;
    const use = uses.get(animation) ?? { roles: [], animation, drawn: originOf(known, animation), isStrike };
    uses.set(animation, { ...use, roles: [...new Set([...use.roles, role])] });
  };
  const names = new Set(animations.map(({ name }) => name));
  for (const name of Object.keys(STANDARD_ANIMATIONS)) if (names.has(name) || name === 'idle') add(name, name, false);
  for (const { isBase, componentSets, name, attacks, tags } of states) {
    for (const { animation } of isBase ? [] : componentSets) {
      if (animation !== undefined && !Object.hasOwn(STANDARD_ANIMATIONS, animation))
        add(animation, name, attacks.length > 0 && !tags.has(ANY_REACH));
    }
  }
  const shown = new Set([...uses.keys()].flatMap(({ frames }) => frames.map(({ sprite }) => sprite)));
  const source = sourceIn(folder);
  // An animation that its author has given hit boxes is a move in the making.
  const isArmed = (name: string, drawn: Animation) =>
    !drawn.frames.some(({ hit }) => hit?.length) &&
    animations[animationByName.get(name) ?? -1]?.frames.some(({ hit }) => hit.length > 0);
  const spare = [...art.animations].flatMap(([name, drawn]) =>
    drawn.frames.every(({ sprite }) => shown.has(sprite)) ||
    [...uses.values()].some((use) => use.drawn === name) ||
    isArmed(name, drawn) ||
    isMentioned(name, source)
      ? []
      : name,
  );
  return { art, options: (own?.sheet.source?.options ?? {}) as ImportOptions, uses: [...uses.values()], spare };
}
