import { Input } from 'statedef';
import type { Control, Devices, TouchControls } from 'statedef/devices';
import type { Key, Press } from '../ui/ui.js';

/** Two on the keyboard, and up to four with pads. */
export const PLAYERS = 4;
const EVERYONE = Array.from({ length: PLAYERS }, (_, player) => player);

/** For how long a screen after a fight ignores its keys: players are often still pressing them. */
export const DEAF_TICKS = 30;

/** What is printed on a key, what it does, and what a click on the words stands in for. */
export type Hint = readonly [key: string, action: string, press?: Press];

const DIRECTIONS = ['Up', 'Down', 'Left', 'Right'] as const;
const REPEAT = { after: 20, every: 6 };
/** The font has no glyphs for these. */
const SPELLED: Readonly<Record<string, string>> = { '✕': 'Cross', '○': 'Circle', '□': 'Square', '△': 'Triangle' };

type Direction = (typeof DIRECTIONS)[number];

/** The devices as menus see them. Where a method takes a player, leaving it out means anyone. */
export class Buttons {
  private words = EVERYONE.map(() => 0);
  private clicked: Key | undefined;
  /** A phone has keys bound like any other machine, but counts as having them only once one is pressed. */
  private hasKeyboard: boolean;
  private readonly heldTicks = EVERYONE.map(() => ({ Up: 0, Down: 0, Left: 0, Right: 0 }));

  /** @internal */
  constructor(
    private readonly devices: Devices,
    private readonly touch: TouchControls,
  ) {
    this.hasKeyboard = !touch.inUse;
  }

  /** Whether the player is using a finger, so that the names of keys are of no use. */
  get byTouch(): boolean {
    return this.touch.inUse;
  }

  /** @internal Call once for each tick. A click counts as the first player's press. */
  read(clicked?: Key): void {
    this.clicked = clicked;
    this.words = this.devices.read();
    for (const [player, held] of this.heldTicks.entries()) {
      if (this.words[player] !== 0 && !this.byTouch && !this.usesPad(player)) this.hasKeyboard = true;
      for (const name of DIRECTIONS) held[name] = this.words[player] & Input[name] ? held[name] + 1 : 0;
    }
  }

  /** The input word for a match. */
  word(player?: number): number {
    return player === undefined ? this.words.reduce((all, word) => all | word) : this.words[player];
  }

  /** -1 for left, 1 for right, on the press and then repeatedly. */
  across(player?: number): number {
    return this.repeats('Right', player) - this.repeats('Left', player);
  }

  /** -1 for up, 1 for down. */
  down(player?: number): number {
    return this.repeats('Down', player) - this.repeats('Up', player);
  }

  /** `Start`, or one of the first buttons. */
  confirm(player?: number): boolean {
    if (this.isClicked('confirm', player)) return true;
    return (['Start', 'LP', 'LK'] as const).some((control) => this.devices.pressed(control, player));
  }

  /** `Back`, or a pad's right face button. */
  back(player?: number): boolean {
    if (this.isClicked('back', player)) return true;
    return (player === undefined ? EVERYONE : [player]).some(
      (one) => this.devices.pressed('Back', one) || (this.devices.pressed('MK', one) && this.usesPad(one)),
    );
  }

  /** `Start` or `Back`, which no match uses. */
  pause(): boolean {
    return this.devices.pressed('Start') || this.devices.pressed('Back');
  }

  /** What is printed on the key or button, for the device that the player last used. */
  label(control: Control | 'confirm' | 'back', player = 0): string {
    const [confirm, back] = this.usesPad(player) ? (['LK', 'MK'] as const) : (['Start', 'Back'] as const);
    const label = this.devices.label(player, control === 'confirm' ? confirm : control === 'back' ? back : control);
    return SPELLED[label] ?? label;
  }

  /** A hint about the keys that the method of the same name reads. */
  hint(keys: 'confirm' | 'back' | 'across' | 'down', action: string): Hint {
    if (keys === 'confirm' || keys === 'back') return [this.byTouch ? '' : this.label(keys), action, keys];
    const [less, more] = keys === 'across' ? (['Left', 'Right'] as const) : (['Up', 'Down'] as const);
    return [this.byTouch ? '' : `${this.label(less)} ${this.label(more)}`, action, more];
  }

  /** The four directions in short, such as `WASD`. */
  stickLabel(player = 0): string {
    const keys = (['Up', 'Left', 'Down', 'Right'] as const).map((control) => this.label(control, player));
    return this.usesPad(player) ? 'D-pad' : keys.join(keys.every((key) => key.length === 1) ? '' : ' ');
  }

  /** The players who have keys or a pad. */
  present(): number[] {
    return EVERYONE.filter((player) => this.label('LP', player) !== '');
  }

  /** @internal The players who can press anything: without a keyboard, the first and those with pads. */
  able(): number[] {
    return this.present().filter(
      (player) => player === 0 || this.hasKeyboard || this.devices.pad(player) !== undefined,
    );
  }

  private isClicked(press: Key, player = 0): boolean {
    return this.clicked === press && player === 0;
  }

  private usesPad(player: number): boolean {
    const { devices } = this;
    return devices.pad(player) !== undefined && devices.label(player, 'Back') === devices.label(player, 'Back', 'pad');
  }

  private repeats(direction: Direction, player?: number): number {
    if (this.isClicked(direction, player)) return 1;
    const fires = (ticks: number): boolean => ticks === 1 || (ticks > REPEAT.after && ticks % REPEAT.every === 0);
    return Number(this.heldTicks.some((held, one) => (player ?? one) === one && fires(held[direction])));
  }
}
