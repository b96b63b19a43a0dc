import { type Button, type ButtonNames, buttonsFrom, USUAL_BUTTONS } from '../../input/buttons.js';
import type { Usable } from '../addon.js';
import type { Animation } from '../animation.js';
import { type Fallbacks, startingIn } from '../fallbacks.js';
import { deepFreeze } from '../freeze.js';
import { DEFAULT_TIMINGS, type Game, type Timings } from '../game.js';
import type { HitRules } from '../hit.js';
import { mediaOf } from '../media.js';
import { type Names, Place, type Problem } from '../problems.js';
import { buttonNames } from '../settings.js';
import type { Module } from '../state.js';
import { StateIndex } from '../state-index.js';
import { didYouMean } from '../suggest.js';
import { checkDefinition } from '../validate/definitions.js';
import { checkModule, checkModuleNames } from '../validate/modules.js';
import { isRecord } from '../validate/schema.js';
import { checkGroup, checkState } from '../validate/states.js';
import type { Variable } from '../variable.js';
import { type ActorKind, isReaction, STANCES } from '../vocabulary.js';
import { compileAnimation, indexAnimations } from './animations.js';
import { CommandCompiler } from './commands.js';
import { compileComponents } from './components.js';
import { compileGroups } from './groups.js';
import { compileModules } from './modules.js';
import { type CompiledCommand, type CompiledForm, type CompiledState, type Program, programOf } from './program.js';
import { compileState, isComponents, tableOf, usablesOf } from './states.js';
import { type AnyOptions, outfitsOf, traitsOf } from './traits.js';
import { checkCompiled } from './warnings.js';

export interface Compiled {
  readonly program: Program;
  readonly warnings: readonly Problem[];
}

/** What a fighter gets from the base module and from its game. */
interface Surroundings {
  readonly game?: Game;
  readonly style?: string;
  readonly hitRules?: HitRules;
  readonly timings?: Timings;
  readonly fallbacks?: Fallbacks;
}

const FIRST_FORM: CompiledForm = { name: undefined, pickable: true, keepBetweenRounds: false, isVariant: true };
const STILL: Readonly<Record<string, Animation>> = { idle: { frames: [{ ticks: 1 }] } };

/** The name checks of a definition, for validation and for what hooks pass while it runs. */
export function namesOf({ index, animationByName }: Pick<Program, 'index' | 'animationByName'>): Names {
  return {
    target: (target) => index.problemWith(target),
    animation: (name) =>
      animationByName.has(name) ? undefined : `unknown animation "${name}".${didYouMean(name, animationByName.keys())}`,
  };
}

/** Names that are wrong are reported once, for the option that has them. */
function usableButtons(names: ButtonNames | undefined): readonly Button[] {
  const place = new Place({ character: '' });
  if (names !== undefined) buttonNames(names, place);
  return place.errorCount > 0 ? USUAL_BUTTONS : buttonsFrom(names);
}

