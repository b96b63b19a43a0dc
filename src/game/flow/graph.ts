import type { Replay } from 'statedef';
import type { Choice, Room, Session } from 'statedef/net';
import type { Run } from '../play/ladder.js';
import type { Outcome } from '../play/outcome.js';
import type { Plan } from '../play/plan.js';
import type { Seats } from '../play/seats.js';
import type { GraphNode } from './flow.js';

/** A room, and what this side last chose in it. A spectator chooses nothing. */
export interface Online {
  readonly room: Room;
  readonly choice?: Choice;
}

/** What each screen is opened with. */
export interface Payloads {
  title: null;
  versus: null;
  /** The plan's teams are where the cursors start. With one team, only one side picks. */
  select: { readonly plan: Plan; readonly online?: Online };
  stage: { readonly plan: Plan; readonly online?: Online };
  fight: { readonly plan: Plan; readonly run?: Run };
  pause: { readonly plan: Plan; readonly run?: Run };
  moves: { readonly plan: Plan };
  controls: null;
  options: null;
  /** Opens by itself when the game has been published again. */
  newVersion: null;
  result: { readonly outcome: Outcome; readonly plan?: Plan; readonly online?: Online };
  ladder: { readonly run: Run };
  continue: { readonly plan: Plan; readonly run: Run; readonly isDraw?: boolean };
  /** Asks before a run is ended. */
  giveUp: { readonly run: Run };
  gameOver: { readonly run: Run };
  ending: { readonly run: Run };
  replays: { readonly file?: File; readonly link?: string };
  /** With a tick, it opens paused there. */
  replay: { readonly replay: Replay; readonly tick?: number; readonly seats?: Seats | undefined };
  /** With a link it joins, with a room it waits there again, and with neither it hosts. `problem` is what the last match failed with. */
  lobby: { readonly link?: string; readonly room?: Room; readonly notice?: string; readonly problem?: Error };
  roomCode: null;
  waiting: { readonly online: Online };
  onlineFight: { readonly online: Online; readonly session: Session; readonly plan: Plan };
}

export type ScreenName = keyof Payloads;

/** Every way through the game. A screen that goes anywhere else does not compile. */
export const GRAPH = {
  title: { to: ['select', 'versus', 'lobby', 'replays', 'controls', 'options', 'newVersion'] },
  versus: { to: ['select'] },
  select: { to: ['stage', 'fight', 'ladder', 'waiting', 'title'] },
  stage: { to: ['fight', 'waiting'] },
  fight: { to: ['pause', 'result', 'ladder', 'continue', 'ending'], kind: 'passing' },
  pause: { to: ['moves', 'controls', 'options', 'fight', 'select', 'giveUp', 'title'], kind: 'overlay' },
  moves: { to: [], kind: 'overlay' },
  controls: { to: [], kind: 'overlay' },
  options: { to: [], kind: 'overlay' },
  newVersion: { to: [], kind: 'overlay' },
  result: { to: ['fight', 'lobby', 'waiting', 'select', 'replay', 'title'] },

  ladder: { to: ['fight', 'giveUp'], kind: 'passing' },
  continue: { to: ['fight', 'giveUp', 'gameOver'], kind: 'passing' },
  giveUp: { to: ['gameOver'], kind: 'overlay' },
  gameOver: { to: ['title'], kind: 'passing' },
  ending: { to: ['title'], kind: 'passing' },

  replays: { to: ['replay', 'title'] },
  replay: { to: [], kind: 'passing' },

  lobby: { to: ['lobby', 'roomCode', 'select', 'waiting', 'title'], kind: 'passing' },
  roomCode: { to: ['lobby'], kind: 'passing' },
  waiting: { to: ['onlineFight', 'lobby', 'title'], kind: 'passing' },
  onlineFight: { to: ['result', 'lobby', 'title'], kind: 'passing' },
} as const satisfies Record<ScreenName, GraphNode<ScreenName>>;
