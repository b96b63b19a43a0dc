import type { ScreenName } from '../flow/graph.js';
import type { OpenScreen } from '../flow/screen.js';
import { continueScreen, ending, gameOver } from './arcade-end.js';
import { controls } from './controls.js';
import { fight } from './fight.js';
import { ladder } from './ladder.js';
import { lobby } from './lobby.js';
import { moves } from './moves.js';
import { onlineFight } from './online-fight.js';
import { options } from './options.js';
import { pause } from './pause.js';
import { replay } from './replay.js';
import { replays } from './replays.js';
import { result } from './result.js';
import { select } from './select.js';
import { stage } from './stage.js';
import { title } from './title.js';
import { versus } from './versus.js';
import { waiting } from './waiting.js';

/** What opens each screen of the graph. */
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
  result,
  ladder,
  continue: continueScreen,
  gameOver,
  ending,
  replays,
  replay,
  lobby,
  waiting,
  onlineFight,
};
