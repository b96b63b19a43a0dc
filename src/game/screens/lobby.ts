import { hostRoom, joinRoom, type Room } from 'statedef/net';
import { STAGES } from '../content.js';
import type { OpenScreen } from '../flow/screen.js';
import { soloPlan } from '../play/plan.js';
import { Menu, type Row } from '../ui/menu.js';
import { footer, heading, menuHints, note } from '../ui/parts.js';
import { Color, WIDTH } from '../ui/ui.js';

const NO_SERVER = 'Online play needs a room server: serve the game with "statedef serve".';
const ONLY_HERE = 'This address works only on this machine. For others, serve the game with --host.';

export const lobby: OpenScreen<'lobby'> = (scope, { link, room: given, notice }) => {
  const { game, go, signal } = scope;
  const ui = scope.layer();
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  // The font has only capitals and a link has both cases, so the page shows it. That also lets it be selected.
  const field = Object.assign(document.createElement('div'), { className: 'link' });
  let room: Room | undefined;
  let problem: string | undefined;
  let news = notice;

  function enter(entered: Room): void {
    if (signal.aborted) {
      entered.close();
      return;
    }
    room = game.room = entered;
    if (room.role !== 'host' || room.status === 'closed') return;
    field.textContent = room.link;
    document.body.append(field);
  }

  async function copy(address: string, done: string): Promise<void> {
    field.textContent = address;
    getSelection()?.selectAllChildren(field);
    try {
      await navigator.clipboard.writeText(address);
      news = done;
    } catch {
      // Pages on plain HTTP have no clipboard.
      news = 'The link is selected: press Ctrl+C to copy it.';
    }
  }

  game.display.showScenery(STAGES[STAGES.length - 1]);
  signal.addEventListener('abort', () => field.remove());
  if (given) enter(given);
  else {
    game.room?.close();
    (link ? joinRoom(link) : hostRoom()).then(enter, (error: Error & { reason?: string }) => {
      problem = error.reason === 'unreachable' ? `${error.message} ${NO_SERVER}` : error.message;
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
      else if (room?.status === 'ready') return go('select', { plan: soloPlan('online'), online: { room } });
      menu.tick();
    },
    draw() {
      const status = problem ? 'No room' : room ? 'Waiting for a challenger' : 'Connecting';
      ui.shade(0.65);
      heading(ui, 'Online');
      ui.text(status, WIDTH / 2, 58, { size: 'medium', align: 'center' });
      note(ui, problem ?? (hosted() && 'Send this link to your opponent'), 86, problem ? Color.red : Color.dim);
      const bottom = menu.draw(ui, 160, 140, 160);
      if (hosted()) note(ui, news ?? (isLocal ? ONLY_HERE : undefined), bottom + 8, Color.ice, 44);
      footer(ui, menuHints(game.buttons, 'Leave'));
    },
  };
};
