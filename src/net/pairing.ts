import { type BuildMatch, buildMatch, type Choice, isChoice } from './choices.js';
import { DirectChannel } from './direct-channel.js';
import { describeMatch } from './handshake.js';
import { Mailbox } from './mailbox.js';
import { NetError } from './net-error.js';
import type { IceServer } from './protocol.js';
import { RollbackSession } from './rollback-session.js';
import { Route } from './route.js';
import type { ServerLink } from './server-link.js';
import type { OnlineOptions } from './session.js';
import { createFeed } from './spectator-feed.js';
import { type Fields, isCount, quote } from './untrusted.js';

/** Two players in a room, from when the guest arrives until one leaves. They may play many matches. */
export class Pairing {
  readonly route: Route;
  /** What the other player chose for the next match. */
  theirChoice: Choice | undefined;
  private readonly direct: DirectChannel | undefined;
  private readonly offers = new Mailbox<{ choice: Choice; nonce: number }>();
  private readonly outcomes = new Mailbox<{ failure: unknown }>();
  private session: RollbackSession | undefined;

  /** Without `iceServers`, not even an empty list, only the relay is used. */
  constructor(
    private readonly server: ServerLink,
    private readonly id: number,
    private readonly player: 0 | 1,
    iceServers: readonly IceServer[] | undefined,
  ) {
    this.route = new Route((packet) => server.relay(packet));
    try {
      this.direct =
        iceServers &&
        new DirectChannel({
          offers: player === 0,
          iceServers,
          signal: (body) => this.send(body),
          packet: (bytes) => this.route.receive(bytes, true),
        });
    } catch (error) {
      // Having no WebRTC is ordinary. A list of servers that the browser refuses is a mistake to hear about.
      if (iceServers?.length) console.warn(`WebRTC is off, so the relay is used: ${String(error)}`);
    }
    this.route.direct = this.direct;
  }

  get playing(): boolean {
    return this.session?.ended === false;
  }

  receive(body: Fields): void {
    const { type, choice, nonce, failure } = body;
    if (type === 'choice' && isChoice(choice) && isCount(nonce)) {
      this.theirChoice = choice;
      this.offers.put({ choice, nonce });
    } else if (type === 'built') this.outcomes.put({ failure });
    else this.direct?.receiveSignal(body);
  }

  async play(choice: Choice, build: BuildMatch, options: OnlineOptions): Promise<RollbackSession> {
    const [nonce] = crypto.getRandomValues(new Uint32Array(1));
    this.send({ type: 'choice', choice, nonce });
    const theirs = await this.offers.take();
    this.theirChoice = undefined;
    const choices = this.player === 0 ? ([choice, theirs.choice] as const) : ([theirs.choice, choice] as const);
    const seed = (nonce ^ theirs.nonce) >>> 1;

    // Both sides report and both listen, even after a failure, so that the next attempt starts in step.
    const match = await buildMatch(build, choices, seed).catch((problem: NetError) => problem);
    this.send({ type: 'built', failure: match instanceof NetError ? quote(match.message, 300) : undefined });
    const { failure } = await this.outcomes.take();
    if (match instanceof NetError) throw match;
    if (failure !== undefined) throw new NetError('setup', `The other player's game says: ${quote(failure, 300)}`);

    const transport = this.route.transport(seed, () => session.ended);
    const session: RollbackSession = new RollbackSession({ ...options, match, player: this.player, transport });
    this.session = session;
    if (this.player === 0) {
      const start = { type: 'start', choices, seed, description: describeMatch(match) };
      this.server.send({ type: 'feed', first: true, body: start });
      session.onProgress = createFeed(session, (body) => this.server.send({ type: 'feed', first: false, body }));
    }
    return session;
  }

  /** No further match can be arranged. Unless the other player is known to be gone, a direct match plays on. */
  end(problem: NetError, gone: boolean): void {
    this.offers.close(problem);
    this.outcomes.close(problem);
    if (gone) this.session?.peerLeft();
    if (gone || !this.playing) this.direct?.close();
  }

  private send(body: Fields): void {
    this.server.send({ type: 'peer', pairing: this.id, body });
  }
}
