import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { hostRoom, isRoomLink, joinRoom } from '../../src/net/index.js';
import { connect, startServer, until } from '../server/rig.js';
import { wireTo } from '../server/wire.js';
import { hasEnded } from './simulated-link.js';
import { toyMatch } from './toy-match.js';

const build = (choices, seed) => toyMatch({ ticks: 60, setup: { choices, seed } });
const ready = (...rooms) => until(() => rooms.every(({ status }) => status === 'ready'));
const start = (...rooms) => Promise.all(rooms.map((room) => room.play({}, build)));

/** Time passes only when a test says so, so that a machine that stalls does not time a session out. */
function stopClock() {
  const clock = { now: 0 };
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  onTestFinished(() => spy.mockRestore());
  return clock;
}

async function run(sessions, done = () => sessions.every(hasEnded)) {
  while (!done()) {
    for (const session of sessions) session.tick();
    await sleep(1);
  }
  return sessions.map(({ status, problem }) => problem?.reason ?? status);
}

/** Somebody with a key and a wire of their own. Entering twice is what a reloaded page does. */
async function person(url) {
  const wire = await wireTo(url);
  const options = { key: randomUUID(), server: wire.url, page: url };
  const keep = (room) => {
    onTestFinished(() => room.close());
    return room;
  };
  return {
    wire,
    key: options.key,
    host: () => hostRoom(options).then(keep),
    join: (link) => joinRoom(link, options).then(keep),
  };
}

async function meet(limits = {}) {
  const clock = stopClock();
  const options = { limits: { messagesPerSecond: 100_000, ...limits } };
  const server = await startServer(options);
  const [ann, ben, cat] = await Promise.all([0, 1, 2].map(() => person(server.url)));
  const host = await ann.host();
  const guest = await ben.join(host.link);
  await ready(host, guest);
  const restart = async () => {
    await server.close();
    await startServer({ ...options, port: Number(new URL(server.url).port) });
  };
  return { url: server.url, clock, restart, ann, ben, cat, host, guest };
}

describe('a seat with a key', () => {
  it.each(['ann', 'ben'])('is taken again when the link of %s breaks, and the match goes on', async (who) => {
    const { host, guest, [who]: player } = await meet();
    const sessions = await start(host, guest);
    await run(sessions, () => sessions[0].match.frame > 20);
    const plugIn = player.wire.unplug();
    await until(() => host.away && guest.away);
    expect([host.away, guest.away]).toEqual(who === 'ann' ? ['self', 'host'] : ['guest', 'self']);
    plugIn();
    expect(await run(sessions)).toEqual(['finished', 'finished']);
    await ready(host, guest);
    expect([host.away, guest.away, await run(await start(host, guest))]).toEqual([
      undefined,
      undefined,
      ['finished', 'finished'],
    ]);
  });

  it('goes to its owner who opens the room again beside a stalled link', async () => {
    const { host, ben } = await meet();
    const pending = host.play({}, build).catch(({ reason }) => reason);
    ben.wire.stall();
    const again = await ben.join(host.link);
    expect([again.role, await pending]).toEqual(['guest', 'left']);
    expect(await run(await start(host, again))).toEqual(['finished', 'finished']);
  });

  it('is taken again by a page that finds its own link stalled', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const { url } = await startServer();
    const ann = await person(url);
    const host = await ann.host();
    const { link, code } = host;
    ann.wire.stall();
    vi.advanceTimersByTime(11_999);
    expect(host.away).toBeUndefined();
    vi.advanceTimersByTime(1);
    expect(host.away).toBe('self');
    while (host.away) await sleep(5);
    expect([host.status, host.link, host.code]).toEqual(['waiting', link, code]);
  });

  it('moves to another window of its owner, and the first is told so and stays out', async () => {
    const { host, guest, ann } = await meet();
    const again = await ann.host();
    await until(() => host.status === 'closed');
    expect([again.link, again.code, host.problem.advice]).toEqual([
      host.link,
      host.code,
      'You opened this room in another window: play on there.',
    ]);
    expect(await run(await start(again, guest))).toEqual(['finished', 'finished']);
  });

  it('is kept for a page that closes, whose match ends at once', async () => {
    const { url } = await startServer();
    const [ann, key] = [await person(url), randomUUID()];
    const host = await ann.host();
    const page = await connect(url, { type: 'join', code: host.code, key });
    await ready(host);
    const pending = host.play({}, build).catch(({ reason }) => reason);
    page.socket.close(1001);
    expect([await pending, host.away]).toEqual(['left', 'guest']);
    expect((await connect(url, { type: 'join', code: host.code, key: randomUUID() })).welcome.role).toBe('spectator');
    expect((await connect(url, { type: 'join', code: host.code, key })).welcome.role).toBe('guest');
  });

  it('lets a guest in while the host is away', async () => {
    const { url } = await startServer();
    const [ann, ben] = [await person(url), await person(url)];
    const host = await ann.host();
    const plugIn = ann.wire.unplug();
    const guest = await ben.join(host.code);
    await until(() => guest.away === 'host' && host.away === 'self');
    plugIn();
    await ready(host, guest);
    expect([guest.role, guest.link]).toEqual(['guest', host.link]);
  });

  it.each([
    ['its guest leaves', {}, ({ guest }) => guest.close()],
    ['its time runs out', { seatSeconds: 0 }, ({ ben }) => ben.wire.unplug()],
    [
      'the host stops waiting',
      {},
      async ({ ben, host }) => {
        ben.wire.unplug();
        await until(() => host.away === 'guest');
        host.freeSeat();
      },
    ],
  ])("falls to a spectator who came by the players' link when %s", async (_, limits, vacate) => {
    const room = await meet(limits);
    const watcher = await (await person(room.url)).join(room.host.watchLink);
    const next = await room.cat.join(room.host.link);
    const watching = next.watch(build).catch(({ message }) => message);
    await vacate(room);
    expect([await watching, watcher.role]).toEqual(['This side is now the guest.', 'spectator']);
    await ready(next);
    await until(() => room.host.status === 'ready' && room.host.spectators === 1);
    expect(await run(await start(room.host, next))).toEqual(['finished', 'finished']);
  });

  it('cannot be freed while its guest is there', async () => {
    const { host, guest } = await meet();
    host.freeSeat();
    expect(await run(await start(host, guest))).toEqual(['finished', 'finished']);
    expect(() => guest.freeSeat()).toThrow('this side is the guest');
  });

  it('needs a key that cannot be guessed', async () => {
    await expect(hostRoom({ page: 'http://127.0.0.1/', key: 'ann' })).rejects.toThrow('16 to 100 characters');
  });
});

