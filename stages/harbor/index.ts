import { defineStage } from 'statedef';
import { crate } from './crate.js';
import { art, layers } from './look.js';
import { platform } from './platform.js';

/** A quay at sunset. Its objects all lie beyond the opening screen, so the middle is a plain fight. */
export default defineStage({
  name: 'Harbor',
  width: 900,
  cameraWidth: 480,
  art,
  layers,
  background: '#383464',
  shadow: 0.45,
  music: { url: new URL('./music.mp3', import.meta.url).href, loopStart: 3.42, loopEnd: 34.14 },
  objects: [
    { object: crate, x: -370 },
    { object: platform, x: -290, z: 50, parameters: { rise: 45, ticks: 150 } },
    { object: platform, x: 290, z: 64, facing: 1, parameters: { across: 90, ticks: 180 } },
  ],
});
