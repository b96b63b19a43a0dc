import type { Arrangement } from '../../replay/index.js';
import type { Presses } from '../../replay/script/spelling.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { Bench } from '../bench.js';
import { type Escape, escapesOf, plightOf } from './escapes.js';

/** A bench whose victim takes any free way out that it has, once the first hit has landed. */
export class ComboBench extends Bench {
  readonly escapes: readonly Escape[];
  /** The ids of the attacker's states that a search has come to. */
  readonly visited = new Set<number>();
  private readonly free: readonly Escape[];
  private readonly hitsLying: boolean;
  private readonly start: Snapshot;
  private readonly before: Snapshot;

  constructor(arrangement: Arrangement) {
    super(arrangement);
    this.escapes = escapesOf(this.victim);
    this.free = this.escapes.filter(({ paid }) => !paid);
    this.hitsLying = this.world.states.some(({ attacks }) => attacks.some((attack) => attack.hitsLying));
    this.start = this.match.save();
    this.before = this.match.save();
  }

  /** Plays presses from the start of the match. */
  restart(presses: Presses = []): void {
    this.match.load(this.start);
    this.run(presses);
  }

  /** Steps once, with the victim's input complete on this tick. */
  stepAgainst(press: number, { presses }: Escape): void {
    this.recall(presses.slice(0, -1));
    this.step(press, presses.at(-1));
  }

  /** Steps once. False if the victim has recovered or could have got out, even where a new hit lands on that same tick. */
  stepInCombo(press: number): boolean {
    const { fighter } = this.victim;
    const { comboHits } = fighter;
    if (comboHits > 0 && fighter.holder !== 0 && fighter.breakTicks > 0) return false;
    const open = comboHits > 0 && this.free.length > 0 ? this.free.filter(({ isOpen }) => isOpen()) : undefined;
    if (open) this.match.save(this.before);
    this.step(press);
    if (fighter.comboHits < comboHits + this.hits) return false;
    // A hint is asked between ticks, so it may say no just before the first tick on which its input works.
    const tried = open && (this.hits > 0 ? this.free : open);
    return !tried?.length || !this.getsOut(press, tried, open);
  }

  /** Steps once, and says whether a further hit could still belong to the combo. */
  goesOn(press: number): boolean {
    if (this.victim.health === 0 || !this.stepInCombo(press)) return false;
    return this.hitsLying || this.hits > 0 || this.victim.state.stance !== 'lying';
  }

  /** Takes the last step again with each escape. Where none works, it leaves the bench as it was. */
  private getsOut(press: number, tried: readonly Escape[], open: readonly Escape[] = []): boolean {
    const { match, before, victim } = this;
    const still = plightOf(victim);
    for (const one of tried) {
      match.load(before);
      this.stepAgainst(press, one);
      const { state, means, body } = plightOf(victim);
      if (one.paid === undefined && means !== still.means) continue;
      if (state !== still.state) return true;
      if (one.trusted && open.includes(one) && (means !== still.means || body !== still.body)) return true;
    }
    match.load(before);
    this.step(press);
    return false;
  }
}
