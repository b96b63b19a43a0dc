import { resultsOf } from '../combat.js';
import { BUILT_IN_SOUNDS, BUILT_IN_SPARKS } from '../media.js';
import type { Place } from '../problems.js';
import { didYouMean } from '../suggest.js';
import type { CompiledState, Program } from './program.js';

// Warnings about what is valid, but would do nothing.

/** A name may mean something to a view or to another character, so only a near miss is suspect. */
export function warnOfTypos(program: Program): (state: CompiledState, place: Place) => void {
  const { media, animationByName, outfits, animations } = program;
  const known = {
    sound: new Set([...BUILT_IN_SOUNDS, ...media.flatMap(({ sounds = {} }) => Object.keys(sounds))]),
    spark: new Set([...BUILT_IN_SPARKS, ...media.flatMap(({ sparks = {} }) => Object.keys(sparks))]),
    animation: new Set([...animationByName.keys(), ...outfits.flatMap((outfit) => [...outfit.animationEvents.keys()])]),
    'box tag': new Set(
      animations.flatMap(({ source }) =>
        source.frames.flatMap(({ hitTags = [], hurtTags = [] }) => [...hitTags, ...hurtTags]),
      ),
    ),
  };
  const check = (kind: keyof typeof known, name: string | false | undefined, place: Place): void => {
    const hint = !name || known[kind].has(name) ? '' : didYouMean(name, known[kind]);
    if (hint) place.warn(`there is no ${kind} "${name}".${hint}`);
  };
  return ({ componentSets, attacks, defences }, place) => {
    for (const { source } of componentSets) {
      const { event, fallback } = source.animationEvent ?? {};
      if (fallback === undefined) check('animation', event, place.at('components.animationEvent.event'));
    }
    for (const { type, options } of attacks) {
      for (const [path, result] of [['', options] as const, ...resultsOf(options)]) {
        const at = place.at(`addons.${type}${path && `.${path}`}`);
        check('sound', result.sound, at.at('sound'));
        check('spark', result.spark, at.at('spark'));
        check('animation', result.victimAnimation, at.at('victimAnimation'));
      }
      for (const tag of Object.keys(options.results?.boxes ?? {}))
        check('box tag', tag, place.at(`addons.${type}.results.boxes`));
    }
    for (const { type, boxes = [] } of defences)
      for (const tag of boxes) check('box tag', tag, place.at(`addons.${type}.boxes`));
  };
}

export const setsHitBoxes = ({ shapes, program }: CompiledState): boolean =>
  [...shapes, ...program.shared.shapes].some(({ hit }) => hit?.length);

/** Each option that means nothing to this kind of actor, with the reason. */
function idleOptions(state: CompiledState): [field: string, cause: string][] {
  const { program, componentSets, defences, attacks } = state;
  const { kind } = program;
  const found: [string, string][] = [];
  if (attacks.length === 0 && state.shapes.some(({ hit }) => hit?.length))
    found.push(['addons.boxes.hit', 'this state has no attack']);
  // A reaction is run by the fighter who borrows it.
  if (kind === 'fighter' || state.type === 'hitReceive') return found;
  if (state.meterCost > 0) found.push(['meterCost', 'only a fighter has meter; call self.owner.addMeter instead']);
  if (componentSets.some(({ extras }) => extras?.pushbox))
    found.push(['components.pushbox', 'only fighters push each other']);
  if (state.allowing.length > 0 && program.patterns.length === 0)
    found.push(['addons', `this ${kind} has no commands to cancel into`]);
  if (kind === 'attachment' || kind === 'rules') {
    const moves = componentSets.some((set) => set.moveX ?? set.moveZ ?? set.gravity ?? set.contact);
    if (moves)
      found.push([
        'components',
        kind === 'rules' ? 'rules have no body to move' : 'an attachment follows its host, and cannot move',
      ]);
  }
  if (!program.visible && componentSets.some(({ extras }) => extras?.look))
    found.push(['components.look', `this ${kind} has no animations, and is not drawn`]);
  if (kind !== 'attachment' && !program.breakable) {
    for (const { type } of defences) found.push([`addons.${type}`, 'only fighters and objects with health can be hit']);
  }
  if (program.animations.every(({ frames }) => frames.every(({ hit }) => hit.length === 0))) {
    const named = componentSets[0].animation !== undefined;
    if (attacks.length > 0 && !named && !setsHitBoxes(state))
      found.push(['addons.attack', `this ${kind} has no animation with a hit box`]);
  }
  return found;
}

export function warnOfIdleOptions(state: CompiledState, place: Place): void {
  for (const [field, cause] of idleOptions(state)) place.at(field).warn(`has no effect: ${cause}`);
}
