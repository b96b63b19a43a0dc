import type { Program } from '../../define/compile/program.js';

// The fields of layout.ts whose limits let them take less than a word. A value beyond its range would wrap around.

/** The most that a half holds. */
const MOST = 65_535;

const REFS = ['owner', 'caster', 'root', 'host', 'support', 'boundTo', 'interrupted'] as const;
/** Within `LIMITS`, or the range of the option that sets them. */
const LIMITED = ['historyLength', 'historyTop', 'chordPattern', 'struckFighters', 'fallTime'] as const;
const RATES = ['partTick', 'shoveDrag', 'dragX', 'dragZ', 'animationSpeed'] as const;
/** Positions in the content, which `checkRoom` keeps in range. */
const IN_MATCH = ['programIndex', 'skin', 'addonsOf', 'stateKey', 'previousState', 'travelTo'] as const;
const IN_ANIMATIONS = ['animation', 'fadeAnimation', 'frameIndex', 'struckFrame', 'fadeFrame'] as const;
const IN_STATE = ['contactSet', 'attackNumber', 'unfinished'] as const;

export const NARROW_IN_ACTOR = {
  halves: [...REFS, ...LIMITED, ...RATES, ...IN_MATCH, ...IN_ANIMATIONS, ...IN_STATE],
  bytes: [
    'team',
    'facing',
    'stanceBit',
    'moveCount',
    'buffered',
    'chordTicks',
    'openGroups',
    'renderPosition',
    'renderPriority',
  ],
} as const;

export const NARROW_IN_FIGHTER = {
  halves: ['assistTicks', 'rawInput', 'heldInput', 'previousInput', 'attacker'],
  bytes: ['role', 'pushedBy', 'holder', 'held', 'newestDirection'],
} as const;

function check(count: number, what: string): void {
  if (count >= MOST) throw new RangeError(`there are ${count} ${what}, and a match has room for ${MOST - 1}`);
}

/** Refuses content that the memory could not point into. */
export function checkRoom(programs: readonly Program[]): void {
  check(programs.flatMap(({ states }) => states).length, 'states in all');
  check(programs.flatMap(({ animations }) => animations).length, 'animations in all');
  for (const { name, states, animations } of programs) {
    for (const clip of animations) check(clip.frames.length, `frames in ${name}'s animation "${clip.name}"`);
    for (const { id, ticking, attacks, componentSets } of states)
      check(Math.max(ticking.length, attacks.length, componentSets.length), `addons in ${name}'s state ${id}`);
  }
}
