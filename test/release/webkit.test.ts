import { expect, it, onTestFinished } from 'vitest';
import { prepare, serveSite } from '../browser/game-site.js';
import { describeWith } from './programs.js';
import { launchWebKit } from './webkit.js';

/** Runs in the page: notes errors and what is played, and listens to the limiter. */
function observe() {
  Object.assign(window, { errors: [], played: [] });
  addEventListener('error', ({ message }) => errors.push(message));
  console.error = (error) => errors.push(String(error));
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...options) {
    played.push(this.loop ? 'music' : 'sound');
    start.apply(this, options);
  };
  const { context, limiter } = game.services.display.view.sound.speaker.mixer;
  const analyser = limiter.connect(new AnalyserNode(context, { fftSize: 32_768 }));
  const samples = new Float32Array(analyser.fftSize);
  window.device = context;
  window.level = () => {
    analyser.getFloatTimeDomainData(samples);
    return samples.reduce((most, one) => Math.max(most, one), 0);
  };
}

/** Runs in the page. How many colours the picture has. */
function colorsShown() {
  paint();
  const context = Object.assign(document.createElement('canvas'), { width: 480, height: 270 }).getContext('2d');
  context.drawImage(app.canvas, 0, 0, 480, 270);
  return new Set(new Uint32Array(context.getImageData(0, 0, 480, 270).data.buffer)).size;
}

describeWith('WebKitWebDriver')('in WebKit', () => {
  it('the title is drawn, a room is opened and its code copied, and a fight is played with sound', async () => {
    const site = await serveSite();
    onTestFinished(() => site.close());
    const { open, run, until, keys } = await launchWebKit();
    const reach = (name) => until((wanted) => game.flow.name === wanted, name);
    async function tap(names) {
      for (const name of names.split(' ')) {
        // With the clock running, a slow machine could hold the key long enough for a menu to repeat it.
        await run(() => void Object.assign(loop, { paused: true }));
        await keys(['down', name], ['up', name]);
        const now = await run(() => Object.assign(loop, { paused: false }) && ticks);
        await until((from) => ticks > from + 2, now);
      }
    }

    await open(site.url);
    await until(() => window.game?.services.display.ready);
    await run(prepare);
    await run(observe);
    expect(await run(colorsShown)).toBeGreaterThan(50);

    await tap('d d Enter');
    await until(() => game.services.room?.code);
    await until(() => played.includes('music') && level() > 0.01);
    // WebKit copies only inside the gesture, so here the loop must run as it does for a player.
    await run(() => {
      const { execCommand } = document;
      document.execCommand = (command) => Object.assign(window, { copied: execCommand.call(document, command) }).copied;
    });
    await keys(['down', 'Enter'], ['up', 'Enter']);
    expect(await until(() => 'copied' in window && [copied])).toEqual([true]);

    await tap('Escape a Enter Enter Enter Enter');
    await reach('stage');
    await tap('Enter');
    await until(() => game.flow.name === 'fight' && game.services.display.match.round.phase === 'fight');
    await run(() => void played.splice(0));
    await keys(['down', 'd']);
    await until(() => game.services.display.match.fighters.some(({ health, maxHealth }) => health < maxHealth));
    await keys(['up', 'd']);
    await until(() => played.includes('sound'));
    expect(await run(colorsShown)).toBeGreaterThan(50);

    // As after a minute in another app.
    await run(() => {
      window.states = [];
      device.addEventListener('statechange', () => states.push(device.state));
      document.dispatchEvent(new Event('visibilitychange'));
    });
    await until(() => states.length >= 2 && device.state === 'running' && level() > 0.01);
    expect(await run(() => errors)).toEqual([]);
  });
});
