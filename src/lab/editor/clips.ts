import type { Animation } from '../../define/animation.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import { transitionsOf } from '../../define/graph.js';
import type { Art } from '../../define/sheet.js';
import { familyOf } from '../../edits/changes.js';
import { type Provenance, provenances } from '../../edits/edits.js';
import { storedOf } from '../content/saving.js';

/** An animation of a fighter, or of something that it spawns. */
export interface Clip {
  /** It stays the same from one version of the content to the next. */
  readonly key: string;
  readonly name: string;
  /** The name of the definition that plays it, and of all that do. */
  readonly owner: string;
  readonly players: string[];
  readonly art: Art | undefined;
  /** Before its edits, if they can be changed here. */
  readonly original: Animation;
  /** The file that its edits go to, and its name there. Without one it can only be looked at. */
  readonly target?: { readonly file: string; readonly name: string };
}

/** The animations that a state names in its components. One that only a hook plays cannot be seen from here. */
function namedBy({ componentSets, program }: CompiledState): string[] {
  return componentSets.flatMap(({ animation }) => {
    const index = animation === undefined ? undefined : program.animationByName.get(animation);
    return index === undefined ? [] : program.animations[index].name;
  });
}

const originalOf = ({ originals, name }: Provenance): Animation => originals[name];

/**
 * Projectiles often get the fighter's whole sheet. So each animation is listed under whoever names it in a state, and
 * otherwise under the first who has it.
 */
export function clipsOf(fighter: Program): Clip[] {
  const all = familyOf(fighter).flatMap((program) => {
    const named = new Set(program.states.flatMap(namedBy));
    return (program.options.animations ? program.animations : []).map(({ name, source }) => {
      const from = provenances.get(source);
      return { program, name, source, from, drawn: from ? originalOf(from) : source, isNamed: named.has(name) };
    });
  });
  const claimed = new Set(all.flatMap(({ drawn, isNamed }) => (isNamed ? [drawn] : [])));
  const clips = new Map<string, Clip>();
  const listed = new Map<Animation, Clip>();
  for (const { program, name, source, from, drawn, isNamed } of all) {
    const twin = listed.get(drawn);
    const isAlias = twin?.owner === program.name;
    if (!isNamed && claimed.has(drawn) && !isAlias) continue;
    const stored = from && storedOf(from.edits);
    const target = stored && { file: stored.file, name: from.name };
    if (twin && !isAlias && (!isNamed || (twin.name === name && twin.target?.file === target?.file))) {
      twin.players.push(program.name);
      continue;
    }
    const { name: owner, art = fighter.art } = program;
    const clip = {
      key: `${owner}/${name}`,
      name,
      owner,
      players: [owner],
      art,
      original: target ? drawn : source,
      target,
    };
    clips.set(clip.key, clip);
    listed.set(drawn, twin ?? clip);
  }
  return [...clips.values()];
}

/** The fighter's states from which a clip is played without a further command: by itself, or by what it spawns. */
export function statesLeadingTo(fighter: Program, { name, players }: Clip): Set<CompiledState> {
  const plays = (state: CompiledState): boolean =>
    players.includes(state.program.name) && namedBy(state).includes(name);
  const spawned = new Set(
    fighter.dependencies.flatMap((one) => (familyOf(one).some(({ states }) => states.some(plays)) ? one.name : [])),
  );
  const spawns = ({ addons, source }: CompiledState): boolean =>
    [...addons, source]
      .flatMap((part) => ('uses' in part && part.uses) || [])
      .some((used) => 'kind' in used && used.kind !== 'variable' && spawned.has(used.name));
  const found = new Set(fighter.states.filter((state) => plays(state) || spawns(state)));
  const ways = transitionsOf(fighter).filter(
    ({ kind, to }) => kind !== 'command' && kind !== 'cancel' && to.module !== 'base',
  );
  for (const state of found) for (const { from, to } of ways) if (to === state) found.add(from);
  return found;
}
