import { programOf } from './compile/program.js';
import type { Character } from './definitions.js';
import type { Game } from './game.js';
import { detailsOf, type Media } from './media.js';
import type { Art } from './sheet.js';
import type { Stage } from './stage.js';

/** A file that a view will fetch. */
export interface MediaFile {
  /** The name of the definition, module, stage or game that declares it. */
  readonly owner: string;
  /** The option that names it, such as `sounds.kiai`, `music` or `art.pages[0]`. */
  readonly what: string;
  readonly url: string;
  /** Of music, in seconds. */
  readonly loopStart?: number;
  readonly loopEnd?: number;
}

type Owner = Media & { readonly name: string };

/** The definition itself, its forms and modules, and all that it can spawn, attach or start a round with. */
function ownersIn(definition: Character | Stage | Game, withForms = true): Owner[] {
  const owners: Owner[] = definition.kind === 'fighter' ? [] : [definition];
  if (definition.kind === 'game')
    return [
      ...owners,
      ...[definition, ...Object.values(definition.styles ?? {})].flatMap(({ modules = [] }) => modules),
    ];
  const roots = definition.kind === 'stage' ? definition.objects.map(({ object }) => object) : [definition];
  const programs = new Set(roots.map(programOf));
  for (const program of programs) {
    owners.push(program.options, ...program.modules);
    for (const dependency of [...(withForms ? program.forms : []), ...program.dependencies]) programs.add(dependency);
  }
  return owners;
}

function filesOf({ name: owner, art, sounds = {}, sparks = {}, music }: Owner): MediaFile[] {
  const pages = (of: Art | undefined, what: string): MediaFile[] =>
    of?.pages.map((url, page) => ({ owner, what: `${what}.pages[${page}]`, url })) ?? [];
  return [
    ...pages(art, 'art'),
    ...Object.entries(sounds).map(([name, sound]) => ({ owner, what: `sounds.${name}`, url: detailsOf(sound).url })),
    ...Object.entries(sparks).flatMap(([name, spark]) => pages(spark.art, `sparks.${name}.art`)),
    ...(music ? [{ owner, what: 'music', ...detailsOf(music) }] : []),
  ];
}

const keyOf = ({ url, loopStart, loopEnd }: MediaFile): string => [url, loopStart, loopEnd].join();

/** Every file that a definition declares, each once. A game's list leaves out its characters and stages. */
export function mediaFiles(definition: Character | Stage | Game): MediaFile[] {
  const files = ownersIn(definition).flatMap(filesOf);
  if (definition.kind === 'game' && definition.logo)
    files.push({ owner: definition.name, what: 'logo', url: definition.logo });
  return files.filter((one, index) => files.findIndex((file) => keyOf(file) === keyOf(one)) === index);
}

/** The sparks whose animation no view will find, as messages. Pass a character as its game equips it, and each of its forms. */
export function brokenSparks(definition: Character | Stage | Game): string[] {
  const fallback = definition.kind === 'fighter' ? definition.options.art : (definition as Media).art;
  return ownersIn(definition, false).flatMap(({ name: owner, kind, sparks = {}, art = fallback }) =>
    Object.entries(sparks).flatMap(([name, spark]) => {
      const sheet = (spark.art ?? art)?.sheet;
      // A game's module takes its art from each fighter, so it is checked with them.
      if (sheet ? Object.hasOwn(sheet.animations, spark.animation) : definition.kind === 'game' && kind === 'module') {
        return [];
      }
      const cause = sheet ? `its sheet has no animation "${spark.animation}"` : 'it has no art';
      return [`${owner}, sparks.${name}: ${cause}`];
    }),
  );
}
