import { Pad, type PadState } from './pad.js';

export interface SeatHooks {
  /** A source went down on a player's pad. Returning true takes it, so that it presses nothing. */
  intercept(player: number, source: string): boolean;
  changed(type: 'connected' | 'disconnected', player: number): void;
}

/** Decides which pad is whose. Unplugging one never moves another, and it gets its player back on return. */
export class PadSeats {
  readonly seats: (Pad | undefined)[];
  private readonly lastIds: (string | undefined)[] = [];

  constructor(
    players: number,
    private readonly hooks: SeatHooks,
  ) {
    this.seats = Array.from({ length: players }, () => undefined);
  }

  update(states: readonly (PadState | null)[]): void {
    const unseated = new Set(states.filter((state): state is PadState => state?.connected === true));
    this.seats.forEach((pad, player) => {
      if (!pad) return;
      const state = [...unseated].find(({ index, id }) => index === pad.index && id === pad.id);
      if (state) {
        unseated.delete(state);
        pad.update(state, (source) => this.hooks.intercept(player, source));
      } else {
        this.seats[player] = undefined;
        this.hooks.changed('disconnected', player);
      }
    });
    for (const state of unseated) this.seat(state);
  }

  swap(first: number, second: number): void {
    [this.seats[first], this.seats[second]] = [this.seats[second], this.seats[first]];
    [this.lastIds[first], this.lastIds[second]] = [this.lastIds[second], this.lastIds[first]];
  }

  private seat(state: PadState): void {
    const former = this.seats.findIndex((pad, player) => !pad && this.lastIds[player] === state.id);
    const player = former >= 0 ? former : this.seats.indexOf(undefined);
    // Browsers also list headsets and motion sensors, which have nothing to fight with.
    if (player < 0 || state.buttons.length < 4) return;
    const pad = new Pad(state);
    pad.update(state, () => false);
    this.seats[player] = pad;
    this.lastIds[player] = state.id;
    this.hooks.changed('connected', player);
  }
}
