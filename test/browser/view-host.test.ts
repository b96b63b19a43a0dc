import { expect, test } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

describeInBrowser('what a browser forbids', () => {
  const { open } = useViewPage(['--autoplay-policy=document-user-activation-required']);

  test('sound starts once a pad has activated the page, which sends no key or pointer event', async () => {
    const opened = await open();
    const page = await opened.context().browser().newPage();
    await page.goto(opened.url());
    // Playwright's own `evaluate` always counts as a gesture.
    const session = await page.context().newCDPSession(page);
    const evaluate = async (expression, userGesture = false) =>
      (await session.send('Runtime.evaluate', { expression, userGesture, awaitPromise: true })).result.value;
    await evaluate(`
      window.AudioContext = class extends AudioContext { constructor() { super(); window.device = this; } };
      window.view = eight.createView();
      new Promise((resolve) => setTimeout(resolve, 300))`);
    const state = () => evaluate('view.draw(sceneWith()), device.state');
    expect(await state()).toBe('suspended');
    await evaluate('0', true);
    await expect.poll(state, { timeout: 30_000 }).toBe('running');
  });

  test('a strict Content-Security-Policy refuses nothing, not even inlined art', async () => {
    const page = await open();
    await page.route('**/views', async (route) => {
      const headers = {
        'content-type': 'text/html',
        'content-security-policy': "default-src 'self'; style-src 'unsafe-inline'",
      };
      await route.fulfill({ response: await route.fetch(), headers });
    });
    await page.reload();
    const seen = await page.evaluate(async () => {
      const refused = [];
      addEventListener('securitypolicyviolation', ({ blockedURI }) => refused.push(blockedURI));
      await new Promise((resolve) => setTimeout(resolve));
      const app = await eight.createApp();
      const [view, art] = [eight.createView(), testArt()];
      app.stage.addChild(view.container);
      await view.load([art]);
      view.draw(sceneWith({ actors: [actorOf({ art, pose: poseOf('flag') })] }));
      app.render();
      const { at } = shotOf(app.canvas);
      // This one is refused, and is reported after any before it.
      await fetch('data:,').catch(() => {});
      while (!refused.includes('data')) await new Promise((resolve) => setTimeout(resolve, 20));
      return [at(240 * app.renderer.resolution, 230 * app.renderer.resolution), refused];
    });
    expect(seen).toEqual(['#ff0000', ['data']]);
  });

  test('a failure to start that is not for want of WebGL gives its own cause', async () => {
    const seen = await (await open()).evaluate(async () => {
      pixi.Application.prototype.init = () => Promise.reject(new Error('out of <b>memory</b>'));
      const message = await eight.createApp().catch((error) => error.message);
      return [message, document.querySelector('[role=alert]').textContent];
    });
    expect(seen).toEqual(Array(2).fill('The picture cannot start: out of <b>memory</b>'));
  });
});
