// A page of a Pixi 7 user's, bundled in a project that has no Pixi 8.
import { Application, Container, VERSION } from 'pixi.js';
import { createMatch, defineCharacter, defineStage, sceneOf } from 'statedef';
import { createView } from 'statedef/pixi7';

/** A fighter that is a block of one colour, 30 by 80. */
function block(name, color) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 30, height: 80 });
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 30, 80);
  const animations = { idle: { frames: [{ ticks: 1, sprite: 'body', hurt: [[-15, 0, 15, 80]] }] } };
  const body = { page: 0, x: 0, y: 0, width: 30, height: 80, anchorX: 15, anchorY: 80 };
  const sheet = { version: 1, pages: ['page.png'], sprites: { body }, animations };
  return defineCharacter({ name, animations, art: { sheet, pages: [canvas.toDataURL()] } });
}

window.draw = async () => {
  const teams = [[block('Red', '#ff0000')], [block('Green', '#00ff00')]];
  const match = createMatch({ stage: defineStage({ name: 'Ring', width: 480 }), teams, positions: [-100, 60] });
  const app = new Application({ width: 480, height: 270, autoStart: false });
  const errors = [];
  const view = createView({ onError: (error) => errors.push(error.message) });
  app.stage.addChild(view.container);
  await view.load(match.art);
  view.draw(sceneOf(match));
  app.render();
  return { version: VERSION, errors, sameCopy: view.container instanceof Container, png: app.view.toDataURL() };
};
