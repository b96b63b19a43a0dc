import { html, nothing, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { artChangesOf } from '../../edits/changes.js';
import type { Entity } from '../../sim/entity.js';
import {
  attachmentsOf,
  componentsOf,
  type Fact,
  gaugesOf,
  type Motion,
  motionsOf,
  stateLabel,
  variablesOf,
} from '../model/inspect.js';
import { facts, select } from './controls.js';
import type { Desk } from './desk.js';

const CHANGES_SHOWN = 8;

export function actorChoice(desk: Desk): TemplateResult {
  const labelOf = ({ id, program, fighter }: Entity): string =>
    fighter ? `P${id + 1} ${program.name}` : `${program.name} (${program.kind} ${id})`;
  const options = desk.actors.map((entity) => [entity.id, labelOf(entity)] as const);
  return select('Actor', options, desk.inspected.id, (actor) => Object.assign(desk, { actor }));
}

function vitals({ view, fighter, program }: Entity): Fact[] {
  const { movement, ability } = view.control;
  const own: Fact[] = [
    ...(program.forms.length > 1 ? [['form', view.form ?? 'first'] as const] : []),
    ['meter', String(view.meter)],
    ['control', movement && ability ? 'full' : movement ? 'movement' : ability ? 'ability' : 'none'],
    ['stun', String(view.stun)],
    ['in combo', `${view.comboHits} for ${view.comboDamage}`],
  ];
  return [
    ['state time', String(view.stateTime)],
    ['stance', view.stance],
    ['type', view.type],
    ['animation', `${view.animation} ${view.animationTime}`],
    ['x', String(view.x)],
    ['z', String(view.z)],
    ['facing', view.facing > 0 ? 'right' : 'left'],
    ['contact', view.moveHit ? 'hit' : view.moveBlocked ? 'blocked' : 'none'],
    ['hitstop', String(view.hitstop)],
    ['health', `${view.health} / ${view.maxHealth}`],
    ...(fighter ? own : []),
  ];
}

/** One bar for each tick's speed, with those that have played dimmed. */
function plot({ speeds, time }: Motion): TemplateResult {
  const top = speeds.reduce((most, speed) => Math.max(most, speed), 0);
  const span = top - speeds.reduce((least, speed) => Math.min(least, speed), 0) || 1;
  const bars = (from: number, to: number): string =>
    speeds
      .slice(from, to)
      .map((speed, i) => `M${from + i} 0h.9v${-speed}h-.9z`)
      .join('');
  return html`<svg class="plot" role="img" aria-label="Speed on each tick" viewBox=${`0 ${-top} ${speeds.length} ${span}`} preserveAspectRatio="none">
    <path class="played" d=${bars(0, time)} /><path d=${bars(time, speeds.length)} />
  </svg>`;
}

function motion(one: Motion): TemplateResult {
  const { label, speeds, time } = one;
  if (speeds.length === 1) return facts([[label, `${speeds[0]} px a tick`]]);
  return html`${facts([[label, `${time} of ${speeds.length} ticks played, next ${speeds[time]} px`]])}${plot(one)}`;
}

function changes({ lab }: Desk, { id, program, world }: Entity): TemplateResult[] {
  const latest = lab.session.take.latest(CHANGES_SHOWN, ({ type, actor }) => type === 'state' && actor === id);
  return latest.map(({ frame, to = 0, cause, name }) => {
    // In a throw, it passes through states of the holder's.
    const state = [...world.states, ...program.forms[0].states, ...program.states].findLast((one) => one.id === to);
    return html`<button type="button" class="change" title="Go to this tick" @click=${() => lab.transport.seek(frame)}>
      <span class="code">${frame}</span><span>${state ? stateLabel(state) : to}</span><span>${cause} ${name === cause ? '' : name}</span>
    </button>`;
  });
}

function section(title: string, parts: readonly TemplateResult[]): TemplateResult | typeof nothing {
  return parts.length > 0 ? html`<h3>${title}</h3>${parts}` : nothing;
}

const listed = (list: readonly Fact[]): TemplateResult[] => (list.length > 0 ? [facts(list)] : []);

function warningsOf({ program }: Entity): TemplateResult[] {
  const warnings = [...program.warnings.map(({ message }) => message), ...artChangesOf(program)];
  return warnings.map((warning) => html`<p>${warning}</p>`);
}

export function inspector(desk: Desk): TemplateResult {
  const entity = desk.inspected;
  const { state } = entity;
  const attachments = attachmentsOf(entity).map(
    (one): Fact => [
      one.program.name,
      [stateLabel(one.state), ...variablesOf(one).map((fact) => fact.join(' '))].join(', '),
    ],
  );
  return html`${actorChoice(desk)}
    <h2><span data-fact="state">${stateLabel(state)}</span> <small>${state.path}</small></h2>
    ${facts(vitals(entity), 'pairs')}
    ${section('Gauges', listed(gaugesOf(entity)))}
    ${section('State changes', [html`<div class="changes">${changes(desk, entity)}</div>`])}
    ${section('Timelines', motionsOf(entity).map(motion))}
    ${section('Components', listed(componentsOf(state)))}
    ${section('Variables', listed(variablesOf(entity)))}
    ${section('Attachments', listed(attachments))}
    ${guard([entity.program], () => section('Warnings', warningsOf(entity)))}`;
}
