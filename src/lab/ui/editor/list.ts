import { html, nothing, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { describeReview } from '../../../edits/wording.js';
import type { Clip } from '../../editor/clips.js';
import { select } from '../controls.js';
import type { Bench } from './bench.js';
import { revealing } from './reveal.js';
import { boundsOf, thumbnail } from './sprite.js';

/** The animations in whose name, or whose owner's, every word of the search occurs. */
export function matchingClips({ editor, search }: Bench): Clip[] {
  const words = search.toLowerCase().split(/\s+/);
  const textOf = ({ name, owner }: Clip): string =>
    (owner === editor.workshop.clips[0].owner ? name : `${owner} ${name}`).toLowerCase();
  return editor.workshop.clips.filter((clip) => words.every((word) => textOf(clip).includes(word)));
}

function face({ editor: { workshop } }: Bench, clip: Clip): TemplateResult {
  const { frames } = workshop.draftOf(clip);
  const shown = frames.find(({ hit }) => hit?.length) ?? frames[frames.length >> 1];
  const review = workshop.reviewOf(clip);
  const change = review && describeReview(review);
  const mark = change
    ? html`<b class="mark warning" title=${change}>!</b>`
    : workshop.editsOf(clip) && html`<b class="mark" title="Edited">•</b>`;
  return html`${thumbnail(workshop.pictures, clip.art, shown, boundsOf(clip.art, [shown]))}
    <span class="name">${clip.name}</span>
    <small>${frames.length} f, ${frames.reduce((sum, { ticks }) => sum + ticks, 0)} t</small>${mark}`;
}

function items(bench: Bench): TemplateResult[] {
  const { editor } = bench;
  const { workshop } = editor;
  return matchingClips(bench).map((clip, i, clips) => {
    const isOpen = clip === editor.clip;
    const isFirst = clip.owner !== (clips[i - 1] ?? workshop.clips[0]).owner;
    const causes = [
      clip.key,
      clip.original,
      workshop.editsOf(clip),
      workshop.documentOf(clip)?.edits.origin,
      workshop.pictures.revision,
    ];
    return html`${isFirst ? html`<h3>${clip.owner}</h3>` : nothing}
      <button type="button" class="clip" data-clip=${clip.key} title=${clip.name} aria-pressed=${isOpen} tabindex=${isOpen ? 0 : -1}
        ${revealing(isOpen)} @click=${() => editor.open(clip)}>${guard(causes, () => face(bench, clip))}</button>`;
  });
}

/** The fighter's animations, and those of what it spawns. */
export function clipList(bench: Bench): TemplateResult {
  const { editor, search } = bench;
  const { workshop } = editor;
  const fighters = editor.fighters.map((name) => [name, name] as const);
  const files = [...workshop.documents.values()].map(({ edits }) => edits);
  const onInput = (event: Event): void => {
    bench.search = (event.target as HTMLInputElement).value;
  };
  const openFirst = (event: Event): void => {
    event.preventDefault();
    for (const clip of matchingClips(bench).slice(0, 1)) editor.open(clip);
    document.querySelector<HTMLElement>('.canvas')?.focus();
  };
  return html`<section class="clips" aria-label="Animations">
    ${select('Edit', fighters, editor.fighter, (fighter) => Object.assign(editor, { fighter }))}
    <form @submit=${openFirst}><input type="text" aria-label="Search the animations" placeholder="Search (/)" spellcheck="false" .value=${search} @input=${onInput} /></form>
    <div class="scroll">
      ${guard([workshop.clips, editor.clip, search, workshop.pictures.revision, ...files], () => {
        const found = items(bench);
        return found.length > 0 ? found : html`<small>No animation has that in its name.</small>`;
      })}
    </div>
  </section>`;
}
