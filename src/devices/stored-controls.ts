import { type Bindings, CONTROLS, type DeviceKind, isSource, MAX_PLAYERS, type Remapping } from './bindings.js';

/** The part of `localStorage` that remapping needs. */
export type ControlStorage = Pick<Storage, 'getItem' | 'setItem'>;

const VERSION = 1;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Keeps every player's remapping in storage. It never throws: a game must start whatever is stored. */
export class StoredControls {
  readonly players: Remapping[] = Array.from({ length: MAX_PLAYERS }, () => ({ keyboard: {}, pads: new Map() }));
  readonly problems: string[] = [];
  /** Stored text that was not fully understood. It is copied aside before it is overwritten. */
  private damaged: string | null = null;

  constructor(
    private readonly storage: () => ControlStorage | null,
    private readonly key: string,
  ) {
    let text: string | null = null;
    try {
      text = storage()?.getItem(key) ?? null;
      if (text !== null) this.read(JSON.parse(text));
    } catch (error) {
      this.report(`could not be read (${String(error)}); the defaults apply`);
    }
    if (this.problems.length > 0) this.damaged = text;
  }

  save(): void {
    const players = this.players.map(({ keyboard, pads }) => ({ keyboard, pads: Object.fromEntries(pads) }));
    try {
      if (this.damaged !== null) this.storage()?.setItem(`${this.key}.backup`, this.damaged);
      this.damaged = null;
      this.storage()?.setItem(this.key, JSON.stringify({ version: VERSION, players }));
    } catch (error) {
      this.report(`could not be saved (${String(error)}); changes last until the page closes`);
    }
  }

  private read(stored: unknown): void {
    if (!isRecord(stored) || stored.version !== VERSION || !Array.isArray(stored.players)) {
      const newer = isRecord(stored) && typeof stored.version === 'number' && stored.version > VERSION;
      const cause = newer ? `has version ${stored.version}, newer than ${VERSION}` : 'is not a list of controls';
      this.report(`${cause}; the defaults apply`);
      return;
    }
    const entries: unknown[] = stored.players;
    this.players.forEach((player, index) => {
      const place = `players[${index}]`;
      const entry = this.record(entries[index], place);
      player.keyboard = this.bindings('keyboard', entry.keyboard, `${place}.keyboard`);
      for (const [id, pad] of Object.entries(this.record(entry.pads, `${place}.pads`))) {
        player.pads.set(id, this.bindings('pad', pad, `${place}.pads[${JSON.stringify(id)}]`));
      }
    });
  }

  private bindings(kind: DeviceKind, stored: unknown, place: string): Partial<Bindings> {
    const bindings: Partial<Bindings> = {};
    for (const [name, sources] of Object.entries(this.record(stored, place))) {
      const control = CONTROLS.find((known) => known === name);
      if (!control) this.report(`${place}.${name} is not a control; it is ignored`);
      else if (Array.isArray(sources) && sources.every((source) => isSource(kind, source))) bindings[control] = sources;
      else this.report(`${place}.${name} is not a list of ${kind} sources; its default applies`);
    }
    return bindings;
  }

  private record(value: unknown, place: string): Record<string, unknown> {
    if (isRecord(value)) return value;
    if (value !== undefined) this.report(`${place} is not an object; its defaults apply`);
    return {};
  }

  private report(problem: string): void {
    const text = `Stored controls "${this.key}": ${problem}`;
    if (!this.problems.includes(text)) this.problems.push(text);
  }
}
