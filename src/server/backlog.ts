/** About twenty minutes of play. A spectator who comes later than that waits for the next match. */
const MAX_BYTES = 1024 * 1024;

/** The latest match's feed, for spectators who come late. */
export class Backlog {
  texts: string[] = [];
  private bytes = 0;

  add(text: string, startsMatch: boolean): void {
    if (startsMatch) this.clear();
    this.bytes += Buffer.byteLength(text);
    if (this.bytes <= MAX_BYTES) this.texts.push(text);
    else this.texts = [];
  }

  clear(): void {
    this.texts = [];
    this.bytes = 0;
  }
}
