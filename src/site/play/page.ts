import type { Character } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import type { Stage } from '../../define/stage.js';
import { withFoundContent } from '../../files/convention.js';
import { type RunningGame, startGame } from '../../game/index.js';
import { bookmarkOf, stepsOf } from './bookmark.js';
import { FAILED_EVENT, RESTART_EVENT } from './events.js';

type Hot = NonNullable<ImportMeta['hot']>;
type Import<Definition> = () => Promise<{ readonly default: Definition }>;

/** The project's files. They are imported late, so that their errors can be caught. */
export interface Sources {
  readonly game: Import<Game>;
  readonly characters: readonly Import<Character>[];
  readonly stages: readonly Import<Stage>[];
}

const BOOKMARK = 'statedef:bookmark';

const loadAll = <Definition>(imports: readonly Import<Definition>[]): Promise<Definition[]> =>
  Promise.all(imports.map(async (load) => (await load()).default));

/** A folder that the game's own lists leave out is not run, so a broken draft does no harm. */
async function loadGame(sources: Sources): Promise<Game> {
  const game = (await sources.game()).default;
  const [characters, stages] = await Promise.all([
    loadAll(game.characters ? [] : sources.characters),
    loadAll(game.stages ? [] : sources.stages),
  ]);
  return withFoundContent(game, { characters, stages });
}

function showFailure(hot: Hot, error: unknown): void {
  const text = Object.assign(document.createElement('pre'), { role: 'alert' });
  text.style.cssText = 'margin: 2em; font: 15px/1.5 monospace; white-space: pre-wrap; color: #ff9c9c';
  hot.on(FAILED_EVENT, (problems: string) => {
    text.textContent = `${problems || String(error)}\n\nThe game starts again when you save.`;
    document.body.replaceChildren(text);
  });
  hot.send(FAILED_EVENT);
}

/** A save loads the page anew, and the author is brought back to the same screen with the same fighters. */
function keepPlace(hot: Hot, { shell: { flow, services } }: RunningGame): void {
  const content = [services.content].flat() as readonly (Game | Character | Stage)[];
  const mark = (): void => sessionStorage.setItem(BOOKMARK, bookmarkOf(flow.path, content));
  const steps = stepsOf(sessionStorage.getItem(BOOKMARK) ?? '', content);
  // A reload by hand starts at the title.
  sessionStorage.removeItem(BOOKMARK);
  hot.on('vite:beforeFullReload', mark);
  hot.on(RESTART_EVENT, mark);
  try {
    for (const { name, payload } of steps.slice(1)) flow.enter(String(name), payload);
  } catch (error) {
    // The save may have removed the screen, or the outfit that was picked.
    console.warn(error);
    flow.enter('title', null);
  }
}

/** Runs in the page of `statedef play`. */
export async function startPlay(hot: Hot, sources: Sources, lab: string): Promise<void> {
  // The page is unloaded only after the other listeners have run.
  hot.on(RESTART_EVENT, () => location.reload());
  const game = await loadGame(sources).catch((error) => showFailure(hot, error));
  if (!game) return;
  const running = await startGame(game, { rooms: true, lab, forMaker: true });
  keepPlace(hot, running);
  // For the browser's console, as in a build.
  Object.assign(window, { app: running.app, loop: running.loop, game: running.shell });
}
