// Runs in the browser.
import { Renderer } from '@pixi/core';
import * as pixi from 'pixi.js';
import * as eight from '../../src/pixi/index.js';
import * as seven from '../../src/pixi7/index.js';
import * as scenes from '../pixi/scenes.js';

const [WIDTH, HEIGHT] = [480, 270];
const renderers = {};

async function rendererOf(version) {
  // Pixi's own collector frees idle textures after a minute, which would hide a leak and depend on the clock.
  const options = { width: WIDTH, height: HEIGHT, antialias: false, gcActive: false };
  renderers[version] ??=
    version === 7 ? new Renderer(options) : await pixi.autoDetectRenderer({ ...options, preference: 'webgl' });
  return renderers[version];
}

/** A canvas's pixels as `#rrggbb`, to be asked about. */
function shotOf(canvas) {
  const { width, height } = canvas;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(canvas, 0, 0);
  const words = new DataView(context.getImageData(0, 0, width, height).data.buffer);
  const colors = [];
  for (let i = 0; i < width * height; i++) colors.push(words.getUint32(i * 4) >>> 8);
  function places(color) {
    const [wanted, found] = [Number.parseInt(color.slice(1), 16), []];
    for (let i = colors.indexOf(wanted); i >= 0; i = colors.indexOf(wanted, i + 1)) found.push(i);
    return found;
  }
  return {
    at: (x, y) => `#${colors[y * width + x].toString(16).padStart(6, '0')}`,
    rgb: (x, y) => [16, 8, 0].map((shift) => (colors[y * width + x] >> shift) & 255),
    count: (color) => places(color).length,
    /** How many pixels differ by more than `tolerance` in some channel. */
    differences: (other, tolerance = 0) =>
      colors.filter(
        (color, i) =>
          color !== other.colors[i] &&
          [16, 8, 0].some(
            (shift) => Math.abs(((color >> shift) & 255) - ((other.colors[i] >> shift) & 255)) > tolerance,
          ),
      ).length,
    colors,
    /** `[left, top, right, bottom]` around a colour, or null. */
    bounds(color) {
      const found = places(color);
      const [xs, ys] = [found.map((i) => i % width), found.map((i) => Math.floor(i / width))];
      return found.length ? [Math.min(...xs), ys[0], Math.max(...xs) + 1, ys.at(-1) + 1] : null;
    },
  };
}

/** A view on a 480 by 270 canvas. `show` draws a scene, if given one, and reads the picture back. */
async function mount(version = 8, options = {}) {
  const renderer = await rendererOf(version);
  const errors = [];
  const onError = (error) => errors.push(error.message);
  const view = (version === 7 ? seven : eight).createView({ onError, ...options });
  function show(scene) {
    if (scene) view.draw(scene);
    renderer.render(view.container);
    return shotOf(version === 7 ? renderer.view : renderer.canvas);
  }
  return { view, renderer, errors, show };
}

/**
 * Art whose sprites are 20 by 40. `flag` is red with a blue top right corner of 5 by 10; `post` is green, and is
 * anchored 15 pixels to the left of its left edge and 5 below its foot.
 */
function testArt(sheet = {}) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 41, height: 40 });
  const context = canvas.getContext('2d');
  for (const [color, ...rectangle] of [
    ['#ff0000', 0, 0, 20, 40],
    ['#0000ff', 15, 0, 5, 10],
    ['#00ff00', 21, 0, 20, 40],
  ]) {
    context.fillStyle = color;
    context.fillRect(...rectangle);
  }
  const size = { page: 0, y: 0, width: 20, height: 40 };
  const sprites = {
    flag: { ...size, x: 0, anchorX: 10, anchorY: 40 },
    post: { ...size, x: 21, anchorX: -15, anchorY: 45 },
  };
  const palettes = { default: ['#ff0000', '#0000ff'], gold: ['#ffff00', '#ff0000'] };
  return {
    sheet: { version: 1, pages: ['test.png'], sprites, animations: {}, palettes, smooth: false, ...sheet },
    pages: [canvas.toDataURL()],
  };
}

/** A silent WAV file as a URL. */
function wavOf(seconds) {
  const length = seconds * 8000;
  const bytes = new Uint8Array(44 + length).fill(128);
  const head = 'RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data';
  bytes.set(Array.from(head, (letter) => letter.charCodeAt(0)));
  new DataView(bytes.buffer).setUint32(4, 36 + length, true);
  new DataView(bytes.buffer).setUint32(40, length, true);
  return URL.createObjectURL(new Blob([bytes], { type: 'audio/wav' }));
}

const countObjects = (container) => container.children.reduce((sum, child) => sum + countObjects(child), 1);

const declared = () => import('./view-declared.js');

Object.assign(window, scenes, { declared, pixi, eight, shotOf, testArt, wavOf, countObjects, mount });
