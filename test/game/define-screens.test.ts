import { expect, test, vi } from 'vitest';

// Pixi asks for the browser's name as it loads.
vi.stubGlobal('navigator', { userAgent: '' });
const { defineScreens } = await import('../../src/game/flow/custom.js');
vi.unstubAllGlobals();

test('all that is wrong with the screens is reported at once', () => {
  const bad = { screens: { credits: 3 }, overlays: ['help'], hdu: () => {} };
  expect(() => defineScreens(bad)).toThrow(
    [
      'defineScreens, screens.credits: must be a function, not 3',
      'defineScreens, overlays[0]: must be the name of one of your screens, not "help"',
      'defineScreens, hdu: unknown key. Did you mean "hud"?',
    ].join('\n'),
  );
});

test("a module's exports will do as screens", () => {
  const custom = { screens: { [Symbol.toStringTag]: 'Module', credits: () => {} }, overlays: ['credits'] };
  expect(() => defineScreens(custom)).not.toThrow();
});
