import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { serveGame } from '../../src/server/index.js';

// Node 20 has no WebSocket of its own.
vi.stubGlobal('WebSocket', WebSocket);

/** A folder with an index.html, inside a parent that the test also owns. */
export function gameFolder() {
  const parent = mkdtempSync(join(tmpdir(), 'statedef-serve-'));
  const folder = join(parent, 'game');
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), '<h1>Game</h1>');
  onTestFinished(() => rmSync(parent, { recursive: true }));
  return { parent, folder };
}

export async function startServer(options = {}) {
  const folders = gameFolder();
  const server = await serveGame({ folder: folders.folder, port: 0, ...options });
  onTestFinished(() => server.close());
  return { ...folders, ...server };
}

/** A bare connection that keeps what it is sent. */
export async function connect(url, first, options) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}statedef-rooms`, options);
  const messages = [];
  const packets = [];
  socket.on('message', (data, binary) => (binary ? packets.push([...data]) : messages.push(JSON.parse(data))));
  const closed = new Promise((resolve) => socket.on('close', (code, reason) => resolve(`${code} ${reason}`.trim())));
  await once(socket, 'open');
  const send = (message) => socket.send(JSON.stringify(message));
  if (first) {
    send({ version: 1, ...first });
    await Promise.race([once(socket, 'message'), closed]);
  }
  return { socket, messages, packets, closed, send, welcome: messages[0] };
}

export const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 5 });
