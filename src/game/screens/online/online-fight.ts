import type { Room, Session } from 'statedef/net';
import type { OpenScreen } from '../../flow/screen.js';
import { outcomeOf } from '../../play/outcome.js';
import { touchButtonsOf } from '../../play/panel.js';
import { rememberReplay } from '../../play/replays.js';
import { onlineSeats } from '../../play/seats.js';
import { explain, explainNet } from '../../shell/audiences.js';
import { legend } from '../../ui/legend.js';
import { Menu } from '../../ui/menu.js';
import { footer, note } from '../../ui/parts.js';
import { type Ui, WIDTH } from '../../ui/ui.js';
import { isAbsence, lobbyAfter } from './news.js';

/** Round trips in milliseconds up to which a connection is good, and fair. */
const PING = { good: 80, fair: 160 };
/** A finished session goes on answering for this long, in case the other side missed its last packets. */
const LINGER_TICKS = 30;

/** It is shown only while both players are in the room, and otherwise gives way to who is missing. */
const CUT_SHORT = 'A player dropped out of this match: the next one can start.';

const WARNINGS: Partial<Record<Session['status'], string>> = {
  connecting: 'Connecting',
  interrupted: 'Connection interrupted',
};

function drawConnection(ui: Ui, room: Room, { player, stats, status }: Session, y: number): void {
  const ping = Math.round(stats.ping);
  const color = ping <= PING.good ? 'good' : ping <= PING.fair ? 'accent' : 'bad';
  const line = player === undefined ? 'Watching' : `${ping} ms · ${room.transport === 'webrtc' ? 'direct' : 'relay'}`;
  const audience = room.spectators > 0 && player !== undefined ? ` · ${room.spectators} watching` : '';
  ui.text(line + audience, WIDTH / 2, y, { color: player === undefined ? 'info' : color, align: 'center' });
  const warning = WARNINGS[status];
  if (!warning) return;
  ui.slab(110, 52, 260, 24, status === 'interrupted' ? 'cursor' : 'background', 0.9);
  ui.text(warning, WIDTH / 2, 57, { size: 'medium', align: 'center' });
}

export const onlineFight: OpenScreen<'onlineFight'> = (scope, { online, session, plan }) => {
  const { buttons, display, host, store } = scope.services;
  const { player, match } = session;
  const ui = scope.layer();
  const seats = onlineSeats(player);
  const controllers = [0, 1].map((side) => (side === player ? [0] : []));
  const drawLegend = legend(ui, buttons, { ...plan, controllers }, seats);
  const touchButtons = player === undefined ? undefined : touchButtonsOf(plan);
  let isAsking = false;
  let ticksEnded = 0;

  const stay = (): void => {
    isAsking = false;
  };
  const rows = [
    { label: 'Stay', choose: stay },
    { label: 'Leave the match', choose: () => scope.go('title', null) },
  ];
  const menu = new Menu(scope, () => rows, stay);

  function finish(): void {
    const { problem } = session;
    const replay = session.replay();
    if (problem && replay.ticks === 0) {
      scope.go('lobby', lobbyAfter(online.room, problem));
      return;
    }
    rememberReplay(store, replay);
    if (problem?.reason === 'desync') void host.updates.suspect();
    const sentence = problem && (isAbsence(problem) ? explain(CUT_SHORT, problem) : explainNet(problem));
    scope.go('result', { online, outcome: { ...outcomeOf(plan, replay, sentence), seats } });
  }

  return {
    touchButtons: () => (isAsking ? undefined : touchButtons),
    tick() {
      // There is no pause online: the match goes on behind the question.
      session.tick(isAsking ? 0 : buttons.word());
      display.view.cancel(session.cancelled);
      if (!document.hidden) display.view.play(session.events);
      if (session.status === 'finished' || session.status === 'stopped') ticksEnded++;
      if (ticksEnded > LINGER_TICKS) finish();
      else if (isAsking) menu.tick();
      else isAsking = buttons.pause() || (player === undefined && buttons.back());
    },
    draw() {
      // The touch controls have their pause button at the bottom.
      drawConnection(ui, online.room, session, buttons.byTouch ? 40 : 256);
      drawLegend(match);
      if (player === undefined && buttons.byTouch && !isAsking) footer(ui, [buttons.hint('back', 'Leave')]);
      if (!isAsking) return;
      ui.panel(150, 84, 180, 58);
      note(ui, 'The match goes on', 91);
      menu.draw(ui, 170, 105, 140);
    },
  };
};
