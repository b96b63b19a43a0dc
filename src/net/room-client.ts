import { type BuildMatch, buildMatch, type Choice, checkChoice, isChoice } from './choices.js';
import { linkTo, roomsAddress } from './links.js';
import { Mailbox } from './mailbox.js';
import { NetError, otherPlayerLeft } from './net-error.js';
import { Pairing } from './pairing.js';
import { type ClientMessage, type IceServer, PROTOCOL_VERSION, type Role } from './protocol.js';
import { REFUSALS } from './refusals.js';
import { checkInputDelay } from './rollback-session.js';
import type { Room, RoomOptions } from './room.js';
import { ServerLink } from './server-link.js';
import type { OnlineOptions, Session } from './session.js';
import { FeedBuffer, SpectatorSession } from './spectator-session.js';
import { type Fields, isCount, isFields } from './untrusted.js';

/** One person's side of a room. */
export class RoomClient implements Room {
  readonly welcome = new Mailbox<Room>();
  role: Role = 'spectator';
  link = '';
  watchLink = '';
  code: string | undefined;
  status: Room['status'] = 'waiting';
  problem: NetError | undefined;
  spectators = 0;
  private readonly server: ServerLink;
  private readonly arrivals = new Mailbox<true>();
  private readonly absent = new Set<unknown>();
  /** Stands for the guest, whose seat a server that has restarted should keep. */
  private guest: string | undefined;
  private readonly feeds = new Mailbox<FeedBuffer>();
  private iceServers: readonly IceServer[] = [];
  private pairing: Pairing | undefined;
  /** A match is played out even if the players are paired anew in its course, or the guest's place is taken. */
  private replaced: Pairing | undefined;
  private feed: FeedBuffer | undefined;
  private session: Session | undefined;
  private arranging = false;

  constructor(
    private readonly page: string,
    /** The code to join by. A host has none. */
    private joinCode: string | undefined,
    private readonly options: RoomOptions,
  ) {
    this.server = new ServerLink(roomsAddress(page, options.server), {
      greeting: () => this.greeting(),
      interrupted: (problem) => this.miss('self', problem, false),
      message: (message) => this.receive(message),
      packet: (bytes) => {
        for (const pairing of [this.pairing, this.replaced]) pairing?.route.receive(bytes, false);
      },
      closed: (problem) => this.shut(problem, false),
    });
  }

  get transport(): Room['transport'] {
    return (this.replaced?.playing ? this.replaced : this.pairing)?.route.isDirect ? 'webrtc' : 'relay';
  }

  get away(): Room['away'] {
    return (['self', 'host', 'guest'] as const).find((who) => this.absent.has(who));
  }

  get opponentChoice(): Choice | undefined {
    return this.status === 'ready' ? this.pairing?.theirChoice : undefined;
  }

  play(choice: Choice, build: BuildMatch, options: OnlineOptions = {}): Promise<Session> {
    return this.arrange('play', async () => {
      checkChoice(choice);
      checkInputDelay(options.inputDelay);
      this.leaveMatch();
      while (!this.pairing || this.status !== 'ready') await this.arrivals.take();
      return this.pairing.play({ ...choice }, build, options);
    });
  }

  watch(build: BuildMatch): Promise<Session> {
    return this.arrange('watch', async () => {
      this.leaveMatch();
      const feed = await this.feeds.take();
      const { choices, seed, description } = feed.start;
      const [first, second] = Array.isArray(choices) ? choices : [];
      if (!isChoice(first) || !isChoice(second) || !isCount(seed) || !isFields(description)) {
        throw new NetError('setup', "The host's description of the match is malformed.");
      }
      return new SpectatorSession(await buildMatch(build, [first, second], seed), feed, description);
    });
  }

  freeSeat(): void {
    if (this.role !== 'host') throw new Error(`room.freeSeat: this side is the ${this.role}, not the host`);
    this.server.send({ type: 'freeSeat' });
  }

  close(): void {
    this.leaveMatch();
    this.shut(new NetError('closed', 'You left the room.'), true);
  }

  private greeting(): ClientMessage {
    const { joinCode: code, code: shortCode, guest } = this;
    const common = { version: PROTOCOL_VERSION, key: this.options.key };
    return code === undefined ? { type: 'host', ...common, shortCode, guest } : { type: 'join', ...common, code };
  }

  private leaveMatch(): void {
    this.session?.close();
    this.replaced?.end(otherPlayerLeft(), true);
    this.replaced = undefined;
  }

