import { ImageSource, Texture } from 'pixi.js';
import { type Ui, WIDTH } from './ui.js';

const BOX = { width: 440, height: 72, top: 6 };

/** A small logo is pixel art, and grows by whole steps. A large one shrinks smoothly. */
function scaleOf({ width, height }: { width: number; height: number }): number {
  const scale = Math.min(BOX.width / width, BOX.height / height);
  return scale >= 1 ? Math.floor(scale) : scale;
}

/** A logo that cannot be loaded is reported, and the title stands in for it. */
export async function loadLogo(url: string | undefined): Promise<Texture | undefined> {
  if (!url) return undefined;
  const resource = Object.assign(new Image(), { crossOrigin: 'anonymous', src: url });
  try {
    await resource.decode();
  } catch {
    console.error(`Cannot load the logo ${url}: it is missing, or is not an image.`);
    return undefined;
  }
  const isShrunk = scaleOf(resource) < 1;
  const scaleMode = isShrunk ? 'linear' : 'nearest';
  return new Texture({ source: new ImageSource({ resource, scaleMode, autoGenerateMipmaps: isShrunk }) });
}

/** The logo, or else the title as large as fits. */
export function drawLogo(ui: Ui, title: string, logo: Texture | undefined): void {
  for (let band = 0; band < 11; band++) ui.rect(0, band * 12, WIDTH, 12, 'background', 0.85 - band * band * 0.007);
  if (logo) {
    const scale = scaleOf(logo);
    const top = BOX.top + (BOX.height - logo.height * scale) / 2;
    ui.picture(logo, Math.round((WIDTH - logo.width * scale) / 2), Math.round(top)).scale.set(scale);
    return;
  }
  const style = { size: 'large', color: 'accent', align: 'center' } as const;
  const width = ui.measure(title, 'large');
  ui.rect(0, 26, WIDTH, 34, 'cursor');
  for (const y of [22, 63]) ui.rect(0, y, WIDTH, 1, 'accent');
  if (width * 2 <= BOX.width) ui.text(title, WIDTH / 2, 14, { ...style, scale: 2 });
  else if (width <= BOX.width * 1.25) ui.text(title, WIDTH / 2, 29, { ...style, maxWidth: BOX.width });
  else {
    const lines = ui.wrap(title, BOX.width, 'medium', 2);
    for (const [i, line] of lines.entries()) {
      ui.text(line, WIDTH / 2, 44 + (i - lines.length / 2) * 17, { ...style, size: 'medium', maxWidth: BOX.width });
    }
  }
}
