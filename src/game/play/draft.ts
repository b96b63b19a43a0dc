import type { Character } from 'statedef';
import { cycle } from '../cycle.js';
import { apartFrom, type Controller, type FighterPick, humansOf, outfitsOf, type Plan, pickOf } from './plan.js';
import { type Seat, seatOf, YOU } from './seats.js';

/** One fighter to be picked. */
export interface Slot {
  readonly side: number;
  readonly controller: Controller;
  readonly seat: Seat;
  /** Whose device picks it; undefined for anyone's. */
  readonly picker: number | undefined;
  pick: FighterPick;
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
    slot.pick = apartFrom(this.rivalsOf(slot), pickOf(character));
  }

  changeOutfit(slot: Slot, step: number): void {
    const { character, outfit } = slot.pick;
    slot.pick = { character, outfit: cycle(outfitsOf(character), outfit, step) };
  }

  /** Whoever locks second gives way, so that enemies never look the same. */
  lock(slot: Slot): void {
    slot.pick = apartFrom(this.rivalsOf(slot), slot.pick);
    slot.locked = true;
    for (const other of this.slots) if (!other.locked) other.pick = apartFrom(this.rivalsOf(other), other.pick);
  }

  /** Takes back a picker's last pick. False if there was none. */
  undo(picker: number | undefined): boolean {
    const last = this.queueOf(picker).findLast(({ locked }) => locked);
    if (last) last.locked = false;
    return last !== undefined;
  }

  private queueOf(picker: number | undefined): Slot[] {
    const isCpu = ({ controller }: Slot): number => Number(typeof controller === 'string');
    return this.slots.filter((slot) => slot.picker === picker).sort((a, b) => isCpu(a) - isCpu(b));
  }

  private rivalsOf({ side }: Slot): FighterPick[] {
    return this.slots.filter((slot) => slot.side !== side && slot.locked).map(({ pick }) => pick);
  }
}
