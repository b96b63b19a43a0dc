import type { CompiledGroup, CompiledState, Program } from '../../define/compile/program.js';
import { roomFor } from '../../define/compile/shapes.js';
import { LIMITS } from '../../define/limits.js';
import type { Variable } from '../../define/variable.js';
import { BUTTON_COUNT, REMEMBERED_DIRECTIONS } from '../../input/history.js';
import { ActorRecord, FighterRecord, HeadRecord } from './layout.js';
import { checkRoom } from './narrow.js';
import type { Lengths } from './record.js';

export const WORDS_PER_MOVE = 3;
const BUFFERED_COMMANDS = 12;

export type ActorLengths = Lengths<typeof ActorRecord.lists>;

export const wordsOfShared = ({ scope }: Variable): number => (scope === 'team' ? LIMITS.teams : 1);

function most(programs: readonly Program[], measure: (program: Program) => number): number {
  return programs.reduce((max, program) => Math.max(max, measure(program)), 0);
}

const resumes = (group: CompiledGroup): boolean => group.resumeSlot >= 0;
const resumesOf = ({ groups }: Program): number =>
  groups.reduce((max, group) => Math.max(max, group.resumeSlot + 1), 0);
const historyOf = (program: Program): number => program.history;

function longestPayload(programs: readonly Program[], counts: (state: CompiledState) => boolean): number {
  return most(programs, ({ states }) =>
    states.filter(counts).reduce((max, state) => Math.max(max, state.payloadKeys.length), 0),
  );
}

const groupDepthOf = ({ states }: Program): number =>
  states.reduce((max, { groups }) => Math.max(max, groups.length), 0);

/**
 * Where everything lies in one match's memory: the head, then the fighters, then the slots of all other actors.
 * Lists are as long as the content needs, so a feature that nothing uses takes no room.
 */
export class Shape {
  readonly fighterActor: ActorLengths;
  readonly otherActor: ActorLengths;
  readonly fighter: Lengths<typeof FighterRecord.lists>;
  /** Those of reactions, and after them any other that a fighter may meet in a state of another's. */
  readonly lentVariables: readonly Variable[];
  readonly reactionVariables: number;
  readonly head: Lengths<typeof HeadRecord.lists>;
  /** Where each variable of the match lies in `head.shared`. A team's takes a word for each team, from there. */
  readonly sharedPositions = new Map<Variable, number>();
  private readonly headSize: number;
  private readonly fighterSize: number;
  private readonly otherSize: number;

  constructor(
    programs: readonly Program[],
    private readonly fighterCount: number,
    countsFailures: boolean,
  ) {
    checkRoom(programs);
    // One length for all: any slot may have to keep any actor's interrupted state.
    const payload = longestPayload(programs, () => true);
    const boxes = roomFor(
      programs.flatMap(({ states, shared }) => [...states, shared].flatMap(({ shapes }) => shapes)),
    );
    const lengthsFor = (group: readonly Program[], depth = most(group, groupDepthOf)): ActorLengths => ({
      moves: LIMITS.movements * WORDS_PER_MOVE,
      rates: LIMITS.rates,
      boxes,
      payload,
      effects: LIMITS.effects,
      delays: LIMITS.delays,
      delaySignals: LIMITS.delays,
      groupTimes: depth,
      groupVisits: depth,
      groupEffects: depth * LIMITS.effects,
      groupDelays: depth * LIMITS.delays,
      groupSignals: depth * LIMITS.delays,
      variables: most(group, (program) => program.variables.length),
      history: most(group, historyOf),
      resume: most(group, resumesOf),
      historyPayloads: most(group, historyOf) * longestPayload(group, (state) => state.returnable),
      resumePayloads: most(group, resumesOf) * longestPayload(group, (state) => state.groups.some(resumes)),
      buffer: most(group, (program) =>
        program.kind === 'fighter' || program.patterns.length > 0 ? BUFFERED_COMMANDS : 0,
      ),
    });
    const fighters = programs.filter((program) => program.kind === 'fighter');
    // A fighter may borrow a state of any program, with the groups around it.
    this.fighterActor = lengthsFor(fighters, most(programs, groupDepthOf));
    this.otherActor = lengthsFor(programs.filter((program) => program.kind !== 'fighter'));
    const ofReactions = new Set(programs.flatMap((program) => program.lentVariables));
    const foreign = fighters
      .flatMap(({ variables }) => variables)
      .filter((variable) => fighters.some(({ variableSlots }) => !variableSlots.has(variable)));
    this.lentVariables = [...new Set([...ofReactions, ...foreign])];
    this.reactionVariables = ofReactions.size;
    const stateCount = programs.reduce((sum, program) => sum + program.states.length, 1);
    this.fighter = {
      directions: REMEMBERED_DIRECTIONS,
      pressedAt: BUTTON_COUNT,
      chargeStart: 4,
      chargeEnd: 4,
      borrowed: this.lentVariables.length,
      failures: countsFailures ? Math.ceil(stateCount / 16) : 0,
    };
    let shared = 0;
    for (const variable of new Set(programs.flatMap((program) => program.sharedVariables))) {
      this.sharedPositions.set(variable, shared);
      shared += wordsOfShared(variable);
    }
    this.head = { wins: LIMITS.teams, shared };
    this.headSize = HeadRecord.sizeOf(this.head);
    this.fighterSize = ActorRecord.sizeOf(this.fighterActor) + FighterRecord.sizeOf(this.fighter);
    this.otherSize = ActorRecord.sizeOf(this.otherActor);
  }

  /** Where a slot starts, which is also the size of everything before it. */
  startOf(slot: number): number {
    const fighters = Math.min(slot, this.fighterCount);
    return this.headSize + fighters * this.fighterSize + (slot - fighters) * this.otherSize;
  }
}
