import { type Application, isWebGLSupported } from 'pixi.js';
import type { Game } from 'statedef';
import { type FixedStep, startFixedStep } from 'statedef/devices';
import { isReplayLink, isRoomLink } from 'statedef/net';
import { createApp } from 'statedef/pixi';
import { loadCustomScreens } from './flow/custom.js';
import { systemsOf } from './play/systems.js';
import { Page } from './shell/page.js';
import { Shell } from './shell/shell.js';
import { Updates } from './shell/updates.js';
import { loadLogo } from './ui/logo.js';

/** Where a game is shown, and what its host offers. */
export interface StartOptions {
  /** The element to fill. By default the game takes the whole window, and names it after its title. */
  readonly parent?: HTMLElement;
  /** A room server answers beside the page. That shows the online mode, unless the game's `online` says otherwise. */
  readonly rooms?: boolean;
  /** The address of the lab. Without it there is no Training entry. */
  readonly lab?: string;
  /** The page is the maker's own: it names missing files and errors over the picture. Otherwise only the console does. */
  readonly forMaker?: boolean;
}

/** What {@link startGame} resolves to. */
export interface RunningGame {
  /** The Pixi application. */
  readonly app: Application;
  /** The loop, which can be paused, slowed or stepped. */
  readonly loop: FixedStep;
  /** @internal For the browser's console, and for tests. */
  readonly shell: Shell;
  /** Stops the game, leaves its room, and removes all that it added to the page. */
  destroy(): void;
}

/** Browsers stretch this to a second in a hidden tab, which still keeps a room alive when no packets come. */
const HEARTBEAT_MS = 100;

const CANNOT_START = 'The game cannot start: check your connection, and reload it.';
const NO_WEBGL = 'The game cannot start without WebGL: switch on hardware acceleration, or try another browser.';

function listen(shell: Shell, { root }: Page, signal: AbortSignal): void {
  addEventListener('hashchange', ({ newURL }) => follow(shell, newURL), { signal });
  addEventListener('blur', () => shell.interrupt(), { signal });
  document.addEventListener('visibilitychange', () => shell.setHidden(document.hidden), { signal });
  root.addEventListener('dragover', (event) => event.preventDefault());
  root.addEventListener('drop', (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file && ['title', 'replays', 'replay'].includes(shell.flow.name)) shell.flow.enter('replays', { file });
  });
}

function follow(shell: Shell, link: string): void {
  const { online, announce } = shell.services;
  if (isReplayLink(link)) shell.flow.enter('replays', { link });
  if (!isRoomLink(link)) return;
  if (online) shell.flow.enter('lobby', { link });
  else announce('That link leads to a room, but this game has no online play');
}

/** A tab that was reloaded goes back to its room. */
function resume({ flow, services: { online, rooms } }: Shell): void {
  const { ticket } = rooms;
  if (online && ticket && flow.name === 'title') flow.enter('lobby', { link: ticket.invitation });
}

async function run(game: Game, options: StartOptions, page: Page): Promise<RunningGame> {
  const updates = new Updates(!options.forMaker);
  const systems = systemsOf(game);
  const [custom, logo] = await Promise.all([loadCustomScreens(game), loadLogo(game.logo)]);
  const app = await createApp(page.picture, { smallBatches: true });
  const shell = new Shell(app, { ...options, systems, custom, logo, page, updates, catchUp: () => loop.catchUp() });
  const lifetime = new AbortController();

  // Rendering right after the tick, not on Pixi's own ticker, saves a frame of input lag.
  app.stop();
  const reported = (work: () => void) => (): void => {
    try {
      work();
    } catch (error) {
      page.report('The game has stopped: reload it to play again.', error, options.forMaker);
      shell.services.room?.close();
      throw error;
    }
  };
  const loop = startFixedStep({
    tick: reported(() => shell.tick()),
    draw: reported(() => {
      shell.draw();
      app.render();
    }),
  });
  const heartbeat = setInterval(() => shell.services.room && loop.catchUp(), HEARTBEAT_MS);
  listen(shell, page, lifetime.signal);
  shell.services.gestures.listen(() => loop.paused || loop.step(), lifetime.signal);
  updates.watch(lifetime.signal);
  follow(shell, location.href);
  resume(shell);

  function destroy(): void {
    if (lifetime.signal.aborted) return;
    lifetime.abort();
    clearInterval(heartbeat);
    loop.stop();
    shell.destroy();
    app.destroy(true, { children: true });
    logo?.destroy(true);
    page.destroy();
  }
  return { app, loop, shell, destroy };
}

/**
 * Shows a game on the page, with every screen from the title to the results. If it cannot start, or a state or a screen
 * throws later, the page says so. `statedef play` and `statedef build` call this for you.
 *
 * @example
 * await startGame(game.with({ characters: [ninja, knight] }), { parent: document.querySelector('main') });
 */
export async function startGame(game: Game, options: StartOptions = {}): Promise<RunningGame> {
  const page = new Page(options.parent ?? document.body);
  try {
    if (game?.kind !== 'game') throw new TypeError('startGame needs a game that defineGame made.');
    page.dress(game);
    return await run(game, options, page);
  } catch (error) {
    page.report(isWebGLSupported() ? CANNOT_START : NO_WEBGL, error, options.forMaker);
    throw error;
  }
}
