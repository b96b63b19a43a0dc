/** An open page asks this often, while it is visible. */
const CHECK_MS = 120_000;
const PATIENCE_MS = 5000;

/** Without queries, which some hosts change on each request. */
function scriptsOf(page: Document, address: string): string[] {
  const scripts = [...page.querySelectorAll('script[type=module][src]')];
  return scripts.map((script) => new URL(script.getAttribute('src') ?? '', address).pathname);
}

/**
 * Notices that the game has been published again. A build names its script after everything in it, so the page is
 * fetched anew and searched for a script that this one lacks.
 */
export class Updates {
  isOutdated = false;
  /** Something has gone wrong that a new build would explain, so the player should hear of one at once. */
  isUrgent = false;
  private readonly address = location.origin + location.pathname + location.search;
  private readonly scripts = scriptsOf(document, document.baseURI);
  private checking: Promise<boolean> | undefined;

  /** A development server reloads its pages itself. */
  constructor(private readonly isPublished: boolean) {}

  watch(signal: AbortSignal): void {
    const look = (): void => void (document.hidden || this.check());
    const timer = setInterval(look, CHECK_MS);
    document.addEventListener('visibilitychange', look, { signal });
    signal.addEventListener('abort', () => clearInterval(timer));
  }

  /** Resolves to `isOutdated`. A page that cannot be fetched says nothing. */
  async check(): Promise<boolean> {
    if (this.isOutdated || !this.isPublished) return this.isOutdated;
    this.checking ??= this.hasNewScript().catch(() => false);
    const isNew = await this.checking;
    this.checking = undefined;
    this.isOutdated ||= isNew;
    return this.isOutdated;
  }

  /** As `check`, after a failure. */
  async suspect(): Promise<boolean> {
    this.isUrgent = await this.check();
    return this.isUrgent;
  }

  private async hasNewScript(): Promise<boolean> {
    const response = await fetch(this.address, { cache: 'no-cache', signal: AbortSignal.timeout(PATIENCE_MS) });
    // A redirect may lead to a login page.
    if (!response.ok || response.redirected) return false;
    const page = new DOMParser().parseFromString(await response.text(), 'text/html');
    const base = new URL(page.querySelector('base')?.getAttribute('href') ?? '', this.address).href;
    return scriptsOf(page, base).some((script) => !this.scripts.includes(script));
  }
}
