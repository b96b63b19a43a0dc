// Runs in the browser.
import { createMatch, defineCharacter, defineStage, sceneOf } from 'statedef';

const SIDE = 1024;

/** A fighter with a page, three sounds and a theme of its own. */
async function fighter(index) {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d');
  context.fillStyle = `hsl(${index * 9} 80% 50%)`;
  context.fillRect(0, 0, 40, 80);
  const sprites = { idle: { page: 0, x: 0, y: 0, width: 40, height: 80, anchorX: 20, anchorY: 80 } };
  const animations = { idle: { frames: [{ ticks: 1, sprite: 'idle', hurt: [[-20, 0, 20, 80]] }] } };
  const pages = [URL.createObjectURL(await context.canvas.convertToBlob())];
  const art = { sheet: { version: 1, pages: ['page.png'], sprites, animations }, pages };
  const sounds = { hit: wavOf(2), jump: wavOf(2), ko: wavOf(2) };
  return defineCharacter({ name: `Fighter ${index}`, art, animations, sounds, music: wavOf(20) });
}

/** Notes all that a function makes, without keeping it alive. */
function watch(owner, name) {
  const [made, original] = [[], owner[name]];
  owner[name] = async function (...args) {
    const result = await original.apply(this, args);
    made.push(new WeakRef(result));
    return result;
  };
  return made;
}

/** The bytes of heap, decoded pages, textures and decoded audio after each of twenty matches between new fighters. */
export async function bytesAfterMatches() {
  const roster = await Promise.all(Array.from({ length: 40 }, (_, index) => fighter(index)));
  const [images, audio] = [watch(window, 'createImageBitmap'), watch(BaseAudioContext.prototype, 'decodeAudioData')];
  const { view, renderer } = await mount(8);
  const stage = defineStage({ name: 'Empty' });
  const sum = (list, size) => list.reduce((total, each) => total + (each ? size(each) : 0), 0);
  const alive = (references) => references.map((reference) => reference.deref());
  const bytes = [];
  for (let round = 0; round < 20; round++) {
    const match = createMatch({ stage, teams: [[roster[2 * round]], [roster[2 * round + 1]]] });
    view.reset();
    await view.load(match);
    // Long enough for the last theme to fade out, and this one to be decoded.
    for (const end = performance.now() + 1500; performance.now() < end || audio.length < 7 * (round + 1); ) {
      match.step();
      view.play(match.events);
      view.draw(sceneOf(match));
      renderer.render(view.container);
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    for (let pass = 0; pass < 3; pass++) await gc({ type: 'major', execution: 'async' });
    bytes.push(
      performance.memory.usedJSHeapSize +
        sum(alive(images), ({ width, height }) => 4 * width * height) +
        sum(renderer.texture.managedTextures, ({ pixelWidth, pixelHeight }) => 4 * pixelWidth * pixelHeight) +
        sum(alive(audio), ({ length, numberOfChannels }) => 4 * length * numberOfChannels),
    );
  }
  return bytes;
}
