import type { Actor } from '../define/actor.js';
import { type Addon, type AddonData, defineAddon } from '../define/addon.js';
import { Base } from '../define/base-ids.js';
import { programOf, publish } from '../define/compile/program.js';
import { defineRules } from '../define/define-actors.js';
import type { Rules } from '../define/definitions.js';
import { Place } from '../define/problems.js';
import type { Carried, Hook, MatchView, Self } from '../define/self.js';
import { defineState } from '../define/state.js';
import { all, callable, isRecord, listOf, type Rule, shape, text, whole } from '../define/validate/schema.js';
import { after, when } from './addons/transitions.js';
import {
  type Ending,
  healthShare,
  isDecidedAmong,
  isStanding,
  judgeOf,
  leader,
  onlyTeam,
  teamsWith,
} from './standings.js';

/** The options of `roundRules`. */
export interface RoundOptions {
  /** The first team to win more than half of this many rounds wins. Default 3. Teams that take turns fight to the last. */
  readonly bestOf?: number;
  /** The length of a round, or 0 for no timer. Default 99. */
  readonly seconds?: number;
  /** Replays find the rules by this, so rules with `endings` or `carry` need one of their own. */
  readonly name?: string;
  /** Further ways for a round to end. The first that holds counts, and before a knockout on the same tick. */
  readonly endings?: readonly Ending[];
  /** What a fighter takes into the next round. It is asked as the round ends, maybe more than once. */
  readonly carry?: (fighter: Actor, match: MatchView) => Carried | undefined;
}

const STOCK_NAME = 'rounds';
const USUAL_ROUNDS = { bestOf: 3, seconds: 99 };
const Round = { intro: 100, fight: 200, ko: 300, timeOver: 310, won: 400, draw: 410, next: 500, over: 600, own: 1000 };

/** The fight begins after the first, or as soon after as every fighter is ready, and at the latest after the second. */
const INTRO_TICKS = { least: 100, most: 600 };
const RESULT_TICKS = 120;
/** A round's end is shown for at least the first, and waits at most the second for everyone to come to rest. */
const SETTLE_TICKS = { least: 60, most: 300 };
/** Drawn rounds score for nobody, so a match allows this many more than it could otherwise need. */
const SPARE_ROUNDS = 2;

const ownEnding = all(shape({ reason: text, wins: callable, loses: callable }, ['reason']), (value, place) => {
  if (isRecord(value) && !value.wins === !value.loses) place.error('give either wins or loses');
});

const valid: Rule = all(
  shape({ bestOf: whole(1, 99), seconds: whole(0, 3600), name: text, endings: listOf(ownEnding), carry: callable }),
  (value, place) => {
    if (isRecord(value) && (value.endings || value.carry) && (value.name ?? STOCK_NAME) === STOCK_NAME)
      place.at('name').error('rules with endings or carry need a name of their own, by which replays find them');
  },
);

/** An addon with another `tick`. Its data stays, as the stock rules keep their fingerprint. */
const ticking = (addon: Addon, tick: Hook): Addon => defineAddon({ ...(addon as unknown as AddonData), tick });

const afterIntros = (): Addon =>
  ticking(after(INTRO_TICKS.least, Round.fight), (self) => {
    if (self.stateTime < INTRO_TICKS.least) return;
    const late = self.match.fighters.filter((fighter) => !self.referee.isReady(fighter));
    if (late.length > 0 && self.stateTime < INTRO_TICKS.most) return;
    for (const fighter of late) fighter.changeState(Base.idle);
    self.changeState(Round.fight);
  });

function isDecided({ match }: Self): boolean {
  const { fighters } = match;
  let mayBeOut = match.teamMode === 'turns';
  for (let i = 0; i < fighters.length; i++) mayBeOut ||= fighters[i].health === 0;
  return mayBeOut && isDecidedAmong(teamsWith(match, isStanding), match);
}

const isTimeOver = ({ match }: Self): boolean => match.round.timer === 0;

/** `when` for each of the two, without its indirect call, as they run on every tick of a fight. */
const usualEndings = (): Addon[] => [
  ticking(when(isDecided, Round.ko), (self) => isDecided(self) && self.changeState(Round.ko)),
  ticking(when(isTimeOver, Round.timeOver), (self) => isTimeOver(self) && self.changeState(Round.timeOver)),
];

function hasSettled({ match, stateTime }: Self): boolean {
  if (stateTime < SETTLE_TICKS.least) return false;
  for (let i = 0; i < match.fighters.length; i++) {
    const { stateId } = match.fighters[i];
    if (stateId !== Base.idle && stateId !== Base.dead && stateId !== Base.bench) return stateTime >= SETTLE_TICKS.most;
  }
  return true;
}

