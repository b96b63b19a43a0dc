import {
  type AnswerChange,
  type AnswerReport,
  type Reply,
  type Scene,
  sentenceOf,
  type Trap,
  titleOf,
} from '../analysis/index.js';
import { shellWord } from './report.js';
import type { Table } from './tables.js';

/** How many further answers a line names. */
const NAMED = 6;

/** What is said about a scene, with the scripts that show it. */
interface Statement {
  readonly scene: Scene;
  /** The parts that may differ from place to place are its numbers. */
  readonly text: string;
  /** The inputs of the answers that have no line of their own. */
  readonly others?: readonly string[];
  readonly p1?: string;
  readonly p2?: string;
}

const signed = (ticks: number | null): string => (ticks === null ? '' : `${ticks > 0 ? '+' : ''}${ticks}, `);
const movesOf = ({ moves, input }: Pick<Scene, 'moves' | 'input'>): string => `${moves.join(', ')} (${input})`;
const rangeOf = ({ range }: Scene['place']): string => (range === 'tip' ? 'at the tip' : 'close');
const sideOf = ({ corner }: Scene['place']): string => (corner ? 'cornered' : 'midscreen');

/** `close` alone stands for midscreen and cornered alike. */
function placesOf(scenes: readonly Scene[]): string {
  const named = groupBy(scenes, ({ place }) => place.range).map((alike) => {
    const [{ place }] = alike;
    return rangeOf(place) + (alike.every((one) => one.place.corner === place.corner) ? ` (${sideOf(place)})` : '');
  });
  return named.join(' and ');
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** An advantage, a gap, a damage or a window. Digits in names and inputs are no figures. */
const FIGURE = /(^[+-]?\d+(?=, )|(?<=gap of |window of | for )\d+)/;
const partsOf = ({ text }: Statement): string[] => text.replace(/ 1 tick\b/g, ' 1 ticks').split(FIGURE);

/** One text for statements that differ only in their figures: `a window of 17 to 33 ticks`. */
function spanning(alike: readonly Statement[]): string {
  const all = alike.map(partsOf);
  const parts = all[0].map((part, i) => {
    const figures = [...new Set(all.map((one) => one[i]))].sort((a, b) => Number(a) - Number(b));
    return figures.length > 1 ? `${figures[0]} to ${figures.at(-1)}` : part;
  });
  const others = (alike[0].others ?? []).filter((input) => alike.every((one) => one.others?.includes(input)));
  const rest = others.length > NAMED ? ` and ${others.length - NAMED} more` : '';
  const also = others.length > 0 ? `. Also ${others.slice(0, NAMED).join(', ')}${rest}` : '';
  return parts.join('').replace(/ of 1 ticks\b/g, ' of 1 tick') + also;
}

/** Unless `all` is set, what holds in several places is said once, with the first one's scripts. */
function section(heading: string, statements: readonly Statement[], all: boolean, closing: readonly string[] = []) {
  const wordsOf = (one: Statement): string => String([movesOf(one.scene), partsOf(one).filter((_, i) => i % 2 === 0)]);
  const lines = (all ? statements.map((one) => [one]) : groupBy(statements, wordsOf)).flatMap((alike) => {
    const [{ scene, p1 = scene.p1, p2 = scene.p2 }] = alike;
    const { corner, distance } = scene.place;
    const words = [...(corner ? ['--corner', 'p2'] : []), '--distance', String(distance), '--p1', p1, '--p2', p2];
    const places = placesOf(alike.map((one) => one.scene));
    return [`  ${movesOf(scene)}, ${places}: ${spanning(alike)}`, `    ${words.map(shellWord).join(' ')}`];
  });
  return lines.length + closing.length > 0 ? [heading, ...lines, ...closing.map((line) => `  ${line}`), ''] : [];
}

/** One line for all scenes of which there is nothing to play. */
function summary(what: string, scenes: readonly Scene[]): string[] {
  const byPlaces = groupBy(groupBy(scenes, movesOf), placesOf);
  return byPlaces.map((moves) => `${what} ${placesOf(moves[0])}: ${moves.map(([scene]) => movesOf(scene)).join(', ')}`);
}

/** Each reply, or only the best, which is a free one if there is any. */
function chosen(replies: readonly Reply[], all: boolean): { reply: Reply; others: string[] }[] {
  if (all) return replies.map((reply) => ({ reply, others: [] }));
  const best = replies.find(({ paid }) => !paid) ?? replies.at(0);
  const others = [...new Set(replies.map(({ input }) => input))].filter((input) => input !== best?.input);
  return best ? [{ reply: best, others }] : [];
}

function trapStatements(scene: Trap): Statement[] {
  const text = scene.kind === 'endless' ? `ENDLESS on block, by repeating ${scene.loop}` : 'UNBLOCKABLE';
  const [paid] = scene.answers;
  return [{ scene, text }, ...(paid ? [{ scene, text: `only ${sentenceOf(paid)}`, p2: paid.script }] : [])];
}

/** A report as text, with what has no answer first. With `all`, each answer and each scene has a line. */
export function describeFindings({ traps, punishes, strings, knockdowns }: AnswerReport, all: boolean): string[] {
  const answered = (scene: Scene & { answers: readonly Reply[] }, before: string, none: string): Statement[] => {
    if (scene.answers.length === 0) return [{ scene, text: before + none }];
    const lines = chosen(scene.answers, all);
    return lines.map(({ reply, others }) => ({ scene, text: before + sentenceOf(reply), others, p2: reply.script }));
  };
  const punished = (on: string, heading: string): string[] => {
    const scenes = punishes.filter((scene) => scene.on === on);
    const safe = all ? [] : scenes.filter(({ answers }) => answers.length === 0);
    const shown = scenes.filter((scene) => !safe.includes(scene));
    const statements = shown.flatMap((scene) => answered(scene, signed(scene.advantage), 'safe'));
    return section(heading, statements, all, summary('Safe', safe));
  };
  const tight = all ? [] : strings.filter(({ gap, answers }) => gap === 0 && answers.length === 0);
  const gaps = strings.flatMap((scene) => {
    const gap = scene.gap > 0 ? `a gap of ${scene.gap} ticks, ` : 'no gap, ';
    return tight.includes(scene) ? [] : answered(scene, gap, 'nothing gets through');
  });
  const meaty = knockdowns.flatMap((scene): Statement[] => {
    const said = (replies: readonly Reply[], say: (reply: Reply) => string): Statement[] =>
      chosen(replies, all).map(({ reply, others }) => ({ scene, text: say(reply), others, p1: reply.script }));
    if (scene.meaty.length === 0) return [{ scene, text: 'nothing is meaty' }];
    return [...said(scene.meaty, sentenceOf), ...said(scene.safeJumps, (reply) => `${titleOf(reply)} is a safe jump`)];
  });
  const gapless = new Set(tight.map(movesOf)).size;
  const closing = gapless > 0 ? [`Without a gap in some place: ${gapless}, which --all lists.`] : [];
  return [
    ...(traps.length > 0
      ? section('No answer', traps.flatMap(trapStatements), all)
      : ['Everything tried has an answer.', '']),
    ...punished('block', 'Guarded'),
    ...punished('miss', 'Missed'),
    ...section('Chains and cancels on block', gaps, all, closing),
    ...section('After a knockdown', meaty, all),
  ];
}

/** The result of `--compare`. */
export function answerChangeTable(changes: readonly AnswerChange[]): Table {
  const rows = changes.map(({ place, about, what, before, after, ...scene }) => {
    return [movesOf(scene), about, `${rangeOf(place)}, ${sideOf(place)}`, what, before, after];
  });
  return { headings: ['Moves', 'On', 'Place', 'Change', 'Before', 'After'], rows };
}
