import { BUTTONS, Input } from '../../input/bits.js';
import type { Pattern } from '../../input/pattern.js';
import { type FighterEntity, POINT } from '../../sim/entity.js';
import { patternOf } from '../../sim/machine/buffer.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { tokenOf } from '../script/write.js';
import type { Refusal } from './tick.js';
import { type Reason, whyMissed, whyRefused } from './verdicts.js';

/** The commands that one input completed, most specific first, while they wait in the buffer. */
interface Attempt {
  readonly tick: number;
  readonly fighter: number;
  readonly patterns: readonly Pattern[];
  readonly crouching: boolean;
}

const bySpecificity = (a: Pattern, b: Pattern): number => b.specificity - a.specificity;

function isBuffered({ buffer, buffered, program }: FighterEntity, pattern: Pattern): boolean {
  return buffer.subarray(0, buffered).some((entry) => program.patterns[patternOf(entry)] === pattern);
}

/** Whether something that the fighter has spawned has a use for the buttons pressed on this tick. */
function isForPuppet(owner: FighterEntity, pressed: number, events: Match['events']): boolean {
  return owner.world.actors.some(
    (one) =>
      one !== owner &&
      one.active &&
      one.root === owner.ref &&
      (events.some(({ type, actor }) => type === 'command' && actor === one.id) ||
        one.program.patterns.some(({ buttons, trigger }) => buttons & pressed && trigger !== 'press')),
  );
}

/**
 * Whether an input means something else where this command does not apply: `2HP` in the air is the jumping `HP`, and
 * the `8` of a double jump is a jump on the ground. A motion is never meant as its bare button.
 */
function hasOtherSense(pattern: Pattern, lesser: readonly Pattern[]): boolean {
  if (pattern.buttons === 0) return !pattern.isMotion;
  return lesser.some(({ buttons, isMotion }) => buttons & pattern.buttons && (isMotion || !pattern.isMotion));
}

/** Follows each press until a move comes of it, and otherwise finds out why none did. */
export class RefusalWatch {
  readonly refusals: Refusal[] = [];
  private attempts: Attempt[] = [];
  private before: Snapshot | undefined;
  private facts: { readonly onPoint: boolean; readonly facing: number; readonly spentAt: number }[] = [];

  constructor(private readonly match: Match) {}

  beforeStep(): void {
    this.before = this.match.save(this.before);
    this.facts = worldOf(this.match).fighters.map(({ facing, fighter, motionSpentAt }) => ({
      // Input goes to whoever is on point as the tick begins, and a tag changes that within the tick.
      onPoint: fighter.role === POINT,
      facing,
      // A motion that an earlier press followed was meant for that one.
      spentAt: Math.max(motionSpentAt, ...fighter.pressedAt),
    }));
  }

  afterStep(inputs: readonly number[]): void {
    for (const entity of worldOf(this.match).fighters) if (this.facts[entity.id].onPoint) this.notice(entity);
    this.attempts = this.attempts.filter((attempt) => !this.settle(attempt, inputs));
  }

  private add({ tick, fighter }: Pick<Attempt, 'tick' | 'fighter'>, input: string, { reason, message }: Reason): void {
    const after = this.refusals.findLastIndex((other) => other.tick <= tick);
    this.refusals.splice(after + 1, 0, { tick, fighter, input, reason, message });
  }

  private notice(entity: FighterEntity): void {
    const { heldInput, previousInput, holder } = entity.fighter;
    const { events, frame: tick } = this.match;
    const brokeThrow = events.some(({ type, actor }) => type === 'throwBreak' && actor === entity.id);
    if (heldInput === previousInput || brokeThrow) return;
    const { id: fighter, program } = entity;
    const patterns = program.patterns
      .filter(({ text }) =>
        events.some((event) => event.type === 'command' && event.actor === fighter && event.name === text),
      )
      .sort(bySpecificity);
    if (patterns.length > 0) this.attempts.push({ tick, fighter, patterns, crouching: (heldInput & Input.Down) !== 0 });

    const pressed = heldInput & ~previousInput & BUTTONS;
    const { facing, spentAt } = this.facts[fighter];
    const usable = program.patterns.filter(({ buttons }) => buttons & pressed);
    const better = usable.filter((one) => one.isMotion && one.specificity > (patterns[0]?.specificity ?? 0));
    for (const pattern of better.sort(bySpecificity)) {
      const reason = whyMissed(entity, pattern, facing, spentAt);
      if (!reason) continue;
      this.add({ tick, fighter }, pattern.text, reason);
      return;
    }
    // A held button, or a press against a throw, works without being recognised.
    const worksUnseen = holder !== 0 || usable.some(({ trigger }) => trigger !== 'press');
    if (pressed === 0 || patterns.length > 0 || worksUnseen || isForPuppet(entity, pressed, events)) return;
    this.add({ tick, fighter }, tokenOf(heldInput, facing, this.match.buttons), {
      reason: 'unknown',
      message: 'no command matches',
    });
  }

  /** Returns whether the attempt is over. */
  private settle(attempt: Attempt, inputs: readonly number[]): boolean {
    const { match, before } = this;
    const { patterns, fighter } = attempt;
    const fired = match.events.filter(
      ({ actor, cause }) => actor === fighter && (cause === 'command' || cause === 'cancel'),
    );
    for (const [index, pattern] of patterns.entries()) {
      if (fired.some(({ name }) => name === pattern.text)) break;
      if (!before || (index === 0 && isBuffered(worldOf(match).fighters[fighter], pattern))) return false;
      const reason = whyRefused(match, before, inputs, { ...attempt, pattern });
      if (reason.elsewhere && hasOtherSense(pattern, patterns.slice(index + 1))) continue;
      // A button that techs, or brings a follow-up, was not meant as the attack that it gives with control.
      const servedAnother = fired.some(
        ({ name, cause }) => cause === 'command' && patterns.some(({ text }) => text === name),
      );
      if (reason.reason === 'control' && !pattern.isMotion && servedAnother) continue;
      this.add(attempt, pattern.text, reason);
      break;
    }
    return true;
  }
}
