import { html, nothing, svg, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { ref } from 'lit-html/directives/ref.js';
import type { CompiledState } from '../../define/compile/program.js';
import { describeCosts } from '../../define/cost.js';
import { transitionsOf } from '../../define/graph.js';
import { STANCE_BIT } from '../../define/vocabulary.js';
import { type GraphLayout, type GraphNode, layoutOf, NODE_HEIGHT, nodeAt, ROW_HEIGHT } from '../model/graph-layout.js';
import { stateLabel } from '../model/inspect.js';
import type { Desk } from './desk.js';
import { actorChoice } from './inspector.js';

const MARGIN = 10;
const LARGEST_FIT = 1.2;
const ZOOM_STEP = 1.25;
const PAN_STEP = 40;
const MIDDLE = NODE_HEIGHT / 2;

const layouts = new WeakMap<object, { readonly key: string; readonly layout: GraphLayout }>();

function layoutFor({ inspected: { program }, folded, graphView: { width, height } }: Desk): GraphLayout {
  const aspect = Math.max(0.2, Math.round((5 * width) / height) / 5 || 1);
  const key = JSON.stringify([aspect, ...folded]);
  const known = layouts.get(program);
  const layout = known?.key === key ? known.layout : layoutOf(program, folded, aspect);
  layouts.set(program, { key, layout });
  return layout;
}

/** In a folded module, the running state takes the row below the heading. */
function nodeOf({ nodes, headings }: GraphLayout, state: CompiledState): GraphNode | undefined {
  const heading = headings.get(state.module);
  return nodes.get(state) ?? (heading && nodeAt(heading.x, heading.y + ROW_HEIGHT, stateLabel(state)));
}

/** From the side that faces the other state; within a column, around the right. */
function curve(from: GraphNode, to: GraphNode): string {
  const out = to.x + to.width < from.x ? -1 : 1;
  const into = to.x > from.x + from.width ? -1 : 1;
  const [x0, x1] = [from.x + (out > 0 ? from.width : 0), to.x + (into > 0 ? to.width : 0)];
  const [y0, y1, bend] = [from.y + MIDDLE, to.y + MIDDLE, Math.max(16, Math.abs(x1 - x0) / 2)];
  return `M${x0} ${y0}C${x0 + out * bend} ${y0} ${x1 + into * bend} ${y1} ${x1} ${y1}`;
}

function elbow({ nodes }: GraphLayout, [state, parent]: [CompiledState, CompiledState]): string {
  const [from, to] = [nodes.get(parent), nodes.get(state)];
  if (!from || !to || to.y < from.y || to.x > from.x + from.width) return '';
  return `M${from.x + 5} ${from.y + NODE_HEIGHT}V${to.y + MIDDLE}H${to.x}`;
}

function drawing(desk: Desk, layout: GraphLayout, current: CompiledState, targets: ReadonlySet<CompiledState>) {
  const here = nodeOf(layout, current);
  const node = (state: CompiledState, { x, y, width, label }: GraphNode): TemplateResult =>
    svg`<g class="node ${state.type} ${state === current ? 'current' : targets.has(state) ? 'next' : ''}">
      <title>${state.path}</title>
      <rect x=${x} y=${y} width=${width} height=${NODE_HEIGHT} rx=${state.selector ? MIDDLE : 3} />
      <text x=${x + 6} y=${y + MIDDLE}>${label}</text>
    </g>`;
  const heading = ([module, { x, y, label }]: [string, GraphNode]): TemplateResult =>
    svg`<text class="module" data-module=${module} x=${x} y=${y + MIDDLE + 2}>${label}</text>`;
  const ends = new Set([...targets].map((state) => layout.nodes.get(state) ?? layout.headings.get(state.module)));
  ends.delete(layout.headings.get(current.module));
  if (here && !desk.graphView.isFitted)
    desk.graphView.reveal([here.x, here.y, here.x + here.width, here.y + NODE_HEIGHT]);
  return svg`<path class="exit" d=${[...ends].map((end) => (here && end ? curve(here, end) : '')).join('')} />
    <path class="skeleton" d=${[...layout.parents].map((pair) => elbow(layout, pair)).join('')} />
    ${[...layout.headings].map(heading)} ${[...layout.nodes].map(([state, place]) => node(state, place))}
    ${here && !layout.nodes.has(current) ? node(current, here) : nothing}`;
}

/** What a command asks for beside its input. It is lit whether or not that holds now. */
function demandsOf({ from, to, kind, label, target }: ReturnType<typeof transitionsOf>[number]): string {
  const commands =
    kind === 'command' || kind === 'cancel' ? [...from.commands, ...from.program.commandsByPattern.flat()] : [];
  const command = commands.find((one) => one.pattern.text === label && one.to === target);
  if (!command) return '';
  const { standing, crouching } = STANCE_BIT;
  const needsDown = (command.stances & (standing | crouching)) === crouching && from.stance === 'standing';
  const price = describeCosts(to.meterCost, to.costs);
  const demands = [
    needsDown && 'while crouching',
    (command.when ?? to.source.canEnter) && 'on a condition',
    price && `for ${price}`,
  ].filter(Boolean);
  return demands.length > 0 ? ` (${demands.join(', ')})` : '';
}

function exitList(current: CompiledState): TemplateResult {
  const ways = new Map<CompiledState, Set<string>>();
  for (const edge of transitionsOf(current.program)) {
    const { from, to, kind, label } = edge;
    if (from === current)
      ways.set(to, (ways.get(to) ?? new Set<string>()).add(`${kind} ${label}`.trim() + demandsOf(edge)));
  }
  // The character's own moves are what its author looks for.
  const ownFirst = [...ways].sort(([a], [b]) => Number(a.module === 'base') - Number(b.module === 'base'));
  return html`<h3>From ${stateLabel(current)}</h3>
    <dl class="facts exits" tabindex="0">${ownFirst.map(([to, how]) => html`<dt>${stateLabel(to)}</dt><dd>${[...how].join(', ')}</dd>`)}</dl>`;
}

function toggleFold(desk: Desk, module: string | null | undefined): void {
  const folded = new Set(desk.folded);
  if (module && !folded.delete(module)) folded.add(module);
  desk.folded = folded;
}

/** The actor's states by module, with the running one and its ways out lit. */
export function graph(desk: Desk): TemplateResult {
  const { inspected, graphView: view } = desk;
  const { state } = inspected;
  const layout = layoutFor(desk);
  view.fit([-MARGIN, -MARGIN, layout.width + 2 * MARGIN, layout.height + MARGIN], LARGEST_FIT);
  const targets = (): Set<CompiledState> =>
    new Set(transitionsOf(state.program).flatMap(({ from, to }) => (from === state ? [to] : [])));
  const press = (event: PointerEvent): void =>
    view.panFrom(event, () => toggleFold(desk, (event.target as Element).getAttribute('data-module')));
  const panByKey = ({ code }: KeyboardEvent): void => {
    const way = (less: string, more: string): number => PAN_STEP * (Number(code === less) - Number(code === more));
    if (code.startsWith('Arrow')) view.panBy(way('ArrowLeft', 'ArrowRight'), way('ArrowUp', 'ArrowDown'));
  };
  return html`${actorChoice(desk)}
    <div class="sheet">
      <div class="graph" tabindex="0" role="img" aria-label="State graph" ${ref(view.attach)} @wheel=${view.onWheel} @pointerdown=${press} @keydown=${panByKey}>
        <svg><g transform=${view.transform}>${guard([state, layout], () => drawing(desk, layout, state, targets()))}</g></svg>
      </div>
    </div>
    <div class="row">
      <button type="button" aria-pressed=${!desk.folded.has('base')} @click=${() => toggleFold(desk, 'base')}>Base states</button>
      <small>Click a module to fold it.</small><span class="gap"></span>
      <button type="button" aria-label="Zoom out" @click=${() => view.zoomBy(1 / ZOOM_STEP)}>−</button>
      <button type="button" aria-label="Zoom in" @click=${() => view.zoomBy(ZOOM_STEP)}>+</button>
      <button type="button" @click=${() => Object.assign(view, { isFitted: true })}>Fit</button>
    </div>
    ${guard([state], () => exitList(state))}`;
}
