import type { Actor } from '../../define/actor.js';
import type { AttackOptions } from '../../define/combat.js';
import { type Hit, type HitHook, OUTCOMES, type Outcome } from '../../define/hit.js';
import { HIT_FIELD_LIST, type HitFieldName } from '../../define/hit-fields.js';
import type { Target } from '../../define/target.js';
import { ATTRIBUTES, type Attribute, type Facing } from '../../define/vocabulary.js';
import { checkedFixed, fromFixed, wholeOf } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import type { Contact } from '../hits/contact.js';
import { baseDamageOf } from '../hits/describe.js';
import { withinLimits } from '../hits/hit-values.js';
import { changeCounter, changeOutcome } from '../hits/refill.js';
import { checkTarget } from '../machine/targets.js';

const CERTAIN = 'the outcome is certain by now; a hook given to hit.finally cannot change it, or ask for another';

function positionIn(names: readonly string[], count: number, name: string): number {
  for (let i = 0; i < count; i++) if (names[i] === name) return i;
  return -1;
}

/** The accessors that `HIT_FIELDS` gives: in pixels, and with every change checked. */
class FieldView {
  constructor(protected readonly contact: Contact) {
    // Setting a misspelt field then throws, also where types are not checked.
    Object.preventExtensions(this);
  }

  /** The contact, for a change. */
  protected get open(): Contact {
    if (!this.contact.editor) throw new Error('only a running dealingHit or takingHit hook can change a hit');
    return this.contact;
  }

  static {
    for (const [position, { name, unit }] of HIT_FIELD_LIST.entries()) {
      const what = `hit.${name}`;
      const aims = name === 'launchX' || name === 'launchZ';
      Object.defineProperty(FieldView.prototype, name, {
        get(this: FieldView) {
          const value = this.contact.values[position];
          return unit === 'decimal' ? fromFixed(value as number) : unit === 'cue' ? (value ?? false) : value;
        },
        set(this: FieldView, value: unknown) {
          const contact = this.open;
          if (unit === 'count') contact.values[position] = withinLimits(position, wholeOf(value as number, what));
          else if (unit === 'decimal')
            contact.values[position] = withinLimits(position, checkedFixed(value as number, what));
          else contact.values[position] = unit === 'flag' ? Boolean(value) : value;
          if (aims) contact.launches = true;
        },
      });
    }
  }
}

const Fields = FieldView as new (contact: Contact) => FieldView & Pick<Hit, Exclude<HitFieldName, 'reaction'>>;

/** A contact as hooks see it. */
export class HitView extends Fields implements Hit {
  get attacker(): Actor {
    return this.contact.attacker.view;
  }
  get victim(): Actor {
    return this.contact.victim.view;
  }
  get attack(): AttackOptions {
    return this.contact.attack.written;
  }
  get met(): AttackOptions | undefined {
    return this.contact.met?.written;
  }
  get attribute(): Attribute {
    return ATTRIBUTES[31 - Math.clz32(this.contact.attack.attribute)];
  }
  get guard(): Hit['guard'] {
    return this.contact.attack.guard;
  }
  get direction(): Facing {
    return this.contact.direction as Facing;
  }
  get hitBoxTag(): string {
    return this.contact.hitBoxTag;
  }
  get hurtBoxTag(): string {
    return this.contact.hurtBoxTag;
  }
  get baseDamage(): number {
    return baseDamageOf(this.contact);
  }

  get outcome(): Outcome {
    return this.contact.outcome as Outcome;
  }
  set outcome(value: Outcome) {
    const contact = this.open;
    if (!OUTCOMES.includes(value)) throw new RangeError(`an outcome is one of ${OUTCOMES.join(', ')}, not "${value}"`);
    if (value === contact.outcome) return;
    if (contact.isCertain) throw new Error(CERTAIN);
    if (contact.met && value !== 'miss' && value !== 'reversal')
      throw new RangeError("where two hit boxes meet, the outcome is 'miss' or 'reversal'");
    const isGrab = contact.attack.type === 'grab';
    // A grab that a reversal has caught was judged among the blows, and cannot join the throws again.
    if (value !== 'miss' && (isGrab || value === 'throw')) {
      throw new RangeError(
        isGrab ? "a throw's outcome can only become 'miss'" : "only a grab's outcome can be 'throw'",
      );
    }
    changeOutcome(contact, value);
  }
  get counter(): boolean {
    return this.contact.counter;
  }
  set counter(value: boolean) {
    const contact = this.open;
    if (contact.outcome !== 'hit' || contact.counter === Boolean(value)) return;
    changeCounter(contact, Boolean(value));
  }

  get reaction(): Target | undefined {
    return this.contact.reaction;
  }
  set reaction(value: Target | undefined) {
    const contact = this.open;
    const editor = contact.editor ?? contact.victim;
    const author = editor.handlerModule === '' ? editor.state.program : editor.program;
    // Checked now, while the error is the fault of the hook that made it.
    if (value !== undefined && contact.victim.fighter) checkTarget(contact.victim, value, undefined, editor, author);
    contact.reaction = value;
    contact.reactionBy = editor;
    contact.reactionAuthor = author;
  }

  finally(hook: HitHook): void {
    const contact = this.open;
    const entity = contact.editor as Entity;
    if (typeof hook !== 'function') throw new TypeError(`hit.finally takes a function, not ${hook}`);
    if (contact.isCertain) throw new Error(CERTAIN);
    if (contact.met) throw new Error('hit.finally is for dealingHit and takingHit hooks');
    const { finalHooks } = contact;
    if (contact.finalHookCount === finalHooks.length) finalHooks.push({ hook, entity, module: '' });
    const entry = finalHooks[contact.finalHookCount++];
    entry.hook = hook;
    entry.entity = entity;
    entry.module = entity.handlerModule;
  }

  hasTag(tag: string): boolean {
    const { attack, hitBoxTag, addedTags, addedTagCount } = this.contact;
    return (
      (tag === hitBoxTag && tag !== '') || attack.tags.includes(tag) || positionIn(addedTags, addedTagCount, tag) >= 0
    );
  }

  addTag(tag: string): void {
    const contact = this.open;
    if (!this.hasTag(tag)) contact.addedTags[contact.addedTagCount++] = tag;
  }

  get(name: string, fallback = 0): number {
    const { numberNames, numbers, numberCount, attack } = this.contact;
    const position = positionIn(numberNames, numberCount, name);
    if (position >= 0) return fromFixed(numbers[position]);
    const { data } = attack.options;
    return data && Object.hasOwn(data, name) ? data[name] : fallback;
  }

  set(name: string, value: number): void {
    const contact = this.open;
    const stored = checkedFixed(value, "a hit's number");
    const known = positionIn(contact.numberNames, contact.numberCount, name);
    const position = known >= 0 ? known : contact.numberCount++;
    contact.numberNames[position] = name;
    contact.numbers[position] = stored;
  }
}
