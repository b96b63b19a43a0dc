import { type BuildMatch, buildMatch, type Choice, checkChoice, isChoice } from './choices.js';
import { codeIn, linkTo, roomsAddress } from './links.js';
import { Mailbox } from './mailbox.js';
import { NetError, otherPlayerLeft } from './net-error.js';
import { Pairing } from './pairing.js';
import { type ClientMessage, type IceServer, PROTOCOL_VERSION, type Role } from './protocol.js';
import { checkInputDelay } from './rollback-session.js';
import type { HostOptions, Room, RoomOptions } from './room.js';
import { ServerLink } from './server-link.js';
import type { OnlineOptions, Session } from './session.js';
import { FeedBuffer, SpectatorSession } from './spectator-session.js';
import { type Fields, isCount, isFields } from './untrusted.js';

/** Opens a room. Give its `link` to the opponent. Rejects with a `NetError` if the server refuses or is not there. */
export async function hostRoom(options: HostOptions = {}): Promise<Room> {
  const page = options.page ?? globalThis.location?.href;
  if (page === undefined) throw new TypeError('hostRoom: there is no location here; pass the page option');
  return new RoomClient(page, { type: 'host', version: PROTOCOL_VERSION }, options).welcome.take();
}

/** Enters the room of a link, as its guest or as a spectator: see `role`. Rejects with a `NetError` if it cannot. */
export async function joinRoom(link: string, options: RoomOptions = {}): Promise<Room> {
  const code = codeIn(link);
  if (code === undefined) throw new NetError('refused', 'That is not a link to a room: it must end in #room=CODE.');
  return new RoomClient(link, { type: 'join', version: PROTOCOL_VERSION, code }, options).welcome.take();
}

class RoomClient implements Room {
  readonly welcome = new Mailbox<Room>();
  role: Role = 'spectator';
  link = '';
  watchLink = '';
  status: Room['status'] = 'waiting';
  problem: NetError | undefined;
  spectators = 0;
  private readonly server: ServerLink;
  private readonly arrivals = new Mailbox<true>();
  private readonly feeds = new Mailbox<FeedBuffer>();
  private iceServers: readonly IceServer[] = [];
  private pairing: Pairing | undefined;
  /** A guest who lost the server in mid-match, and whose place is taken, still plays that match out directly. */
  private replaced: Pairing | undefined;
  private feed: FeedBuffer | undefined;
  private session: Session | undefined;
  private arranging = false;

  constructor(
    private readonly page: string,
    first: ClientMessage,
    private readonly options: RoomOptions,
  ) {
    this.server = new ServerLink(roomsAddress(page, options.server), first, {
      message: (message) => this.receive(message),
      packet: (bytes) => this.pairing?.route.receive(bytes, false),
      closed: (problem) => this.shut(problem, false),
    });
  }

  get transport(): Room['transport'] {
    return (this.replaced?.playing ? this.replaced : this.pairing)?.route.isDirect ? 'webrtc' : 'relay';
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

  close(): void {
    this.leaveMatch();
    this.shut(new NetError('closed', 'You left the room.'), true);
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
    const { type, body, count, pairing } = message;
    if (type === 'welcome') this.enter(message);
    else if (type === 'paired' && isCount(pairing)) this.pair(pairing);
    else if (type === 'unpaired') this.unpair(message.who, message.onPurpose === true);
    else if (type === 'spectators' && isCount(count)) this.spectators = count;
    else if (type === 'peer' && isFields(body)) this.pairing?.receive(body);
    else if (type === 'feed' && isFields(body)) this.receiveFeed(body);
  }

  private enter({ role, code, watchCode, iceServers }: Fields): void {
    this.role = role === 'host' || role === 'guest' ? role : 'spectator';
    this.link = linkTo(this.page, this.role === 'spectator' ? 'watch' : 'room', String(code));
    this.watchLink = linkTo(this.page, 'watch', String(watchCode));
    this.iceServers = this.options.iceServers ?? (Array.isArray(iceServers) ? iceServers : []);
    this.welcome.put(this);
  }

  private pair(id: number): void {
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
    if (who === 'host') this.shut(new NetError('left', 'The host left.'), onPurpose);
    else this.pairing?.end(otherPlayerLeft(), onPurpose);
  }

  private receiveFeed(body: Fields): void {
    if (body.type !== 'start') {
      this.feed?.receive(body);
      return;
    }
    this.feed?.receive({ type: 'end' });
    this.feed = new FeedBuffer(body);
    this.feeds.put(this.feed);
  }

  private shut(problem: NetError, gone: boolean): void {
    this.status = 'closed';
    this.problem ??= problem;
    this.server.close();
    this.pairing?.end(problem, gone);
    this.feed?.receive({ type: 'end', reason: problem.reason === 'unreachable' ? 'timeout' : 'left' });
    for (const mailbox of [this.welcome, this.arrivals, this.feeds]) mailbox.close(problem);
  }
}
