import type { CompiledState } from '../../define/compile/program.js';
import type { MatchEvent } from '../../define/events.js';
import { ID_STRIDE } from '../../sim/entity.js';
import { type Match, worldOf } from '../../sim/match.js';
import { sameName } from '../file/replay.js';

/** An attack that connected, or a super freeze. */
export interface Blow {
  readonly tick: number;
  readonly type: MatchEvent['type'];
  /** `Rook's Jab`, or for a projectile `Rook's Ember`. */
  readonly move: string;
  /** The fighter behind it, and its victim, as ids. */
  readonly by: number;
  readonly victim: number;
  readonly counter: boolean;
  readonly value: number;
}

const BLOWS: readonly string[] = ['hit', 'block', 'armor', 'throw', 'superFreeze'];

/** Watches the present run for what tracks do not hold: who did it. */
export class Witness {
  readonly blows: Blow[] = [];
  /** The fighters' states before the first tick. */
  opening: readonly CompiledState[] = [];
  /** Whether each fighter was moving by itself, on the tick in question or the one before. */
  readonly moving: boolean[] = [];
  private match!: Match;
  private readonly stateIds = new Map<number, number>();
  private readonly spawned = new Map<number, string>();

  constructor(private readonly tickInQuestion: number) {}

  readonly watch = (match: Match): void => {
    this.match = match;
    const { frame, fighters } = match;
    if (frame === 0) {
      this.opening = worldOf(match).fighters.map(({ state }) => state);
      for (const { id, name, stateId } of match.actors) {
        this.stateIds.set(id, stateId);
        this.spawned.set(id, name);
      }
      return;
    }
    if (frame === this.tickInQuestion || frame === this.tickInQuestion - 1)
      for (const { id, vx, vz } of fighters) this.moving[id] ||= vx !== 0 || vz !== 0;
    for (const event of match.events) this.hear(event);
  };

  nameOf(fighter: number | undefined): string {
    return this.match.fighters[fighter ?? -1]?.name ?? 'the stage';
  }

  teamOf(fighter: number | undefined): number {
    return this.match.fighters[fighter ?? -1]?.team ?? 0;
  }

  /** A fighter's own state of this id, or else one that it may have borrowed. */
  stateOf(fighter: number, id: number | undefined): CompiledState | undefined {
    const { fighters, states } = worldOf(this.match);
    const has = (state: CompiledState): boolean => state.id === id;
    return fighters[fighter].program.states.findLast(has) ?? states.find(has);
  }

  /** Whether the spawned actors of this name can attack. */
  isArmed(name: string): boolean {
    const { states } = worldOf(this.match);
    return states.some(
      ({ program, attacks }) => program.kind !== 'fighter' && sameName(program.name, name) && attacks.length > 0,
    );
  }

  private hear({ type, frame, actor, other, name, to, counter = false, value }: MatchEvent): void {
    if (type === 'state' && to !== undefined) this.stateIds.set(actor, to);
    if (type === 'spawn') this.spawned.set(actor, name);
    if (!BLOWS.includes(type)) return;
    const by = actor % ID_STRIDE;
    const id = this.stateIds.get(actor);
    const isFighter = actor < this.match.fighters.length;
    const what = isFighter ? this.stateOf(actor, id)?.name || `state ${id}` : (this.spawned.get(actor) ?? 'attack');
    this.blows.push({ tick: frame, type, move: `${this.nameOf(by)}'s ${what}`, by, victim: other, counter, value });
  }
}