  private async arrange(method: 'play' | 'watch', start: () => Promise<Session>): Promise<Session> {
    const allowed = this.role === 'spectator' ? 'watch' : 'play';
    if (method !== allowed) throw new Error(`room.${method}: this side is the ${this.role}; call room.${allowed}`);
    if (this.arranging) throw new Error(`room.${method}: the last call has not settled yet`);
    this.arranging = true;
    try {
      this.session = await start();
      if (this.problem?.reason === 'closed') throw this.problem;
      return this.session;
    } finally {
      this.arranging = false;
    }
  }

  private receive(message: Fields): void {
    const { type, body, count, pairing, who, onPurpose } = message;
    if (type === 'welcome') this.enter(message);
    else if (type === 'paired' && isCount(pairing)) this.pair(pairing, message.guest);
    else if (type === 'unpaired') this.unpair(who, onPurpose === true);
    else if (type === 'away') this.miss(who === 'host' ? who : 'guest', otherPlayerLeft(), onPurpose === true);
    else if (type === 'back') this.absent.delete(who);
    else if (type === 'spectators' && isCount(count)) this.spectators = count;
    else if (type === 'peer' && isFields(body)) this.pairing?.receive(body);
    else if (type === 'feed' && isFields(body)) this.receiveFeed(body);
  }

  private enter({ role, code, watchCode, shortCode, returnCode, iceServers }: Fields): void {
    const given = role === 'host' || role === 'guest' ? role : 'spectator';
    if (given !== this.role) this.changeRole(given);
    if (this.joinCode !== undefined && typeof returnCode === 'string') this.joinCode = returnCode;
    this.absent.clear();
    this.spectators = 0;
    this.code = typeof shortCode === 'string' ? shortCode : undefined;
    this.link = linkTo(this.page, this.role === 'spectator' ? 'watch' : 'room', String(code));
    this.watchLink = linkTo(this.page, 'watch', String(watchCode));
    this.iceServers = this.options.iceServers ?? (Array.isArray(iceServers) ? iceServers : []);
    this.welcome.put(this);
  }

  /** A spectator has got the seat, or a guest who was away too long has lost it. */
  private changeRole(role: Role): void {
    const problem = new NetError('left', `This side is now the ${role}.`);
    this.role = role;
    for (const mailbox of [this.arrivals, this.feeds]) mailbox.interrupt(problem);
    this.feed?.receive({ type: 'end' });
  }

  private pair(id: number, guest: unknown): void {
    this.guest = typeof guest === 'string' ? guest : undefined;
    this.status = 'ready';
    if (this.role === 'spectator') return;
    if (this.pairing?.playing) this.replaced = this.pairing;
    this.pairing?.end(otherPlayerLeft(), false);
    const iceServers = this.options.relayOnly ? undefined : this.iceServers;
    this.pairing = new Pairing(this.server, id, this.role === 'host' ? 0 : 1, iceServers);
    this.arrivals.put(true);
  }

  private unpair(who: unknown, onPurpose: boolean): void {
    this.status = 'waiting';
    this.absent.delete(who);
    this.guest = undefined;
    const [message, advice] = REFUSALS.hostLeft;
    if (who === 'host') this.shut(new NetError('left', message, { advice }), onPurpose);
    else this.pairing?.end(otherPlayerLeft(), onPurpose);
  }

  /** Somebody's seat is kept for them. `gone` says that their page has closed, and its match with it. */
  private miss(who: NonNullable<Room['away']>, problem: NetError, gone: boolean): void {
    this.status = 'waiting';
    this.absent.add(who);
    this.pairing?.end(problem, gone);
    if (who === 'self' || (who === 'host' && gone))
      this.feed?.receive({ type: 'end', reason: gone ? 'left' : 'timeout' });
  }

  private receiveFeed(body: Fields): void {
    if (body.type !== 'start') {
      this.feed?.receive(body);
      return;
    }
    // After a new connection, the server sends the latest match again.
    if (this.feed?.end === 'finished' && this.feed.start.seed === body.seed) return;
    this.feed?.receive({ type: 'end' });
    this.feed = new FeedBuffer(body);
    this.feeds.put(this.feed);
  }

  private shut(problem: NetError, gone: boolean): void {
    this.status = 'closed';
    this.problem ??= problem;
    this.absent.clear();
    this.server.close();
    this.pairing?.end(problem, gone);
    this.feed?.receive({ type: 'end', reason: problem.reason === 'unreachable' ? 'timeout' : 'left' });
    for (const mailbox of [this.welcome, this.arrivals, this.feeds]) mailbox.close(problem);
  }
}
