import { html, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import type { Box } from '../../../define/animation.js';
import { moveFrame, setTicks } from '../../editor/frame-commands.js';
import { droppedFrames, restoreFrame } from '../../editor/source-commands.js';
import { follow } from '../pan-zoom.js';
import type { Bench } from './bench.js';
import { COMMANDS, commandButton } from './commands.js';
import { revealing } from './reveal.js';
import { boundsOf, thumbnail } from './sprite.js';

/** Drags a frame to another place in the strip. */
function lift(bench: Bench, from: number, press: PointerEvent): void {
  const cells = [...((press.currentTarget as Element).closest('.frames')?.querySelectorAll('li:not(.dropped)') ?? [])];
  const settle = (to?: number): void => {
    bench.dropAt = undefined;
    if (to !== undefined && to !== from) bench.run((editor) => moveFrame(editor, from, to));
  };
  follow(press, {
    drag({ clientX }) {
      bench.dropAt = Math.max(
        0,
        cells.findLastIndex((cell) => cell.getBoundingClientRect().left <= clientX),
      );
    },
    end: () => settle(bench.dropAt),
    cancel: () => settle(),
  });
}

function cell(bench: Bench, index: number, start: number, bounds: Box): TemplateResult {
  const { editor } = bench;
  const { draft, clip, workshop, range, span } = editor;
  const frame = draft.frames[index];
  const isOpen = index === editor.index;
  const choose = ({ shiftKey }: MouseEvent): void => {
    if (shiftKey) editor.range = [editor.index, index];
    else editor.goTo(index);
  };
  const stepper = (by: number, label: string, sign: string): TemplateResult => {
    const step = (): void => {
      editor.goTo(index);
      setTicks(editor, frame.ticks + by, 'ticks');
    };
    return html`<button type="button" tabindex="-1" aria-label=${`${label} frame ${index}`} ?disabled=${!editor.document} @click=${() => bench.run(step)}>${sign}</button>`;
  };
  const states = [
    frame.hit?.length && 'active',
    range && span.includes(index) && 'ranged',
    bench.dropAt === index && 'target',
  ];
  return html`<li class=${states.filter(Boolean).join(' ')} ${revealing(isOpen)}>
    <button type="button" class="cell" aria-label=${`Frame ${index}`} aria-pressed=${isOpen} tabindex=${isOpen ? 0 : -1}
      title=${`Ticks ${start + 1} to ${start + frame.ticks}, from the art's frame ${draft.order[index]}. Drag to reorder; Shift+click for a range.`}
      @click=${choose} @pointerdown=${(event: PointerEvent) => editor.document && lift(bench, index, event)}>
      ${thumbnail(workshop.pictures, clip.art, frame, bounds)}<b>${index}${draft.loop === index ? ' ↺' : ''}</b>
    </button>
    <span class="duration">${stepper(-1, 'Shorten', '−')}<span data-fact=${`ticks ${index}`}>${frame.ticks}</span>${stepper(1, 'Lengthen', '+')}</span>
  </li>`;
}

function droppedCell(bench: Bench, from: number, bounds: Box): TemplateResult {
  const { clip, workshop } = bench.editor;
  return html`<li class="dropped">
    <button type="button" class="cell" aria-label=${`Bring back the source's frame ${from}`} title=${`The source's frame ${from} does not play. Click to bring it back.`}
      @click=${() => bench.run((editor) => restoreFrame(editor, from))}>${thumbnail(workshop.pictures, clip.art, clip.original.frames[from], bounds)}</button>
    <small>dropped</small>
  </li>`;
}

function cells(bench: Bench): TemplateResult[] {
  const { draft, clip } = bench.editor;
  const bounds = boundsOf(clip.art, draft.frames);
  let end = 0;
  const played = draft.frames.map(({ ticks }, index) => {
    end += ticks;
    return cell(bench, index, end - ticks, bounds);
  });
  return [...played, ...droppedFrames(bench.editor).map((from) => droppedCell(bench, from, bounds))];
}

/** The animation's frames with their durations, and what can be done to their order. */
export function strip(bench: Bench): TemplateResult {
  const { editor } = bench;
  const { draft, index, range, workshop } = editor;
  const disabled = !editor.document;
  const total = draft.frames.reduce((sum, { ticks }) => sum + ticks, 0);
  return html`<section class="strip" aria-label="Frames">
    <div class="row">
      ${commandButton(bench, COMMANDS.play, editor.time === undefined ? 'Play' : 'Stop', { kind: 'play' })}
      ${commandButton(bench, COMMANDS.back, '‹')} ${commandButton(bench, COMMANDS.forward, '›')}
      <small><b data-fact="clip">${editor.clip.name}</b> frame <b data-fact="frame">${index}</b>, ${total} tick${total > 1 ? 's' : ''} in all</small>
      <span class="gap"></span>
      ${commandButton(bench, COMMANDS.repeat, 'Repeat', { disabled })} ${commandButton(bench, COMMANDS.drop, 'Drop', { disabled })}
      ${commandButton(bench, COMMANDS.earlier, 'Earlier', { disabled })} ${commandButton(bench, COMMANDS.later, 'Later', { disabled })}
      ${commandButton(bench, COMMANDS.loop, 'Loop here', { disabled, pressed: draft.loop === index })}
    </div>
    <ol class="frames">${guard([draft, index, range, bench.dropAt, workshop.pictures.revision], () => cells(bench))}</ol>
  </section>`;
}