describe('a room with a key', () => {
  it('outlives a restart of the server with its links, its code and its guest', async () => {
    const { host, guest, ben, cat, restart } = await meet();
    const third = await cat.join(host.code);
    const before = [host.link, host.watchLink, host.code];
    const plugIn = ben.wire.unplug();
    await until(() => host.away === 'guest');
    await restart();
    await until(() => third.away === 'self' || host.away === 'self');
    await until(() => third.away === 'guest' && host.away === 'guest' && host.spectators === 1);
    plugIn();
    await ready(host, guest);
    expect([host.link, host.watchLink, host.code]).toEqual(before);
    expect([guest.role, third.role]).toEqual(['guest', 'spectator']);
    expect(await run(await start(host, guest))).toEqual(['finished', 'finished']);
  });

  it('tells a guest who comes back that its host has closed it', async () => {
    const { url, host, guest, ben } = await meet();
    const watcher = await joinRoom(host.watchLink, { server: url });
    const plugIn = ben.wire.unplug();
    host.close();
    await until(() => watcher.status === 'closed');
    plugIn();
    await until(() => guest.status === 'closed');
    expect(guest.problem.advice).toMatch(/^The host has closed the room/);
  });

  it('closes when its host stays away, and opens again under the same link', async () => {
    const { host, guest, ann, ben } = await meet({ roomSeconds: 0 });
    const plugIn = ann.wire.unplug();
    await until(() => guest.status === 'closed' && host.away === 'self');
    plugIn();
    await until(() => host.away !== 'self');
    await ready(host, await ben.join(guest.link));
  });

  it('makes way on a full server once nobody is in it', async () => {
    const { url } = await startServer({ limits: { rooms: 1 } });
    const first = await connect(url, { type: 'host', key: randomUUID() });
    expect(await (await connect(url, { type: 'host' })).closed).toMatch('no free room');
    first.socket.terminate();
    await until(async () => (await connect(url, { type: 'host' })).welcome);
  });
});

describe('an invitation', () => {
  it('is a short code in any spelling, or a link with what a chat added to it', async () => {
    const { url, host } = await meet();
    expect(host.code).toMatch(/^[B-DF-HJ-NP-TV-XZ]{6}$/);
    const spelled = ` ${host.code.slice(0, 3)}-${host.code.slice(3).toLowerCase()}.`;
    const links = ['.', ')', ' ', '%20', ').', '>', '"', '&x=1'].map((tail) => host.link + tail);
    expect(links.every(isRoomLink)).toBe(true);
    for (const text of [spelled, ...links])
      expect((await joinRoom(text, { page: url })).watchLink).toBe(host.watchLink);
    await expect(joinRoom(`${url}#room=`)).rejects.toThrow('no such room');
  });

  it('can be guessed ten times a minute, which holds up neither links nor other addresses', async () => {
    const { url, host, clock } = await meet();
    const from = (address, code) =>
      connect(url, { type: 'join', code }, { headers: { 'x-forwarded-for': `192.0.2.9, ${address}` } });
    for (let i = 0; i < 10; i++) expect(await (await from('192.0.2.1', 'AAAAAA')).closed).toMatch('no such room');
    expect(await (await from('192.0.2.1', host.code)).closed).toMatch('Too many wrong codes');
    expect((await from('192.0.2.1', host.link.split('=')[1])).welcome).toBeDefined();
    expect((await from('192.0.2.2', host.code)).welcome).toBeDefined();
    clock.now += 60_000;
    expect((await from('192.0.2.1', host.code)).welcome).toBeDefined();
  });

  it('can be guessed only so often from all addresses together', async () => {
    const { url, host } = await meet({ guessesPerMinute: 1, connectionsPerAddress: 100 });
    const from = (last, code) =>
      connect(url, { type: 'join', code }, { headers: { 'x-forwarded-for': `192.0.2.${last}` } });
    for (let i = 0; i < 30; i++) expect(await (await from(i, 'AAAAAA')).closed).toMatch('no such room');
    expect(await (await from(30, host.code)).closed).toMatch('Too many wrong codes');
  });
});

it('tells a page why it is turned away before it has asked for anything', async () => {
  const { url } = await startServer({ limits: { connectionsPerAddress: 0 } });
  await expect(hostRoom({ page: url })).rejects.toMatchObject({
    reason: 'refused',
    message: expect.stringMatching('--max-per-address'),
  });
  const { WebSocket: Plain } = globalThis;
  onTestFinished(() => void vi.stubGlobal('WebSocket', Plain));
  vi.stubGlobal(
    'WebSocket',
    class extends Plain {
      constructor(address) {
        super(address, { origin: 'https://other.example' });
      }
    },
  );
  await expect(hostRoom({ page: url })).rejects.toMatchObject({
    message: expect.stringMatching('--origin'),
    advice: "Online play is not set up for this site: tell the game's maker.",
  });
});
