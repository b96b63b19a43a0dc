import { html, nothing, type TemplateResult } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';
import { ref } from 'lit-html/directives/ref.js';
import { copyAsTest } from './actions.js';
import { answersPanel } from './answers.js';
import { comparison } from './comparison.js';
import { select } from './controls.js';
import { type Desk, TAB_KEYS, TABS } from './desk.js';
import { dummy } from './dummy.js';
import { editorPage } from './editor/editor-page.js';
import { graph } from './graph.js';
import { header } from './header.js';
import { inspector } from './inspector.js';
import { keys } from './keys.js';
import { meter } from './meter.js';
import { moves } from './moves.js';
import { overlayChoices, stageCovers } from './stage-covers.js';
import { timebar } from './timebar.js';

const PANELS = { Inspector: inspector, Graph: graph, Moves: moves, Dummy: dummy, Keys: keys, Answers: answersPanel };

function side(desk: Desk): TemplateResult {
  const tab = (name: Desk['tab'], i: number): TemplateResult =>
    html`<button type="button" title=${`${name} (${TAB_KEYS[i]})`} aria-pressed=${name === desk.tab} @click=${() => Object.assign(desk, { tab: name })}>${name}</button>`;
  return html`<aside>
    <nav class="row" aria-label="Panels">
      ${TABS.map(tab)}<span class="gap"></span>
      <button type="button" title="Widen this panel" aria-pressed=${desk.wide} @click=${() => Object.assign(desk, { wide: !desk.wide })}>Wide</button>
    </nav>
    ${keyed(desk.tab, html`<section class="panel" tabindex="0" aria-label=${desk.tab}>${PANELS[desk.tab](desk)}</section>`)}
  </aside>`;
}

const showModal = (element: Element | undefined): void =>
  queueMicrotask(() => (element as HTMLDialogElement | undefined)?.showModal());

function testDialog(desk: Desk, { code, copied }: NonNullable<Desk['test']>): TemplateResult {
  const own = desk.lab.content.entries.flatMap(({ file }) => (file ? file.replace(/\/[^/]+$/, '') : []));
  const copyFor = (folder: string): void => {
    desk.testFolder = folder;
    desk.lab.attempt(() => copyAsTest(desk));
  };
  return html`<dialog aria-label="Test" ${ref(showModal)} @close=${() => Object.assign(desk, { test: undefined })}>
    <form method="dialog" class="row">
      <b role="status">${copied ? 'Copied.' : 'Select the test and copy it.'}</b>
      ${select(
        'For a .test.ts file in',
        ['test', '.', ...own].map((folder) => [folder, `${folder}/`]),
        desk.testFolder,
        copyFor,
      )}
      <span class="gap"></span><button autofocus>Close</button>
    </form>
    <textarea readonly aria-label="Test code" .value=${code}></textarea>
  </dialog>`;
}

/** The whole page. `stage` holds the canvas, which lit-html leaves alone. */
export function page(desk: Desk, stage: HTMLElement): TemplateResult {
  const { bench, test } = desk;
  const fight = (): TemplateResult => html`<main>
      <div class="screen">${stage}${stageCovers(desk)}</div>
      ${overlayChoices(desk)} ${comparison(desk)} ${meter(desk)} ${timebar(desk)}
    </main>
    ${side(desk)}`;
  return html`<div class=${desk.wide ? 'lab wide' : 'lab'}>
    ${header(desk)} ${bench ? editorPage(desk, bench, stage) : fight()} ${test ? testDialog(desk, test) : nothing}
  </div>`;
}
