import type { ScreenName } from '../flow/graph.js';
import type { OpenScreen } from '../flow/screen.js';
import { continueScreen, ending, gameOver } from './arcade/arcade-end.js';
import { giveUp } from './arcade/give-up.js';
import { ladder } from './arcade/ladder.js';
import { fight } from './match/fight.js';
import { moves } from './match/moves.js';
import { pause } from './match/pause.js';
import { replay } from './match/replay.js';
import { result } from './match/result.js';
import { select } from './match/select.js';
import { stage } from './match/stage.js';
import { controls } from './menus/controls.js';
import { newVersion } from './menus/new-version.js';
import { options } from './menus/options.js';
import { replays } from './menus/replays.js';
import { title } from './menus/title.js';
import { versus } from './menus/versus.js';
import { lobby } from './online/lobby.js';
import { onlineFight } from './online/online-fight.js';
import { roomCode } from './online/room-code.js';
import { waiting } from './online/waiting.js';

/** The built-in screens by name, so that one of your own can wrap the one that it replaces. */
export const SCREENS: { readonly [Name in ScreenName]: OpenScreen<Name> } = {
  title,
  versus,
  select,
  stage,
  fight,
  pause,
  moves,
  controls,
  options,
  newVersion,
  result,
  ladder,
  continue: continueScreen,
  giveUp,
  gameOver,
  ending,
  replays,
  replay,
  lobby,
  roomCode,
  waiting,
  onlineFight,
};
