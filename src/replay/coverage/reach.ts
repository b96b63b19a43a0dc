import type { CompiledState, Program } from '../../define/compile/program.js';
import { staticTarget } from '../../define/graph.js';
import { STANCE_BIT } from '../../define/vocabulary.js';
import { ID_STRIDE } from '../../sim/entity.js';
import type { Entry } from '../../sim/event-log.js';
import type { Contact } from '../../sim/hits/contact.js';
import { type Match, worldOf } from '../../sim/match.js';
import { withDependencies } from '../../sim/setup.js';
import type { World } from '../../sim/world.js';
import { commandItem, commandsOf, type Item, keyOf, resultItem, stateItem } from './items.js';

const CONTACTS: readonly string[] = ['hit', 'block', 'throw'];

/** The cases of an attack's `results` that a contact is one of. */
function casesOf({ outcome, stanceBit, counter, hitBoxTag, hurtBoxTag }: Contact): string[] {
  if (outcome === 'throw') return ['throw'];
  if (outcome === 'block') return stanceBit === STANCE_BIT.air ? ['block', 'airBlock'] : ['block'];
  if (outcome !== 'hit') return [];
  const stances = (['air', 'crouching', 'lying'] as const).filter((name) => STANCE_BIT[name] === stanceBit);
  const boxes = [hitBoxTag, hurtBoxTag].filter(Boolean).map((tag) => `box ${tag}`);
  return ['hit', ...stances, ...(counter ? ['counter'] : []), ...boxes];
}

/** Collects what matches reach, as the keys of items by the name of the character. */
export class Reach {
  readonly reached = new Map<string, Set<string>>();

  add(character: string, keys: Iterable<string>): void {
    const own = this.reached.get(character) ?? new Set();
    for (const key of keys) own.add(key);
    this.reached.set(character, own);
  }

  /** Starts to follow a match. Call the function that it returns after each step. */
  follow(match: Match): () => void {
    const world = worldOf(match);
    /** The throw that each fighter last caught somebody with. */
    const holds = new Map<number, readonly [CompiledState, Contact['attack']]>();
    const entered = new Map<number, CompiledState>();
    for (const { live, state, id } of world.actors) if (live) this.note(world, state.program, id, stateItem(state));
    world.onHooks = ({ id }, owner, entering) => {
      if (!entering || !('program' in owner)) return;
      entered.set(id, owner);
      this.note(world, owner.program, id, stateItem(owner));
    };
    return () => {
      const events = world.events.entries.slice(0, world.events.length);
      for (const event of events) {
        const program = entered.get(event.actor)?.program;
        if (event.type === 'state' && program)
          this.noteCommand(world, world.fighters[event.actor]?.program ?? program, event);
        const hold = event.type === 'throwBreak' && holds.get(event.other);
        if (hold) this.note(world, hold[0].program, event.other, resultItem(...hold, 'break'));
      }
      // The list of contacts is this tick's only if something has connected.
      if (!events.some(({ type }) => CONTACTS.includes(type))) return;
      for (const contact of world.contacts.all.slice(0, world.contacts.length)) {
        const { attack, attacker, outcome } = contact;
        const state = world.states.find(({ attacks }) => attacks.includes(attack));
        if (!state) continue;
        if (outcome === 'throw') holds.set(attacker.id, [state, attack]);
        // A projectile that is spent has given up its slot, and its id with it.
        const actor = attacker.live
          ? attacker.id
          : (events.find((one) => CONTACTS.includes(one.type) && one.other === contact.victim.id)?.actor ?? -1);
        for (const result of casesOf(contact))
          this.note(world, state.program, actor, resultItem(state, attack, result));
      }
    };
  }

  /** Of several commands with the input, it was the one that leads there, or else one that leads there by a selector. */
  private noteCommand(world: World, running: Program, { actor, cause, name, to }: Entry): void {
    if (cause !== 'command' && cause !== 'cancel') return;
    const alike = running.forms.flatMap((program) =>
      commandsOf(program)
        .filter(({ pattern }) => pattern.text === name)
        .map((command) => ({ program, command, target: staticTarget(program, command.to) })),
    );
    const chosen =
      alike.find(({ program, target }) => target?.id === to && program === running) ??
      alike.find(({ target }) => target?.id === to) ??
      alike.find(({ command, target }) => target?.selector || command.toIndex < 0);
    if (chosen) this.note(world, chosen.program, actor, commandItem(chosen.program, chosen.command));
  }

  /** A state that a victim has borrowed counts for its author, and a spawned actor's for the fighter behind it. */
  private note({ fighters }: World, author: Program, actor: number, item: Item): void {
    const writes = ({ program }: { program: Program }): boolean => withDependencies(program.forms).includes(author);
    const stem = fighters[actor % ID_STRIDE];
    const owner = stem && writes(stem) ? stem : fighters.find(writes);
    if (owner) this.add(owner.program.forms[0].name, [keyOf(item)]);
  }
}
