import { LIMITS } from './limits.js';
import type { Place } from './problems.js';
import type { Group, Member, Module, Selector, State } from './state.js';
import { didYouMean } from './suggest.js';
import { definitionOf, describeTarget, type Payload, payloadOf, type Target } from './target.js';
import { isRecord, membersOf, show } from './validate/schema.js';
import type { Stance, StateType } from './vocabulary.js';

interface Entry {
  /** Its position among the states, or among the groups. */
  readonly index: number;
  readonly module: string;
  /** The qualified name. */
  readonly path: string;
  /** The groups around it, outermost first. */
  readonly parents: readonly GroupEntry[];
}

export interface StateEntry extends Entry {
  readonly isGroup: false;
  readonly source: State | Selector;
  /** Its own, or else that of the nearest group that has one. */
  readonly stance: Stance;
  readonly type: StateType;
}

export interface GroupEntry extends Entry {
  readonly isGroup: true;
  readonly source: Group;
}

/** For a module that `deriveCharacter` has made: the definitions that its members stand in for. */
export const forebears = new WeakMap<Module, readonly object[]>();

const originals = new WeakMap<object, Member>();

/** The state or group as its author wrote it, of which `deriveCharacter` may have made copies. */
export const originalOf = (member: Member): Member => originals.get(member) ?? member;

/** Notes that one member is a copy of another, and returns it. */
export function asCopyOf(member: Member, copy: Member): Member {
  originals.set(copy, originalOf(member));
  return copy;
}

/** Finds states and groups by every form of target. It is built before validation, and so skips what is malformed. */
export class StateIndex {
  readonly states: StateEntry[] = [];
  readonly groups: GroupEntry[] = [];
  private readonly byId = new Map<number, StateEntry>();
  private readonly byModule = new Map<string, Map<number, StateEntry>>();
  private readonly byName = new Map<string, (StateEntry | GroupEntry)[]>();
  private readonly byGroup = new Map<object, GroupEntry>();
  private readonly known: Set<object>;
  private readonly members = new Map<GroupEntry, StateEntry[]>();
  private readonly payloadKeys = new Map<Entry, readonly string[]>();
  /** The first group that lies too deep. Its members are left out. */
  private tooDeep: GroupEntry | undefined;

  constructor(modules: readonly Module[]) {
    for (const module of modules) if (isRecord(module)) this.addMembers(module.states, module.name, module.name, []);
    for (const entry of [...this.states, ...this.groups]) this.addNames(entry);
    const sources = [...this.states, ...this.groups].map(({ source }) => source);
    this.known = new Set([...sources, ...modules.flatMap((module) => forebears.get(module) ?? [])]);
  }

  /** Every definition that is here, or that was before another took its place or it was removed. */
  get definitions(): ReadonlySet<object> {
    return this.known;
  }

  /** Whether a target means a state here. A stranger's definition does not, whatever its id. */
  has(target: Target): boolean {
    const definition = definitionOf(target);
    return this.find(target) !== undefined && (definition === undefined || this.knows(definition));
  }

  knows(definition: Target): boolean {
    return this.known.has(definition as object);
  }

  find(target: Target): StateEntry | GroupEntry | undefined {
    if (typeof target === 'number') return this.byId.get(target);
    if (typeof target === 'string') {
      const found = this.byName.get(target);
      return found?.length === 1 ? found[0] : undefined;
    }
    if (typeof target !== 'object' || target === null) return undefined;
    if (!('id' in target)) return this.byGroup.get(target) ?? this.find(target.name);
    return (target.module === undefined ? this.byId : this.byModule.get(target.module))?.get(target.id);
  }

  /** The states and selectors in a group, at any depth. */
  within(group: GroupEntry): readonly StateEntry[] {
    return this.members.get(group) ?? [];
  }

  /** Why a value is no target here, if it is not. */
  problemWith(value: unknown): string | undefined {
    const isReference = isRecord(value) && (typeof value.id === 'number' || value.kind === 'group');
    if (typeof value !== 'number' && typeof value !== 'string' && !isReference) {
      return `must be a state's id, name or definition, not ${show(value)}`;
    }
    const target = value as Target;
    const entry = this.find(target);
    if (entry) return this.problemWithPayload(entry, payloadOf(target));
    const rivals = typeof target === 'string' ? this.byName.get(target) : undefined;
    if (rivals) return `"${target}" could be ${rivals.map((rival) => `"${rival.path}"`).join(' or ')}`;
    return `unknown state ${describeTarget(target)}.${this.suggestion(target)}`;
  }

