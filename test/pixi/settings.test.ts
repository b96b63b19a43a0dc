import { expect, test } from 'vitest';
import { changeSettings, DEFAULT_SETTINGS } from '../../src/pixi/settings.js';

test('only the settings that are given change', () => {
  expect(changeSettings(DEFAULT_SETTINGS, { hud: false, volume: undefined })).toEqual({
    ...DEFAULT_SETTINGS,
    hud: false,
  });
});

test.each([
  [{ hdu: false }, /no setting "hdu". It has: hud,/],
  [{ boxes: { hits: true } }, /no kind of box "hits". It has: hit,/],
  [{ volume: 70 }, /volume runs from 0 to 1, but got 70/],
  [{ volume: Number.NaN }, /got NaN/],
  [{ musicVolume: -1 }, /musicVolume runs from 0 to 1, but got -1/],
  [{ music: { src: 'a.ogg' } }, /music is true, false, a URL or .* got {"src":"a.ogg"}/],
  [{ theme: { helth: '#ffffff' } }, /no theme colour "helth". It has: text,/],
  [{ theme: { health: 'red' } }, /theme.health is a colour .* got red/],
  [{ crossFade: -1 }, /crossFade .* got -1/],
  [{ crossFade: true }, /crossFade .* got true/],
])('%j is refused', (changes, message) => {
  expect(() => changeSettings(DEFAULT_SETTINGS, changes)).toThrow(message);
});
