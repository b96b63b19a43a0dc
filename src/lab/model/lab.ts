import type { MoveData } from '../../analysis/frame-data.js';
import type { Game } from '../../define/game.js';
import type { Stage } from '../../define/stage.js';
import type { Arrangement } from '../../replay/arrange.js';
import type { GameContent } from '../../replay/file/content.js';
import { parseReplay } from '../../replay/file/parse.js';
import type { Replay } from '../../replay/file/replay.js';
import { parseScript } from '../../replay/script/parse.js';
import { type Content, itemsOf, messageOf } from '../content/content.js';
import type { Update } from '../content/loader.js';
import { Comparison } from './comparison.js';
import { followedBy } from './follow-up.js';
import {
  type Cast,
  castIn,
  firstCast,
  type MatchUp,
  matchUpOf,
  placed,
  placedFor,
  type Spot,
  stagesOf,
} from './match-up.js';
import { Opponent } from './opponent.js';
import { arrange, gameAmong, isUntouched, performance, recordingOf } from './recording.js';
import { isRefillDue, REFILL_AFTER_TICKS, type RefillMode } from './refill.js';
import { type ReloadMode, reload } from './reload.js';
import { type Bookmark, Session } from './session.js';
import { Transport } from './transport.js';

export interface LabSettings {
  reload: ReloadMode;
  refill: RefillMode;
  fullMeter: boolean;
  /** Where the last reset put the fighters. */
  spot: Spot;
}

/** Everything that the lab knows and does, without a screen. */
export class Lab {
  readonly settings: LabSettings = { reload: 'replay', refill: 'knockout', fullMeter: true, spot: 'centre' };
  readonly opponent = new Opponent();
  readonly session: Session;
  readonly transport: Transport;
  /** What the last action came to. */
  notice = { text: '', failed: false };
  /** The replay that was opened last. */
  comparison: Comparison | undefined;
  /** Why the latest content is not the one running. */
  private rejection: string | undefined;
  private dueTicks = 0;

  /** `resumed` is a recording to go on with, which may have to wait until its content loads. */
  constructor(
    private update: Update,
    private resumed?: Bookmark,
  ) {
    const matchUp = matchUpOf(update.content, firstCast(update.content));
    this.session = new Session(arrange(placed(matchUp, 'centre'), this.settings.fullMeter), this.items);
    this.transport = new Transport(this.session, this.opponent);
    this.resume();
  }

  get content(): Content {
    return this.update.content;
  }

  get artVersion(): number {
    return this.update.artVersion;
  }

  get stages(): readonly Stage[] {
    return stagesOf(this.content);
  }

  get cast(): Cast {
    return castIn(this.content, this.session.recording);
  }

  /** The game that new recordings are made in. */
  get game(): Game | undefined {
    return gameAmong(this.content.games, this.session.recording.game);
  }

  /** What to go on with after a page load. */
  get bookmark(): Bookmark {
    return this.resumed ?? { recording: this.session.recording, tick: this.session.take.tick };
  }

  /** What keeps the saved files from running. */
  get errors(): readonly string[] {
    return this.rejection === undefined ? this.update.errors : [...this.update.errors, this.rejection];
  }

