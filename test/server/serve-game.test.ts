import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { serveGame } from '../../src/server/index.js';
import { startServer } from './rig.js';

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
    await start({ limits: { room: 1 } }).toThrow('limits.room is not a limit');
    await start({ limits: { rooms: -1 } }).toThrow('limits.rooms must be a whole number');
    await start({ origins: ['game.example'] }).toThrow('An origin must look like');
    await start({ iceServers: [{ urls: 'stun://127.0.0.1' }] }).toThrow('must look like stun:HOST:PORT');
    await start({ iceServers: [{ urls: 'turn:127.0.0.1' }] }).toThrow('needs a user name and a password');
  });
});
