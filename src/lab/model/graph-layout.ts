import { isCurrent } from '../../analysis/commands.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import { transitionsOf } from '../../define/graph.js';
import { stateLabel } from './inspect.js';

/** A state, or the heading of a module. `x` and `y` are its top left corner. */
export interface GraphNode {
  readonly label: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface GraphLayout {
  readonly width: number;
  readonly height: number;
  /** The states of the modules that are not folded. */
  readonly nodes: ReadonlyMap<CompiledState, GraphNode>;
  /** By the module's name. A folded module has one free row below its heading, for the running state. */
  readonly headings: ReadonlyMap<string, GraphNode>;
  /** For each state that stands below another, that one. */
  readonly parents: ReadonlyMap<CompiledState, CompiledState>;
}

export const NODE_HEIGHT = 18;
export const ROW_HEIGHT = 21;
const INDENT = 12;
const DEEPEST_INDENT = 4;
const COLUMN_GAP = 16;
/** Of the graph's monospaced font. */
const LETTER_WIDTH = 6.7;
const LONGEST_LABEL = 22;

type Row = { readonly depth: number; readonly module: string; readonly label: string; readonly state?: CompiledState };

export function nodeAt(x: number, y: number, text: string): GraphNode {
  const label = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
  return { label, x, y, width: label.length * LETTER_WIDTH + 12 };
}

/**
 * Nearly every state leads to every other in two steps, so all the transitions at once would say nothing. A state
 * stands below the one that it is reached from soonest, unless that is in another module or any free fighter can go there.
 */
function parentsOf(program: Program, states: readonly CompiledState[]): Map<CompiledState, CompiledState> {
  const exits = new Map(states.map((state) => [state, [] as CompiledState[]]));
  const entered = new Set<CompiledState>();
  const roots = new Set(states.slice(0, 1));
  for (const { from, to } of transitionsOf(program)) {
    if (!exits.has(to) || from === to) continue;
    entered.add(to);
    if (from.module === to.module) exits.get(from)?.push(to);
    else if (from.neutral) roots.add(to);
  }
  const parents = new Map<CompiledState, CompiledState>();
  const placed = new Set<CompiledState>();
  for (const starts of [[...roots], states.filter((state) => !entered.has(state)), ...states.map((state) => [state])]) {
    const queue = starts.filter((state) => !placed.has(state) && placed.add(state));
    for (const from of queue) {
      for (const to of exits.get(from) ?? []) {
        if (placed.has(to)) continue;
        placed.add(to);
        parents.set(to, from);
        queue.push(to);
      }
    }
  }
  return parents;
}

function rowsOf(
  states: readonly CompiledState[],
  parents: GraphLayout['parents'],
  folded: ReadonlySet<string>,
): Row[][] {
  const below = new Map<CompiledState | string, CompiledState[]>();
  for (const state of states) {
    const above = parents.get(state) ?? state.module;
    below
      .set(above, below.get(above) ?? [])
      .get(above)
      ?.push(state);
  }
  return [...new Set(states.map(({ module }) => module))].map((module) => {
    const heading = { depth: 0, module, label: `${folded.has(module) ? '+' : '−'} ${module}` };
    if (folded.has(module)) return [heading, { depth: 0, module, label: ' '.repeat(LONGEST_LABEL) }];
    const rows: Row[] = [heading];
    const children = (of: CompiledState | string, depth: number): Row[] =>
      (below.get(of) ?? []).map((state) => ({ depth, module, state, label: stateLabel(state) })).reverse();
    const stack = children(module, 0);
    for (let row = stack.pop(); row?.state; row = stack.pop()) {
      rows.push(row);
      stack.push(...children(row.state, Math.min(row.depth + 1, DEEPEST_INDENT)));
    }
    return rows;
  });
}

/** Fills columns of at most `length` rows. A module that fits in a column is not split. */
function inColumns(modules: readonly Row[][], length: number): Omit<GraphLayout, 'parents'> {
  const nodes = new Map<CompiledState, GraphNode>();
  const headings = new Map<string, GraphNode>();
  let [left, width, height, used] = [0, 0, 0, 0];
  for (const rows of modules) {
    for (const [i, { depth, module, label, state }] of rows.entries()) {
      const needed = i > 0 ? 1 : rows.length <= length ? rows.length : 2;
      if (used > 0 && used + needed > length) [left, used] = [width + COLUMN_GAP, 0];
      const node = nodeAt(left + depth * INDENT, used++ * ROW_HEIGHT, label);
      if (state) nodes.set(state, node);
      else if (i === 0) headings.set(module, node);
      [width, height] = [Math.max(width, node.x + node.width), Math.max(height, used * ROW_HEIGHT)];
    }
  }
  return { width, height, nodes, headings };
}

/** Places a definition's states by module, in the number of columns that is largest in an area of this shape. */
export function layoutOf(program: Program, folded: ReadonlySet<string>, aspect: number): GraphLayout {
  const states = program.states.filter(isCurrent);
  const parents = parentsOf(program, states);
  const modules = rowsOf(states, parents, folded);
  const count = modules.reduce((sum, rows) => sum + rows.length, 0);
  const sizeOf = ({ width, height }: Pick<GraphLayout, 'width' | 'height'>): number => Math.max(width / aspect, height);
  let best = inColumns(modules, count);
  for (let length = count; length > 4; length = Math.floor(length * 0.95)) {
    const tried = inColumns(modules, length);
    if (sizeOf(tried) < sizeOf(best)) best = tried;
  }
  return { ...best, parents };
}
