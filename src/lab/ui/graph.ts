import { html, svg, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { ref } from 'lit-html/directives/ref.js';
import type { CompiledState } from '../../define/compile/program.js';
import { type Edge, transitionsOf } from '../../define/graph.js';
import { type GraphLayout, type GraphNode, layoutOf, NODE_HEIGHT } from '../model/graph-layout.js';
import { stateLabel } from '../model/inspect.js';
import type { Desk } from './desk.js';
import { actorChoice, inspected } from './inspector.js';

/** From the side that faces the other state; within a column, around the right. */
function curve({ nodes }: GraphLayout, edge: Edge): string {
  const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
  if (!from || !to) return '';
  const out = to.x < from.x ? -1 : 1;
  const into = to.x > from.x ? -1 : 1;
  const [x0, x1] = [from.x + (out * from.width) / 2, to.x + (into * to.width) / 2];
  const bend = Math.max(24, Math.abs(x1 - x0) / 2);
  return `M${x0} ${from.y}C${x0 + out * bend} ${from.y} ${x1 + into * bend} ${to.y} ${x1} ${to.y}`;
}

/** Scrolls once lit-html has finished, and only if the state is out of sight. */
function reveal({ x, y, width }: GraphNode): (element: Element | undefined) => void {
  return (element) =>
    queueMicrotask(() => {
      if (!element) return;
      const { scrollLeft, scrollTop, clientWidth, clientHeight } = element;
      if (x - width / 2 < scrollLeft || x + width / 2 > scrollLeft + clientWidth)
        element.scrollLeft = x - clientWidth / 2;
      if (y - NODE_HEIGHT < scrollTop || y + NODE_HEIGHT > scrollTop + clientHeight)
        element.scrollTop = y - clientHeight / 2;
    });
}

function drawing(current: CompiledState): TemplateResult {
  const layout = layoutOf(current.program);
  const exits = transitionsOf(current.program).filter(({ from }) => from === current);
  const targets = [...new Set(exits.map(({ to }) => to))];
  const node = ([state, { x, y, width, label }]: [CompiledState, GraphNode]): TemplateResult =>
    svg`<g class="node ${state.type} ${state === current ? 'current' : targets.includes(state) ? 'next' : ''}">
      <title>${state.path}</title>
      <rect x=${x - width / 2} y=${y - NODE_HEIGHT / 2} width=${width} height=${NODE_HEIGHT} rx=${state.selector ? 10 : 3} />
      <text x=${x} y=${y}>${label}</text>
    </g>`;
  const ways = (target: CompiledState): string =>
    [...new Set(exits.filter(({ to }) => to === target).map(({ kind, label }) => `${kind} ${label}`.trim()))].join(
      ', ',
    );
  const here = layout.nodes.get(current);
  return html`<div class="graph" tabindex="0" role="img" aria-label="State graph" ${ref(here && reveal(here))}>
      <svg width=${layout.width} height=${layout.height}>
        <path class="skeleton" d=${layout.skeleton.map((edge) => curve(layout, edge)).join('')} />
        <path class="exit" d=${exits.map((edge) => curve(layout, edge)).join('')} />
        ${[...layout.nodes].map(node)}
      </svg>
    </div>
    <h3>From ${stateLabel(current)}</h3>
    <dl class="facts exits" tabindex="0">${targets.map((to) => html`<dt>${stateLabel(to)}</dt><dd>${ways(to)}</dd>`)}</dl>`;
}

/** The actor's states, with the running one and its ways out lit. */
export function graph(desk: Desk): TemplateResult {
  const { state } = inspected(desk);
  return html`${actorChoice(desk)}${guard([state, desk.wide], () => drawing(state))}`;
}
