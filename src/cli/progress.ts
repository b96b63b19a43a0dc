import { printable } from './report.js';

/** Milliseconds between reports. A run that is over sooner shows none. */
const ON_TERMINAL = 500;
const IN_LOG = 5000;

/** Shows on standard error how far a long run is. */
export class Progress {
  private shownAt = Date.now();
  private showing = false;

  show(label: string, done: number, total: number): void {
    const { stderr } = process;
    if (Date.now() - this.shownAt < (stderr.isTTY ? ON_TERMINAL : IN_LOG)) return;
    this.shownAt = Date.now();
    const line = printable(`${label}: ${Math.min(100, Math.floor((100 * done) / total))}%`);
    this.showing = stderr.isTTY;
    stderr.write(stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
  }

  clear(): void {
    if (this.showing) process.stderr.write('\r\x1b[K');
    this.showing = false;
  }
}
