import { defineGame } from '../kit/game/define-game.js';
import { dojo, harbor, rook, vesper } from '../roster.js';
import { startLab } from './main.js';

// The lab of the bundled game's static build. The game is one folder up.
startLab({ game: defineGame({ title: 'statedef', characters: [rook, vesper], stages: [dojo, harbor] }), exit: '../' });