/** Validates a definition, throwing all its errors at once, and compiles it. */
export function compile(
  kind: ActorKind,
  options: AnyOptions,
  modules: readonly Module[],
  { game, style, hitRules, timings = DEFAULT_TIMINGS, fallbacks }: Surroundings = {},
): Compiled {
  const animations =
    isRecord(options.animations) && Object.keys(options.animations).length > 0 ? options.animations : STILL;
  const index = new StateIndex(modules);
  const animationByName = indexAnimations(Object.keys(animations));
  const frameCount = (name: string) => (Object.hasOwn(animations, name) ? animations[name]?.frames?.length : undefined);
  const names = { ...namesOf({ index, animationByName }), frameCount };
  const place = new Place({ character: String(options.name ?? `(unnamed ${kind})`) }, names);
  const ownButtons = usableButtons(options.buttons);
  const buttons = game && game.buttons !== USUAL_BUTTONS ? game.buttons : ownButtons;
  const fromGame = new Set(modules.filter((module) => game?.modules.includes(module)).map(({ name }) => name));
  const buttonsIn = (module: string) => (game && fromGame.has(module) ? game.buttons : ownButtons);
  const placeFor = (module: string): Place => place.withNames({ ...names, buttons: buttonsIn(module) });

  const surroundings = { kind, index, every: options.every ?? 1 };
  index.checkDepth(place);
  checkDefinition(kind, options, place);
  checkModuleNames(modules, place);
  for (const module of modules) checkModule(module, surroundings, placeFor(module.name));
  index.checkIds(place);
  for (const group of index.groups) checkGroup(group, surroundings, placeFor(group.module));
  for (const state of index.states) checkState(state, surroundings, placeFor(state.module));
  place.throwIfInvalid();

  const parts = compileModules(modules);
  const addonUses = parts.addons.flatMap(({ value }) => value.uses ?? []);
  const gauges = [...modules, options].flatMap((source) => source.gauges ?? []);
  const usables = new Set<Usable>([
    ...modules.flatMap((module) => [...(module.variables ?? []), ...(module.uses ?? [])]),
    ...index.states.flatMap(usablesOf),
    ...addonUses,
    ...gauges.map((gauge) => gauge.variable),
  ]);
  const declared = [...usables].flatMap((usable) => ('kind' in usable ? [usable] : []));
  const allVariables = declared.filter((usable): usable is Variable => usable.kind === 'variable');
  const variables = allVariables.filter(({ scope }) => !scope);
  const lent = new Set(index.states.filter(({ type }) => isReaction(type)).flatMap(usablesOf));
  const commands = new CommandCompiler(index, buttonsIn, buttons, kind === 'fighter' ? 'standing' : STANCES);
  const states: CompiledState[] = [];
  const commandsByPattern: CompiledCommand[][] = [];
  const heldPatterns = Array.from({ length: 10 }, (): number[] => []);
  const withoutControl = modules.flatMap(({ name, commands: own = [] }) =>
    own
      .filter(({ needs }) => needs === 'nothing' || needs === 'moveContact')
      .map(({ input }) => commands.parse(input, name)),
  );
  const forms: Program[] = [];
  const program: Program = {
    kind,
    name: options.name,
    options: deepFreeze(options),
    modules,
    art: options.art,
    media: mediaOf([options, ...[...modules].reverse()], options.art),
    gauges,
    hints: modules.flatMap(({ name: module, hints = [] }) =>
      hints.map((hint) => ({ ...hint, module, pattern: commands.parse(hint.input, module) })),
    ),
    game: game?.name,
    style,
    form: FIRST_FORM,
    forms,
    buttons,
    index,
    states,
    groups: compileGroups(index),
    animations: Object.entries(animations).map(([name, animation]) => compileAnimation(name, animation)),
    animationByName,
    outfits: outfitsOf(options),
    variables,
    sharedVariables: allVariables.filter(({ scope }) => scope),
    lentVariables: variables.filter((variable) => lent.has(variable)),
    variableSlots: new Map(variables.map((variable, slot) => [variable, slot])),
    patterns: commands.patterns,
    commandsByPattern,
    heldPatterns,
    firesWithoutControl: parts.allowing.length > 0 || withoutControl.length > 0,
    holdsWithoutControl: parts.allowing.length > 0 || withoutControl.some(({ trigger }) => trigger === 'hold'),
    moduleHandlers: modules.flatMap(({ name, on }) => (on ? [{ module: name, handlers: tableOf([on]) }] : [])),
    shared: parts,
    hitRules,
    timings,
    fallbacks: fallbacks ?? startingIn(index.states[0]?.source.id),
    hasPushFrames: Object.values(animations).some(({ frames }) => frames.some((frame) => frame.push)),
    dependencies: declared.flatMap((usable) => (usable.kind === 'variable' ? [] : [programOf(usable)])),
    // Last, as V8 gives objects that begin with a spread differing shapes, which slows every read.
    ...traitsOf(kind, options, index),
    warnings: place.problems,
  };

  forms.push(program);
  const sharedSets = [...modules.flatMap(({ uses = [] }) => uses), ...addonUses]
    .filter(isComponents)
    .map(compileComponents);
  for (const entry of index.states) states.push(compileState(entry, program, commands, sharedSets));
  const shared = modules.flatMap(({ name, commands: own }, depth) =>
    commands.compile(own, { kind: 'module', module: name, depth }),
  );
  for (const [position, pattern] of commands.patterns.entries()) {
    commandsByPattern.push(shared.filter((command) => command.patternIndex === position));
    for (const [stick, held] of heldPatterns.entries()) {
      if (pattern.trigger === 'hold' && pattern.sticks & (1 << stick)) held.push(position);
    }
  }

  checkCompiled(program, place);
  place.throwIfInvalid();
  return { program, warnings: deepFreeze(place.problems) };
}
