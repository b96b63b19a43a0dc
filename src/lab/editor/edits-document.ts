import type { EditsFile } from '../../edits/edits.js';
import { formatEdits } from '../../edits/format.js';
import { messageOf } from '../content/content.js';
import type { SaveRequest, SaveResult } from '../content/saving.js';
import type { Shelf } from './shelf.js';

export type Send = (request: SaveRequest) => Promise<SaveResult>;

/** One edits file as the editor has it. Every change is saved at once, and comes back as a new version of the content. */
export class EditsDocument {
  /** The file has changed on disk under changes that are not saved. `found` is its text, or null if it is gone. */
  conflict: { readonly found: string | null } | undefined;
  /** Why the last save failed. */
  error: string | undefined;
  /** Counts the times that the disk's version has replaced the editor's. Undo does not reach across one. */
  generation = 0;
  /** Whether the browser keeps the unsaved change through a page load. */
  isShelved = false;
  /** The text that the file is known to have. */
  private onDisk: string | null;
  private saved: EditsFile;
  /** What the latest version of the content was made with. */
  private loaded: { readonly text: string; readonly edits: EditsFile };
  /** The texts that were sent and have not come back yet. */
  private echoes: string[] = [];
  private isSaving = false;

  constructor(
    readonly file: string,
    text: string,
    public edits: EditsFile,
    private readonly send: Send,
    private readonly shelf?: Shelf,
  ) {
    this.onDisk = text;
    this.saved = edits;
    this.loaded = { text, edits };
    const unsaved = shelf?.take();
    if (!unsaved) return;
    this.onDisk = unsaved.before;
    this.set(unsaved.edits);
  }

  get isSaved(): boolean {
    return this.saved === this.edits;
  }

  set(edits: EditsFile): void {
    this.edits = edits;
    this.shelve();
    void this.save();
  }

  /** Takes note of what a new version of the content was made with. */
  see(text: string, edits: EditsFile): void {
    if (text === this.loaded.text) return;
    this.loaded = { text, edits };
    const echo = this.echoes.indexOf(text);
    if (echo >= 0) this.echoes.splice(0, echo + 1);
    else if (this.isSaved) this.revert();
    else this.conflict = { found: text };
  }

  /** Gives up the editor's version for the disk's. */
  revert(): void {
    this.edits = this.saved = this.loaded.edits;
    this.onDisk = this.loaded.text;
    this.conflict = this.error = undefined;
    this.echoes = [];
    this.generation++;
    this.shelve();
  }

  /** Writes the editor's version over the one that the conflict showed. */
  overwrite(): void {
    if (this.conflict) this.onDisk = this.conflict.found;
    this.conflict = undefined;
    // Undo may have led back to what was saved before, which the disk no longer has.
    this.set({ ...this.edits });
  }

  /** One request is under way at a time, so the changes made meanwhile are saved together. */
  async save(): Promise<void> {
    if (this.isSaving || this.isSaved || this.conflict) return;
    const { file, edits, onDisk: before } = this;
    const text = formatEdits(edits);
    this.isSaving = true;
    this.echoes.push(text);
    const { error, found } = await this.send({ file, before, edits }).catch(
      (failure): SaveResult => ({ error: `the lab does not answer (${messageOf(failure)})` }),
    );
    this.isSaving = false;
    this.error = error;
    // The answer to an earlier try may have been lost.
    if (found !== undefined && found !== text) this.conflict = { found };
    else if (error === undefined) {
      this.onDisk = text;
      this.saved = edits;
      this.shelve();
      await this.save();
    }
  }

  private shelve(): void {
    const { onDisk: before, edits, isSaved } = this;
    this.isShelved = this.shelf?.put(isSaved ? undefined : { before, edits }) ?? false;
  }
}