  /** Why a state does not take this payload, if it does not. A selector takes the keys of all that it can lead to. */
  problemWithPayload(entry: StateEntry | GroupEntry, payload: Payload | undefined): string | undefined {
    for (const key in payload) {
      const keys = this.keysOf(entry);
      if (!keys.includes(key)) {
        const what = entry.isGroup ? `group "${entry.path}"` : `${entry.source.kind} ${entry.source.id}`;
        return `${what} has no payload "${key}".${didYouMean(key, keys)}`;
      }
      if (!Number.isFinite(payload[key])) return `payload "${key}" must be a number, not ${show(payload[key])}`;
    }
    return undefined;
  }

  /** Stops at once at groups that nest too deeply, as all else that is reported would follow from them. */
  checkDepth(place: Place): void {
    if (!this.tooDeep) return;
    const at = place.within({ module: this.tooDeep.module }).at(`group "${this.tooDeep.source.name}"`);
    at.error(`groups can nest ${LIMITS.nesting} deep, and this one lies deeper`);
    place.throwIfInvalid();
  }

  /** Reports ids that are used twice. */
  checkIds(place: Place): void {
    const seen = new Map<number, StateEntry>();
    for (const entry of this.states) {
      const { id, name, override } = entry.source;
      const earlier = seen.get(id);
      const at = place.within({ module: entry.module, state: id, stateName: name }).at('id');
      if (earlier?.module === entry.module) at.error(`duplicate id: "${earlier.path}" has it too`);
      else if (earlier && !override) at.warn(`replaces "${earlier.path}". Set override: true if that is intended`);
      seen.set(id, entry);
    }
  }

  private keysOf(start: StateEntry | GroupEntry): readonly string[] {
    const known = this.payloadKeys.get(start);
    if (known) return known;
    const keys = new Set<string>();
    const reached = new Set([start]);
    for (const entry of reached) {
      const { source } = entry;
      if (source.kind === 'state') for (const key of Object.keys(source.payload ?? {})) keys.add(key);
      const branches = source.kind === 'selector' ? membersOf(source.branches).map((branch) => branch?.to) : [];
      const onward = source.kind === 'selector' ? [...branches, source.otherwise].map((to) => this.find(to)) : [];
      const inside = entry.isGroup ? this.within(entry) : [];
      for (const next of [...onward, ...inside]) if (next) reached.add(next);
    }
    this.payloadKeys.set(start, [...keys]);
    return [...keys];
  }

  private suggestion(target: Target): string {
    if (typeof target === 'string') return didYouMean(target, this.byName.keys());
    if (typeof target === 'number')
      return didYouMean(String(target), [...this.byId.keys()].map(String)).replaceAll('"', '');
    const module = 'id' in target ? target.module : undefined;
    if (module === undefined)
      return " List it in a module's states. If one of the game's modules has it, list that module too.";
    return this.byModule.has(module) ? '' : didYouMean(module, this.byModule.keys());
  }

  private addMembers(
    members: readonly Member[] | undefined,
    module: string,
    path: string,
    parents: GroupEntry[],
  ): void {
    for (const member of membersOf(members)) {
      if (member?.kind === 'group') {
        const source = member as Group;
        const index = this.groups.length;
        const entry: GroupEntry = { isGroup: true, index, source, module, parents, path: `${path}.${source.name}` };
        this.groups.push(entry);
        this.members.set(entry, []);
        this.byGroup.set(source, entry);
        if (parents.length === LIMITS.nesting) this.tooDeep ??= entry;
        else this.addMembers(source.states, module, entry.path, [...parents, entry]);
      } else if (member?.kind === 'state' || member?.kind === 'selector') {
        const source = member as State | Selector;
        const index = this.states.length;
        const label = source.name ?? source.id;
        const layers = source.kind === 'state' ? [...parents.map((parent) => parent.source), source] : [];
        const stance = layers.findLast((layer) => layer.stance)?.stance ?? 'standing';
        const type = layers.findLast((layer) => layer.type)?.type ?? 'nonAttack';
        const entry: StateEntry = {
          isGroup: false,
          index,
          source,
          stance,
          type,
          module,
          parents,
          path: `${path}.${label}`,
        };
        this.states.push(entry);
        for (const parent of parents) this.members.get(parent)?.push(entry);
        this.byId.set(source.id, entry);
        this.byModule.set(module, (this.byModule.get(module) ?? new Map()).set(source.id, entry));
      }
    }
  }

  /** The full path names the entry itself; a shorter ending names whichever state won its id. */
  private addNames(entry: StateEntry | GroupEntry): void {
    const winner = entry.isGroup ? entry : (this.byId.get(entry.source.id) ?? entry);
    const parts = entry.path.split('.');
    for (let start = 0; start < parts.length; start++) {
      const name = parts.slice(start).join('.');
      const named = this.byName.get(name) ?? [];
      const meant = start === 0 ? entry : winner;
      if (!named.includes(meant)) this.byName.set(name, [...named, meant]);
    }
  }
}
