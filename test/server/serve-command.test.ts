import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { expect, it, onTestFinished, vi } from 'vitest';
import { addServeCommand } from '../../src/cli/serve.js';
import * as servers from '../../src/server/serve-game.js';
import { connect, gameFolder } from './rig.js';

async function serve(...words) {
  const started = vi.spyOn(servers, 'serveGame');
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(async () => {
    for (const { type, value } of started.mock.settledResults) if (type === 'fulfilled') await value.close();
    vi.restoreAllMocks();
  });
  const program = new Command().exitOverride().configureOutput({ writeErr() {} });
  addServeCommand(program);
  await program.parseAsync(['serve', ...words], { from: 'user' });
  return log.mock.calls.join('\n');
}

it('serves a folder on loopback, with the given ICE servers and limits', async () => {
  const ice = ['--ice', 'stun:127.0.0.1:9', '--ice', 'turn:me:p@ss:word@127.0.0.1:9'];
  const output = await serve(gameFolder().folder, '--port', '0', '--max-rooms', '1', ...ice);
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output);
  expect(output).toMatch('Only this machine');
  expect(await (await fetch(url)).text()).toBe('<h1>Game</h1>');
  expect((await connect(url, { type: 'host' })).welcome.iceServers).toEqual([
    { urls: 'stun:127.0.0.1:9' },
    { urls: 'turn:127.0.0.1:9', username: 'me', credential: 'p@ss:word' },
  ]);
  expect(await (await connect(url, { type: 'host' })).closed).toMatch('no free room');
});

it('explains a bad flag or folder', async () => {
  await expect(serve('--port', '80x')).rejects.toThrow('whole number from 0 to 65535');
  await expect(serve(gameFolder().parent, '--port', '0')).rejects.toThrow('has no index.html');
});

it("defaults to the package's built game, on loopback", async () => {
  const started = vi.spyOn(servers, 'serveGame').mockResolvedValue({ url: '', loopback: true, async close() {} });
  await serve();
  const folder = fileURLToPath(new URL('../../dist/game', import.meta.url));
  expect(started.mock.calls[0][0]).toMatchObject({ folder, host: '127.0.0.1', port: 8360 });
});
