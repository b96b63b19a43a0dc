import { breakPatterns } from '../../define/compile/combat.js';
import { stancesOf } from '../../define/compile/commands.js';
import type { Program } from '../../define/compile/program.js';
import type { CharacterOptions } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import type { Place } from '../../define/problems.js';
import type { Command, Module } from '../../define/state.js';
import { StateIndex } from '../../define/state-index.js';
import { membersOf } from '../../define/validate/schema.js';
import { maskOf, STANCES } from '../../define/vocabulary.js';
import { countBits } from '../../input/bits.js';
import { type Button, buttonsFrom, USUAL_BUTTONS } from '../../input/buttons.js';
import { type Pattern, parsePattern } from '../../input/pattern.js';

interface Claim {
  readonly module: string;
  readonly field: string;
  readonly command: Command;
  readonly pattern: Pattern;
  readonly stances: number;
}

/** Commands that cannot be read are left to the validation of each character. */
function claimsOf(modules: readonly Module[], names: readonly Button[], game: Game): Claim[] {
  return modules.flatMap(({ name: module, commands }) =>
    membersOf(commands).flatMap((command, i) => {
      const pattern = parsePattern(String(command?.input), names, game.buttons);
      if (typeof pattern === 'string') return [];
      const stances = stancesOf(pattern, maskOf(STANCES, command.stance ?? 'standing'));
      return [{ module, field: `commands[${i}].input`, command, pattern, stances }];
    }),
  );
}

/** Two conditions may exclude each other, so such a pair is no clash. */
function clash(a: Claim, b: Claim): boolean {
  const sameMoment = (a.stances & b.stances) !== 0 && (a.command.needs ?? 'ability') === (b.command.needs ?? 'ability');
  return (
    a.module !== b.module && a.pattern.text === b.pattern.text && sameMoment && !(a.command.when && b.command.when)
  );
}

function checkIds(earlier: readonly Module[], later: readonly Module[], root: Place): void {
  const taken = new StateIndex(earlier);
  for (const { source, module } of new StateIndex(later).states) {
    const other = taken.find(source.id);
    if (!other || source.override) continue;
    root
      .within({ module, state: source.id, stateName: source.name })
      .at('id')
      .error(`the game's "${other.path}" has this id too. Give one of them another, or set override: true`);
  }
}

function checkButtonsOf(pattern: Pattern, game: Game, place: Place): void {
  const present = game.buttons.reduce((mask, { bit }) => mask | bit, 0);
  if (pattern.groups.every(({ mask, count }) => countBits(mask & present) >= count)) return;
  const names = game.buttons.map(({ name }) => name).join(', ');
  const lacking = USUAL_BUTTONS.filter(({ bit }) => bit & pattern.buttons & ~present).map(({ name }) => name);
  place.warn(
    `"${pattern.text}" cannot be entered with the game's buttons (${names}), as none is ${lacking.join(' or ')}. Give it another input`,
  );
}

/** The base module's commands are left out: a game without tag teams needs no buttons for them. */
function checkReach(claims: readonly Claim[], game: Game, root: Place): void {
  for (const { module, field, pattern } of claims) checkButtonsOf(pattern, game, root.within({ module }).at(field));
}

export function checkThrowBreaks({ states }: Program, game: Game, root: Place): void {
  for (const { module, id, name, attacks } of states) {
    for (const { grab } of attacks) {
      if (!grab?.breakPattern) continue;
      const place = root.within({ module, state: id, stateName: name }).at('addons.grab.break.input');
      checkButtonsOf(breakPatterns.get(grab.breakPattern), game, place);
    }
  }
}

/** The game's modules against each other. */
export function checkSharedModules(game: Game, root: Place): void {
  for (const [i, module] of game.modules.entries()) checkIds(game.modules.slice(0, i), [module], root);
  const claims = claimsOf(game.modules, game.buttons, game);
  checkReach(claims, game, root);
  for (const [i, claim] of claims.entries()) {
    const other = claims.slice(0, i).find((earlier) => clash(earlier, claim));
    if (!other) continue;
    const place = root.within({ module: claim.module }).at(claim.field);
    const cause = `module "${other.module}" has the command "${claim.pattern.text}" too`;
    if (claim.command.when || other.command.when) place.warn(`${cause}. The one with a condition wins while it holds`);
    else place.error(`${cause}, so only one could ever come out. Give one of them another input`);
  }
}

/** A character's modules against those that it gets from the game. */
export function checkOwnModules(options: CharacterOptions, shared: readonly Module[], game: Game, root: Place): void {
  const own = options.modules ?? [];
  checkIds(shared, own, root);
  const claims = claimsOf(own, buttonsFrom(options.buttons), game);
  const taken = claimsOf(shared, game.buttons, game);
  checkReach(claims, game, root);
  for (const claim of claims) {
    const other = taken.find((each) => clash(each, claim));
    if (!other) continue;
    root
      .within({ module: claim.module })
      .at(claim.field)
      .warn(
        `the game's module "${other.module}" has the command "${claim.pattern.text}" too. Give one of them another input, or list that module in withoutModules`,
      );
  }
}
