import type { CompiledState } from '../../define/compile/program.js';
import { staticTarget } from '../../define/graph.js';
import type { Target } from '../../define/target.js';
import { curveById, isCurve } from '../../define/timeline.js';
import type { Variable } from '../../define/variable.js';
import { fromFixed } from '../../math/fixed.js';
import { CURVED, FROZEN, LEFTWARD, SOURCE, TIME, UNTIL_LANDING, VERTICAL } from '../../sim/body/moves.js';
import { readVariable } from '../../sim/body/variables.js';
import type { Entity } from '../../sim/entity.js';
import { WORDS_PER_MOVE } from '../../sim/memory/shape.js';

export type Fact = readonly [name: string, value: string];

/** A movement that is running on an actor. */
export interface Motion {
  readonly label: string;
  /** Pixels per tick: one for each tick of a timeline, or the only one. */
  readonly speeds: readonly number[];
  /** The index of the speed that plays next. */
  readonly time: number;
}

/** `1100 Jab` */
export const stateLabel = ({ id, name }: { readonly id: number; readonly name: string }): string =>
  `${id} ${name}`.trim();

/** A definition's value, much as its author wrote it. */
function describe(value: unknown, nested = false): string {
  if (typeof value === 'function') return 'function';
  if (isCurve(value)) return `timeline of ${value.ticks}`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  const text = fields.map(([name, field]) => `${name}: ${describe(field, true)}`).join(', ');
  return nested ? `{ ${text} }` : text || 'default';
}

/** The state's starting components, with its groups' share, and its addons. */
export function componentsOf({ componentSets, addons, program }: CompiledState): Fact[] {
  const { contact, ...components } = componentSets[0]?.source ?? {};
  const triggers = Object.entries(contact ?? {}).flatMap(([surface, target]: [string, Target | undefined]): Fact[] => {
    const to = target === undefined ? undefined : staticTarget(program, target);
    return to ? [[`contact.${surface}`, stateLabel(to)]] : [];
  });
  const given = Object.entries(components).filter(([, value]) => value !== undefined);
  const named: Fact[] = addons.length > 0 ? [['addons', addons.map(({ name }) => name).join(', ')]] : [];
  return [...given.map(([name, value]): Fact => [name, describe(value)]), ...triggers, ...named];
}

function speedsOf(curve: number, factor = 1): number[] {
  const { speeds, ticks } = curveById(curve);
  return Array.from(speeds.subarray(0, ticks), (speed) => fromFixed(Math.trunc(speed * factor)));
}

function fallOf({ fallCurve, fallFrozen, fallSpeed, fallTime, gravity }: Entity): Motion {
  const frozen = fallFrozen ? ', frozen' : '';
  if (fallCurve === 0)
    return { label: `Fall, +${fromFixed(gravity)} a tick${frozen}`, speeds: [fromFixed(fallSpeed)], time: 0 };
  const speeds = speedsOf(fallCurve, fromFixed(gravity));
  return { label: `Fall${frozen}`, speeds, time: Math.min(fallTime, speeds.length - 1) };
}

/** Timelines, constant speeds and gravity. */
export function motionsOf(entity: Entity): Motion[] {
  const moves = Array.from({ length: entity.moveCount }, (_, i): Motion => {
    const move = entity.moves.subarray(i * WORDS_PER_MOVE);
    const [flags] = move;
    const axis = flags & VERTICAL ? 'Z' : flags & LEFTWARD ? 'X left' : 'X right';
    return {
      label: [axis, flags & UNTIL_LANDING && 'until landing', flags & FROZEN && 'frozen'].filter(Boolean).join(', '),
      speeds: flags & CURVED ? speedsOf(move[SOURCE]) : [fromFixed(move[SOURCE])],
      time: move[TIME],
    };
  });
  return entity.falling ? [...moves, fallOf(entity)] : moves;
}

/** Its variables, those that it shares with its team or the match, and the payload of its state. */
export function variablesOf(entity: Entity): Fact[] {
  const { program, state, payload } = entity;
  const fact = (variable: Variable): Fact => [
    variable.scope ? `${variable.name} (${variable.scope})` : variable.name,
    String(fromFixed(readVariable(entity, variable))),
  ];
  return [
    ...[...program.variables, ...program.sharedVariables].map(fact),
    ...state.payloadKeys.map((name, i): Fact => [`payload.${name}`, String(fromFixed(payload[i]))]),
  ];
}

/** The gauges that its character and modules declare. */
export function gaugesOf(entity: Entity): Fact[] {
  return entity.program.gauges.map(({ variable, label, max, unit = '' }) => {
    const value = fromFixed(readVariable(entity, variable));
    return [label, `${value}${unit}${max === undefined ? '' : ` / ${max}${unit}`}`];
  });
}

export function attachmentsOf({ world, ref }: Entity): Entity[] {
  return world.actors.filter((other) => other.live && other.program.kind === 'attachment' && other.host === ref);
}
