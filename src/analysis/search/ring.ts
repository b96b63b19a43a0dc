import type { CompiledState } from '../../define/compile/program.js';
import { inputFacing } from '../../input/bits.js';
import { type Presses, stick } from '../../replay/script/spelling.js';
import { isFrozen } from '../../sim/body/time.js';
import { ASSIST, type Entity, type FighterEntity, POINT } from '../../sim/entity.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { Snapshot } from '../../sim/snapshot.js';
import type { World } from '../../sim/world.js';
import { mayGuard } from '../control.js';

/** Forward guards a cross-up. */
const GUARDS = [1, 4, 3, 6].map(stick);

/** A match in which one player is stepped by hand, against presses of the others that are fixed. */
export class Ring {
  readonly world: World;
  /** Every step so far, also those that a `load` took back. */
  ticks = 0;
  /** The last tick on which the enemy's presses change. */
  enemyBusyUntil = 0;

  /** What the last step brought the player. `entered` is the state that a command led to, and `command` its notation. */
  entered: CompiledState | undefined;
  command = '';
  hurt = false;
  thrown = false;
  blocked = false;
  caught = false;
  broke = false;
  /** What it brought the enemy, from the player's team. */
  landed = false;
  stopped = false;
  damage = 0;

  private readonly seats: FighterEntity[][];
  private readonly words: number[];
  private player = 0;
  private enemyPlayer = 0;
  private others: readonly Presses[] = [];
  private origin = 0;
  private enemyWasFrozen = false;

  constructor(readonly match: Match) {
    this.world = worldOf(match);
    const { fighters, setup } = this.world;
    this.words = Array.from({ length: match.playerCount }, () => 0);
    this.seats = this.words.map((_, player) => fighters.filter(({ id }) => setup.members[id].player === player));
  }

  /** `others` begin with the next tick. */
  seat(player: number, enemy: number, others: readonly Presses[] = []): void {
    this.player = player;
    this.enemyPlayer = enemy;
    this.others = others;
    this.origin = this.match.frame;
    const presses = others[enemy] ?? [];
    this.enemyBusyUntil = this.origin + presses.findLastIndex((word, i) => word !== presses[i - 1]) + 1;
  }

  get me(): FighterEntity {
    return this.pointOf(this.player);
  }

  get enemy(): FighterEntity {
    return this.pointOf(this.enemyPlayer);
  }

  get touched(): boolean {
    return this.hurt || this.thrown || this.blocked || this.caught;
  }

  /** On the tick just run, unless that tick's hit has taken the chance away. */
  get enemyCouldGuard(): boolean {
    return !this.enemyWasFrozen && mayGuard(this.enemy);
  }

  pointOf(player: number): FighterEntity {
    const own = this.seats[player];
    for (let i = 1; i < own.length; i++) if (own[i].fighter.role === POINT) return own[i];
    return own[0];
  }

  /** `enemyPress` takes the place of the enemy's own. */
  step(press: number, enemyPress?: number): void {
    const { words, others, player, me, enemy } = this;
    const time = this.world.head.frame - this.origin;
    for (let seat = 0; seat < words.length; seat++) {
      const presses = others[seat];
      const fixed = presses?.length ? presses[Math.min(time, presses.length - 1)] : 0;
      const word = seat === player ? press : seat === this.enemyPlayer ? (enemyPress ?? fixed) : fixed;
      words[seat] = inputFacing(word, this.pointOf(seat).facing);
    }
    this.ticks++;
    this.enemyWasFrozen = isFrozen(enemy);
    this.match.step(words);
    this.digest(me, enemy);
  }

  /** Steps with a press, or in its place with the guard that stops a hit. `before` is the match now. Gives what it pressed. */
  stepGuarding(press: number, before: Snapshot): number {
    this.step(press);
    if (!this.hurt || this.me.fighter.holder !== 0) return press;
    for (const guard of GUARDS) {
      if (guard === press) continue;
      this.match.load(before);
      this.step(guard);
      // At the tip of an attack, the step back that a standing guard takes is enough.
      if (!this.hurt && !this.thrown) return guard;
    }
    this.match.load(before);
    this.step(press);
    return press;
  }

  /** The guard of the enemy's that stops or avoids what lands on the tick after `before`. It leaves the match after that tick. */
  enemyGuardFor(press: number, before: Snapshot): number | undefined {
    return GUARDS.find((guard) => {
      this.match.load(before);
      this.step(press, guard);
      return !this.landed;
    });
  }

  /** Whether a projectile, an object or an assist of a fighter's team may still hit. */
  hasSupport({ team }: FighterEntity): boolean {
    const { actors, head } = this.world;
    for (let slot = 0; slot < head.slots; slot++) {
      const entity = actors[slot];
      if (!entity.active || entity.team !== team) continue;
      if (entity.fighter ? entity.fighter.role === ASSIST : entity.state.attacks.length > 0) return true;
    }
    return false;
  }

  /** The log's own entries, since `match.events` would make objects on each of millions of steps. */
  private digest(me: FighterEntity, enemy: FighterEntity): void {
    this.entered = undefined;
    this.hurt = this.thrown = this.blocked = this.caught = this.broke = this.landed = this.stopped = false;
    this.damage = 0;
    const { entries, length } = this.world.events;
    for (let i = 0; i < length; i++) {
      const { type, actor, other, cause, to, name, value } = entries[i];
      if (type === 'state') {
        if (actor !== me.id || this.entered || (cause !== 'command' && cause !== 'cancel')) continue;
        const { states, index } = me.program;
        this.entered = me.state.id === to ? me.state : states[index.find(to)?.index ?? 0];
        this.command = name;
      } else if (type === 'throwBreak') this.broke ||= actor === me.id || other === me.id;
      else if (type === 'reversal' || type === 'reflect') this.caught ||= actor === me.id;
      else if (other === me.id) {
        this.hurt ||= type === 'hit';
        this.thrown ||= type === 'throw';
        this.blocked ||= type === 'block';
        this.caught ||= type === 'armor';
      } else if (other === enemy.id && (type === 'hit' || type === 'throw' || type === 'block')) {
        if (!this.isOfTeam(actor, me)) continue;
        this.landed ||= type !== 'block';
        this.stopped ||= type === 'block';
        if (type === 'hit') this.damage += value;
      }
    }
  }

  /** A projectile may be gone by the end of the tick on which it hit, so the tick's start is asked too. */
  private isOfTeam(id: number, { team, id: own }: Entity): boolean {
    if (id === own || (this.words.length === 2 && this.world.setup.stage.objects.length === 0)) return true;
    const all = this.world.actors.flatMap((entity) => [entity, entity.past]);
    return (all.find((entity) => entity.live && entity.id === id)?.team ?? team) === team;
  }
}
