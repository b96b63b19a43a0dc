import { Base } from '../define/base-ids.js';
import type { Character } from '../define/definitions.js';
import { type GraphState, type GraphTransition, graphOf, type TransitionKind } from '../define/graph.js';

/** Stands for the base module's states in a view without them. */
const BASE = { ground: 'On the ground', air: 'In the air' } as const;

/** An id is a state's, or names one of the two nodes that stand for the base module. */
type NodeId = number | keyof typeof BASE;

export interface GraphView {
  readonly states: readonly GraphState[];
  readonly transitions: readonly { from: NodeId; to: NodeId; kind: TransitionKind; label: string }[];
}

export interface GraphViewOptions {
  /** Shows each state of the base module, in place of one node for the ground and one for the air. */
  readonly base?: boolean;
  /** Shows only these modules' states, and their neighbours. */
  readonly modules?: readonly string[];
}

/** The part of a character's graph that is worth drawing. */
export function viewOfGraph(character: Character, { base = false, modules }: GraphViewOptions = {}): GraphView {
  const graph = graphOf(character);
  const byId = new Map(graph.states.map((state) => [state.id, state]));
  const isFolded = (id: number): boolean => !base && byId.get(id)?.module === 'base';
  const nodeOf = (id: number): NodeId => (isFolded(id) ? (byId.get(id)?.stance === 'air' ? 'air' : 'ground') : id);
  const isWanted = (id: number): boolean => !modules || modules.includes(byId.get(id)?.module ?? '');
  const isShown = ({ from, to, kind }: GraphTransition): boolean =>
    (isWanted(from) || isWanted(to)) && !(isFolded(from) && (isFolded(to) || kind === 'cancel'));
  const shown = graph.transitions.filter(isShown).map((edge) => ({
    ...edge,
    label: edge.from === Base.assistIn && isFolded(edge.from) ? 'assist' : edge.label,
    from: nodeOf(edge.from),
    to: nodeOf(edge.to),
  }));
  const transitions = [...new Map(shown.map((edge) => [JSON.stringify(edge), edge])).values()];
  const linked = new Set(transitions.flatMap(({ from, to }) => [from, to]));
  return { states: graph.states.filter(({ id }) => !isFolded(id) && (isWanted(id) || linked.has(id))), transitions };
}

/** Mermaid reads HTML, Markdown and its own syntax inside labels; as entities, all three stay text. */
function quoted(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} ,.+'-]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}

const nameOf = (id: NodeId): string => (typeof id === 'number' ? `s${id}`.replace('-', '_') : id);

/** A flowchart with one box for each module. Commands are thick arrows, and cancels dotted. */
export function toMermaid({ states, transitions }: GraphView): string {
  const lines = ['flowchart LR'];
  for (const [id, label] of Object.entries(BASE)) {
    if (transitions.some(({ from, to }) => from === id || to === id)) lines.push(`  ${id}([${quoted(label)}])`);
  }
  for (const [index, module] of [...new Set(states.map((state) => state.module))].entries()) {
    lines.push(`  subgraph m${index} [${quoted(module)}]`);
    for (const { id, name, selector } of states.filter((state) => state.module === module)) {
      const label = quoted(`${id} ${name}`.trim());
      lines.push(`    ${nameOf(id)}${selector ? `{${label}}` : `[${label}]`}`);
    }
    lines.push('  end');
  }
  const arrows = new Map<string, Set<string>>();
  for (const { from, to, kind, label } of transitions) {
    const key = [nameOf(from), kind === 'command' ? '==>' : kind === 'cancel' ? '-.->' : '-->', nameOf(to)].join(' ');
    arrows.set(key, (arrows.get(key) ?? new Set()).add(label || kind));
  }
  for (const [key, labels] of arrows)
    lines.push(`  ${key.replace('> ', () => `>|${quoted([...labels].join(', '))}| `)}`);
  return lines.join('\n');
}
