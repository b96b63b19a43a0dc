import type { Actor } from '../../define/actor.js';
import type { GroupScope } from '../../define/compile/groups.js';
import type { CompiledGroup } from '../../define/compile/program.js';
import type { Timings } from '../../define/game.js';
import type { Hit } from '../../define/hit.js';
import type { LastHit, MatchView, Referee } from '../../define/self.js';
import type { CombatSettings } from '../../define/settings.js';
import type { Payload } from '../../define/target.js';
import { ALL_INPUTS, directionBits, numpadOf } from '../../input/bits.js';
import { lastPressOf, latestPressOf } from '../../input/history.js';
import { fromFixed } from '../../math/fixed.js';
import { enemyOf, padOf, partnerOf } from '../body/relations.js';
import type { Entity } from '../entity.js';
import { groupDepthOf, groupTimeAt } from '../machine/group-life.js';
import { remembered } from '../machine/history.js';
import type { FighterFields } from '../memory/layout.js';
import { ActorView, viewOf } from './actor-view.js';
import { WorldReferee } from './match-view.js';
import { PayloadReader } from './payload.js';

const LAST_HITS: readonly LastHit[] = [0, 1, 2, 3].map((bits) =>
  Object.freeze({ wallBounce: (bits & 1) !== 0, groundBounce: bits > 1 }),
);

/** The half of `self` that reads. */
export class SelfSenses extends ActorView implements GroupScope {
  groupDepth = -1;
  private worldReferee: Referee | undefined = undefined;
  private payloads: PayloadReader | undefined = undefined;

  protected override get seen(): Entity {
    return this.entity;
  }

  override get groupTime(): number {
    return groupTimeAt(this.entity, groupDepthOf(this.entity));
  }

  isInside(group: CompiledGroup): boolean {
    const { groups } = this.entity.state;
    for (let i = 0; i < groups.length; i++) if (groups[i].identity === group.identity) return true;
    return false;
  }

  get payload(): Payload {
    this.payloads ??= new PayloadReader();
    return this.payloads.read(this.entity.state, this.entity.payload);
  }

  get match(): MatchView {
    return this.entity.world.host;
  }

  get combat(): CombatSettings {
    return this.entity.world.setup.combat;
  }

  get timings(): Timings {
    return this.entity.program.timings;
  }

  get referee(): Referee {
    if (this.kind !== 'rules') throw new Error('only round rules have a referee');
    this.worldReferee ??= new WorldReferee(this.entity.world);
    return this.worldReferee;
  }

  get owner(): Actor | undefined {
    return this.entity.world.at(this.entity.owner)?.view;
  }
  get caster(): Actor | undefined {
    return this.entity.world.at(this.entity.caster)?.view;
  }
  get attacker(): Actor | undefined {
    return this.entity.world.at(this.entity.fighter?.attacker ?? 0)?.view;
  }
  get hit(): Readonly<Hit> | undefined {
    return this.entity.hit?.view;
  }
  get host(): Actor {
    return this.entity.world.at(this.entity.host)?.view ?? this;
  }
  get holder(): Actor | undefined {
    return this.entity.world.at(this.entity.fighter?.holder ?? 0)?.view;
  }
  get held(): Actor | undefined {
    return this.entity.world.at(this.entity.fighter?.held ?? 0)?.view;
  }
  get struck(): Actor | undefined {
    return this.entity.struck?.view;
  }
  get partner(): Actor | undefined {
    return viewOf(partnerOf(this.entity));
  }

  get distance(): number {
    const enemy = enemyOf(this.entity);
    return enemy ? fromFixed(Math.abs(enemy.x - this.entity.x)) : Number.POSITIVE_INFINITY;
  }

  get enemyBehind(): boolean {
    const { entity } = this;
    const enemy = enemyOf(entity);
    return enemy !== undefined && (entity.facing > 0 ? enemy.x < entity.x : enemy.x > entity.x);
  }

  get lastHit(): LastHit {
    const { fighter } = this.entity;
    return LAST_HITS[(fighter?.wallBounce ? 1 : 0) + (fighter?.groundBounce ? 2 : 0)];
  }

  get stick(): number {
    return numpadOf(this.pad?.heldInput ?? 0, this.entity.facing);
  }

  input(name: string): number {
    const { entity } = this;
    if (name === 'forward' || name === 'back') return directionBits(name === 'forward' ? 6 : 4, entity.facing);
    const { buttons } = (entity.world.at(entity.root) ?? entity).program;
    for (let i = 0; i < buttons.length; i++) if (buttons[i].name === name) return buttons[i].bit;
    const names = ['forward', 'back', ...buttons.map((button) => button.name)];
    throw new RangeError(`"${name}" is not an input (${names.join(', ')})`);
  }

  holds(buttons: number): boolean {
    return ((this.pad?.heldInput ?? 0) & buttons) !== 0;
  }

  pressed(buttons: number): boolean {
    const { pad } = this;
    if (!pad || (this.entity.pace.isExtra && this.entity.world.ticking)) return false;
    if ((pad.heldInput & ~pad.previousInput & buttons) !== 0) return true;
    const wasFrozen = this.entity.fighter !== undefined && pad.lastTicked < this.entity.world.head.frame - 1;
    return wasFrozen && latestPressOf(pad, buttons) > pad.lastTicked;
  }

  heldTicks(button: number): number {
    const { pad } = this;
    let longest = 0;
    for (
      let rest = pad ? (pad.heldInput | pad.previousInput) & button & ALL_INPUTS : 0;
      pad && rest !== 0;
      rest &= rest - 1
    ) {
      const bit = rest & -rest;
      const ticks = this.entity.world.head.frame - lastPressOf(pad, 31 - Math.clz32(bit));
      longest = Math.max(longest, pad.heldInput & bit ? ticks + 1 : ticks);
    }
    return longest;
  }

  sincePressed(buttons: number): number {
    const { pad } = this;
    const latest = pad ? latestPressOf(pad, buttons) : 0;
    return latest === 0 ? Number.POSITIVE_INFINITY : this.entity.world.head.frame - latest;
  }

  ticksUntilFrame(frame: number): number {
    const { clip, animationTime } = this.entity;
    return (clip.frames[frame]?.start ?? clip.duration) - animationTime;
  }

  history(): number[] {
    return Array.from({ length: this.entity.historyLength }, (_, age) => remembered(this.entity, age).id);
  }

  private get pad(): FighterFields | undefined {
    return padOf(this.entity);
  }
}
