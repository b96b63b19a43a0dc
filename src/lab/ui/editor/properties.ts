import { html, nothing, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import type { Point } from '../../../define/animation.js';
import type { Editor } from '../../editor/editor.js';
import { moveOrigin, moveSprite, originOf, setTicks } from '../../editor/frame-commands.js';
import { bareClips, fitBareClips, kindInHand, placeShape, tagShape } from '../../editor/shape-commands.js';
import { isTagged, type Shape, shapesOf } from '../../editor/shapes.js';
import { resetAnimation } from '../../editor/source-commands.js';
import { checkbox } from '../controls.js';
import { shown } from '../typing.js';
import type { Bench } from './bench.js';
import { COMMANDS, commandButton } from './commands.js';
import { sourceValues } from './overrides.js';

const EDGES = { box: ['Back', 'Bottom', 'Front', 'Top'], socket: ['X', 'Z'] };
/** Far beyond any stage, and well within what the simulation can hold. */
const FARTHEST = 100_000;

/**
 * What is typed counts once it is confirmed. The field then shows what came of it, which may be the old value.
 * The animation stops meanwhile, so that it goes to the frame on show.
 */
function field(bench: Bench, label: string, read: () => number | string, write: (text: string) => void) {
  const value = read();
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.reportValidity()) bench.run(() => write(input.value.trim()));
  };
  const isNumber = typeof value === 'number';
  return html`<label class="field ${isNumber ? '' : 'long'}"><span>${label}</span>
    <input type=${isNumber ? 'number' : 'text'} step="any" min=${-FARTHEST} max=${FARTHEST} ?required=${isNumber} spellcheck="false"
      .value=${shown(String(value))} @focus=${() => bench.editor.goTo(bench.editor.index)} @change=${onChange} /></label>`;
}

function pointFields(bench: Bench, name: string, read: () => Point, move: (editor: Editor, by: Point) => void) {
  return ['x', 'z'].map((axis, i) =>
    field(
      bench,
      `${name} ${axis}`,
      () => read()[i],
      (text) => move(bench.editor, [0, 0].with(i, Number(text) - read()[i])),
    ),
  );
}

function selection(bench: Bench, shape: Shape): TemplateResult {
  const { editor } = bench;
  const isSocket = shape.kind === 'socket';
  const now = (): Shape => editor.shape ?? shape;
  const edges = EDGES[isSocket ? 'socket' : 'box'].map((edge, i) =>
    field(
      bench,
      edge,
      () => now().at[i],
      (text) => placeShape(editor, now().at.with(i, Number(text))),
    ),
  );
  const tag = field(
    bench,
    isSocket ? 'Name' : 'Tag',
    () => now().tag,
    (text) => tagShape(editor, text),
  );
  return html`<div class="fields">${edges}${isSocket || isTagged(shape.kind) ? tag : nothing}</div>
    <div class="row">
      ${isSocket ? nothing : commandButton(bench, COMMANDS.fit, 'Fit to sprite')} ${commandButton(bench, COMMANDS.delete, 'Delete')}
    </div>`;
}

function rangeTools(bench: Bench): TemplateResult {
  const { editor } = bench;
  const kind = kindInHand(editor);
  const ends = (): [number, number] => [editor.span[0] ?? 0, editor.span.at(-1) ?? 0];
  const end = (label: string, i: number): TemplateResult =>
    field(
      bench,
      label,
      () => ends()[i],
      (text) => {
        const frame = Math.max(0, Math.min(Math.round(Number(text)), editor.draft.frames.length - 1));
        editor.range = i === 0 ? [frame, ends()[1]] : [ends()[0], frame];
      },
    );
  const what = kind === 'socket' ? (editor.shape ? 'the socket' : 'sockets') : `${kind ?? ''} boxes`;
  return html`<div class="fields">${end('From', 0)}${end('To', 1)}</div>
    ${commandButton(bench, COMMANDS.copyToRange, `Copy ${what} to them`, { disabled: !kind })}
    ${commandButton(bench, COMMANDS.fitHurt, 'Fit their hurt boxes', { disabled: !editor.clip.art })}`;
}

function fitAll(bench: Bench): TemplateResult | typeof nothing {
  const names = bareClips(bench.editor).map(({ name }) => name);
  if (names.length === 0) return nothing;
  return html`<button type="button" title=${`These have no hurt boxes: ${names.join(', ')}`} @click=${() => bench.run(fitBareClips)}>
    Fit hurt boxes to ${names.length} bare animation${names.length > 1 ? 's' : ''}</button>`;
}

/** The numbers of the frame, its shapes and the animation, to read and to type. */
export function properties(bench: Bench): TemplateResult {
  const { editor } = bench;
  const { frame, shape, clip, document, workshop } = editor;
  const chip = ({ id, kind }: Shape): TemplateResult =>
    html`<button type="button" class="chip ${kind}" aria-pressed=${id === shape?.id} @click=${() => Object.assign(editor, { shapeId: id })}>${id}</button>`;
  const shapes = shapesOf(frame).reverse();
  return html`<section class="properties" aria-label="Properties">
    <h3>Boxes</h3>
    <div class="row">${shapes.length > 0 ? shapes.map(chip) : html`<small>None. Choose Hit or Hurt, and drag on the picture.</small>`}</div>
    <fieldset ?disabled=${!document}>
      ${shape ? selection(bench, shape) : nothing}
      <h3>Range</h3>
      ${rangeTools(bench)} ${guard([clip, document?.edits], () => fitAll(bench))}
      <h3>Frame ${editor.index}</h3>
      <div class="fields">
        ${pointFields(bench, 'Offset', () => editor.frame.offset ?? [0, 0], moveSprite)}
        ${field(
          bench,
          'Ticks',
          () => editor.frame.ticks,
          (text) => setTicks(editor, Number(text)),
        )}
      </div>
      ${sourceValues(bench)}
      <h3>Animation</h3>
      <div class="fields">${pointFields(bench, 'Origin', () => originOf(editor), moveOrigin)}</div>
      ${checkbox('Move all origins together', editor.sharesOrigin, (sharesOrigin) => Object.assign(editor, { sharesOrigin }))}
      <button type="button" ?disabled=${!workshop.editsOf(clip)} @click=${() => bench.run(resetAnimation)}>Remove its edits</button>
    </fieldset>
  </section>`;
}
