import { createServer, preview } from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { roomsPlugin } from '../../src/server/index.js';
import { connect, gameFolder, startServer, until } from './rig.js';

const host = (url, options) => connect(url, { type: 'host' }, options);
const join = (url, code) => connect(url, { type: 'join', code });
const bodies = ({ messages }) => messages.filter(({ body }) => body).map(({ body }) => body.n);

async function fullRoom(options) {
  const { url } = await startServer(options);
  const first = await host(url);
  const { code, watchCode } = first.welcome;
  return { url, code, watchCode, first, watcher: await join(url, watchCode), second: await join(url, code) };
}

describe('the room server', () => {
  it('gives each room two codes of 128 random bits, and no ICE server', async () => {
    const { url } = await startServer();
    const welcomes = [(await host(url)).welcome, (await host(url)).welcome];
    const codes = welcomes.flatMap(({ code, watchCode }) => [code, watchCode]);
    expect([...new Set(codes)].map((code) => Buffer.from(code, 'base64url').length)).toEqual([16, 16, 16, 16]);
    expect(welcomes[0].iceServers).toEqual([]);
  });

  it("tells a spectator neither the players' code nor the TURN password", async () => {
    const iceServers = [{ urls: 'turn:127.0.0.1:9', username: 'player', credential: 'secret' }];
    const { code, watcher, second } = await fullRoom({ iceServers });
    expect(second.welcome).toMatchObject({ role: 'guest', iceServers });
    expect(JSON.stringify(watcher.messages)).not.toMatch(new RegExp(`${code}|secret`));
  });

  it('passes on only what each role may send, and drops the malformed', async () => {
    const { first, second, watcher } = await fullRoom();
    watcher.socket.send(Uint8Array.of(9));
    watcher.send({ type: 'peer', pairing: 1, body: { n: 'from a spectator' } });
    watcher.send({ type: 'feed', body: { n: 'fed by a spectator' } });
    watcher.socket.close();
    await until(() => first.messages.at(-1).count === 0);
    for (const text of ['{', 'null', '{"type":"peer","pairing":1}', '{"type":"unpaired","body":{"n":0}}']) {
      second.socket.send(text);
    }
    second.send({ type: 'peer', pairing: 0, body: { n: 'for an earlier guest' } });
    second.socket.send(Uint8Array.of(1));
    second.send({ type: 'peer', pairing: 1, body: { n: 'good' } });
    await until(() => bodies(first).length > 0);
    expect([bodies(first), first.packets, bodies(second), second.packets]).toEqual([['good'], [[1]], [], []]);
  });

  it.each(['peer', 'feed'])('passes on a %s message no larger than it came', async (type) => {
    const { first, second, watcher } = await fullRoom();
    const hearer = type === 'peer' ? second : watcher;
    const text = `{"type":"${type}","pairing":1,"body":{"n":[${Array(4800).fill('1e20')}]}}`;
    const sizes = [];
    hearer.socket.on('message', (data) => sizes.push(data.length));
    first.socket.send(text);
    await until(() => bodies(hearer).length > 0);
    expect([Math.max(...sizes), bodies(hearer)]).toEqual([text.length, [Array(4800).fill(1e20)]]);
  });

  it('keeps the latest match for late spectators, unless it outgrows the backlog', async () => {
    const { url, watchCode, first, second, watcher } = await fullRoom({ limits: { messagesPerSecond: 1000 } });
    const feed = (n, start = false, padding = '') => first.send({ type: 'feed', first: start, body: { n, padding } });
    const lateView = async (last) => {
      await until(() => bodies(watcher).at(-1) === last);
      const late = await join(url, watchCode);
      await until(() => late.messages.at(-1).type === 'spectators');
      return bodies(late);
    };
    second.send({ type: 'feed', first: true, body: { n: 'fed by the guest' } });
    for (let n = 0; n < 4; n++) feed(n, n % 2 === 0);
    expect(await lateView(3)).toEqual([2, 3]);
    for (let n = 4; n < 64; n++) feed(n, false, 'x'.repeat(20_000));
    expect(await lateView(63)).toEqual([]);
    expect(bodies(watcher)).toEqual(Array.from({ length: 64 }, (_, n) => n));
  });

  it.each([
    [{ type: 'join', code: 'constructor' }, 'There is no such room. Its host may have left.'],
    [{ type: 'host', version: 2 }, 'The protocol version is 2 in this game and 1 on the server.'],
    [{ type: 'peer' }, 'The first message must open or join a room.'],
  ])('refuses %j', async (first, reason) => {
    const { url } = await startServer();
    expect(await (await connect(url, first)).closed).toBe(`4000 ${reason}`);
  });

  it('caps rooms and spectators, and frees a room with its host', async () => {
    const { url, code, first, second } = await fullRoom({ limits: { rooms: 1, spectators: 1 } });
    expect(await (await host(url)).closed).toMatch('no free room');
    expect(await (await join(url, code)).closed).toMatch('The room is full');
    first.socket.close();
    expect(await second.closed).toMatch('The host left');
    expect(await (await join(url, code)).closed).toMatch('no such room');
    expect((await host(url)).welcome.role).toBe('host');
  });

  it('caps connections from one address', async () => {
    const { url } = await startServer({ limits: { connectionsPerAddress: 1 } });
    const only = await host(url);
    await expect(host(url)).rejects.toThrow('429');
    only.socket.close();
    await until(() => host(url).catch(() => false));
  });

  it('caps the size of a message', async () => {
    const { first, second } = await fullRoom();
    second.socket.send(new Uint8Array(30_000));
    expect(await second.closed).toBe('1009');
    await until(() => first.messages.at(-1).type === 'unpaired');
    expect(first.packets).toEqual([]);
  });

  it('caps the rate of messages', async () => {
    const { second } = await fullRoom({ limits: { messagesPerSecond: 2 } });
    for (let n = 0; n < 200; n++) second.socket.send(Uint8Array.of(n));
    expect(await second.closed).toBe('4000 More than 2 messages a second were sent.');
  });

  it("serves only its own pages and the listed sites'", async () => {
    const { url } = await startServer({ origins: ['https://game.example/play'] });
    for (const origin of [new URL(url).origin, 'https://game.example']) {
      expect((await host(url, { origin })).welcome.role).toBe('host');
    }
    for (const origin of ['https://other.example', 'null']) await expect(host(url, { origin })).rejects.toThrow('403');
  });

  it('runs inside Vite, under a base path', async () => {
    const root = gameFolder().folder;
    const vite = await createServer({
      configFile: false,
      root,
      base: '/a/b/',
      plugins: [roomsPlugin()],
      server: { port: 0 },
    });
    onTestFinished(() => vite.close());
    const [url] = (await vite.listen()).resolvedUrls.local;
    const first = await host(url);
    expect((await join(url, first.welcome.code)).welcome.role).toBe('guest');
    await vite.close();
    expect(await first.closed).toBe('1006');
  });

  it.each(['server', 'preview'])("answers inside Vite's %s only to the names that Vite answers to", async (kind) => {
    const { parent: root } = gameFolder();
    async function welcomed(allowedHosts, names) {
      const config = {
        ...{ configFile: false, root, build: { outDir: 'game' } },
        plugins: [roomsPlugin({ origins: ['https://listed.example'] })],
        [kind]: { host: '127.0.0.1', port: 0, allowedHosts },
      };
      const vite = await (kind === 'server' ? (await createServer(config)).listen() : preview(config));
      onTestFinished(() => vite.close());
      const asks = names.map((name) =>
        host(vite.resolvedUrls.local[0], { origin: `http://${name}`, headers: { host: name } }).then(
          () => name,
          (error) => /\d{3}/.exec(error.message)[0],
        ),
      );
      return Promise.all(asks);
    }
    const known = ['localhost:1', '127.0.0.1:1', 'listed.example', 'mine.example', 'a.team.example', 'team.example'];
    const strange = ['other.example', 'a.mine.example', 'steam.example'];
    expect(await welcomed(['mine.example', '.team.example'], [...known, ...strange])).toEqual([
      ...known,
      ...strange.map(() => '403'),
    ]);
    expect(await welcomed(true, strange)).toEqual(strange);
  });
});
