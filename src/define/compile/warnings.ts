import { transitionsOf } from '../graph.js';
import type { Place } from '../problems.js';
import { didYouMean } from '../suggest.js';
import type { CompiledAttack } from './combat.js';
import { setsHitBoxes, warnOfIdleOptions, warnOfTypos } from './ineffective.js';
import type { CompiledState, Program } from './program.js';

/** The checks that need the compiled tables. */
export function checkCompiled(program: Program, root: Place): void {
  const names = new Set<string>();
  for (const { name } of program.variables) {
    if (names.has(name)) root.at('variables').error(`two different variables are named "${name}"`);
    names.add(name);
  }
  let sources: Sources | undefined;
  const sourcesOf = (state: CompiledState): CompiledState[] => {
    sources ??= sourcesIn(program);
    return sources[state.index];
  };
  const tags = new Set(program.states.flatMap((state) => [...state.tags]));
  const checkNames = warnOfTypos(program);
  for (const state of program.states) {
    if (state.selector || program.index.find(state.id)?.index !== state.index) continue;
    const place = root.within({ module: state.module, state: state.id, stateName: state.name });
    checkNames(state, place);
    warnOfIdleOptions(state, place);
    const stranded = program.kind === 'fighter' ? whyItNeverLands(state, sourcesOf) : undefined;
    if (stranded) place.at('stance').warn(`this air state can never land: ${stranded}`);
    for (const attack of state.attacks) {
      if (attack.type !== 'impact' && !hasHitBox(state, attack)) {
        const during = attack.first > 0 || attack.last < 1e6 || attack.lastFrame < 1e6 ? ' during its window' : '';
        place
          .at(`addons.${attack.type}`)
          .warn(`the animation "${state.componentSets[0].animation}" has no hit box${during}`);
      }
    }
    for (const tag of state.addons.flatMap((addon) => addon.cancelsInto ?? [])) {
      // A shared module may name a tag that only some characters have, so only a near miss is suspect.
      const hint = typeof tag === 'string' && !tags.has(tag) ? didYouMean(tag, tags) : '';
      if (hint) place.at('addons.cancel').warn(`no state has the tag "${tag}".${hint}`);
    }
  }
}

function hasHitBox(state: CompiledState, attack: CompiledAttack): boolean {
  const { componentSets, program } = state;
  if (setsHitBoxes(state)) return true;
  const [{ animation: name, animationEvent }, ...later] = componentSets;
  // The animation is only known when the state names one and keeps it.
  if (name === undefined || animationEvent || later.some((set) => set.animation ?? set.animationEvent)) return true;
  const { frames, loopTo } = program.animations[program.animationByName.get(name) ?? 0];
  // At another speed, a window does not say which frames it covers.
  const isRetimed = componentSets.some((set) => set.animationSpeed !== undefined);
  const skipped = frames[componentSets[0].startFrame]?.start ?? 0;
  return frames.some(({ hit, start, ticks }, i) => {
    const showsLater = i === frames.length - 1 || (loopTo >= 0 && i >= loopTo);
    const first = start - skipped;
    const isTimely = isRetimed || (first <= attack.last && (showsLater || first + ticks > attack.first));
    return hit.length > 0 && isTimely && i >= attack.firstFrame && i <= attack.lastFrame;
  });
}

/** For each state by its position, the other states that lead to it. */
type Sources = readonly CompiledState[][];

function sourcesIn(program: Program): Sources {
  const sources = program.states.map((): CompiledState[] => []);
  for (const { from, to } of transitionsOf(program)) if (from !== to) sources[to.index].push(from);
  return sources;
}

function whyItNeverLands(
  state: CompiledState,
  sourcesOf: (state: CompiledState) => CompiledState[],
): string | undefined {
  if (state.stance !== 'air' || state.type === 'customHitReceive') return undefined;
  const sets = state.componentSets;
  if (sets.some((set) => set.extras?.stanceBit)) return undefined;
  const ownTargets = state.source.kind === 'state' && (state.source.targets ?? []).length > 0;
  if (ownTargets || state.onTick || state.addons.some((addon) => (addon.targets ?? []).length > 0)) return undefined;
  if (sets.some((set) => set.moveX?.onFinish || set.moveZ?.onFinish)) return undefined;
  if (!sets.some((set) => set.contact?.[0] !== undefined)) return 'it has no ground trigger, and no other way out';
  const sinks = ({ moveZ }: (typeof sets)[number]): boolean =>
    moveZ !== undefined && (moveZ.speed < 0 || !!moveZ.speedOf || !!moveZ.curve?.speeds.some((speed) => speed < 0));
  if (sets.some((set) => set.gravity || sinks(set))) return undefined;
  const [{ z, moveX, moveZ }] = sets;
  const stopsGravity = z === 'stop' || moveX?.otherAxis === 'stop' || moveZ?.existing === 'stop';
  const entries = stopsGravity ? [] : sourcesOf(state);
  const mayBeFalling = !stopsGravity && (entries.length === 0 || entries.some((from) => from.stance === 'air'));
  return mayBeFalling
    ? undefined
    : 'nothing brings it down; add the gravity component, with strength 0 if a hook steers it';
}
