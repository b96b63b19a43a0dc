import type { CompiledState } from '../define/compile/program.js';
import { inputFacing } from '../input/bits.js';
import { recordInput } from '../input/history.js';
import { fromFixed } from '../math/fixed.js';
import { type Arrangement, arrangeMatch } from '../replay/index.js';
import type { Presses } from '../replay/script/spelling.js';
import { ASSIST, type Entity, type FighterEntity } from '../sim/entity.js';
import { type Match, worldOf } from '../sim/match.js';
import type { World } from '../sim/world.js';

/** A match of one against one that an analysis steps by hand, with inputs relative to facing. */
export class Bench {
  readonly match: Match;
  readonly world: World;
  readonly attacker: FighterEntity;
  readonly victim: FighterEntity;
  /** Every step so far, also those that a `load` took back. */
  ticks = 0;
  /** The state that a command of the attacker's led to on the last step, and that command's input. */
  entered: CompiledState | undefined;
  command = '';
  /** The hits that the victim took on the last step. Of the latest: the id of its actor, and the tag of its hit box. */
  hits = 0;
  hitter = -1;
  hitTag = '';
  private readonly words = [0, 0];

  constructor(arrangement: Arrangement) {
    this.match = arrangeMatch(arrangement);
    this.world = worldOf(this.match);
    const { fighters } = this.world;
    this.attacker = fighters[0];
    this.victim = fighters.find(({ team }) => team === 2) as FighterEntity;
  }

  step(press = 0, victimPress = 0): void {
    const { attacker, victim, words, match } = this;
    words[0] = inputFacing(press, attacker.facing);
    words[1] = inputFacing(victimPress, victim.facing);
    this.ticks++;
    match.step(words);
    this.entered = undefined;
    this.hits = 0;
    // The log's own entries, since `match.events` would make objects on each of millions of steps.
    const { entries, length } = this.world.events;
    for (let i = 0; i < length; i++) {
      const { type, actor, other, cause, to, name } = entries[i];
      if (type === 'hit' && other === victim.id) {
        this.hits++;
        this.hitter = actor;
        this.hitTag = entries[i].hitBoxTag;
      }
      if (type !== 'state' || actor !== attacker.id || this.entered) continue;
      if (cause !== 'command' && cause !== 'cancel') continue;
      const { states, index } = attacker.program;
      this.entered = attacker.state.id === to ? attacker.state : states[index.find(to)?.index ?? 0];
      this.command = name;
    }
  }

  run(presses: Presses): void {
    for (const press of presses) this.step(press);
  }

  /** Dates the victim's inputs back, so that a motion or a long-held guard can be tried on the very next tick. */
  recall(presses: Presses): void {
    const { victim, match, world } = this;
    for (const [i, press] of presses.entries()) {
      const word = inputFacing(press, victim.facing);
      recordInput(victim.fighter, word, match.frame + 1 - presses.length + i, world.setup.input);
    }
  }

  /** Pixels between the fighters' centres. */
  get distance(): number {
    return fromFixed(Math.abs(this.victim.x - this.attacker.x));
  }

  /** The attacker, and all that it has spawned. */
  get side(): Entity[] {
    return this.world.actors.filter((entity) => entity.active && entity.root === this.attacker.ref);
  }

  /** Whether the attacker's assist, or something that it has spawned, may still hit. */
  get threatens(): boolean {
    const { actors, fighters, head } = this.world;
    for (let i = 1; fighters.length > 2 && i < fighters.length; i++)
      if (fighters[i].team === this.attacker.team && fighters[i].fighter.role === ASSIST) return true;
    for (let slot = fighters.length; slot < head.slots; slot++) {
      const entity = actors[slot];
      if (entity.active && entity.root === this.attacker.ref && entity.state.attacks.length > 0) return true;
    }
    return false;
  }
}
