import { expect, test } from 'vitest';
import { changeSettings, DEFAULT_SETTINGS } from '../../src/pixi/settings.js';

test('only the settings that are given change', () => {
  expect(changeSettings(DEFAULT_SETTINGS, { hud: false, volume: undefined })).toEqual({
    ...DEFAULT_SETTINGS,
    hud: false,
  });
});

test.each([
  [{ hdu: false }, 'hdu: unknown key. Did you mean "hud"?'],
  [{ hud: 'no' }, 'hud: must be true or false'],
  [{ boxes: { hits: true } }, 'boxes.hits: unknown key. Did you mean "hit"?'],
  [{ volume: 70 }, 'volume: must be a number from 0 to 1, not 70'],
  [{ volume: Number.NaN }, /not NaN/],
  [{ musicVolume: -1 }, 'musicVolume: must be a number from 0 to 1, not -1'],
  [{ music: { src: 'a.ogg' } }, /music.url: is missing\n.*music.src: unknown key/],
  [{ music: { url: 'a.ogg', loopStart: 129524 } }, /music.loopStart: .*seconds.*samples/],
  [{ theme: { helth: '#ffffff' } }, 'theme.helth: unknown key. Did you mean "health"?'],
  [{ theme: { health: 'red' } }, /theme.health: must be a colour .* not "red"/],
  [{ crossFade: -1 }, /crossFade: .* not -1/],
  [{ crossFade: true }, /crossFade: .* not true/],
])('%j is refused', (changes, message) => {
  expect(() => changeSettings(DEFAULT_SETTINGS, changes)).toThrow(message);
});
