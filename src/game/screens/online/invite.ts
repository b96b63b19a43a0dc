import type { Room } from 'statedef/net';
import type { Scope } from '../../flow/screen.js';
import { spelled } from '../../play/invitation.js';
import type { Row } from '../../ui/menu.js';
import { note } from '../../ui/parts.js';
import { type Ui, WIDTH } from '../../ui/ui.js';
import { linkField } from './fields.js';

const ONLY_HERE = 'This address works only on this machine. For others, serve the game with --host.';
const FRAMED = 'Your opponent opens this game, chooses Online, and joins with this code';

/** What a host passes on to be joined: a short code, and links. */
export class Invite {
  /** What became of the last copying. */
  news = /^(localhost|127\.|\[::1\])/.test(location.hostname) ? ONLY_HERE : undefined;
  private readonly field: HTMLElement;
  private shown: string | undefined;

  constructor(private readonly scope: Scope) {
    this.field = linkField(108, scope.services.game.theme);
    scope.signal.addEventListener('abort', () => this.hide());
  }

  rows({ link, watchLink, code }: Room): Row[] {
    const row = (label: string, text: string, done: string): Row => ({ label, choose: () => this.copy(text, done) });
    const byLink = row('Copy the link', link, 'Copied. The first to open it plays you.');
    const byCode = code ? [row('Copy the code', code, 'Copied. The first to enter it plays you.')] : [];
    const toWatch = row('Copy a link to watch', watchLink, 'Copied. Whoever opens it can only watch.');
    // The site around a frame may redirect a link to it, and lose the room on the way.
    return this.scope.services.host.page.isFramed ? [...byCode, byLink, toWatch] : [byLink, ...byCode, toWatch];
  }

  draw(ui: Ui, { link, code }: Room): void {
    const { page } = this.scope.services.host;
    const text = this.shown ?? link;
    if (this.field.textContent !== text) this.field.textContent = text;
    if (!this.field.isConnected) page.picture.append(this.field);
    if (!code) note(ui, 'Send this link to your opponent', 92);
    else {
      note(ui, page.isFramed ? FRAMED : 'Give your opponent this code, or the link', 56, 'dim', 460, 1);
      ui.text(spelled(code), WIDTH / 2, 71, { size: 'large', color: 'accent', align: 'center' });
    }
  }

  hide(): void {
    this.field.remove();
  }

  private async copy(text: string, done: string): Promise<void> {
    const isCopied = await this.scope.services.gestures.copy(text);
    this.field.textContent = this.shown = text;
    getSelection()?.selectAllChildren(this.field);
    this.news = isCopied ? done : 'This browser does not let the game copy: copy the selected text yourself.';
  }
}
