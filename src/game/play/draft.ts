import type { Character } from 'statedef';
import { cycle } from '../cycle.js';
import { apartFrom, type Controller, type FighterPick, humansOf, outfitsOf, type Plan, pickOf } from './plan.js';
import { type Seat, seatOf, YOU } from './seats.js';
import { VARIANTS, type Variant, variantsOf } from './variants.js';

/** One fighter to be picked. */
export interface Slot {
  readonly side: number;
  readonly controller: Controller;
  readonly seat: Seat;
  /** Whose device picks it; undefined for anyone's. */
  readonly picker: number | undefined;
  pick: FighterPick;
  /** What it is choosing, once the character has been confirmed. */
  variant?: Variant;
  locked: boolean;
}

/** Who has picked what. Players pick at the same time; the first also picks for the CPUs, after their own. */
export class Draft {
  readonly slots: readonly Slot[];
  readonly pickers: readonly (number | undefined)[];

  /** Online, the plan has only this player's team, and `ownSide` is where it will fight. */
  constructor(
    private readonly plan: Plan,
    private readonly ownSide?: number,
  ) {
    const humans = humansOf(plan);
    this.pickers = humans.length > 1 ? humans : [undefined];
    this.slots = plan.teams.flatMap((team, side) =>
      team.map((pick, place) => {
        const controller = plan.controllers[side][place] ?? plan.controllers[side][0];
        const picker = humans.length > 1 && typeof controller === 'number' ? controller : this.pickers[0];
        const seat = ownSide === undefined ? seatOf(controller) : YOU;
        return { side: ownSide ?? side, controller, seat, picker, pick, locked: false };
      }),
    );
  }

  /** The slots of each of the plan's teams. */
  get teams(): Slot[][] {
    return this.plan.teams.map((_, side) => this.slots.filter((slot) => slot.side === (this.ownSide ?? side)));
  }

  get isDone(): boolean {
    return this.slots.every(({ locked }) => locked);
  }

  /** The plan with the picks as they stand. */
  get result(): Plan {
    return { ...this.plan, teams: this.teams.map((team) => team.map(({ pick }) => pick)) };
  }

  /** The slot that a picker is at, if any is left. */
  current(picker: number | undefined): Slot | undefined {
    return this.queueOf(picker).find(({ locked }) => !locked);
  }

  changeCharacter(slot: Slot, step: number): void {
    this.setCharacter(slot, cycle(this.plan.game.characters, slot.pick.character, step));
  }

  setCharacter(slot: Slot, character: Character): void {
    const { style } = slot.pick;
    slot.pick = apartFrom(this.rivalsOf(slot), { ...pickOf(character), ...(style !== undefined && { style }) });
  }

  changeOutfit(slot: Slot, step: number): void {
    const { character, outfit } = slot.pick;
    slot.pick = { ...slot.pick, outfit: cycle(outfitsOf(character), outfit, step) };
  }

  changeVariant(slot: Slot, step: number): void {
    const { pick, variant } = slot;
    if (!variant) return;
    const choices = variantsOf(this.plan.game, pick.character, variant);
    slot.pick = { ...pick, [variant]: cycle(choices, pick[variant] ?? choices[0], step) };
  }

  /** Goes on to the form, then to the style, as far as there is a choice, and then locks. */
  confirm(slot: Slot): void {
    const offered = this.offeredTo(slot);
    slot.variant = offered[slot.variant ? offered.indexOf(slot.variant) + 1 : 0];
    if (!slot.variant) this.lock(slot);
  }

  /** Whoever locks second gives way, so that enemies never look the same. */
  lock(slot: Slot): void {
    slot.pick = apartFrom(this.rivalsOf(slot), slot.pick);
    slot.locked = true;
    for (const other of this.slots) if (!other.locked) other.pick = apartFrom(this.rivalsOf(other), other.pick);
  }

  /** Takes back the last thing that a picker has confirmed. False if there was none. */
  undo(picker: number | undefined): boolean {
    const slot = this.queueOf(picker).findLast(({ locked, variant }) => locked || variant);
    if (!slot) return false;
    const offered = this.offeredTo(slot);
    slot.variant = offered[(slot.variant ? offered.indexOf(slot.variant) : offered.length) - 1];
    slot.locked = false;
    return true;
  }

  private offeredTo({ pick }: Slot): Variant[] {
    return VARIANTS.filter((variant) => variantsOf(this.plan.game, pick.character, variant).length > 1);
  }

  private queueOf(picker: number | undefined): Slot[] {
    const isCpu = ({ controller }: Slot): number => Number(typeof controller === 'string');
    return this.slots.filter((slot) => slot.picker === picker).sort((a, b) => isCpu(a) - isCpu(b));
  }

  private rivalsOf({ side }: Slot): FighterPick[] {
    return this.slots.filter((slot) => slot.side !== side && slot.locked).map(({ pick }) => pick);
  }
}