const byHealth = (match: MatchView): number => leader(match, healthShare);

function ending(id: number, name: string, phase: 'ko' | 'timeOver', winnerOf = byHealth, reason?: string) {
  return defineState({
    id,
    name,
    addons: [when((self) => hasSettled(self) && self.match.round.winner > 0, Round.won), when(hasSettled, Round.draw)],
    onEnter: ({ referee, match }) => {
      referee.setWinner(winnerOf(match), reason);
      referee.setPhase(phase);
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

function hasPlayedEnough({ round, teamCount, teamMode }: MatchView): boolean {
  const mostRounds = (round.winsNeeded - 1) * teamCount + 1 + SPARE_ROUNDS;
  return teamMode !== 'turns' && (round.wins(round.winner) >= round.winsNeeded || round.number >= mostRounds);
}

const largestTeam = ({ fighters }: MatchView): number =>
  Math.max(...fighters.map((one) => fighters.filter(({ team }) => team === one.team).length));

const OUT: Carried = { health: 0 };

/** Where partners take turns, whoever has fought a round without winning it is out for the rest of the match. */
function isEliminated({ role, team, health }: Actor, { teamMode, round }: MatchView): boolean {
  return teamMode === 'turns' && (role === 'bench' ? health === 0 : team !== round.winner);
}

const stock = new WeakSet<Rules>();

/** Whether `roundRules` made these from their settings alone, and so can make them again. */
export const isStock = (rules: Rules | undefined): boolean => rules !== undefined && stock.has(rules);

/** The usual rules: intro, fight, KO or time over, best of n. On time the greater share of health wins. */
export function roundRules(options: RoundOptions = {}): Rules {
  const place = new Place({ character: 'roundRules' });
  valid(options, place);
  place.throwIfInvalid();
  const {
    bestOf = USUAL_ROUNDS.bestOf,
    seconds = USUAL_ROUNDS.seconds,
    name = STOCK_NAME,
    endings = [],
    carry,
  } = options;
  const carried = (fighter: Actor, match: MatchView): Carried | undefined =>
    isEliminated(fighter, match) ? OUT : carry?.(fighter, match);
  const teamsLeft = (match: MatchView): number => teamsWith(match, (fighter) => carried(fighter, match)?.health !== 0);
  const judges = endings.map(judgeOf);

  const intro = defineState({
    id: Round.intro,
    name: 'Intro',
    addons: [afterIntros()],
    onEnter: ({ referee, match }) => {
      referee.setWinsNeeded(match.teamMode === 'turns' ? largestTeam(match) : Math.floor(bestOf / 2) + 1);
      referee.setTimer(seconds > 0 ? seconds * 60 : -1);
      referee.setPhase('intro');
      for (const fighter of match.fighters)
        if (match.round.number === 1 && fighter.role === 'point') fighter.changeState(Base.intro);
    },
  });
  const fight = defineState({
    id: Round.fight,
    name: 'Fight',
    addons: [...judges.map((judge, i) => when((self) => judge(self.match) >= 0, Round.own + i)), ...usualEndings()],
    onEnter: ({ referee }) => referee.setPhase('fight'),
  });
  const next = defineState({
    id: Round.next,
    name: 'Next round',
    targets: [Round.intro],
    addons: [when(({ match }) => hasPlayedEnough(match) || isDecidedAmong(teamsLeft(match), match), Round.over)],
    onTick: (self) => {
      self.referee.nextRound((fighter) => carried(fighter, self.match));
      self.changeState(Round.intro);
    },
  });
  const over = defineState({
    id: Round.over,
    name: 'Match over',
    onEnter: ({ referee, match }) => {
      referee.setWinner(
        hasPlayedEnough(match) ? leader(match, roundsWon) : onlyTeam(teamsLeft(match)),
        match.round.reason,
      );
      referee.setPhase('over');
    },
  });

  const usual = [ending(Round.ko, 'KO', 'ko'), ending(Round.timeOver, 'Time over', 'timeOver')];
  const own = endings.map(({ reason }, i) => ending(Round.own + i, reason, 'ko', judges[i], reason));
  const results = [result(Round.won, 'Round won'), result(Round.draw, 'Draw')];
  const rules = defineRules({
    name,
    settings: { bestOf, seconds },
    states: [intro, fight, ...usual, ...results, next, over, ...own],
  });
  const withSettings: Rules['withSettings'] = (settings) => roundRules({ ...options, ...settings });
  const made = publish({ ...rules, withSettings }, programOf(rules));
  if (name === STOCK_NAME) stock.add(made);
  return made;
}
