import type { Application } from 'pixi.js';
import type { Game } from 'statedef';
import { type FixedStep, startFixedStep } from 'statedef/devices';
import { isRoomLink } from 'statedef/net';
import { createApp } from 'statedef/pixi';
import { loadCustomScreens } from './flow/custom.js';
import { systemsOf } from './play/systems.js';
import { Page } from './shell/page.js';
import { Shell } from './shell/shell.js';
import { loadLogo } from './ui/logo.js';

/** Where a game is shown, and what its host offers. */
export interface StartOptions {
  /** The element to fill. By default the game takes the whole window, and names it after its title. */
  readonly parent?: HTMLElement;
  /** A room server answers beside the page. That shows the online mode, unless the game's `online` says otherwise. */
  readonly rooms?: boolean;
  /** The address of the lab. Without it there is no Training entry. */
  readonly lab?: string;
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

function listen(shell: Shell, { root }: Page, signal: AbortSignal): void {
  addEventListener('hashchange', ({ newURL }) => follow(shell, newURL), { signal });
  addEventListener('blur', () => shell.interrupt(), { signal });
  addEventListener('pagehide', () => shell.services.room?.close(), { signal });
  document.addEventListener('visibilitychange', () => shell.setHidden(document.hidden), { signal });
  root.addEventListener('dragover', (event) => event.preventDefault());
  root.addEventListener('drop', (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file && ['title', 'replays', 'replay'].includes(shell.flow.name)) shell.flow.enter('replays', { file });
  });
}

function follow(shell: Shell, link: string): void {
  if (shell.services.online && isRoomLink(link)) shell.flow.enter('lobby', { link });
}

async function run(game: Game, options: StartOptions, page: Page): Promise<RunningGame> {
  // Read first: the title, which every game starts on, clears a room's link from the address.
  const address = location.href;
  const systems = systemsOf(game);
  const [custom, logo] = await Promise.all([loadCustomScreens(game), loadLogo(game.logo)]);
  const app = await createApp(page.picture, { smallBatches: true });
  const shell = new Shell(app, { ...options, systems, custom, logo, page, catchUp: () => loop.catchUp() });
  const lifetime = new AbortController();

  // Rendering right after the tick, not on Pixi's own ticker, saves a frame of input lag.
  app.stop();
  const reported = (work: () => void) => (): void => {
    try {
      work();
    } catch (error) {
      page.report('The game has stopped.', error);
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
  follow(shell, address);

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
 * throws later, the page says why. `statedef play` and `statedef build` call this for you.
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
    page.report('The game cannot start.', error);
    throw error;
  }
}
