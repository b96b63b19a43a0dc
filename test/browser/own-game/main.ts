import { startGame } from 'statedef/game';
import { GAMES } from './games.js';

const query = new URLSearchParams(location.search);
const parent = query.has('inside') ? document.querySelector('main') : undefined;

startGame(GAMES[query.get('game')](), { parent }).then(
  ({ app, loop, shell, destroy }) => Object.assign(window, { app, loop, game: shell, destroy }),
  // The page shows it.
  () => undefined,
);
