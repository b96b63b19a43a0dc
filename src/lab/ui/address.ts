import { openReplayLink } from '../../net/replay-links.js';
import { isReplayLink } from '../../replay/file/link.js';
import { parseReplay } from '../../replay/file/parse.js';
import { messageOf } from '../content/content.js';
import { fileIn, OPENED_ROUTE } from '../content/opening.js';
import type { Lab } from '../model/lab.js';

async function openFile(lab: Lab, name: string, tick: number | undefined): Promise<void> {
  const response = await fetch(OPENED_ROUTE);
  if (response.status === 410) throw new Error(await response.text());
  if (!response.ok) throw new Error(`This lab was not started with ${name}. Open it with Open replay.`);
  lab.showReplay(parseReplay(await response.text(), name), name, tick);
}

async function openLink(lab: Lab, link: string): Promise<void> {
  const { replay, tick } = await openReplayLink(link);
  lab.showReplay(replay, 'the link', tick);
}

/** Opens the replay that the page's address names, and any link that is pasted outside a field. */
export class Address {
  private opened: Lab['comparison'];

  constructor(private readonly lab: Lab) {
    addEventListener('hashchange', () => this.follow());
    addEventListener('paste', ({ clipboardData, target }) => {
      const text = clipboardData?.getData('text') ?? '';
      const isField = target instanceof Element && target.matches('input, textarea');
      if (!isField && isReplayLink(text)) openLink(lab, text).catch(this.fail);
    });
    this.follow();
  }

  /** Once the author has gone on to another recording, a page load should bring back that one. */
  refresh(): void {
    if (!this.opened || (this.opened === this.lab.comparison && this.opened.verdict)) return;
    this.opened = undefined;
    history.replaceState(null, '', location.pathname + location.search);
  }

  private readonly fail = (error: unknown): void => {
    this.lab.notice = { text: messageOf(error), failed: true };
  };

  private follow(): void {
    const { lab } = this;
    const file = fileIn(location.href);
    if (!file && !isReplayLink(location.href)) return;
    this.opened = undefined;
    (file ? openFile(lab, file.name, file.tick) : openLink(lab, location.href)).then(() => {
      this.opened = lab.comparison;
    }, this.fail);
  }
}
