import { html, nothing, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { live } from 'lit-html/directives/live.js';
import { toHex } from '../../math/hash.js';
import type { Lab } from '../model/lab.js';
import type { Take } from '../model/take.js';
import { SPEEDS } from '../model/transport.js';
import { ACTIONS } from './actions.js';
import { button, select } from './controls.js';
import type { Desk } from './desk.js';

const ICONS = {
  start: 'M2 2h2v10H2zM12 2v10L5 7z',
  back: 'M7 2v10L1 7zM9 2h3v10H9z',
  play: 'M3 1v12l10-6z',
  pause: 'M3 2h3v10H3zM8 2h3v10H8z',
  forward: 'M7 2v10l6-5zM2 2h3v10H2z',
  end: 'M10 2h2v10h-2zM2 2v10l7-5z',
};

const icon = (name: keyof typeof ICONS): TemplateResult =>
  html`<svg viewBox="0 0 14 14" width="14" height="14" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;

function marksOf(take: Take, type: 'hit' | 'block'): string {
  const events = take.eventsIn(0, take.reach).filter((event) => event.type === type);
  return events.map(({ frame }) => `M${frame} 0v1`).join('');
}

function statusOf({ transport, opponent }: Lab): string {
  if (transport.state !== 'playing') return 'Paused';
  if (transport.loop) return 'Looping';
  if (!transport.isLive) return 'Replaying';
  return opponent.capturing ? 'Recording the dummy' : 'Recording';
}

export function scrubber({ session: { take }, transport }: Lab): TemplateResult {
  const { loop } = transport;
  const length = Math.max(1, take.inputs.length);
  const marks = (type: 'hit' | 'block') => guard([take, take.eventCount], () => marksOf(take, type));
  return html`<div class="scrubber">
    <svg viewBox=${`0 0 ${length} 1`} preserveAspectRatio="none" aria-hidden="true">
      <rect class="lost" width=${take.first} height="1" />
      <rect class="loop" x=${loop?.from ?? 0} width=${loop ? loop.to - loop.from : 0} height="1" />
      <path class="block" d=${marks('block')} /><path class="hit" d=${marks('hit')} />
    </svg>
    <input type="range" aria-label="Tick" min="0" max=${length} .value=${live(String(take.tick))}
      @input=${(event: Event) => transport.seek((event.target as HTMLInputElement).valueAsNumber)} />
  </div>`;
}

export function stepButtons(desk: Desk): TemplateResult {
  return html`${button(desk, ACTIONS.start, icon('start'))} ${button(desk, ACTIONS.back, icon('back'))}
    ${button(desk, ACTIONS.pause, icon(desk.lab.transport.state === 'playing' ? 'pause' : 'play'))}
    ${button(desk, ACTIONS.forward, icon('forward'))} ${button(desk, ACTIONS.end, icon('end'))}`;
}

export function position({ session: { take } }: Lab): TemplateResult {
  return html`<span class="position">Tick <b data-fact="tick">${take.tick}</b> of <b data-fact="length">${take.inputs.length}</b></span>`;
}

export function noticeOf({ notice }: Lab): TemplateResult {
  return html`<span role="status" class=${notice.failed ? 'notice minus' : 'notice'} title=${notice.text}>${notice.text}</span>`;
}

/** The scrubber and the buttons that move through time. */
export function timebar(desk: Desk): TemplateResult {
  const { lab } = desk;
  const { transport, session } = lab;
  const { take } = session;
  const { loop } = transport;
  return html`<section class="timebar" aria-label="Time">
    ${scrubber(lab)}
    <div class="row">
      ${stepButtons(desk)}
      ${select<number>(
        'Speed',
        SPEEDS.map((speed) => [speed, `${speed}×`]),
        transport.speed,
        (speed) => Object.assign(transport, { speed }),
      )}
      ${button(desk, ACTIONS.loopFrom, loop ? `From ${loop.from}` : 'Loop from')}
      ${button(desk, ACTIONS.loopTo, loop ? `To ${loop.to}` : 'Loop to')}
      ${loop ? button(desk, ACTIONS.unloop, 'Clear') : nothing}
      ${button(desk, ACTIONS.takeOver, 'Take over', { disabled: take.tick === take.inputs.length })}
      ${button(desk, ACTIONS.undo, 'Undo', { disabled: !session.canUndo })}
      <span class="gap"></span>
      ${position(lab)}
    </div>
    <div class="row foot">
      <b data-fact="status">${statusOf(lab)}</b>
      ${noticeOf(lab)}
      <span>Checksum <span class="code" data-fact="checksum">${toHex(take.match.checksum())}</span></span>
    </div>
  </section>`;
}
