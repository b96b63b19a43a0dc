import { once } from 'node:events';
import fs, { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { serveGame } from '../../src/server/index.js';
import { startServer, until } from './rig.js';

/** Sends the path as written; `fetch` would tidy it first. */
function get(url, path, options = {}) {
  const { hostname, port } = new URL(url);
  return new Promise((resolve, reject) => {
    const done = async (response) =>
      resolve({ status: response.statusCode, ...response.headers, body: await text(response) });
    request({ hostname, port, path, ...options }, done)
      .on('error', reject)
      .end();
  });
}

describe('the game server', () => {
  it('serves files on loopback, with types, ranges and folder indexes', async () => {
    const { url, folder, loopback } = await startServer();
    mkdirSync(join(folder, 'my art'));
    writeFileSync(join(folder, 'my art', '100%.js'), 'export {};');
    expect([new URL(url).hostname, loopback]).toEqual(['127.0.0.1', true]);
    expect(await get(url, '/?x=1')).toMatchObject({ status: 200, body: '<h1>Game</h1>' });
    const part = await get(url, '/my%20art/100%25.js', { headers: { range: 'bytes=0-5' } });
    expect(part).toMatchObject({ status: 206, body: 'export', 'content-type': expect.stringMatching('javascript') });
    expect(await get(url, '/my%20art')).toMatchObject({ status: 301, location: './my%20art/' });
    expect((await get(url, '/my%20art?level=2')).location).toBe('./my%20art/?level=2');
    expect((await get(url, '/my%20art/')).status).toBe(404);
    expect((await get(url, '/', { method: 'POST' })).status).toBe(405);
  });

  it('serves nothing outside its folder, and nothing hidden', async () => {
    const { url, parent, folder } = await startServer();
    mkdirSync(join(parent, 'game-private'));
    for (const file of ['outside.txt', 'game-private/index.html', 'game/.hidden'])
      writeFileSync(join(parent, file), 'no');
    symlinkSync(join(parent, 'outside.txt'), join(folder, 'file-link'));
    symlinkSync(join(parent, 'game-private'), join(folder, 'folder-link'));
    symlinkSync(join(folder, 'index.html'), join(folder, 'inner-link'));
    const paths = [
      ...[
        '/../outside.txt',
        '/%2e%2e/outside.txt',
        '/..%2foutside.txt',
        '/..%5coutside.txt',
        '/%252e%252e/outside.txt',
      ],
      ...['/../game-private/', `/${join(parent, 'outside.txt')}`, '/file-link', '/folder-link/', '/folder-link'],
      ...['/.hidden', '/%2ehidden', '/index.html%00', '/%', '/missing'],
    ];
    for (const path of paths) expect([path, (await get(url, path)).status]).toEqual([path, 404]);
    expect((await get(url, '/inner-link')).status).toBe(200);
  });

  it('answers on loopback only to names that it knows', async () => {
    const { url } = await startServer({ origins: ['https://game.example'] });
    const statuses = [];
    for (const host of ['localhost:1', '[::1]:1', 'game.example', 'other.example']) {
      statuses.push((await get(url, '/', { headers: { host } })).status);
    }
    expect(statuses).toEqual([200, 200, 200, 403]);
  });

  it('says why it cannot start', async () => {
    const { url, parent, folder } = await startServer();
    const start = (options) => expect(serveGame({ folder, port: 0, ...options })).rejects;
    await start({ folder: parent }).toThrow('has no index.html');
    await start({ port: Number(new URL(url).port) }).toThrow('the port is in use');
    await start({ host: '' }).toThrow('The host to listen on is empty');
    await start({ limits: { room: 1 } }).toThrow('limits.room: unknown key. Did you mean "rooms"?');
    await start({ limits: { rooms: -1 } }).toThrow('limits.rooms: must be a whole number');
    await start({ origins: ['game.example'] }).toThrow('origins[0]: must be an origin such as');
    await start({ iceServers: [{ urls: 'stun://127.0.0.1' }] }).toThrow('must be an address such as stun:HOST:PORT');
    await start({ iceServers: [{ urls: 'turn:127.0.0.1' }] }).toThrow('needs a user name and a password');
  });
});

describe('a careless client', () => {
  async function dial(url) {
    const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
    onTestFinished(() => socket.destroy());
    await once(socket, 'connect');
    return socket;
  }
  const asking = (path) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;

  it('leaves no file open by hanging up on pipelined requests', async () => {
    const { url, folder } = await startServer();
    writeFileSync(join(folder, 'large.png'), Buffer.alloc(16 << 20));
    const opened = vi.spyOn(fs, 'createReadStream');
    onTestFinished(() => opened.mockRestore());
    const socket = await dial(url);
    socket.write(asking('/large.png').repeat(100));
    await once(socket, 'readable');
    // This request queues for the disk behind the hundred.
    await get(url, '/');
    socket.destroy();
    await vi.waitFor(() => expect(opened.mock.results.filter(({ value }) => !value.closed)).toHaveLength(0), 10_000);
    expect(opened.mock.calls.map(([file]) => basename(file))).toEqual(['large.png', 'index.html']);
  });

  it('gets pipelined files in order, 100 to a connection', async () => {
    const { url, folder } = await startServer();
    for (const name of ['a', 'b']) writeFileSync(join(folder, name), `<${name}>`);
    const socket = await dial(url);
    socket.write((asking('/a') + asking('/b')).repeat(60));
    let heard = '';
    socket.on('data', (chunk) => {
      heard += chunk;
    });
    await until(() => heard.includes('HTTP/1.1 503'));
    expect(heard.match(/<[ab]>/g).join('')).toBe('<a><b>'.repeat(50));
  });

  it('holds no more plain connections than its browsers would', async () => {
    const { url } = await startServer({ limits: { connectionsPerAddress: 2 } });
    const held = [];
    // Each of two browsers has its room's connection, and six for files.
    while (held.length < 14) held.push(await dial(url));
    await expect(get(url, '/')).rejects.toThrow(/ECONNRESET|EPIPE|hang up/);
    held[13].write(asking('/'));
    expect(String(await once(held[13], 'data'))).toMatch('200 OK');
    held[0].destroy();
    await until(() => get(url, '/').catch(() => false));
  });
});
