import { Base } from '../../define/base-ids.js';
import type { CompiledAnimation } from '../../define/compile/animations.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import type { Place } from '../../define/problems.js';
import { isCurrent } from '../commands.js';

const JUMPS: readonly number[] = [Base.jump, Base.jumpForward, Base.jumpBack, Base.fall];

/** What goes wrong if nothing can touch a fighter in this state. Undefined where that may well be meant. */
function harmIn({ id, type, stance, guard, neutral, defences }: CompiledState): string | undefined {
  if (defences.some((defence) => defence.type === 'invulnerable')) return undefined;
  if (type === 'hitReceive' && stance !== 'lying') return `${guard ? 'attacks on a guard miss' : 'combos drop'} there`;
  return neutral || JUMPS.includes(id) ? 'nothing can hit the fighter there' : undefined;
}

/** `any frame`, `frame 2`, or undefined if all is well. A flight may end in frames that rule out a juggle. */
function bareFrames({ frames }: CompiledAnimation, inAir: boolean): string | undefined {
  const bare = frames.flatMap(({ hurt }, index) => (hurt.length === 0 ? [index] : []));
  if (bare.length === frames.length) return 'any frame';
  return bare.length === 0 || inAir ? undefined : `frame${bare.length > 1 ? 's' : ''} ${bare.join(', ')}`;
}

function animationsOf({ componentSets, program }: CompiledState): string[] {
  return componentSets.flatMap(({ animation, animationEvent }) => {
    if (!animationEvent) return animation ?? [];
    return program.outfits.map(({ animationEvents }) => animationEvents.get(animationEvent) ?? animationEvent);
  });
}

/** Warns once of each animation that leaves a fighter without hurt boxes where attacks are meant to land. */
export function checkHurtBoxes(program: Program, root: Place): void {
  const warned = new Set<CompiledAnimation>();
  const reactionsFirst = program.states.toSorted(
    (a, b) => Number(b.type === 'hitReceive') - Number(a.type === 'hitReceive'),
  );
  for (const state of reactionsFirst.filter(isCurrent)) {
    const harm = harmIn(state);
    for (const name of harm ? animationsOf(state) : []) {
      const animation = program.animations[program.animationByName.get(name) ?? -1];
      const bare = animation && !warned.has(animation) && bareFrames(animation, state.stance === 'air');
      if (!bare) continue;
      warned.add(animation);
      root
        .within({ module: state.module, state: state.id, stateName: state.name })
        .warn(`its animation "${animation.name}" has no hurt box on ${bare}, so ${harm}`);
    }
  }
}
