import { beforeAll, expect, test } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { useViewPage } from './view-suite.js';

const OGG = '/test/fixtures/tone.ogg';
const MP3 = '/stages/dojo/music.mp3';

describeInBrowser('declared sounds and music', () => {
  const { run } = useViewPage(['--autoplay-policy=no-user-gesture-required']);

  beforeAll(() =>
    run(async () => {
      const [voices, fetched, next] = [[], [], new Map()];
      const { start, stop } = AudioBufferSourceNode.prototype;
      const { connect } = AudioNode.prototype;
      AudioNode.prototype.connect = function (to) {
        next.set(this, to);
        return connect.call(this, to);
      };
      const gainOf = (node) => (node ? (node.gain?.value ?? 1) * gainOf(next.get(node)) : 1);
      AudioBufferSourceNode.prototype.start = function (when, from) {
        const { buffer, loop, loopStart, loopEnd } = this;
        this.noted = {
          seconds: Number(buffer.duration.toFixed(1)),
          from,
          gain: gainOf(this),
          ...(loop && { loopStart, loopEnd }),
        };
        voices.push(this.noted);
        start.call(this, when, from);
      };
      AudioBufferSourceNode.prototype.stop = function (when) {
        this.noted.stopped = true;
        stop.call(this, when);
      };
      const original = fetch;
      window.fetch = (url, options) => {
        fetched.push(url);
        return original(url, options);
      };
      const until = async (isDone) => {
        while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 20));
      };
      // A view that stays keeps the audio device awake.
      const { view } = await mount();
      await until(() => view.playSound('hit') ?? voices.length);
      const begin = (options) => {
        voices.length = fetched.length = 0;
        return mount(8, options);
      };
      Object.assign(window, { voices, fetched, until, begin });
    }),
  );

  test("a name means its actor's own OGG, WAV or MP3, then the stage's, the game's, and the built-in one", async () => {
    const seen = await run(
      async ([OGG, MP3]) => {
        const { view } = await begin();
        const own = { sounds: { hit: OGG } };
        const stage = { kind: 'stage', sounds: { hit: wavOf(2) } };
        const game = { kind: 'game', sounds: { hit: wavOf(3), jingle: MP3 } };
        const media = [own, stage, game];
        await view.load({ art: [], media });
        const actors = [actorOf({ media: [own] }), actorOf({ id: 1 })];
        view.play(
          [
            ['hit', 0],
            ['hit', 1],
            ['jingle', 0],
            ['ko', 0],
          ].map(([name, actor], id) => eventOf('sound', name, { id, actor })),
        );
        view.draw(sceneWith({ actors, media }));
        view.playSound('hit', game);
        view.destroy();
        return voices.map(({ seconds }) => seconds);
      },
      [OGG, MP3],
    );
    expect(seen).toEqual([0.7, 2, 30.6, 1.1, 3]);
  });

  test("a match plays its game's and its projectile's sounds once, though each tick is simulated twice", async () => {
    const seen = await run(async () => {
      const { flagMatch, sceneOf } = await declared();
      const { view } = await begin();
      const match = flagMatch(testArt(), { shout: wavOf(2), dart: wavOf(3) });
      await view.load(match);
      for (let tick = 0; tick < 10; tick++) {
        const saved = match.save();
        for (const _ of [1, 2]) {
          match.load(saved);
          match.step();
          view.play(match.events);
          view.draw(sceneOf(match));
        }
      }
      view.destroy();
      return voices.map(({ seconds }) => seconds);
    });
    expect(seen).toEqual([2, 3]);
  });

  test('sounds and music have their own volumes, under the main one', async () => {
    const gains = await run(async () => {
      const { view } = await begin({ volume: 0.5, effectsVolume: 0.5, musicVolume: 0.25 });
      const media = [
        { kind: 'game', sounds: { hit: { url: wavOf(1), volume: 0.5 } }, music: { url: wavOf(2), volume: 0.5 } },
      ];
      await view.load({ art: [], media });
      view.play([eventOf('sound', 'hit')]);
      await until(() => view.draw(sceneWith({ media })) ?? voices.length === 2);
      view.destroy();
      return voices.map(({ gain }) => gain);
    });
    expect(gains).toEqual([0.125, 0.0625]);
  });

  test('music loops from its loop point, outlasts a reset, resumes after a pause, and gives way to another', async () => {
    const seen = await run(async () => {
      const { view } = await begin();
      const url = wavOf(60);
      const scene = () => sceneWith({ media: [{ kind: 'stage', music: { url, loopStart: 4 } }] });
      await until(() => view.draw(scene()) ?? voices.length === 1);
      view.reset();
      await view.load([]);
      view.draw(scene());
      const undisturbed = structuredClone(voices);
      const clock = new AudioContext();
      await until(() => clock.currentTime > 0.2);
      await clock.close();
      view.set({ sound: false });
      view.set({ sound: true });
      view.draw(scene());
      view.set({ music: { url: wavOf(3), loopStart: 1, loopEnd: 2 } });
      await until(() => view.draw(scene()) ?? voices.length === 3);
      view.destroy();
      return { undisturbed, later: voices };
    });
    const first = { seconds: 60, loopStart: 4, loopEnd: 60, gain: expect.closeTo(0.42) };
    expect(seen.undisturbed).toEqual([{ ...first, from: 0 }]);
    expect(seen.later).toMatchObject([
      { ...first, stopped: true },
      { ...first, stopped: true, from: expect.toSatisfy((from) => from > 0) },
      { seconds: 3, from: 0, loopStart: 1, loopEnd: 2, stopped: true },
    ]);
  });

  test('music rests while the page is hidden', async () => {
    const stopped = await run(async () => {
      const { view } = await begin({ music: wavOf(60) });
      await until(() => view.draw(sceneWith()) ?? voices.length === 1);
      Object.defineProperty(document, 'hidden', { value: true, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
      view.draw(sceneWith());
      const hidden = voices.map(({ stopped }) => stopped);
      delete document.hidden;
      view.draw(sceneWith());
      const shown = voices.map(({ stopped = false }) => stopped);
      view.destroy();
      return { hidden, shown };
    });
    expect(stopped).toEqual({ hidden: [true], shown: [true, false] });
  });

  test('a file that is missing, unreadable or shorter than its loop point is named once', async () => {
    const seen = await run(async (OGG) => {
      const { view, errors } = await begin();
      const media = [
        { kind: 'game', sounds: { a: '/gone.wav', b: '/stages/dojo/page-0.png' }, music: { url: OGG, loopStart: 9 } },
      ];
      const message = await view.load({ art: [], media }).catch((error) => error.message);
      await until(() => view.draw(sceneWith({ media })) ?? voices.length === 1);
      view.set({ music: '/gone.mp3' });
      await until(() => view.draw(sceneWith({ media })) ?? errors.length === 2);
      view.destroy();
      return [...message.split('\n'), ...errors, voices[0].loopStart];
    }, OGG);
    expect(seen).toEqual([
      'Cannot load the sound "a" from /gone.wav: the server answered 404.',
      'Cannot load the sound "b" from /stages/dojo/page-0.png: this browser cannot decode it (image/png).',
      expect.stringMatching(/^The music .*tone.ogg has a loopStart of 9, but it is only 0\.[67]\d seconds long\.$/),
      'Cannot load the music from /gone.mp3: the server answered 404.',
      0,
    ]);
  });

  test("files are fetched when their match is, kept for a rematch, and freed for another; a menu's stay", async () => {
    const seen = await run(async (OGG) => {
      const { view } = await begin();
      const [a, b, c, menu] = ['a', 'b', 'c', 'menu'].map((name) => ({
        sounds: { hit: `${OGG}?${name}`, ko: `${OGG}?${name}` },
      }));
      view.playSound('hit', menu);
      const steps = [];
      for (const media of [
        [a, b],
        [a, b],
        [a, c],
        [a, b],
      ]) {
        await view.load({ art: [], media });
        view.playSound('hit', menu);
        steps.push(fetched.splice(0).map((url) => url.split('?')[1]));
      }
      view.draw(sceneWith({ media: [c] }));
      view.destroy();
      return [...steps, fetched];
    }, OGG);
    expect(seen).toEqual([['menu', 'a', 'b'], [], ['c'], ['b'], [`${OGG}?c`]]);
  });
});
