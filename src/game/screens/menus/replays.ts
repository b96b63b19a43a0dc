import { parseReplay, playReplay } from 'statedef';
import type { OpenScreen } from '../../flow/screen.js';
import { recentReplays } from '../../play/replays.js';
import { Menu, type Row } from '../../ui/menu.js';
import { footer, heading, menuHints, note } from '../../ui/parts.js';

/** Just over what `parseReplay` takes: enough for it to refuse a huge file that was never read whole. */
const MOST_BYTES = 49 * 2 ** 20;
const WHEN = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });

/** Files that have been opened, so that coming back from a dropped one does not open it again. */
const opened = new WeakSet<File>();

export const replays: OpenScreen<'replays'> = (scope, { file }) => {
  const { game, buttons, display, gestures, store, content } = scope.services;
  const ui = scope.layer();
  let problem: string | undefined;
  display.showScenery(game.stages[game.stages.length - 1]);

  async function open(source: string | File): Promise<void> {
    try {
      const replay =
        typeof source === 'string'
          ? parseReplay(source)
          : parseReplay(new Uint8Array(await source.slice(0, MOST_BYTES).arrayBuffer()), source.name);
      // This is what finds a character or stage that the game lacks.
      playReplay(replay, content);
      scope.go('replay', { replay });
    } catch (error) {
      problem = (error as Error).message.slice(0, 250);
    }
  }

  if (file && !opened.has(file)) {
    opened.add(file);
    void open(file);
  }

  const rows: Row[] = [
    ...recentReplays(store).map(({ title, time, text }) => ({
      label: title,
      value: Number.isNaN(new Date(time).valueOf()) ? '' : WHEN.format(time),
      choose: () => open(text),
    })),
    {
      label: 'Open a file',
      note: 'Or drop a .replay file on the window',
      choose: () => gestures.pickFile('.replay', open),
    },
  ];
  const menu = new Menu(scope, () => rows);

  return {
    tick: () => menu.tick(),
    draw() {
      ui.shade(0.65);
      heading(ui, 'Replays');
      const bottom = menu.draw(ui, 75, 120 - rows.length * 8, 330);
      note(ui, problem ?? menu.row.note, bottom + 10, problem ? 'bad' : 'dim');
      footer(ui, menuHints(buttons));
    },
  };
};
