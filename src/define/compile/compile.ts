import type { Usable } from '../addon.js';
import type { Animation } from '../animation.js';
import { deepFreeze } from '../freeze.js';
import { type Names, Place, type Problem } from '../problems.js';
import type { Group, Module, Selector, State } from '../state.js';
import { StateIndex } from '../state-index.js';
import { didYouMean } from '../suggest.js';
import { checkDefinition, checkModules } from '../validate/definitions.js';
import { isRecord } from '../validate/schema.js';
import { checkGroup, checkState } from '../validate/states.js';
import type { Variable } from '../variable.js';
import type { ActorKind } from '../vocabulary.js';
import { compileAnimation, indexAnimations } from './animations.js';
import { CommandCompiler } from './commands.js';
import { type CompiledCommand, type CompiledGroup, type CompiledState, type Program, programOf } from './program.js';
import { compileState, tableOf, usablesOf } from './states.js';
import { type AnyOptions, outfitsOf, traitsOf } from './traits.js';
import { checkCompiled } from './warnings.js';

const STILL: Readonly<Record<string, Animation>> = { idle: { frames: [{ ticks: 1 }] } };

/** The name checks of a definition, for validation and for what hooks pass while it runs. */
export function namesOf({ index, animationByName }: Pick<Program, 'index' | 'animationByName'>): Names {
  return {
    target: (target) => index.problemWith(target),
    animation: (name) =>
      animationByName.has(name) ? undefined : `unknown animation "${name}".${didYouMean(name, animationByName.keys())}`,
  };
}

/** Validates a definition, throwing all its errors at once, and compiles it. */
export function compile(
  kind: ActorKind,
  options: AnyOptions,
  modules: readonly Module[],
): { program: Program; warnings: readonly Problem[] } {
  const animations =
    isRecord(options.animations) && Object.keys(options.animations).length > 0 ? options.animations : STILL;
  const index = new StateIndex(modules);
  const animationByName = indexAnimations(Object.keys(animations));
  const place = new Place(
    { character: String(options.name ?? `(unnamed ${kind})`) },
    namesOf({ index, animationByName }),
  );

  const surroundings = { kind, index, every: options.every ?? 1 };
  checkDefinition(kind, options, place);
  checkModules(modules, place);
  index.checkIds(place);
  for (const group of index.groups) checkGroup(group, surroundings, place);
  for (const state of index.states) checkState(state, surroundings, place);
  place.throwIfInvalid();

  const usables = new Set<Usable>([
    ...modules.flatMap((module) => [...(module.variables ?? []), ...(module.uses ?? [])]),
    ...index.states.flatMap(usablesOf),
  ]);
  const declared = [...usables].flatMap((usable) => ('kind' in usable ? [usable] : []));
  const variables = declared.filter((usable): usable is Variable => usable.kind === 'variable');
  const commands = new CommandCompiler(index);
  const states: CompiledState[] = [];
  const commandsByPattern: CompiledCommand[][] = [];
  const heldPatterns = Array.from({ length: 10 }, (): number[] => []);
  const program: Program = {
    kind,
    name: options.name,
    options: deepFreeze(options),
    modules,
    art: options.art,
    index,
    states,
    groups: compileGroups(index),
    animations: Object.entries(animations).map(([name, animation]) => compileAnimation(name, animation)),
    animationByName,
    outfits: outfitsOf(options),
    variables,
    variableSlots: new Map(variables.map((variable, slot) => [variable, slot])),
    patterns: commands.patterns,
    commandsByPattern,
    heldPatterns,
    firesWithoutControl: modules.some((module) =>
      module.commands?.some(({ needs }) => needs === 'nothing' || needs === 'moveContact'),
    ),
    moduleHandlers: modules.flatMap(({ name, on }) => (on ? [{ module: name, handlers: tableOf([on]) }] : [])),
    dependencies: declared.flatMap((usable) => (usable.kind === 'variable' ? [] : [programOf(usable)])),
    // Last, as V8 gives objects that begin with a spread differing shapes, which slows every read.
    ...traitsOf(kind, options, index),
    warnings: place.problems,
  };

  for (const entry of index.states) states.push(compileState(entry, program, commands));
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

function compileGroups(index: StateIndex): CompiledGroup[] {
  const resuming = index.groups.filter((group) => group.source.resume);
  return index.groups.map((group) => ({
    source: group.source,
    path: group.path,
    initial: group.source.initial ?? (group.source.states[0] as State | Selector | Group),
    resumeSlot: resuming.indexOf(group),
  }));
}
