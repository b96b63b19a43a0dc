import { mayGuard } from '../../analysis/control.js';
import type { Answer } from '../../analysis/search/question.js';
import { Ring } from '../../analysis/search/ring.js';
import { AnswerSearch } from '../../analysis/search/search.js';
import { sentenceOf } from '../../analysis/search/wording.js';
import { inputFacing } from '../../input/bits.js';
import { fighterOf } from '../../replay/script/seat.js';
import type { Presses } from '../../replay/script/spelling.js';
import { twinOf } from '../../replay/twin.js';
import type { Match } from '../../sim/match.js';
import type { Lab } from './lab.js';
import type { Stint } from './recording.js';
import { isAtRest } from './rest.js';
import type { Bookmark } from './session.js';
import type { Take } from './take.js';

/** A move that begins later than this is another question, and one that lasts longer is cut off. */
const SOON_TICKS = 60;
const LONGEST_TICKS = 240;
/** An answer is played on for this long after all has come to rest. */
const REST_TICKS = 15;

/** What one player can do. */
export interface AnswerList {
  readonly player: number;
  readonly name: string;
  readonly answers: readonly Answer[];
  readonly isThreatened: boolean;
  readonly done: boolean;
  /** Why there may be more. */
  readonly doubts: readonly string[];
}

/** A tick, and what each player goes on to press in the recording. */
interface Asked {
  readonly tick: number;
  readonly others: readonly Presses[];
}

/** An answer that has taken the place of what followed the tick. */
interface Playback {
  readonly answer: Answer;
  readonly player: number;
  readonly original: Bookmark;
  /** With the recording's length, it tells whether the author has moved on. */
  readonly stint: Stint;
  readonly length: number;
}

/** The match after a tick of a take, in a copy that is valid until the next. */
function matchAt(take: Take, tick: number): Match {
  if (tick === take.tick) return twinOf(take.match);
  const match = twinOf(take.match, take.keyframeFor(tick));
  while (match.frame < tick) match.step(take.inputs[match.frame]);
  return match;
}

/** Each player's recorded presses up to the end of its present or next move. One who makes none presses nothing. */
function pressesAfter(take: Take, tick: number): Presses[] {
  const ring = new Ring(matchAt(take, tick));
  const { match } = ring;
  const players = Array.from({ length: match.playerCount }, () => ({ presses: [] as number[], end: 0 }));
  for (let i = 0; i < LONGEST_TICKS && tick + i < take.reach; i++) {
    const words = take.inputs[tick + i];
    for (const [player, { presses }] of players.entries())
      presses.push(inputFacing(words[player] ?? 0, ring.pointOf(player).facing));
    match.step(words);
    for (const [player, own] of players.entries()) {
      const fighter = ring.pointOf(player);
      const { grounded, state } = fighter;
      const isMoving = state.type === 'attack' || (state.type === 'nonAttack' && !(grounded && mayGuard(fighter)));
      if (isMoving && (own.end === 0 ? i < SOON_TICKS : own.end === i)) own.end = i + 1;
    }
  }
  return players.map(({ presses, end }) => [...presses.slice(0, end), 0]);
}

/** "What beats this?": the answers of both sides on the paused tick. */
export class Answers {
  lists: AnswerList[] = [];
  /** Without it, the page shows only the best few of each kind. */
  showsAll = false;
  private asked: Asked | undefined;
  private playback: Playback | undefined;
  /** What the lists are of. A saved file makes a new take. */
  private subject: { readonly take: Take; readonly length: number; readonly search: AnswerSearch } | undefined;

  constructor(private readonly lab: Lab) {}

  /** The tick that the lists are about. Undefined while the fight runs. */
  get tick(): number | undefined {
    return this.asked?.tick;
  }

  /** The answer that the recording now shows. The lists stay with its tick for as long as it does. */
  get played(): Pick<Playback, 'answer' | 'player'> | undefined {
    return this.playback;
  }

  /** Follows the lab, and searches on for this many ticks. It says whether the lists are complete. */
  refresh(ticks: number): boolean {
    const { session, transport } = this.lab;
    const { take, recording } = session;
    const { playback, subject } = this;
    const isShown = playback?.stint === recording.stints.at(-1) && playback?.length === take.inputs.length;
    if (playback && (!isShown || take.first > (this.tick ?? 0))) this.playback = this.asked = undefined;
    if (!this.playback && transport.state === 'playing') {
      [this.asked, this.lists] = [undefined, []];
      return true;
    }
    const isSame = subject?.take === take && (this.playback || subject.length === take.inputs.length);
    if (!isSame || (!this.playback && this.tick !== take.tick)) this.begin(take);
    return this.searchOn(ticks);
  }

  /** Records an answer in place of what followed the tick, and plays it. Undo brings the rest back. */
  play(player: number, answer: Answer): void {
    const { lab, asked } = this;
    const { session, transport } = lab;
    if (!asked) return;
    const { take, recording } = session;
    const copy = { ...recording, inputs: [...recording.inputs], stints: [...recording.stints] };
    const original = this.playback?.original ?? { recording: copy, tick: asked.tick };
    take.seek(asked.tick);
    session.cut();
    const { stints } = session.recording;
    const stint = { from: asked.tick };
    stints.splice(0, stints.length, ...stints.filter(({ from }) => from < asked.tick), stint);
    const all = asked.others.with(player, answer.presses);
    const longest = Math.max(...all.map(({ length }) => length));
    for (let i = 0, rest = 0; rest < REST_TICKS && i < longest + LONGEST_TICKS && !take.fault; i++) {
      session.record(all.map((presses, seat) => inputFacing(presses[i] ?? 0, fighterOf(take.match, seat).facing)));
      rest = i >= longest && isAtRest(take.match) ? rest + 1 : 0;
    }
    this.playback = { answer, player, original, stint, length: take.inputs.length };
    take.seek(asked.tick);
    transport.play();
    transport.waitsAtEnd = true;
    lab.say(`P${player + 1}: ${sentenceOf(answer)}.`);
  }

  /** Returns to the recording that was asked about, and to its tick. */
  back(): void {
    const { lab, playback } = this;
    if (!playback) return;
    lab.open(playback.original);
    lab.transport.state = 'paused';
  }

  private begin(take: Take): void {
    const search = this.subject?.take === take ? this.subject.search : new AnswerSearch(take.match);
    this.subject = { take, length: take.inputs.length, search };
    if (!this.playback) this.asked = { tick: take.tick, others: pressesAfter(take, take.tick) };
    this.lists = [];
  }

  /** One player after the other. */
  private searchOn(ticks: number): boolean {
    const { subject, asked, lists } = this;
    if (!subject || !asked) return true;
    const { take, search } = subject;
    const isNext = lists.at(-1)?.done ?? true;
    const player = lists.length - (isNext ? 0 : 1);
    if (player === asked.others.length) return true;
    const name = isNext ? fighterOf(matchAt(take, asked.tick), player).program.name : lists[player].name;
    if (isNext) search.ask({ player, others: asked.others, quick: true }, matchAt(take, asked.tick).save());
    const done = search.run(ticks);
    const doubts = [...search.errors, ...(search.gaveUp ? ['Some tries were not over after ten seconds.'] : [])];
    lists[player] = { player, name, answers: search.answers, isThreatened: search.isThreatened, done, doubts };
    return done && lists.length === asked.others.length;
  }
}
