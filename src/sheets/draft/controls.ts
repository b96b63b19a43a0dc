import type { Game } from '../../define/game.js';
import { StateIndex } from '../../define/state-index.js';
import { BUTTON_NAMES, Input } from '../../input/bits.js';
import { type Button, USUAL_BUTTONS } from '../../input/buttons.js';
import { parsePattern } from '../../input/pattern.js';
import type { AttackName } from '../names/attacks.js';

/** The slots after these call partners and taunt. */
const ATTACK_SLOTS = BUTTON_NAMES.slice(0, 6);
const MOTIONS = ['236', '214', '623', '421', '41236', '63214', '22'];
const DIRECTIONS = { standing: ['6', '4'], crouching: ['3'], air: ['2'] };

/** From light to heavy. */
export type Strength = 0 | 1 | 2;

/** How a player asks for an attack. */
export interface Binding {
  /** In a command's notation, with the game's name for the button. */
  readonly input: string;
  readonly strength: Strength;
}

/** The buttons, inputs and state ids that a game leaves to a new fighter. Each is given out once. */
export class Controls {
  private readonly buttons: readonly Button[];
  private readonly inputs = new Set<string>();
  private readonly ids: Set<number>;

  constructor(private readonly game?: Game) {
    const all = game?.buttons ?? USUAL_BUTTONS;
    const modules = game?.modules ?? [];
    this.ids = new Set(new StateIndex(modules).states.map(({ source }) => source.id));
    for (const { input } of modules.flatMap(({ commands = [] }) => commands)) {
      const pattern = parsePattern(input, all);
      if (typeof pattern === 'string') continue;
      for (const stance of Object.keys(DIRECTIONS)) this.inputs.add(`${stance} ${pattern.text}`);
    }
    const free = all.filter(({ name }) => !this.inputs.has(`standing ${name.toUpperCase()}`));
    const attacking = free.filter(({ bit }) => ATTACK_SLOTS.some((slot) => Input[slot] === bit));
    this.buttons = [attacking, free, all].find(({ length }) => length > 0) ?? all;
  }

  /** The first free id from `wanted` on. */
  takeId(wanted: number): number {
    let id = wanted;
    while (this.ids.has(id)) id++;
    this.ids.add(id);
    return id;
  }

  /** The plainest input that is left for an attack. Undefined if there is none. */
  takeInput({ stance, slots, special }: Omit<AttackName, 'animation'>): Binding | undefined {
    const suited = slots.flatMap((slot) => this.buttons.filter(({ bit }) => bit === Input[slot]));
    const prefixes = special ? MOTIONS : ['', ...DIRECTIONS[stance], ...MOTIONS];
    for (const prefix of prefixes) {
      const button = [...suited, ...this.buttons].find(({ name }) => this.isFree(prefix + name, stance));
      if (!button) continue;
      const input = prefix + button.name;
      this.inputs.add(this.keyOf(input, stance));
      return { input, strength: prefix.length > 1 ? 2 : this.strengthOf(button) };
    }
    return undefined;
  }

  isFree(input: string, stance: AttackName['stance']): boolean {
    return !this.inputs.has(this.keyOf(input, stance));
  }

  /** A motion works standing and crouching alike. */
  private keyOf(input: string, stance: AttackName['stance']): string {
    return `${stance === 'crouching' && /^\d\d/.test(input) ? 'standing' : stance} ${input.toUpperCase()}`;
  }

  /** A list of names runs from light to heavy; otherwise the slot tells. */
  private strengthOf(button: Button): Strength {
    if (Array.isArray(this.game?.options.buttons)) return Math.min(2, this.buttons.indexOf(button)) as Strength;
    return (BUTTON_NAMES.findIndex((slot) => Input[slot] === button.bit) % 3) as Strength;
  }
}
