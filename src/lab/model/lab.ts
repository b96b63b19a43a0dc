import type { MoveData } from '../../analysis/frame-data.js';
import { programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import type { Stage } from '../../define/stage.js';
import { plainStage } from '../../kit/plain-stage.js';
import { fromFixed } from '../../math/fixed.js';
import type { Arrangement } from '../../replay/arrange.js';
import type { GameContent } from '../../replay/file/content.js';
import { parseReplay } from '../../replay/file/parse.js';
import { playReplay } from '../../replay/file/player.js';
import { parseScript } from '../../replay/script/parse.js';
import { type Content, messageOf } from '../content/content.js';
import type { Update } from '../content/loader.js';
import { followedBy } from './follow-up.js';
import { Opponent } from './opponent.js';
import { arrange, castOf, gameAmong, isUntouched, performance, recordingOf, renamed } from './recording.js';
import { isRefillDue, REFILL_AFTER_TICKS, type RefillMode } from './refill.js';
import { type Bookmark, Session } from './session.js';
import { Transport } from './transport.js';

/** Where the fighters start: mid-screen, or with one of them in the corner. */
export type Spot = 'centre' | 'p1' | 'p2';

export interface LabSettings {
  /** What a saved file does: replay the recording to the same tick, or swap the character in where it stands. */
  reload: 'replay' | 'live';
  refill: RefillMode;
  fullMeter: boolean;
}

/** The names of who fights where. */
export interface Cast {
  readonly p1: string;
  readonly p2: string;
  readonly stage: string;
  /** The game, or one of its further systems. */
  readonly game?: string;
}

type MatchUp = Pick<Arrangement, 'game'> & { readonly stage: Stage; readonly teams: Character[][] };

const CORNER_DISTANCE = 70;

/** Everything that the lab knows and does, without a screen. */
export class Lab {
  readonly settings: LabSettings = { reload: 'replay', refill: 'knockout', fullMeter: true };
  readonly opponent = new Opponent();
  readonly session: Session;
  readonly transport: Transport;
  /** What the last action came to. */
  notice = { text: '', failed: false };
  /** Why the latest content is not the one running. */
  private rejection: string | undefined;
  private spot: Spot = 'centre';
  private dueTicks = 0;

  /** `resumed` is a recording to go on with, which may have to wait until its content loads. */
  constructor(
    private update: Update,
    private resumed?: Bookmark,
  ) {
    const { entries, characters, games } = update.content;
    const [first, second = first] = characters;
    // A bundled fighter may not fit the project's game.
    const isGuest = games.length > 0 && entries.some(({ item, bundledAs }) => item === second && bundledAs);
    const matchUp = { game: games.at(0), stage: this.stages[0], teams: [[first], [isGuest ? first : second]] };
    this.session = new Session(arrange(this.placed(matchUp), this.settings.fullMeter), this.items);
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
    return this.content.stages.length > 0 ? this.content.stages : [plainStage()];
  }

  get cast(): Cast {
    const { teams, stage } = this.session.recording.setup;
    return { p1: teams[0][0].character, p2: (teams[1] ?? teams[0])[0].character, stage, game: this.game?.name };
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
  reset(changes: Partial<Cast> = {}, spot = this.spot): void {
    this.spot = spot;
    this.begin(this.placed(this.matchUp(changes)));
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
    const matchUp = this.matchUp();
    const bodies = matchUp.teams.reduce((sum, [one]) => sum + fromFixed(programOf(one).halfWidth), 0);
    const corner = this.spot === 'p2' ? 'p2' : undefined;
    this.begin({ ...matchUp, distance: Math.min(distance, matchUp.stage.cameraWidth - bodies), corner }, true);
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
    const replay = parseReplay(bytes, file);
    let warnings: readonly string[];
    try {
      const recording = recordingOf(replay);
      warnings = playReplay(replay, this.items).warnings;
      this.open({ recording, tick: 0 });
    } catch (error) {
      throw new Error(`${file}: ${messageOf(error)}`, { cause: error });
    }
    const player = playReplay(replay, this.items);
    player.seek(this.session.take.reach);
    const differences = player.divergence ? [`it first differs at ${player.divergence.message}`] : [];
    this.transport.waitsAtEnd = true;
    this.say(`${[`Opened ${file}`, ...warnings, ...differences].join('; ')}.`);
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

  /** What is running but is no longer the latest version, and a game that has just come. */
  private outdated(): GameContent {
    const { items, game } = this;
    const { take, recording } = this.session;
    // A character that a game has equipped keeps its options.
    const latest = new Set(items.map((item) => (item.kind === 'fighter' ? item.options : item)));
    const isLatest = (item: GameContent[number]): boolean =>
      item.kind === 'rules' ||
      (item.kind === 'stage' && item.name === plainStage().name) ||
      latest.has(item.kind === 'fighter' ? item.options : item);
    const newcomer = game && recording.followsGame && !take.match.game ? [game] : [];
    return [...castOf(take.match).filter((item) => !isLatest(item)), ...newcomer];
  }

  private reload(update: Update): void {
    const { session, settings } = this;
    const changed = this.outdated();
    if (changed.length === 0) return;
    const names = changed.map(({ name }) => name).join(' and ');
    const canSwap =
      update.renamed.size === 0 &&
      changed.every(({ kind, name }) => kind === 'fighter' && this.character(name).name === name);
    try {
      if (settings.reload === 'live' && canSwap) session.swap(this.items);
      else session.replay(renamed(session.recording, update.renamed), this.items);
      if (session.take.first > 0) this.transport.unloop();
      this.say(
        session.take.first > 0
          ? `Swapped in ${names} at tick ${session.take.tick}.`
          : `Reloaded ${names}, and replayed to tick ${session.take.tick}.`,
      );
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
    return [...this.content.entries.map(({ item }) => item), ...this.content.games];
  }

  private character(name: string): Character {
    const { characters } = this.content;
    return characters.find((one) => one.name === name) ?? characters[0];
  }

  private matchUp(changes: Partial<Cast> = {}): MatchUp {
    const { p1, p2, stage, game } = { ...this.cast, ...changes };
    return {
      game: gameAmong(this.content.games, game),
      stage: this.stages.find(({ name }) => name === stage) ?? this.stages[0],
      teams: [[this.character(p1)], [this.character(p2)]],
    };
  }

  private placed(matchUp: MatchUp): Arrangement {
    const { cameraWidth } = matchUp.stage;
    if (this.spot !== 'centre')
      return { ...matchUp, corner: this.spot, distance: Math.min(CORNER_DISTANCE, cameraWidth / 2) };
    const half = Math.min(CORNER_DISTANCE, cameraWidth / 4);
    return { ...matchUp, positions: [-half, half] };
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
