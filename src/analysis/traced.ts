import { inputFacing } from '../input/bits.js';
import { applyStart } from '../replay/file/replay.js';
import type { FighterTrace } from '../replay/index.js';
import { hold, type Presses, scriptOf, stick } from '../replay/script/spelling.js';
import { lineUpOf } from '../replay/twin.js';
import { createMatch } from '../sim/match.js';
import type { Snapshot } from '../sim/snapshot.js';
import { mayGuard } from './control.js';
import type { Answer, Question } from './search/question.js';
import { Ring } from './search/ring.js';
import { AnswerSearch } from './search/search.js';
import { liveAttack, strikes } from './threats.js';

/** A fighter's last attack in a run. Ticks are the match's, and 0 is never. */
interface Attack {
  readonly name: string;
  readonly begins: number;
  readonly lastLive: number;
  /** The ticks on which it touched the enemy and how, and the last such tick before it. */
  readonly contacts: readonly { readonly tick: number; readonly landed: boolean }[];
  readonly contactBefore: number;
  /** The first tick after it on which the fighter can guard. */
  readonly ends: number;
}

/** What a question about a run came to. */
export interface Verdict {
  /** The name of the attack that it is about. */
  readonly attack: string;
  /** The search began after this tick. */
  readonly from: number;
  readonly isThreatened: boolean;
  /** The best first, each with every player's script from the start of the match. */
  readonly answers: readonly (Answer & { readonly scripts: readonly string[] })[];
  /** What each player pressed in the run itself. */
  readonly scripts: readonly string[];
}

/** Asks about the last attack that a fighter of a finished run made. */
export class TracedAttack {
  private readonly ring: Ring;
  private readonly start: Snapshot;
  private readonly player: number;
  private readonly enemy: number;
  /** For each player, relative to facing. */
  private readonly presses: number[][];

  constructor({ trace, index }: FighterTrace) {
    const { starts, inputs, ticks } = trace.replay();
    const match = createMatch({ ...trace.match.setup, ...lineUpOf(trace.match) });
    for (const start of starts) applyStart(match, start);
    this.ring = new Ring(match);
    this.start = match.save();
    this.player = trace.players[index];
    this.presses = inputs.map(() => []);
    for (let tick = 0; tick < ticks; tick++) {
      for (const [player, own] of this.presses.entries())
        own.push(inputFacing(inputs[player][tick], this.ring.pointOf(player).facing));
      match.step(inputs.map((words) => words[tick]));
    }
    const { team, enemy } = match.fighters[index];
    this.enemy = trace.players[enemy?.id ?? match.fighters.findIndex((other) => other.team !== team)];
    if (this.enemy === undefined) throw new TypeError('this matcher needs a match with an enemy');
  }

  /** What hits the fighter before it can guard. An enemy with a charge move is also asked as if it had been charging. */
  punishes(): Verdict {
    const attack = this.lastAttack(this.presses);
    const verdict = this.punishesOf(this.presses, attack);
    const charged = verdict.answers.length === 0 && this.charging(attack);
    return charged ? { ...verdict, answers: this.punishesOf(charged.presses, charged.attack).answers } : verdict;
  }

  /** What keeps the enemy from being hit. By default it may act once the contact before the attack is over. */
  waysOut(besidesGuard: boolean, from?: number): Verdict {
    const attack = this.lastAttack(this.presses);
    const latest = besidesGuard ? attack.contacts.at(-1)?.tick : undefined;
    const question = { goal: besidesGuard ? 'escape' : 'any', latest, quick: true } as const;
    return this.ask(this.presses, attack, from ?? attack.contactBefore, Number.POSITIVE_INFINITY, question);
  }

  private punishesOf(presses: readonly Presses[], attack: Attack): Verdict {
    const { contacts, begins, lastLive, ends } = attack;
    const earliest = (contacts.at(-1)?.tick ?? Math.max(begins, lastLive)) + 1;
    const until = ends || Number.POSITIVE_INFINITY;
    return this.ask(presses, attack, contacts.at(0)?.tick ?? begins, until, { goal: 'hit', earliest, quick: true });
  }

