import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { hostRoom, isRoomLink, joinRoom } from '../../src/net/index.js';
import { roomsAddress } from '../../src/net/links.js';
import { startServer, until } from '../server/rig.js';
import { hasEnded, mashing } from './simulated-link.js';
import { toyMatch } from './toy-match.js';

const TICKS = 200;
const scripts = [mashing(1, TICKS), mashing(2, TICKS)];
const build = (choices, seed) => toyMatch({ ticks: TICKS, setup: { choices, seed } });
const outcome = ({ status, match }) => [status, match.frame, match.checksum()];

/** Time passes with the ticks alone, so that a machine that stalls does not time a session out. */
let now = 0;

async function meet() {
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  // These matches run far faster than real time.
  const server = await startServer({ limits: { messagesPerSecond: 100_000 } });
  const host = await hostRoom({ page: `${server.url}play/?level=1#menu` });
  const guest = await joinRoom(host.link);
  const start = () =>
    Promise.all([host.play({ fighter: 'a', stage: 's' }, build), guest.play({ fighter: 'b' }, build)]);
  return { server, host, guest, start };
}

async function run(sessions, done = () => sessions.every(hasEnded)) {
  while (!done()) {
    for (const session of sessions) session.tick(scripts[session.player]?.[session.match.frame + 2]);
    now += 1;
    await sleep(1);
  }
}

describe('a room', () => {
  it('exchanges choices, plays, lets a late spectator catch up, and plays a rematch', async () => {
    const { host, guest, start } = await meet();
    const offline = build([], 0);
    while (offline.frame < TICKS)
      offline.step(scripts.map((script) => (offline.frame < 2 ? 0 : script[offline.frame])));
    const expected = Array(3).fill(['finished', TICKS, offline.checksum()]);

    const first = await start();
    expect(first.map(({ player }) => player)).toEqual([0, 1]);
    expect(first[1].match.setup.choices).toEqual([{ fighter: 'a', stage: 's' }, { fighter: 'b' }]);
    await run(first, () => first[0].match.frame > 150);
    const third = await joinRoom(host.link);
    first.push(await third.watch(build));
    await run(first);
    expect(first.map(outcome)).toEqual(expected);
    expect([host.role, guest.role, third.role]).toEqual(['host', 'guest', 'spectator']);
    expect([host.status, host.transport, guest.spectators]).toEqual(['ready', 'relay', 1]);

    const asked = guest.play({ fighter: 'c' }, build);
    await until(() => host.opponentChoice?.fighter === 'c');
    const second = await Promise.all([host.play({}, build), asked, third.watch(build)]);
    await run(second);
    expect(second.map(outcome)).toEqual(expected);
    expect(host.opponentChoice).toBeUndefined();
    expect(second[2].match.setup).toEqual(second[0].match.setup);
    expect(second[0].match.setup.seed).not.toBe(first[0].match.setup.seed);
  });

  it('tells both sides when one cannot build the match, and lets them choose again', async () => {
    const { host, guest, start } = await meet();
    const lacking = () => Promise.reject(new Error('there is no character Owl'));
    const results = await Promise.allSettled([host.play({ fighter: 'Owl' }, build), guest.play({}, lacking)]);
    for (const { reason } of results)
      expect(reason).toMatchObject({ reason: 'setup', message: expect.stringMatching('Owl') });
    const sessions = await start();
    await run(sessions);
    expect(sessions.map(({ status }) => status)).toEqual(['finished', 'finished']);
  });

  it('waits for another guest when one leaves', async () => {
    const { host, guest, start } = await meet();
    const sessions = await start();
    await run(sessions, () => sessions[0].match.frame > 20);
    guest.close();
    await run(sessions);
    expect(sessions.map(({ problem }) => problem.reason)).toEqual(['left', 'closed']);
    await until(() => host.status === 'waiting');
    const waiting = host.play({}, build);
    const next = await Promise.all([waiting, (await joinRoom(host.link)).play({}, build)]);
    await run(next);
    expect(next.map(({ status }) => status)).toEqual(['finished', 'finished']);
  });

  it('closes for everyone with its host', async () => {
    const { host, guest } = await meet();
    const third = await joinRoom(host.watchLink);
    const pending = Promise.allSettled([guest.play({}, build), third.watch(build)]);
    host.close();
    expect((await pending).map(({ reason }) => reason.message)).toEqual(['The host left.', 'The host left.']);
    expect([host, guest, third].map(({ status }) => status)).toEqual(['closed', 'closed', 'closed']);
    await expect(joinRoom(host.link)).rejects.toMatchObject({ reason: 'refused' });
  });

  it('reports a server that goes away or is not there', async () => {
    const { server, host } = await meet();
    const pending = host.play({}, build).catch((problem) => problem);
    await server.close();
    expect(await pending).toMatchObject({ reason: 'unreachable', message: 'The connection to the server was lost.' });
    await expect(hostRoom({ page: server.url })).rejects.toThrow(/^No room server answers at ws:\/\/127/);
  });

  it('reports an address that cannot be opened as a NetError too', async () => {
    const refused = hostRoom({ page: 'http://localhost/', server: 'ftp://localhost' });
    await expect(refused).rejects.toMatchObject({ reason: 'unreachable', message: expect.stringMatching('ftp://') });
    await expect(joinRoom('http://[#room=x')).rejects.toMatchObject({ reason: 'refused' });
  });

  it('names what is wrong with a call', async () => {
    const { host } = await meet();
    await expect(host.play({ stage: 3 }, build)).rejects.toThrow('a choice must be an object of up to 16 strings');
    await expect(host.play({}, build, { inputDelay: -1 })).rejects.toThrow('inputDelay');
    await expect(host.watch(build)).rejects.toThrow('this side is the host; call room.play');
    const pending = host.play({}, build);
    await expect(host.play({}, build)).rejects.toThrow('has not settled');
    host.close();
    await expect(pending).rejects.toMatchObject({ reason: 'closed' });
    await expect(joinRoom('abc')).rejects.toThrow('not a link to a room');
  });

  it('keeps the page in its links, and finds the server beside it', async () => {
    const { host, server } = await meet();
    expect(host.link.split('#room=')[0]).toBe(`${server.url}play/?level=1`);
    expect([host.link, host.watchLink, server.url, '#room=x'].map(isRoomLink)).toEqual([true, true, false, false]);
    expect(roomsAddress('https://a.example/b/index.html#room=x')).toBe('wss://a.example/b/statedef-rooms');
    expect(roomsAddress('https://a.example/b/', 'https://c.example/d')).toBe('wss://c.example/d/statedef-rooms');
  });
});
