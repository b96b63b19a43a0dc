import { defineScreens, planOf, SCREENS } from 'statedef/game';
import { PixelText } from 'statedef/pixi';

function credits(scope) {
  const ui = scope.layer();
  return {
    tick: () => scope.services.buttons.back() && scope.back(),
    draw() {
      ui.shade(0.8);
      ui.text('Made in a shed', 240, 120, { size: 'medium', align: 'center' });
    },
  };
}

function epilogue(scope, { outcome }) {
  const ui = scope.layer();
  return { tick() {}, draw: () => ui.text(`Side ${outcome.winner} lives on`, 20, 20) };
}

/** The built-in one, with a line more. */
function pause(scope, payload) {
  const usual = SCREENS.pause(scope, payload);
  const ui = scope.layer();
  return {
    ...usual,
    draw() {
      usual.draw();
      ui.text('Have some tea', 240, 20, { align: 'center' });
    },
  };
}

function hud() {
  const container = new PixelText();
  return {
    container,
    draw({ fighters }) {
      container.text = `Lives ${fighters.map(({ health }) => health).join(':')}`;
    },
  };
}

export default defineScreens({
  hud,
  screens: { credits, epilogue, pause },
  menu: (entries, { go, services }) => [
    { label: 'Story', choose: () => go('fight', { plan: planOf(services.game, { bestOf: 1, next: 'epilogue' }) }) },
    ...entries,
    { label: 'Credits', choose: () => go('credits') },
    { label: 'Lost', choose: () => go('nowhere') },
  ],
});
