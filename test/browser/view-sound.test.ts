import { beforeAll, expect, test } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

describeInBrowser('sound', () => {
  const { run } = useViewPage(['--autoplay-policy=no-user-gesture-required']);

  beforeAll(() =>
    run(async () => {
      window.heard = [];
      for (const method of ['start', 'stop']) {
        const original = AudioBufferSourceNode.prototype[method];
        AudioBufferSourceNode.prototype[method] = function (...args) {
          heard.push(`${method} ${this.loop ? 'loop' : this.buffer.duration.toFixed(1)}`);
          original.apply(this, args);
        };
      }
      // A view that stays keeps the audio device awake; wait until it is.
      const { view } = await mount();
      while (heard.length === 0) {
        view.playSound('hit');
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
      window.listen = (work) => {
        heard.length = 0;
        work();
        return [...heard];
      };
    }),
  );

  test('a sound plays once, stops when cancelled, and is skipped by a seek or when switched off', async () => {
    const seen = await run(async () => {
      const { view } = await mount();
      const ko = eventOf('sound', 'ko', { frame: 5 });
      const step = (frame, ...events) =>
        listen(() => {
          view.play(events);
          view.draw(sceneWith({ frame }));
        });
      const seen = { late: step(9, ko), repeated: step(10, ko), cancelled: listen(() => view.cancel([ko])) };
      seen.sought = step(100, eventOf('sound', 'hit', { frame: 50 }));
      view.set({ sound: false });
      seen.off = step(101, eventOf('sound', 'block', { frame: 101 }));
      view.set({ sound: true });
      return { ...seen, onAgain: step(102) };
    });
    expect(seen).toEqual({
      late: ['start 1.1'],
      repeated: [],
      cancelled: ['stop 1.1'],
      sought: [],
      off: [],
      onAgain: [],
    });
  });

  test("a loop follows its actor's effects, and ends with the view", async () => {
    const seen = await run(async () => {
      const { view } = await mount();
      const ticks = [['afterImage'], ['charge'], ['charge'], [], ['charge']].map((effects, frame) =>
        listen(() => view.draw(sceneWith({ frame, actors: [actorOf({ effects })] }))),
      );
      return [...ticks, listen(() => view.destroy())];
    });
    expect(seen).toEqual([[], ['start loop'], [], ['stop loop'], ['start loop'], ['stop loop']]);
  });

  test('a loop is heard while frames advance, and falls silent in a pause', async () => {
    await run(async () => {
      const { connect } = DynamicsCompressorNode.prototype;
      let analyser = null;
      DynamicsCompressorNode.prototype.connect = function (destination) {
        analyser = connect.call(this, new AnalyserNode(this.context));
        return connect.call(this, destination);
      };
      const { view } = await mount();
      delete DynamicsCompressorNode.prototype.connect;
      let frame = 0;
      window.levelAfter = (ticks) => {
        frame += ticks;
        view.draw(sceneWith({ frame, actors: [actorOf({ effects: ['charge'] })] }));
        const samples = new Float32Array(analyser.fftSize);
        analyser.getFloatTimeDomainData(samples);
        return Math.max(...samples);
      };
    });
    const level = (ticks) => expect.poll(() => run((ticks) => levelAfter(ticks), ticks), { timeout: 30_000 });
    await level(1).toBeGreaterThan(0.02);
    await level(0).toBeLessThan(0.0001);
    await level(1).toBeGreaterThan(0.02);
  });

  test('a destroyed view leaves no node connected to the audio device', async () => {
    const counts = await run(async () => {
      const connected = new Set();
      const { connect, disconnect } = AudioNode.prototype;
      AudioNode.prototype.connect = function (to) {
        connected.add(this);
        return connect.call(this, to);
      };
      AudioNode.prototype.disconnect = function () {
        connected.delete(this);
        disconnect.call(this);
      };
      const { view } = await mount();
      const open = connected.size;
      view.destroy();
      Object.assign(AudioNode.prototype, { connect, disconnect });
      return [open, connected.size];
    });
    expect(counts).toEqual([3, 0]);
  });

  test("the user's sounds replace built-in ones, and one that fails is named", async () => {
    const seen = await run(async () => {
      const sounds = { hit: wavOf(2), gong: new AudioBuffer({ length: 24_000, sampleRate: 8000 }), ko: '/gone.ogg' };
      const { view } = await mount(8, { sounds });
      const message = await view.load([]).catch((error) => error.message);
      return { message, heard: listen(() => ['hit', 'gong', 'ko'].forEach((name) => void view.playSound(name))) };
    });
    expect(seen).toEqual({
      message: 'Cannot load the sound "ko" from /gone.ogg: the server answered 404.',
      heard: ['start 2.0', 'start 3.0', 'start 1.1'],
    });
  });
});
