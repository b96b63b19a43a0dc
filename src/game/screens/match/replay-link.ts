import type { Replay } from 'statedef';
import { replayLinks } from 'statedef/net';
import type { Scope } from '../../flow/screen.js';
import { explain } from '../../shell/audiences.js';
import { linkField } from '../online/fields.js';

/** "Copy link" for a replay. The replay is packed beforehand, as a browser allows copying only within the press. */
export class LinkCopier {
  /** What became of the last copying. */
  news: string | undefined;
  private linkTo: ((tick: number) => string) | undefined;
  private failure: unknown;
  private readonly field: HTMLElement;

  constructor(
    private readonly scope: Scope,
    replay: Replay,
  ) {
    this.field = linkField(206, scope.services.game.theme);
    scope.signal.addEventListener('abort', () => this.clear());
    replayLinks(replay, location.href).then(
      (linkTo) => Object.assign(this, { linkTo }),
      (failure: unknown) => Object.assign(this, { failure }),
    );
  }

  async copy(tick: number): Promise<void> {
    const { field, failure, scope } = this;
    const link = this.linkTo?.(tick);
    if (link === undefined) {
      this.news = failure
        ? explain('This match does not fit in a link: save it as a file.', failure)
        : 'The link is not ready: try again.';
      return;
    }
    const isCopied = await scope.services.gestures.copy(link);
    if (scope.signal.aborted) return;
    this.news = isCopied
      ? 'Copied. The link opens this match at this moment.'
      : 'This browser does not let the game copy: copy the selected text yourself.';
    if (isCopied) return;
    field.textContent = link;
    scope.services.host.page.picture.append(field);
    getSelection()?.selectAllChildren(field);
  }

  /** The moment has passed that the link was of. */
  clear(): void {
    this.news = undefined;
    this.field.remove();
  }
}
