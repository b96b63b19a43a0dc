import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, onTestFinished, vi } from 'vitest';
import { findProgram } from '../browser/find-chromium.js';

/** Debian keeps its servers off a user's PATH. */
export const findServer = (name) => findProgram([name]) ?? findProgram([], `/usr/sbin/${name}`);

/** A suite that is skipped where one of these programs is missing, except in CI. */
export const describeWith = (...names) => describe.skipIf(!process.env.CI && !names.every(findServer));

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(Boolean(socket.end())));
    socket.on('error', () => resolve(false));
  });

/** Runs a server and its children until the test ends, and waits for it to listen on a port of 127.0.0.1. */
export async function startProgram(program, args, port, env = {}) {
  const child = spawn(program, args, { env: { ...process.env, ...env }, detached: true });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      output += data;
    });
  }
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await exited;
  });
  await vi.waitUntil(async () => child.exitCode !== null || (await isListening(port)), {
    timeout: 120_000,
    interval: 100,
  });
  if (child.exitCode !== null) throw new Error(`${program} has stopped:\n${output}`);
  return { output: () => output };
}
