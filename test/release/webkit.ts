import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../harness/once.js';
import { openScreen } from './firefox.js';
import { findServer, freePort, startProgram } from './programs.js';

/** WebDriver's names for the keys that have no letter. */
const KEYS = { Enter: '\uE006', Escape: '\uE00C' };

/** WebKitGTK on a virtual screen. Neither Playwright nor Puppeteer drives it, so this speaks plain WebDriver. */
export async function launchWebKit() {
  const [screen, port, home] = [await openScreen(), await freePort(), scratchFolder('webkit')];
  onTestFinished(() => screen?.close());
  const env = { ...(screen && { DISPLAY: screen.display }), HOME: home, XDG_RUNTIME_DIR: home, NO_AT_BRIDGE: '1' };
  await startProgram(findServer('WebKitWebDriver'), ['--host=127.0.0.1', `--port=${port}`], port, env);

  async function post(path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  const { sessionId } = await post('', { capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } } });
  const run = (work, ...args) => post(`/${sessionId}/execute/sync`, { script: `return (${work})(...arguments)`, args });
  return {
    run,
    open: (url) => post(`/${sessionId}/url`, { url }),
    until: (condition, ...args) => vi.waitUntil(() => run(condition, ...args), { timeout: 120_000, interval: 100 }),
    /** Each step is `down` or `up`, and a key. */
    keys(...steps) {
      const actions = steps.map(([way, key]) => ({
        type: way === 'down' ? 'keyDown' : 'keyUp',
        value: KEYS[key] ?? key,
      }));
      return post(`/${sessionId}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
  };
}
