import { startFixedStep } from 'statedef/devices';
import { isRoomLink } from 'statedef/net';
import { createApp } from 'statedef/pixi';
import { Game } from './game.js';

// Read first: the title, which every game starts on, clears a room's link from the address.
const address = location.href;
const app = await createApp(document.body, { smallBatches: true });
const game = new Game(app);

// Rendering right after the tick, not on Pixi's own ticker, saves a frame of input lag.
app.stop();
const loop = startFixedStep({
  tick: () => game.tick(),
  draw() {
    game.draw();
    app.render();
  },
});

function follow(link: string): void {
  if (isRoomLink(link)) game.flow.enter('lobby', { link });
}

follow(address);
addEventListener('hashchange', ({ newURL }) => follow(newURL));
addEventListener('blur', () => game.flow.screen.interrupt?.());
addEventListener('pagehide', () => game.services.room?.close());
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  const file = event.dataTransfer?.files[0];
  if (file && ['title', 'replays', 'replay'].includes(game.flow.name)) game.flow.enter('replays', { file });
});

// For the browser's console, and for tests.
Object.assign(window, { app, game, loop });
