import type { Game } from '../../define/game.js';
import { StateIndex } from '../../define/state-index.js';
import { BUTTON_NAMES, Input } from '../../input/bits.js';
import { type Button, type ButtonSlot, USUAL_BUTTONS } from '../../input/buttons.js';
import { parsePattern } from '../../input/pattern.js';
import { type AttackName, byWords } from '../names/attacks.js';
import { wordsOf } from '../names/words.js';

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
  /** Whether the attack's name gave the strength, and not the button that was left for it. */
  readonly isStrengthNamed: boolean;
}

/** What a character has already, when it is drafted again. */
export interface Existing {
  readonly ids: readonly number[];
  /** One for each of its commands. `animation` is what the state plays, if the draft may have made it. */
  readonly moves: readonly (Pick<AttackName, 'stance'> & { id: number; input: string; animation?: string })[];
}

/** An attack that wants an input. It need not have art. */
type Wish = Omit<AttackName, 'animation'> & { readonly animation?: string };

/** The strength that all of some slots have, if they agree. */
function strengthAmong(slots: readonly ButtonSlot[]): Strength | undefined {
  const [only, ...others] = new Set(slots.map((slot) => ATTACK_SLOTS.indexOf(slot) % 3));
  return others.length === 0 && only >= 0 ? (only as Strength) : undefined;
}

/** A button's name says what it is for as an animation's does: `Kick`, `Heavy`, `Special`. */
const purposeOf = ({ name }: Button): AttackName => byWords(name, wordsOf(name));

/** The buttons, inputs and state ids that a game leaves to a new fighter. Each is given out once. */
export class Controls {
  private readonly buttons: readonly Button[];
  private readonly inputs = new Set<string>();
  private readonly ids: Set<number>;

  /** With `existing`, its moves keep their ids and inputs, and new ones keep clear of them. */
  constructor(
    private readonly game?: Game,
    private readonly existing?: Existing,
  ) {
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
    for (const id of existing?.ids ?? []) this.ids.add(id);
    for (const { input, stance } of existing?.moves ?? []) this.inputs.add(this.keyOf(input, stance));
  }

  /** The move that an animation has already. */
  pinned(animation: string | undefined): Existing['moves'][number] | undefined {
    return animation === undefined ? undefined : this.existing?.moves.find((move) => move.animation === animation);
  }

  /** The first free id from `wanted` on. */
  takeId(wanted: number): number {
    let id = wanted;
    while (this.ids.has(id)) id++;
    this.ids.add(id);
    return id;
  }

  /** The plainest input that is left for an attack. Undefined if there is none. */
  takeInput(wish: Wish): Binding | undefined {
    const { animation, stance, slots, special } = wish;
    const ranked = this.bySuitability(wish);
    const buttons = ranked.map(({ button }) => button);
    const kept = this.pinned(animation);
    if (kept) {
      const [, prefix = '', name = ''] = /^(\d*)(.*)$/.exec(kept.input) ?? [];
      return {
        ...this.bindingOf(prefix, buttons.find((button) => button.name === name) ?? buttons[0], slots),
        input: kept.input,
      };
    }
    const plain = buttons.filter((button) => !purposeOf(button).special);
    const directions = ['', ...DIRECTIONS[stance]];
    // An attack that is called heavy takes a direction before it takes a light button.
    const suited =
      strengthAmong(slots) === undefined
        ? []
        : ranked.flatMap(({ button, rank }) => (rank < 2 * slots.length ? button : []));
    const choices = [
      ...(special
        ? []
        : directions.map((prefix) => ({ prefix, usable: suited.filter((button) => plain.includes(button)) }))),
      // A normal takes a button that is meant for specials only where the others have run out.
      ...(special ? [] : directions.map((prefix) => ({ prefix, usable: plain.length > 0 ? plain : buttons }))),
      ...MOTIONS.map((prefix) => ({ prefix, usable: buttons })),
    ];
    for (const { prefix, usable } of choices) {
      const button = usable.find(({ name }) => this.isFree(prefix + name, stance));
      if (!button) continue;
      this.inputs.add(this.keyOf(prefix + button.name, stance));
      return this.bindingOf(prefix, button, slots);
    }
    return undefined;
  }

  private bindingOf(prefix: string, button: Button, slots: readonly ButtonSlot[]): Binding {
    const named = prefix.length > 1 ? undefined : strengthAmong(slots);
    const strength = named ?? (prefix.length > 1 ? 2 : this.strengthOf(button));
    return { input: prefix + button.name, strength, isStrengthNamed: named !== undefined };
  }

  /** First a button that is called like the attack, then one whose name or else slot suits it, then the rest. */
  private bySuitability({ animation = '', slots, special }: Wish): { button: Button; rank: number }[] {
    const words = wordsOf(animation);
    const isKick = (some: readonly ButtonSlot[]) => some.length > 0 && some.every((slot) => slot.endsWith('K'));
    const rank = (button: Button): number => {
      const [own, purpose] = [wordsOf(button.name), purposeOf(button)];
      if (own.length > 0 && own.every((word) => words.includes(word))) return isKick(purpose.slots) ? -4 : -3;
      if (special && purpose.special) return -2;
      const meant =
        purpose.slots.length > 0 ? purpose.slots : ATTACK_SLOTS.filter((slot) => Input[slot] === button.bit);
      const place = slots.findIndex((slot) => meant.includes(slot));
      if (place >= 0) return isKick(slots) && !isKick(meant) ? slots.length + place : place;
      // Failing all that, a punch keeps to the punches, and a kick to the kicks.
      return 2 * slots.length + (slots.length > 0 && isKick(meant) !== isKick(slots) ? 1 : 0);
    };
    return this.buttons.map((button) => ({ button, rank: rank(button) })).sort((a, b) => a.rank - b.rank);
  }

  isFree(input: string, stance: AttackName['stance']): boolean {
    return !this.inputs.has(this.keyOf(input, stance));
  }

  /** A motion works standing and crouching alike. */
  private keyOf(input: string, stance: AttackName['stance']): string {
    return `${stance === 'crouching' && /^\d\d/.test(input) ? 'standing' : stance} ${input.toUpperCase()}`;
  }

  /** Where its name does not tell, a list of names runs from light to heavy, and otherwise the slot tells. */
  private strengthOf(button: Button): Strength {
    const named = strengthAmong(purposeOf(button).slots);
    if (named !== undefined) return named;
    if (Array.isArray(this.game?.options.buttons)) return Math.min(2, this.buttons.indexOf(button)) as Strength;
    return (BUTTON_NAMES.findIndex((slot) => Input[slot] === button.bit) % 3) as Strength;
  }
}
