import { SAVE_ROUTE, TOKEN_NAME } from '../../content/saving.js';
import { Editor } from '../../editor/editor.js';
import type { Send } from '../../editor/edits-document.js';
import { Figures } from '../../editor/figures.js';
import { type LoadedPage, Pictures } from '../../editor/pictures.js';
import { shelfIn } from '../../editor/shelf.js';
import { Workshop } from '../../editor/workshop.js';
import type { Lab } from '../../model/lab.js';
import { PanZoom } from '../pan-zoom.js';

async function fetchPage(url: string): Promise<LoadedPage> {
  const image = await createImageBitmap(await (await fetch(url)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('there is no 2D canvas');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

const send: Send = async (request) => {
  const token = document.querySelector<HTMLMetaElement>(`meta[name=${TOKEN_NAME}]`)?.content ?? '';
  const response = await fetch(SAVE_ROUTE, {
    method: 'POST',
    headers: { [TOKEN_NAME]: token, 'content-type': 'application/json' },
    body: JSON.stringify(request),
  });
  return response.json();
};

/** The editor, and how the page shows it. */
export class Bench {
  readonly editor: Editor;
  readonly view = new PanZoom([0.1, 64]);
  /** Measuring waits until the replayed fight has been drawn. */
  readonly figures = new Figures((work) => requestAnimationFrame(() => setTimeout(work)));
  search = '';
  onion = false;
  /** Where the pointer is over the picture, in stage pixels. */
  pointer: readonly number[] | undefined;
  /** While a frame is dragged along the strip, the place that it would take. */
  dropAt: number | undefined;
  /** What the view was last fitted to. It is kept while boxes change, so that the picture stands still. */
  framed: { readonly key: string; readonly bounds: readonly number[] } | undefined;

  constructor(readonly lab: Lab) {
    this.editor = new Editor(
      lab,
      new Workshop(new Pictures(fetchPage), send, (path) => shelfIn(() => localStorage, path)),
    );
    addEventListener('beforeunload', (event) => {
      const documents = [...this.editor.workshop.documents.values()];
      if (documents.some(({ isSaved, isShelved }) => !isSaved && !isShelved)) event.preventDefault();
    });
  }

  /** Runs a command. What it throws becomes the lab's notice, which the next one clears. */
  run(command: (editor: Editor) => void): void {
    if (this.lab.notice.failed) this.lab.say('');
    this.lab.attempt(() => command(this.editor));
  }
}
