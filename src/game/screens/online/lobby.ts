import type { Theme } from 'statedef';
import { hostRoom, joinRoom, type Room } from 'statedef/net';
import type { OpenScreen } from '../../flow/screen.js';
import { soloPlan } from '../../play/plan.js';
import { Menu, type Row } from '../../ui/menu.js';
import { footer, heading, menuHints, note } from '../../ui/parts.js';
import { WIDTH } from '../../ui/ui.js';

const NO_SERVER = 'Online play needs a room server: serve the game with "statedef serve".';
const ONLY_HERE = 'This address works only on this machine. For others, serve the game with --host.';

/** The font has only capitals and a link has both cases, so the page shows it. That also lets it be selected. */
function linkField({ background = '#14101c', text = '#fff', accent = '#ffd040' }: Theme = {}): HTMLElement {
  const field = Object.assign(document.createElement('div'), { className: 'link' });
  const pixels = (count: number): string => `calc(${count} * 100cqw / ${WIDTH})`;
  // Not quite opaque, or Chromium without a GPU leaves a hole in the canvas, opposite to the field.
  field.style.cssText =
    'opacity:0.99;' +
    `position:absolute;left:${pixels(70)};top:${pixels(102)};width:${pixels(340)};box-sizing:border-box;` +
    `border:${pixels(1)} solid ${accent};background:${background};color:${text};font:${pixels(8)}/2 monospace;` +
    'text-align:center;user-select:all;-webkit-user-select:all;white-space:nowrap;overflow:auto hidden;scrollbar-width:none';
  return field;
}

export const lobby: OpenScreen<'lobby'> = (scope, { link, room: given, notice }) => {
  const { services, go, signal } = scope;
  const { game, buttons, display, online, host } = services;
  const ui = scope.layer();
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  const field = linkField(game.theme);
  let room: Room | undefined;
  let problem: string | undefined;
  let news = notice;

  function enter(entered: Room): void {
    if (signal.aborted) {
      entered.close();
      return;
    }
    room = services.room = entered;
    if (room.role !== 'host' || room.status === 'closed') return;
    field.textContent = room.link;
    host.page.picture.append(field);
  }

  async function copy(address: string, done: string): Promise<void> {
    field.textContent = address;
    const isCopied = await services.gestures.copy(address);
    getSelection()?.selectAllChildren(field);
    news = isCopied ? done : 'The link is selected: press Ctrl+C to copy it.';
  }

  display.showScenery(game.stages[game.stages.length - 1]);
  signal.addEventListener('abort', () => field.remove());
  if (given) enter(given);
  else {
    services.room?.close();
    (link ? joinRoom(link, online) : hostRoom(online)).then(enter, (error: Error & { reason?: string }) => {
      problem = error.reason === 'unreachable' && !online?.server ? `${error.message} ${NO_SERVER}` : error.message;
    });
  }

  const leave = (): void => go('title', null);
  const linkRows = ({ link, watchLink }: Room): Row[] => [
    { label: 'Copy the link', choose: () => copy(link, 'Copied. The first to open it plays you.') },
    { label: 'Copy a link to watch', choose: () => copy(watchLink, 'Copied. Whoever opens it can only watch.') },
  ];
  const hosted = (): Room | undefined => (room?.role === 'host' && !problem ? room : undefined);
  const rows = (open = hosted()): Row[] => [...(open ? linkRows(open) : []), { label: 'Leave', choose: leave }];
  const menu = new Menu(scope, rows, leave);

  return {
    tick() {
      if (room?.status === 'closed') {
        problem = room.problem?.message;
        field.remove();
      } else if (room?.role === 'spectator') return go('waiting', { online: { room } });
      else if (room?.status === 'ready') return go('select', { plan: soloPlan(game, 'online'), online: { room } });
      menu.tick();
    },
    draw() {
      const status = problem ? 'No room' : room ? 'Waiting for a challenger' : 'Connecting';
      ui.shade(0.65);
      heading(ui, 'Online');
      ui.text(status, WIDTH / 2, 58, { size: 'medium', align: 'center' });
      note(ui, problem ?? (hosted() && 'Send this link to your opponent'), 86, problem ? 'bad' : 'dim');
      const bottom = menu.draw(ui, 160, 140, 160);
      if (hosted()) note(ui, news ?? (isLocal ? ONLY_HERE : undefined), bottom + 8, 'info', 270);
      footer(ui, menuHints(buttons, 'Leave'));
    },
  };
};
