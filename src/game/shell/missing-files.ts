import type { ViewOptions } from 'statedef/pixi';
import type { Updates } from './updates.js';

const MISSING = 'Some pictures or sounds did not load: reloading the page may help';

/** Tells each audience of the files that did not load. Only the game's maker sees their names over the picture. */
export class MissingFiles {
  /** For each view of the game. */
  readonly viewOptions: Pick<ViewOptions, 'problems' | 'onError'>;
  private hasTold = false;

  constructor(
    private readonly host: { readonly updates: Updates; readonly forMaker?: boolean },
    private readonly announce: (text: string) => void,
  ) {
    this.viewOptions = { problems: host.forMaker === true, onError: (error) => void this.report(error) };
  }

  /** A new build takes the old one's files away. Then the player is offered that instead. */
  async report(error: unknown): Promise<void> {
    console.error(error);
    if (this.host.forMaker || (await this.host.updates.suspect()) || this.hasTold) return;
    this.hasTold = true;
    this.announce(MISSING);
  }
}