  /** Runs an action, and turns what it throws into the notice. */
  attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.notice = { text: messageOf(error), failed: true };
    }
  }

  say(text: string): void {
    this.notice = { text, failed: false };
  }

  tick(controls: readonly number[]): void {
    try {
      this.transport.tick(controls);
      if (this.transport.state === 'playing' && this.transport.isLive) this.refillIfDue();
    } catch (error) {
      this.transport.state = 'paused';
      this.notice = { text: messageOf(error), failed: true };
    }
  }

  /** Takes a new version of the project. */
  receive(update: Update): void {
    const known = new Set(this.content.entries.map(({ file }) => file));
    const added = update.content.entries.find(({ item, file }) => item.kind === 'fighter' && !known.has(file));
    this.update = update;
    this.rejection = undefined;
    if (this.resume()) return;
    // A character that was just made, or that loads for the first time, is the one that the author came to see.
    if (added && isUntouched(this.session.recording)) this.attempt(() => this.reset({ p1: added.item.name }));
    else this.reload(update);
    if (update.notes?.length) this.say(update.notes.join('\n'));
  }

  /** Starts a new recording, by default with the same cast and at the same spot as the last time. */
  reset(changes: Partial<Cast> = {}, spot = this.settings.spot): void {
    this.settings.spot = spot;
    this.begin(placed(this.matchUp(changes), spot));
  }

  /** Starts a new recording from where the fighters stand, with their health and meter back. */
  refill(): void {
    const { fighters } = this.session.take.match;
    if (fighters.length === 2) this.begin({ ...this.matchUp(), positions: fighters.map(({ x }) => x) });
    else this.reset();
  }

  /** Records a move of the first player's against the present opponent, and plays it. */
  performMove({ script, distance, name }: MoveData): void {
    if (script === null) throw new Error(`No input was found that leads to ${name}.`);
    this.begin(placedFor(this.matchUp(), this.settings.spot, distance), true);
    this.recordScript(script, `${name}: ${script}`);
  }

  /** Adds a move to the one that was performed, as early as it comes out. Otherwise it performs the move alone. */
  followUp(move: MoveData): void {
    const { recording } = this.session;
    if (recording.script === undefined || move.script === null) this.performMove(move);
    else this.performScript(followedBy(recording, move, this.items));
  }

  /** Records a script from where the present recording began, and plays it. */
  performScript(script: string): void {
    parseScript(script, 'script', this.session.take.match.buttons);
    this.open({ recording: { ...this.session.recording, script: undefined, inputs: [], stints: [] }, tick: 0 });
    this.recordScript(script, script);
  }

  openReplay(bytes: Uint8Array, file: string): void {
    this.showReplay(parseReplay(bytes, file), file);
  }

  /** Plays a replay from its start, or pauses it on a tick. */
  showReplay(replay: Replay, name: string, tick?: number): void {
    try {
      this.open({ recording: recordingOf(replay), tick: 0 });
    } catch (error) {
      throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
    }
    this.comparison = new Comparison(replay, this.session);
    const { finding, warnings = [] } = this.comparison.verdict ?? {};
    this.transport.waitsAtEnd = true;
    if (tick !== undefined) this.transport.seek(tick);
    const differences = finding ? [...finding.notes, `it first differs on tick ${finding.tick}`] : warnings;
    this.say(`${[`Opened ${name}`, ...differences].join('; ')}.`);
  }

  open(bookmark: Bookmark): void {
    this.session.open(bookmark, this.items);
    this.resumed = undefined;
    this.rejection = undefined;
    this.dueTicks = 0;
    this.transport.play();
    this.say('');
  }

  /** Brings back the recording from before the last reset, refill, take-over or opening. */
  undo(): void {
    if (!this.session.canUndo) return;
    this.session.undo(this.items);
    this.rejection = undefined;
    this.transport.play();
    this.transport.state = 'paused';
  }

  /** Records a script for the dummy with the first player's controls, or ends that and plays it back. */
  toggleCapture(): void {
    this.opponent.toggleCapture(this.session.take.match.buttons);
    this.transport.takeOver();
  }

  /** The author has gone to the editor. The moment should still be there when they save. */
  lookAway(): void {
    const { transport, settings } = this;
    if (settings.reload === 'replay' && transport.state === 'playing' && transport.isLive) transport.state = 'waiting';
  }

  private recordScript(script: string, notice: string): void {
    const { session, opponent } = this;
    const { take } = session;
    this.say(notice);
    const onStuck = (): void => this.say(`The script does not reach its end: ${script}`);
    for (const word of performance(script, take, onStuck))
      session.record(opponent.complete(take.match, [word], session.recording.stints));
    session.performed(script);
    take.seek(0);
    this.transport.waitsAtEnd = true;
  }

  private reload(update: Update): void {
    try {
      const outcome = reload(this.session, update, this.settings.reload);
      if (outcome === undefined) return;
      if (this.session.take.first > 0) this.transport.unloop();
      this.say(outcome);
    } catch (error) {
      this.rejection = messageOf(error);
    }
  }

  private resume(): boolean {
    const { resumed } = this;
    if (!resumed) return false;
    try {
      this.open(resumed);
      this.transport.state = 'waiting';
      this.say('This is the recording from before the page was loaded.');
      return true;
    } catch {
      if (this.update.errors.length === 0) this.resumed = undefined;
      return false;
    }
  }

  private get items(): GameContent {
    return itemsOf(this.content);
  }

  private matchUp(changes: Partial<Cast> = {}): MatchUp {
    return matchUpOf(this.content, { ...this.cast, ...changes });
  }

  private begin(arrangement: Arrangement, fullMeter = this.settings.fullMeter): void {
    this.open({ recording: arrange(arrangement, fullMeter), tick: 0 });
  }

  private refillIfDue(): void {
    const { take, recording } = this.session;
    this.dueTicks = isRefillDue(this.settings.refill, take.match, recording) ? this.dueTicks + 1 : 0;
    if (this.dueTicks < REFILL_AFTER_TICKS) return;
    this.refill();
    this.say('Refilled. Undo brings back the recording from before.');
  }
}
