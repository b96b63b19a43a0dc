import type { Room } from 'statedef/net';
import type { OpenScreen } from '../../flow/screen.js';
import { planToPick } from '../../play/online.js';
import { explainNet } from '../../shell/audiences.js';
import { DEAF_TICKS } from '../../shell/buttons.js';
import { Menu, type Row } from '../../ui/menu.js';
import { footer, heading, menuHints, note } from '../../ui/parts.js';
import { WIDTH } from '../../ui/ui.js';
import { RELOAD, UPDATED } from '../menus/new-version.js';
import { Invite } from './invite.js';
import { absenceIn } from './news.js';

const NO_SERVER = 'Online play needs a room server: serve the game with "statedef serve", or set online.server.';
const WAITS = { self: 'Reconnecting', host: 'Waiting for the host', guest: 'Waiting for your rival' };
/** It is there so that a stray press does not give the seat up. */
const WAIT: Row = { label: 'Keep waiting' };

/** Where players wait for each other, and where every failure leads. */
export const lobby: OpenScreen<'lobby'> = (scope, { link, room: given, notice, problem: failure }) => {
  const { services, go } = scope;
  const { game, buttons, display, rooms } = services;
  const { updates } = services.host;
  const ui = scope.layer();
  const invite = new Invite(scope);
  let room = given;
  /** Why there is no room. */
  let refusal: string | undefined;
  /** Why the last match did not come about. It stays until the player has chosen, or the other has gone to reload. */
  let problem = failure && explainNet(failure);
  /** Coming from a fight or a menu unasked, a player may still be pressing keys. */
  let deafTicks = given ? DEAF_TICKS : 0;
  let shownRows = '';

  function enter(invitation: string | undefined): void {
    room = refusal = problem = undefined;
    rooms.enter(invitation).then(
      (entered) => {
        room = entered;
      },
      (error) => {
        refusal = explainNet(error);
        if (error.reason === 'unreachable' && !services.online?.server) console.warn(NO_SERVER);
        void updates.check();
      },
    );
  }

  display.showScenery(game.stages[game.stages.length - 1]);
  if (!given) enter(link);
  void updates.check();

  const leave = (): void => go('title', null);
  const byCode: Row = { label: 'Join with a code', choose: () => go('roomCode', null) };
  const inviting = (): Room | undefined =>
    room?.role === 'host' && room.status === 'waiting' && room.away !== 'self' && !problem ? room : undefined;

  function waysOn(): Row[] {
    const hosted = inviting();
    const reload = updates.isOutdated ? [RELOAD] : [];
    if (refusal) {
      const invitation = link ?? rooms.ticket?.invitation;
      const own = invitation ? [{ label: 'Open a room', choose: () => go('lobby', {}) }] : [];
      return [...reload, { label: 'Try again', choose: () => enter(invitation) }, byCode, ...own];
    }
    if (problem) {
      const label = room?.role === 'spectator' ? 'Watch the next' : 'Choose again';
      const again = { label, choose: () => go('lobby', { room }) };
      return updates.isOutdated ? [RELOAD, again] : [again, RELOAD];
    }
    if (!hosted) return room?.away ? [WAIT, ...reload] : reload;
    const other = hosted.away ? { label: 'Let somebody else play', choose: () => hosted.freeSeat() } : byCode;
    return [...invite.rows(hosted), other, ...reload];
  }

  const menu = new Menu(scope, () => [...waysOn(), { label: 'Leave', choose: leave }], leave);

  /** The cursor must not find itself on Leave because the rows around it have changed. */
  function followRows(): void {
    const [{ label }] = menu.rows();
    if (label !== shownRows) scope.memory.cursor = 0;
    shownRows = label;
  }

  function status(): string {
    if (refusal || problem) return refusal ? 'No room' : 'No match';
    return !room ? 'Connecting' : room.away ? WAITS[room.away] : 'Waiting for a challenger';
  }

  return {
    tick() {
      if (room?.status !== 'ready' && !updates.isOutdated) problem = undefined;
      if (room?.status === 'closed') refusal ??= explainNet(room.problem);
      else if (room?.role === 'spectator' && !problem) return go('waiting', { online: { room } });
      else if (room?.status === 'ready' && !problem) {
        return go('select', { plan: planToPick(game, rooms.choice), online: { room } });
      }
      followRows();
      if (deafTicks-- <= 0) menu.tick();
    },
    draw() {
      const hosted = inviting();
      const trouble = refusal ?? problem;
      const news = room && absenceIn(room);
      ui.shade(0.75);
      heading(ui, 'Online');
      ui.text(status(), WIDTH / 2, hosted ? 35 : 70, { size: 'medium', align: 'center' });
      if (hosted) invite.draw(ui, hosted);
      else invite.hide();
      const bottom = menu.draw(ui, 160, 142, 160);
      const updated = updates.isOutdated ? UPDATED : undefined;
      if (hosted) note(ui, news ?? updated ?? notice ?? invite.news, bottom + 6, 'info', 440);
      else note(ui, updated ?? trouble ?? news, 100, trouble ? 'text' : 'info');
      footer(ui, menuHints(buttons, 'Leave'));
    },
  };
};
