import type { EditsFile } from '../../edits/edits.js';
import type { EditsDocument } from './edits-document.js';

/** Where in the editor something was done. */
export interface Cursor {
  readonly fighter: string;
  readonly clip: string;
  readonly frame: number;
  readonly shape: string | undefined;
}

interface Step {
  readonly document: EditsDocument;
  readonly generation: number;
  readonly edits: EditsFile;
  readonly cursor: Cursor;
  readonly series?: string;
}

const MOST_STEPS = 500;

/** A change from outside is not the editor's to undo. */
const isValid = ({ document, generation }: Step): boolean => document.generation === generation;

/** Undo and redo, across all files. */
export class History {
  private readonly steps = { undo: [] as Step[], redo: [] as Step[] };

  can(way: 'undo' | 'redo'): boolean {
    return this.steps[way].some(isValid);
  }

  /** Makes a change. Changes in a row of one `series`, such as a held arrow key, are undone together. */
  apply(document: EditsDocument, edits: EditsFile, cursor: Cursor, series?: string): void {
    const { undo, redo } = this.steps;
    const last = undo.at(-1);
    const continues = series !== undefined && last?.series === series && isValid(last) && redo.length === 0;
    if (!continues) undo.push({ document, generation: document.generation, edits: document.edits, cursor, series });
    if (undo.length > MOST_STEPS) undo.shift();
    redo.length = 0;
    document.set(edits);
  }

  /** Goes one step back or forward, and returns where that change was made. */
  go(way: 'undo' | 'redo'): Cursor | undefined {
    this.steps[way] = this.steps[way].filter(isValid);
    const step = this.steps[way].pop();
    if (!step) return undefined;
    this.steps[way === 'undo' ? 'redo' : 'undo'].push({ ...step, edits: step.document.edits, series: undefined });
    step.document.set(step.edits);
    return step.cursor;
  }
}
