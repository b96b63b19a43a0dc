import { html, nothing, type TemplateResult } from 'lit-html';
import { EDITS_VERSION } from '../../../edits/edits.js';
import { EDITS_FILE } from '../../../edits/format.js';
import { describeArt } from '../../../edits/wording.js';
import { keyOf } from '../../../files/source-text.js';
import { messageOf } from '../../content/content.js';
import type { Clip } from '../../editor/clips.js';
import type { EditsDocument } from '../../editor/edits-document.js';
import { acceptArt, acceptRepaint, repaintedClips, settleOrphan } from '../../editor/source-commands.js';
import type { Orphan } from '../../editor/workshop.js';
import { select } from '../controls.js';
import type { Bench } from './bench.js';
import { hiddenTable } from './overrides.js';

type Notice = TemplateResult | typeof nothing;

const wiringOf = (animations: string): string => `import { withBoxes } from 'statedef';
import edits from './${EDITS_FILE}' with { type: 'json' };

  animations: withBoxes(${animations}, edits),`;

const action = (label: string, run: () => void): TemplateResult =>
  html`<button type="button" @click=${run}>${label}</button>`;

const notice = (kind: 'problem' | 'warning' | 'advice', text: string, more: unknown = nothing): TemplateResult =>
  html`<div class="note ${kind}" role=${kind === 'advice' ? 'note' : 'alert'}><p>${text}</p>${more}</div>`;

async function create({ editor, lab }: Bench, file: string): Promise<void> {
  const edits = { version: EDITS_VERSION, animations: {} };
  const result = await editor.workshop
    .send({ file, before: null, edits })
    .catch((error) => ({ error: messageOf(error) }));
  if (result.error !== undefined) lab.notice = { text: `${file} was not made: ${result.error}`, failed: true };
  else lab.say('found' in result ? `${file} is there already.` : `Made ${file}.`);
}

function wiring(bench: Bench): Notice {
  const { editor, lab } = bench;
  const { clip, fighter } = editor;
  const entry = lab.content.entries.find(({ item }) => item.kind === 'fighter' && item.name === fighter);
  if (clip.target) return nothing;
  if (entry?.bundledAs)
    return notice(
      'advice',
      `${fighter} comes with statedef, so you can only look. Make your own with: statedef new NAME`,
    );
  const wired = editor.workshop.clips.find(({ target }) => target)?.target;
  if (wired) {
    const text = `"${clip.name}" is added or changed after withBoxes has laid ${wired.file} over the animations. To edit it, put it among those that withBoxes is given:`;
    return notice('advice', text, html`<pre>withBoxes({ ...others, ${keyOf(clip.name)}: … }, edits)</pre>`);
  }
  const isFromSheet = clip.art?.sheet.animations?.[clip.name] === clip.original;
  const file = entry?.file?.replace(/[^/]+$/, EDITS_FILE);
  const text = `To edit this animation, make an edits file, and lay it over the animations of ${clip.owner} last of all:`;
  return notice(
    'advice',
    text,
    html`<pre>${wiringOf(isFromSheet ? 'sheet.animations' : 'animations')}</pre>${file ? action(`Make ${file}`, () => void create(bench, file)) : nothing}`,
  );
}

function unsaved(document: EditsDocument): Notice {
  const { file, conflict, error } = document;
  if (conflict) {
    const choices = [
      action("Use the disk's version", () => document.revert()),
      action('Overwrite it with mine', () => document.overwrite()),
    ];
    return notice(
      'problem',
      `${file} ${conflict.found === null ? 'was removed' : 'has changed on disk'}, so your latest changes are not saved.`,
      choices,
    );
  }
  return error === undefined
    ? nothing
    : notice(
        'problem',
        `${file} is not saved: ${error}.${document.isShelved ? ' This browser keeps the change, and tries again when the page next loads.' : ''}`,
        action('Try again', () => void document.save()),
      );
}

function orphan(bench: Bench, lost: Orphan): Notice {
  const { workshop } = bench.editor;
  const heirs = workshop.clips.filter((clip) => workshop.documentOf(clip) === lost.document && !workshop.editsOf(clip));
  const options: (readonly [Clip | undefined, string])[] = [
    [undefined, '…'],
    ...heirs.map((clip) => [clip, clip.name] as const),
  ];
  const settle = (heir?: Clip): void => bench.run((editor) => settleOrphan(editor, lost, heir));
  const choices = [
    select('Give them to', options, undefined, (heir) => heir && settle(heir)),
    action('Drop them', () => settle()),
  ];
  return notice('warning', `The art no longer has "${lost.name}". Its edits are kept.`, choices);
}

function changedArt(bench: Bench): Notice {
  const { workshop, clip } = bench.editor;
  const review = workshop.reviewOf(clip);
  const change = review && describeArt(review);
  if (!change) return nothing;
  const text = `The art has changed under these edits: ${change}. The edits are kept; check that they still fit.`;
  const { length } = repaintedClips(bench.editor);
  return notice('warning', text, [
    action('They fit', () => bench.run(acceptArt)),
    length > 1 ? action(`They fit in all ${length} animations`, () => bench.run(acceptRepaint)) : nothing,
  ]);
}

function hiddenChanges(bench: Bench): Notice {
  const { workshop, clip } = bench.editor;
  const { hidden = [] } = workshop.reviewOf(clip) ?? {};
  if (hidden.length === 0) return nothing;
  return notice(
    'warning',
    'The source and an edit both set these. The edit plays until you choose.',
    hiddenTable(bench, hidden),
  );
}

/** What the author must know before going on: what does not load or save, and where the art has changed. */
export function notices(bench: Bench): TemplateResult {
  const { editor, lab } = bench;
  const { documents, orphans } = editor.workshop;
  const errors = lab.errors.map((error) => html`<pre>${error}</pre>`);
  return html`<div class="notes">
    ${errors.length > 0 ? notice('problem', 'This does not load, so the fight shows the last good version.', errors) : nothing}
    ${[...documents.values()].map(unsaved)}${wiring(bench)}${hiddenChanges(bench)}${changedArt(bench)}${orphans.map((one) => orphan(bench, one))}
  </div>`;
}