  /** The fighter goes on as in the run up to the tick `until`. */
  private ask(
    presses: readonly Presses[],
    attack: Attack,
    from: number,
    until: number,
    more: Partial<Question>,
  ): Verdict {
    const { ring, player, enemy } = this;
    const played = presses.with(player, presses[player].slice(0, until));
    this.begin(presses);
    while (ring.match.frame < from) ring.step(presses[player][ring.match.frame]);
    const others = played.map((own) => [...own.slice(from), 0]);
    const search = new AnswerSearch(ring.match).ask({ ...more, player: enemy, enemy: player, others });
    search.run();
    const [error] = search.errors;
    if (error !== undefined) throw new Error(`a hook threw while answers were tried: ${error}`);
    const scriptsOf = (all: readonly Presses[]): string[] =>
      all.map((own) => scriptOf(own.slice(0, own.findLastIndex((word) => word !== 0) + 1), ring.match.buttons));
    const answers = search.answers.map((answer) => {
      const own = [...presses[enemy].slice(0, from), ...answer.presses];
      return { ...answer, scripts: scriptsOf(played.with(enemy, own)) };
    });
    if (answers.length === 0 && search.gaveUp)
      throw new Error(`${attack.name} is not over after ten seconds, so the search cannot tell`);
    return { attack: attack.name, from, isThreatened: search.isThreatened, answers, scripts: scriptsOf(presses) };
  }

  private begin(presses: readonly Presses[]): void {
    this.ring.match.load(this.start);
    this.ring.seat(this.player, this.enemy, presses);
  }

  /** A fighter who made no attack is asked about its last other move, such as a dash. */
  private lastAttack(presses: readonly Presses[]): Attack {
    const { ring } = this;
    let found = { name: '', begins: 0, lastLive: 0, contacts: [] as Attack['contacts'], contactBefore: 0, ends: 0 };
    let [isAttack, lastContact] = [false, 0];
    this.begin(presses);
    for (const press of presses[this.player]) {
      ring.step(press);
      const { entered, me, landed, stopped } = ring;
      const tick = ring.match.frame;
      if (entered && !entered.neutral && (strikes(entered) || !isAttack)) {
        const name = entered.name || `state ${entered.id}`;
        found = { name, begins: tick, lastLive: 0, contacts: [], contactBefore: lastContact, ends: 0 };
        isAttack = strikes(entered);
      }
      if (landed || stopped) lastContact = tick;
      if (landed || stopped) found.contacts = [...found.contacts, { tick, landed }];
      if (found.ends > 0) continue;
      if (liveAttack(me) || (found.lastLive === 0 && ring.hasSupport(me))) found.lastLive = tick;
      if (mayGuard(me) && me.grounded && me.state.type !== 'attack') found.ends = tick;
    }
    if (found.begins === 0)
      throw new Error(`${ring.me.program.name} made no move in this run, so there is nothing to answer`);
    return found;
  }

  /** The same run with the enemy holding down and back for long enough, if the attack goes the same way then. */
  private charging(attack: Attack): { presses: Presses[]; attack: Attack } | undefined {
    const { enemy, world } = this.ring;
    if (!enemy.program.patterns.some(({ charge }) => charge > 0)) return undefined;
    const from = attack.contacts.at(0)?.tick ?? attack.begins;
    const { charge } = world.setup.input;
    const wait = Math.max(0, charge - from);
    const presses = this.presses.map((own, player) => {
      const charges = (tick: number): boolean =>
        player === this.enemy && tick < from + wait && tick >= from + wait - charge;
      return [...hold(0, wait), ...own].map((word, tick) => word || (charges(tick) ? stick(1) : 0));
    });
    const again = this.lastAttack(presses);
    const courseOf = ({ name, begins, contacts }: Attack): string =>
      String([name, contacts.at(0)?.landed, (contacts.at(0)?.tick ?? begins) - begins]);
    return courseOf(again) === courseOf(attack) ? { presses, attack: again } : undefined;
  }
}
