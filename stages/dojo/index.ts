import { defineStage } from 'statedef';
import { layers } from './layers.js';
import sheet from './sheet.json' with { type: 'json' };

/** A training hall at night, with a polished floor and nothing in the way. */
export default defineStage({
  name: 'Dojo',
  width: 900,
  cameraWidth: 480,
  art: { sheet, pages: [new URL('./page-0.png', import.meta.url).href] },
  layers,
  background: '#140c18',
  shadow: 0.4,
  reflection: 0.25,
  music: { url: new URL('./music.mp3', import.meta.url).href, loopStart: 4.7, loopEnd: 30.3 },
});
