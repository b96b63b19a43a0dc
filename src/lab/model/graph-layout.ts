import { Graph, layout } from '@dagrejs/dagre';
import { isCurrent } from '../../analysis/commands.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import { type Edge, transitionsOf } from '../../define/graph.js';
import { stateLabel } from './inspect.js';

export interface GraphNode {
  readonly label: string;
  /** Its centre. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface GraphLayout {
  readonly width: number;
  readonly height: number;
  readonly nodes: ReadonlyMap<CompiledState, GraphNode>;
  /** For each state, the transition by which it is reached soonest. */
  readonly skeleton: readonly Edge[];
}

export const NODE_HEIGHT = 20;
/** Of the graph's monospaced font. */
const LETTER_WIDTH = 6.7;
const LONGEST_LABEL = 24;

/** Nearly every state leads to every other in two steps, so all the transitions at once would say nothing. */
function skeletonOf(program: Program, states: readonly CompiledState[]): Edge[] {
  const edges = transitionsOf(program).filter(({ to }) => isCurrent(to));
  const placed = new Set<CompiledState>();
  const skeleton: Edge[] = [];
  const unreached = states.filter((state) => !edges.some(({ from, to }) => to === state && from !== state));
  for (const root of [...states.slice(0, 1), ...unreached, ...states]) {
    const queue = placed.has(root) ? [] : [root];
    placed.add(root);
    for (const state of queue) {
      for (const edge of edges) {
        if (edge.from !== state || placed.has(edge.to)) continue;
        placed.add(edge.to);
        queue.push(edge.to);
        skeleton.push(edge);
      }
    }
  }
  return skeleton;
}

function arrange(program: Program): GraphLayout {
  const states = program.states.filter(isCurrent);
  const skeleton = skeletonOf(program, states);
  const graph = new Graph().setGraph({ rankdir: 'LR', nodesep: 5, ranksep: 36, marginx: 14, marginy: 10 });
  for (const state of states) {
    const full = stateLabel(state);
    const label = full.length > LONGEST_LABEL ? `${full.slice(0, LONGEST_LABEL - 1)}…` : full;
    graph.setNode(`s${state.index}`, { label, width: label.length * LETTER_WIDTH + 14, height: NODE_HEIGHT });
  }
  for (const { from, to } of skeleton) graph.setEdge(`s${from.index}`, `s${to.index}`, {});
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, skeleton, nodes: new Map(states.map((state) => [state, graph.node(`s${state.index}`)])) };
}

const layouts = new WeakMap<Program, GraphLayout>();

/** Places a definition's states from left to right. A state keeps its place whichever one is running. */
export function layoutOf(program: Program): GraphLayout {
  const known = layouts.get(program) ?? arrange(program);
  layouts.set(program, known);
  return known;
}
