import type { Actor } from '../../define/actor.js';
import type { Carried, MatchView, Referee } from '../../define/self.js';
import { insist, number, shape } from '../../define/validate/schema.js';
import { ROUND_PHASES, type Round, type RoundPhase } from '../../define/vocabulary.js';
import { checkedCount, fromFixed } from '../../math/fixed.js';
import { nameId, nameOf } from '../../math/interner.js';
import { EFFECT } from '../effect-queue.js';
import { isReady, nextRound } from '../round.js';
import type { World } from '../world.js';
import { ActorList } from './actor-list.js';

const CARRIED = shape({ health: number(0), meter: number(0) });

class RoundView implements Round {
  constructor(private readonly host: { readonly world: World }) {}

  get phase(): RoundPhase {
    const { world } = this.host;
    const { running } = world;
    if (running?.fighter && running.handlerModule === '') world.phaseWatchers |= running.targetBit;
    return ROUND_PHASES[world.head.phase];
  }
  get phaseTime(): number {
    return this.host.world.head.phaseTime;
  }
  get number(): number {
    return this.host.world.head.round;
  }
  get timer(): number {
    return this.host.world.head.timer;
  }
  get winner(): number {
    return this.host.world.head.winner;
  }
  get reason(): string | undefined {
    const { reason } = this.host.world.head;
    return reason === 0 ? undefined : nameOf(reason);
  }
  get winsNeeded(): number {
    return this.host.world.head.winsNeeded;
  }

  wins(team: number): number {
    return this.host.world.head.wins[team - 1] ?? 0;
  }
}

/** What hooks, and the match's own getters, know of the match. It outlasts a reload, which replaces the world. */
export abstract class MatchFacts implements MatchView {
  abstract readonly world: World;
  abstract readonly fighters: readonly Actor[];
  readonly round: Round = new RoundView(this);
  private actorList: ActorList | undefined = undefined;

  get actors(): readonly Actor[] {
    if (this.actorList?.world !== this.world) this.actorList = new ActorList(this.world);
    return this.actorList.list();
  }
  get teamMode(): MatchView['teamMode'] {
    return this.world.setup.teamMode;
  }
  get frame(): number {
    return this.world.head.frame;
  }
  get teamCount(): number {
    return this.world.setup.teamCount;
  }
  get stageWidth(): number {
    return this.world.setup.stage.width;
  }
  get cameraX(): number {
    return fromFixed(this.world.head.cameraX);
  }
  get cameraWidth(): number {
    return this.world.setup.stage.cameraWidth;
  }
}

export class WorldReferee implements Referee {
  constructor(private readonly world: World) {}

  setPhase(phase: RoundPhase): void {
    const { head, actors, queue, events, running } = this.world;
    if (!ROUND_PHASES.includes(phase))
      throw new RangeError(`a phase is one of ${ROUND_PHASES.join(', ')}, not "${phase}"`);
    const hasBegun = head.frame > 0 && ROUND_PHASES[head.phase] === 'fight';
    const signal = phase === 'fight' ? 'roundStart' : hasBegun ? 'roundEnd' : undefined;
    head.phase = ROUND_PHASES.indexOf(phase);
    head.phaseTime = 0;
    events.add('round', undefined, undefined, phase, head.round);
    for (let slot = 0; signal && slot < head.slots; slot++) {
      if (actors[slot].active && actors[slot] !== running) queue.add(EFFECT.relay, actors[slot], running).name = signal;
    }
  }

  setTimer(ticks: number): void {
    this.world.head.timer = ticks === -1 ? -1 : checkedCount(ticks, 'the timer');
  }

  setWinner(team: number, reason?: string): void {
    const { head } = this.world;
    if (reason !== undefined && typeof reason !== 'string') throw new TypeError(`a reason is text, not ${reason}`);
    head.winner = team === 0 ? 0 : this.checkedTeam(team);
    head.reason = reason ? nameId(reason) : 0;
  }

  setWinsNeeded(wins: number): void {
    this.world.head.winsNeeded = checkedCount(wins, 'the wins needed');
  }

  addWin(team: number): void {
    this.world.head.wins[this.checkedTeam(team) - 1]++;
  }

  nextRound(carry?: (fighter: Actor) => Carried | undefined): void {
    const carried = this.world.fighters.map(({ view }) => carry?.(view) ?? {});
    for (const each of carried) insist(CARRIED, each, 'what carry returns');
    nextRound(this.world, carried);
  }

  isReady(fighter: Actor): boolean {
    return isReady(this.world.fighters[fighter.id]);
  }

  private checkedTeam(team: number): number {
    if (Number.isInteger(team) && team >= 1 && team <= this.world.setup.teamCount) return team;
    throw new RangeError(`there is no team ${team}`);
  }
}
