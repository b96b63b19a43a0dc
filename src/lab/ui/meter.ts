import { html, nothing, type TemplateResult } from 'lit-html';
import type { Actor } from '../../define/actor.js';
import { fighterOf } from '../../replay/script/seat.js';
import { type FrameMeter, frameMeterOf, METER_COLUMNS, type MeterSide, type Run } from '../model/frame-meter.js';
import { signed } from './controls.js';
import type { Desk } from './desk.js';

const LEGEND = ['startup', 'active', 'projectile', 'recovery', 'stun', 'guard', 'busy'] as const;

const share = (columns: number): string => `${(100 * columns) / METER_COLUMNS}%`;

function bar({ phase, frozen, column, columns }: Run): TemplateResult {
  const isCounted = phase !== 'free' && !frozen && (columns > 1 || phase === 'active');
  return html`<span class="run phase-${phase} ${frozen ? 'frozen' : ''}" title=${`${phase}${frozen ? ', frozen' : ''}: ${columns}`}
    .style=${`left:${share(column)};width:${share(Math.min(columns, METER_COLUMNS - column))}`}>${isCounted ? columns : nothing}</span>`;
}

function figures({ startup, active, recovery, advantage }: MeterSide, side: number, health: number): TemplateResult {
  return html`<span class="figures" data-side=${side + 1}>
    <b>P${side + 1}</b> Health <b class="health" data-fact=${`health ${side + 1}`}>${health}</b> Startup <b>${startup ?? '–'}</b> Active <b>${active ?? '–'}</b> Recovery <b>${recovery ?? '–'}</b>
    Advantage <b class=${advantage ? (advantage > 0 ? 'plus' : 'minus') : ''}>${signed(advantage)}</b>
  </span>`;
}

function readingOf({ lab }: Desk): { own: Actor; enemy: Actor; reading: FrameMeter } {
  const { take } = lab.session;
  const { id } = fighterOf(take.match, 0);
  const own = take.match.fighters[id];
  const enemy = own.enemy ?? own;
  return { own, enemy, reading: frameMeterOf(take, [id, enemy.id]) };
}

/** One cell for each tick of the latest exchange, for the first player and their enemy. Clicking one goes there. */
export function meterLanes(desk: Desk, { ticks, sides } = readingOf(desk).reading): TemplateResult {
  const { lab } = desk;
  const { take } = lab.session;
  const present = take.tick > (ticks.at(-1) ?? 0) ? -1 : ticks.findLastIndex((tick) => tick <= take.tick);
  const seek = (event: MouseEvent): void => {
    const { left, width } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const tick = ticks.at(Math.floor(((event.clientX - left) / width) * METER_COLUMNS));
    if (tick !== undefined) lab.transport.seek(tick);
  };
  return html`<div class="lanes" .style=${`--cell:${share(1)}`} @click=${seek}>
    ${sides.map(({ runs }) => html`<div class="lane">${runs.map(bar)}</div>`)}
    ${present < 0 ? nothing : html`<span class="present" .style=${`left:${share(present)}`}></span>`}
  </div>`;
}

/** The lanes, with each side's figures and a legend. */
export function meter(desk: Desk): TemplateResult {
  const { own, enemy, reading } = readingOf(desk);
  const { sides } = reading;
  return html`<section class="meter" aria-label="Frame meter">
    <div class="row">${figures(sides[0], 0, own.health)}</div>
    ${meterLanes(desk, reading)}
    <div class="row">${figures(sides[1], 1, enemy.health)}<span class="gap"></span>
      <span>${LEGEND.map((phase) => html`<span class="legend"><i class="phase-${phase}"></i>${phase}</span>`)}</span></div>
  </section>`;
}
