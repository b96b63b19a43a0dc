// Runs in the browser: a real view, with an offline context in place of the audio device.
import bundled from '../../../game.js';
import { createCpu, createMatch, roundRules, sceneOf } from '../../../src/index.js';
import { createView } from '../../../src/pixi/index.js';
import { dojo, harbor, rook, vesper } from '../../../src/roster.js';
import { eventOf, sceneWith } from '../../pixi/scenes.js';

const RATE = 44_100;
const MUSIC = { title: bundled.music, dojo: dojo.music, harbor: harbor.music };

const FULL = { volume: 1, effectsVolume: 1, musicVolume: 1 };

/** There is one device for each page, so a page renders once. */
function offlineDevice(seconds) {
  const context = new OfflineAudioContext(2, Math.ceil(seconds * RATE), RATE);
  const [suspend, resume] = [context.suspend.bind(context), context.resume.bind(context)];
  Object.defineProperty(context, 'state', { value: 'running' });
  Object.assign(context, { suspend: async () => {}, resume: async () => {} });
  window.AudioContext = new Proxy(AudioContext, { construct: () => context });
  return { context, at: (second, work) => void suspend(second).then(work).then(resume) };
}

/** Draws until the music has been fetched and started, which is still at second 0. */
async function startMusic(view, scene) {
  const { start } = AudioBufferSourceNode.prototype;
  let hasStarted = false;
  AudioBufferSourceNode.prototype.start = function (...options) {
    hasStarted ||= this.loop;
    start.apply(this, options);
  };
  for (view.draw(scene); !hasStarted; view.draw(scene)) await new Promise((resolve) => setTimeout(resolve, 10));
}

const peakOf = (buffer) =>
  Math.max(
    ...[0, 1].map((side) => buffer.getChannelData(side).reduce((most, one) => Math.max(most, Math.abs(one)), 0)),
  );

/** The peak of a round between two hard CPUs with its music, at full volume. */
async function peakOfFight() {
  const setup = { stage: dojo, teams: [[rook], [vesper]], seed: 1, rules: roundRules({ bestOf: 1 }) };
  const [rehearsal, match] = [createMatch(setup), createMatch(setup)];
  const cpus = [0, 1].map((player) => createCpu(rehearsal, { player, level: 'hard', characters: [rook, vesper] }));
  const inputs = [];
  while (rehearsal.round.phase !== 'over') {
    inputs.push(cpus.map((cpu) => cpu.input()));
    rehearsal.step(inputs.at(-1));
  }
  const { context, at } = offlineDevice(inputs.length / 60 + 1);
  const view = createView({ ...FULL, hud: false, stage: false });
  await view.load(match);
  await startMusic(view, sceneOf(match));
  for (const [tick, words] of inputs.entries()) {
    at((tick + 1) / 60, () => {
      match.step(words);
      view.play(match.events);
      view.draw(sceneOf(match));
    });
  }
  return peakOf(await context.startRendering());
}

/** The peak of built-in sounds that start at once out of silence, in one corner. */
async function peakOfSounds(names) {
  const { context, at } = offlineDevice(2);
  const view = createView(FULL);
  at(0.5, () => {
    view.play(names.map((name, i) => eventOf('sound', name, { id: String(i), frame: 1, x: 240 })));
    view.draw(sceneWith({ frame: 1 }));
  });
  return peakOf(await context.startRendering());
}

/** The left channel from one second to another, of music that is too quiet for the limiter to touch. */
async function renderMusic(music, from, to) {
  const { context } = offlineDevice(to);
  await startMusic(createView({ music, volume: 0.25 }), sceneWith({}));
  return [...(await context.startRendering()).getChannelData(0).subarray(Math.round(from * RATE))];
}

/** Takes the limiter out, to measure what it is given. */
function bypassLimiter() {
  window.DynamicsCompressorNode = new Proxy(DynamicsCompressorNode, {
    construct: (_, [context]) => new GainNode(context),
  });
}

window.render = { music: () => MUSIC, peakOfFight, peakOfSounds, renderMusic, bypassLimiter };
