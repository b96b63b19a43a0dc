import type { Actor } from '../../define/actor.js';
import type { AttackOptions } from '../../define/combat.js';
import { type Hit, OUTCOMES, type Outcome } from '../../define/hit.js';
import type { Target } from '../../define/target.js';
import { ATTRIBUTES, type Attribute, type Facing } from '../../define/vocabulary.js';
import { checkedFixed, clamp, fromFixed, UNIT, wholeOf } from '../../math/fixed.js';
import type { Contact } from '../hits/contact.js';
import { baseDamageOf } from '../hits/describe.js';
import { changeCounter, changeOutcome } from '../hits/refill.js';
import { checkTarget } from '../machine/targets.js';

/** In thousandths. Without gravity, a flight would never end. */
const LEAST_GRAVITY = 10;

const countOf = (value: number, what: string): number => Math.max(0, wholeOf(value, what));

function positionIn(names: readonly string[], count: number, name: string): number {
  for (let i = 0; i < count; i++) if (names[i] === name) return i;
  return -1;
}

/** A contact as hooks see it: in pixels, and with every change checked. */
export class HitView implements Hit {
  constructor(private readonly contact: Contact) {
    // Setting a misspelt field then throws, also where types are not checked.
    Object.preventExtensions(this);
  }

  /** The contact, for a change. */
  private get open(): Contact {
    if (!this.contact.editor) throw new Error('only a running dealingHit or takingHit hook can change a hit');
    return this.contact;
  }

  get attacker(): Actor {
    return this.contact.attacker.view;
  }
  get victim(): Actor {
    return this.contact.victim.view;
  }
  get attack(): AttackOptions {
    return this.contact.attack.options;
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

  get damage(): number {
    return this.contact.damage;
  }
  set damage(value: number) {
    this.open.damage = countOf(value, 'hit.damage');
  }
  get stun(): number {
    return this.contact.stun;
  }
  set stun(value: number) {
    this.open.stun = countOf(value, 'hit.stun');
  }
  get attackerHitstop(): number {
    return this.contact.attackerHitstop;
  }
  set attackerHitstop(value: number) {
    this.open.attackerHitstop = countOf(value, 'hit.attackerHitstop');
  }
  get victimHitstop(): number {
    return this.contact.victimHitstop;
  }
  set victimHitstop(value: number) {
    this.open.victimHitstop = countOf(value, 'hit.victimHitstop');
  }
  get attackerMeter(): number {
    return this.contact.attackerMeter;
  }
  set attackerMeter(value: number) {
    this.open.attackerMeter = wholeOf(value, 'hit.attackerMeter');
  }
  get victimMeter(): number {
    return this.contact.victimMeter;
  }
  set victimMeter(value: number) {
    this.open.victimMeter = wholeOf(value, 'hit.victimMeter');
  }
  get juggle(): number {
    return this.contact.juggle;
  }
  set juggle(value: number) {
    this.open.juggle = countOf(value, 'hit.juggle');
  }

  get pushback(): number {
    return fromFixed(this.contact.pushback);
  }
  set pushback(value: number) {
    this.open.pushback = checkedFixed(value, 'hit.pushback');
  }
  get pushbackTicks(): number {
    return this.contact.pushbackTicks;
  }
  set pushbackTicks(value: number) {
    this.open.pushbackTicks = countOf(value, 'hit.pushbackTicks');
  }
  get cornerPush(): number {
    return fromFixed(this.contact.cornerPush);
  }
  set cornerPush(value: number) {
    this.open.cornerPush = clamp(checkedFixed(value, 'hit.cornerPush'), 0, 100 * UNIT);
  }
  get launches(): boolean {
    return this.contact.launches;
  }
  set launches(value: boolean) {
    this.open.launches = Boolean(value);
  }
  get launchX(): number {
    return fromFixed(this.contact.launchX);
  }
  set launchX(value: number) {
    this.open.launchX = checkedFixed(value, 'hit.launchX');
    this.contact.launches = true;
  }
  get launchZ(): number {
    return fromFixed(this.contact.launchZ);
  }
  set launchZ(value: number) {
    this.open.launchZ = checkedFixed(value, 'hit.launchZ');
    this.contact.launches = true;
  }
  get gravity(): number {
    return fromFixed(this.contact.gravity);
  }
  set gravity(value: number) {
    this.open.gravity = Math.max(LEAST_GRAVITY, checkedFixed(value, 'hit.gravity'));
  }
  get knockdown(): boolean {
    return this.contact.knockdown;
  }
  set knockdown(value: boolean) {
    this.open.knockdown = Boolean(value);
  }
  get wallBounce(): boolean {
    return this.contact.wallBounce;
  }
  set wallBounce(value: boolean) {
    this.open.wallBounce = Boolean(value);
  }
  get groundBounce(): boolean {
    return this.contact.groundBounce;
  }
  set groundBounce(value: boolean) {
    this.open.groundBounce = Boolean(value);
  }
  get reflect(): boolean {
    return this.contact.reflect;
  }
  set reflect(value: boolean) {
    this.open.reflect = Boolean(value);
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
  get victimAnimation(): string | undefined {
    return this.contact.victimAnimation;
  }
  set victimAnimation(value: string | undefined) {
    this.open.victimAnimation = value;
  }
  get spark(): string | false {
    return this.contact.spark ?? false;
  }
  set spark(value: string | false) {
    this.open.spark = value;
  }
  get sound(): string | false {
    return this.contact.sound ?? false;
  }
  set sound(value: string | false) {
    this.open.sound = value;
  }
  get shake(): number {
    return fromFixed(this.contact.shake);
  }
  set shake(value: number) {
    this.open.shake = checkedFixed(value, 'hit.shake');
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
