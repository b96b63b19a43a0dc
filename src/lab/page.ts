import * as roster from '../roster.js';
import { startLab } from './main.js';

// The lab of a static build: the bundled roster, with nothing to reload. The game is one folder up.
startLab({ roster, exit: '../' });
