import { parseReplay, playReplay, type Replay } from 'statedef';
import { isReplayLink, openReplayLink } from 'statedef/net';
import type { OpenScreen } from '../../flow/screen.js';
import { type Attempt, explainReplay } from '../../play/replay-problems.js';
import { recentReplays } from '../../play/replays.js';
import { Menu, type Row } from '../../ui/menu.js';
import { footer, heading, menuHints, note } from '../../ui/parts.js';

/** Just over what `parseReplay` takes: enough for it to refuse a huge file that was never read whole. */
const MOST_BYTES = 49 * 2 ** 20;
const WHEN = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });

/** Files and links that have been opened, so that coming back from one does not open it again. */
const opened = new WeakSet<object>();

/** A link stays in the address while its replay shows, so that a reload comes back to it. */
function forgetLink(): void {
  if (isReplayLink(location.href)) history.replaceState(null, '', location.pathname + location.search);
}

async function read(source: string | File, attempt: Attempt): Promise<{ replay: Replay; tick?: number }> {
  if (typeof source === 'string') return attempt === 'link' ? openReplayLink(source) : { replay: parseReplay(source) };
  return { replay: parseReplay(new Uint8Array(await source.slice(0, MOST_BYTES).arrayBuffer()), source.name) };
}

export const replays: OpenScreen<'replays'> = (scope, given) => {
  const { game, buttons, display, store, content, gestures } = scope.services;
  const ui = scope.layer();
  let problem: string | undefined;
  display.showScenery(game.stages[game.stages.length - 1]);

  async function open(source: string | File, kind: Attempt): Promise<void> {
    let attempt = kind;
    try {
      const found = await read(source, kind);
      attempt = 'content';
      playReplay(found.replay, content);
      scope.go('replay', found);
    } catch (error) {
      problem = explainReplay(attempt, error);
      forgetLink();
    }
  }

  if (!opened.has(given)) {
    opened.add(given);
    if (given.file) void open(given.file, 'file');
    else if (given.link) void open(given.link, 'link');
  } else forgetLink();
  // The site around a framed game does not pass a link on to it.
  const paste = ({ clipboardData }: ClipboardEvent): void => {
    const text = clipboardData?.getData('text') ?? '';
    if (isReplayLink(text)) void open(text, 'link');
  };
  addEventListener('paste', paste, { signal: scope.signal });

  const rows: Row[] = [
    ...recentReplays(store).map(({ title, time, text }) => ({
      label: title,
      value: Number.isNaN(new Date(time).valueOf()) ? '' : WHEN.format(time),
      choose: () => open(text, 'stored'),
    })),
    {
      label: 'Open a file',
      note: 'Or drop a .replay file on the window, or paste a link',
      choose: () => gestures.pickFile('.replay', (file) => open(file, 'file')),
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
