import { startGame } from 'statedef/game';
import game from './game.js';

const { app, loop, shell } = await startGame(game, { rooms: true, lab: './lab/' });

// For the browser's console, and for tests.
Object.assign(window, { app, loop, game: shell });
