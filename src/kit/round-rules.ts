import { Base } from '../define/base-ids.js';
import { defineRules } from '../define/define-actors.js';
import type { Rules } from '../define/definitions.js';
import { Place } from '../define/problems.js';
import type { MatchView, Self } from '../define/self.js';
import { defineState } from '../define/state.js';
import { shape, whole } from '../define/validate/schema.js';
import { after, when } from './addons/transitions.js';

/** The options of `roundRules`. */
export interface RoundOptions {
  /** The first team to win more than half of this many rounds wins. Default 3. */
  readonly bestOf?: number;
  /** The length of a round, or 0 for no timer. Default 99. */
  readonly seconds?: number;
}

const Round = { intro: 100, fight: 200, ko: 300, timeOver: 310, won: 400, draw: 410, next: 500, over: 600 } as const;

const INTRO_TICKS = 100;
const RESULT_TICKS = 120;
/** A round's end is shown for at least the first, and waits at most the second for everyone to come to rest. */
const SETTLE_TICKS = { least: 60, most: 300 };
/** Drawn rounds score for nobody, so a match allows this many more than it could otherwise need. */
const SPARE_ROUNDS = 2;

/** The team with the highest positive score, or 0 where several share it. */
function leader(match: MatchView, score: (match: MatchView, team: number) => number): number {
  let best = 0;
  let team = 0;
  for (let candidate = 1; candidate <= match.teamCount; candidate++) {
    const points = score(match, candidate);
    if (points >= best) team = points > best ? candidate : 0;
    best = Math.max(best, points);
  }
  return team;
}

function healthShare({ fighters }: MatchView, team: number): number {
  let health = 0;
  let full = 0;
  for (const fighter of fighters) {
    if (fighter.team !== team) continue;
    health += fighter.health;
    full += fighter.maxHealth;
  }
  return health / full;
}

function isDecided({ match }: Self): boolean {
  let standing = 0;
  const { fighters } = match;
  for (let i = 0; i < fighters.length; i++) if (fighters[i].health > 0) standing |= 1 << fighters[i].team;
  return standing === 0 || (match.teamCount > 1 && (standing & (standing - 1)) === 0);
}

function hasSettled({ match, stateTime }: Self): boolean {
  if (stateTime < SETTLE_TICKS.least) return false;
  for (let i = 0; i < match.fighters.length; i++) {
    const { stateId } = match.fighters[i];
    if (stateId !== Base.idle && stateId !== Base.dead && stateId !== Base.bench) return stateTime >= SETTLE_TICKS.most;
  }
  return true;
}

function ending(id: number, name: string, phase: 'ko' | 'timeOver') {
  return defineState({
    id,
    name,
    addons: [when((self) => hasSettled(self) && self.match.round.winner > 0, Round.won), when(hasSettled, Round.draw)],
    onEnter: ({ referee, match }) => {
      referee.setPhase(phase);
      referee.setWinner(leader(match, healthShare));
    },
  });
}

function result(id: number, name: string) {
  return defineState({
    id,
    name,
    addons: [after(RESULT_TICKS, Round.next)],
    onEnter: ({ referee, match }) => {
      const { winner } = match.round;
      if (winner > 0) referee.addWin(winner);
      referee.setPhase('result');
      for (const fighter of match.fighters) {
        if (fighter.stateId === Base.idle) fighter.changeState(fighter.team === winner ? Base.win : Base.lose);
      }
    },
  });
}

const roundsWon = (match: MatchView, team: number): number => match.round.wins(team);

function isOver({ match }: Self): boolean {
  const { round, teamCount } = match;
  const mostRounds = (round.winsNeeded - 1) * teamCount + 1 + SPARE_ROUNDS;
  return round.wins(round.winner) >= round.winsNeeded || round.number >= mostRounds;
}

const USUAL_ROUNDS: Required<RoundOptions> = { bestOf: 3, seconds: 99 };
const optionsOfStock = new WeakMap<Rules, Required<RoundOptions>>();

/** What `roundRules` made these rules from, or its defaults without any. Undefined for an author's, whatever their name. */
export function roundsOf(rules: Rules | undefined): Required<RoundOptions> | undefined {
  return rules ? optionsOfStock.get(rules) : USUAL_ROUNDS;
}

/** The usual rules: intro, fight, KO or time over, best of n. On time the greater share of health wins. */
export function roundRules(options: RoundOptions = {}): Rules {
  const place = new Place({ character: 'roundRules' });
  shape({ bestOf: whole(1, 99), seconds: whole(0, 3600) })(options, place);
  place.throwIfInvalid();
  const { bestOf = USUAL_ROUNDS.bestOf, seconds = USUAL_ROUNDS.seconds } = options;

  const intro = defineState({
    id: Round.intro,
    name: 'Intro',
    addons: [after(INTRO_TICKS, Round.fight)],
    onEnter: ({ referee, match }) => {
      referee.setWinsNeeded(Math.floor(bestOf / 2) + 1);
      referee.setTimer(seconds > 0 ? seconds * 60 : -1);
      referee.setPhase('intro');
      for (const fighter of match.fighters)
        if (match.round.number === 1 && fighter.role === 'point') fighter.changeState(Base.intro);
    },
  });
  const fight = defineState({
    id: Round.fight,
    name: 'Fight',
    addons: [when(isDecided, Round.ko), when((self) => self.match.round.timer === 0, Round.timeOver)],
    onEnter: ({ referee }) => referee.setPhase('fight'),
  });
  const next = defineState({
    id: Round.next,
    name: 'Next round',
    targets: [Round.intro],
    addons: [when(isOver, Round.over)],
    onTick: (self) => {
      self.referee.nextRound();
      self.changeState(Round.intro);
    },
  });
  const over = defineState({
    id: Round.over,
    name: 'Match over',
    onEnter: ({ referee, match }) => {
      referee.setWinner(leader(match, roundsWon));
      referee.setPhase('over');
    },
  });

  const endings = [ending(Round.ko, 'KO', 'ko'), ending(Round.timeOver, 'Time over', 'timeOver')];
  const results = [result(Round.won, 'Round won'), result(Round.draw, 'Draw')];
  const rules = defineRules({
    name: 'rounds',
    settings: { bestOf, seconds },
    states: [intro, fight, ...endings, ...results, next, over],
  });
  optionsOfStock.set(rules, { bestOf, seconds });
  return rules;
}
