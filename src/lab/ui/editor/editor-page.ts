import { html, type TemplateResult } from 'lit-html';
import type { Tool } from '../../editor/editor.js';
import { facts } from '../controls.js';
import type { Desk } from '../desk.js';
import { meterLanes } from '../meter.js';
import { faultCover } from '../stage-covers.js';
import { noticeOf, position, scrubber, stepButtons } from '../timebar.js';
import type { Bench } from './bench.js';
import { canvas } from './canvas.js';
import { COMMANDS, commandButton, KEY_LIST, TOOLS } from './commands.js';
import { clipList } from './list.js';
import { notices } from './notices.js';
import { outcome } from './outcome.js';
import { properties } from './properties.js';
import { strip } from './strip.js';

function toolbar(bench: Bench): TemplateResult {
  const { tool, history, document } = bench.editor;
  const toolButton = (name: Tool): TemplateResult =>
    commandButton(bench, TOOLS[name], name[0].toUpperCase() + name.slice(1), {
      pressed: tool === name,
      disabled: !document && name !== 'select',
      kind: `tool ${name}`,
    });
  return html`<div class="row tools" role="toolbar" aria-label="Tools">
    ${(Object.keys(TOOLS) as Tool[]).map(toolButton)}<span class="gap"></span>
    ${commandButton(bench, COMMANDS.undo, 'Undo', { disabled: !history.can('undo') })}
    ${commandButton(bench, COMMANDS.redo, 'Redo', { disabled: !history.can('redo') })}
  </div>`;
}

function viewButtons(bench: Bench): TemplateResult {
  return html`<div class="row corner">
    ${commandButton(bench, COMMANDS.onion, 'Onion skin', { pressed: bench.onion })}
    ${commandButton(bench, COMMANDS.zoomOut, '−')} ${commandButton(bench, COMMANDS.zoomIn, '+')}
    ${commandButton(bench, COMMANDS.frame, 'Fit')}
    <button type="button" popovertarget="editor-keys">Keys</button>
    <div id="editor-keys" popover>${facts(KEY_LIST, 'keys')}</div>
  </div>`;
}

function savedState({ editor: { document } }: Bench): string {
  if (!document) return 'Read only';
  return document.isSaved ? `Saved in ${document.file}` : document.conflict || document.error ? 'Not saved' : 'Saving…';
}

/** The animation editor, with the fight beside it. */
export function editorPage(desk: Desk, bench: Bench, stage: HTMLElement): TemplateResult {
  return html`<div class="editor">
    ${clipList(bench)} ${toolbar(bench)}
    <div class="easel"><div class="sheet">${canvas(bench)}${viewButtons(bench)}</div>${notices(bench)}</div>
    ${properties(bench)} ${strip(bench)}
    <section class="fight" aria-label="The replayed fight">
      <div class="screen">${stage}${faultCover(desk)}</div>
      ${meterLanes(desk)} ${scrubber(desk.lab)}
      <div class="row">${stepButtons(desk)}<span class="gap"></span>${position(desk.lab)}</div>
      ${outcome(bench)}
      <div class="foot">${noticeOf(desk.lab)}<div data-fact="saved">${savedState(bench)}</div></div>
    </section>
  </div>`;
}
