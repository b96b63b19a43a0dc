// Writes the package's starter folder: npm run art:starter
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { STARTER_LAYOUT } from '../../../src/cli/templates/starter.js';
import type { Animation } from '../../../src/define/animation.js';
import { type AnimationEdits, EDITS_VERSION } from '../../../src/edits/edits.js';
import { EDITS_FILE, formatEdits } from '../../../src/edits/format.js';
import { loopStartOf, withSource } from '../../../src/edits/record.js';
import { editsOf } from '../../../src/lab/editor/draft.js';
import type { Bitmap } from '../../../src/sheets/bitmap.js';
import { encodePng } from '../../../src/sheets/files/png.js';
import { importFitted } from '../../../src/sheets/index.js';
import type { Clip } from '../clip.js';
import { palettesOf, pictureOf } from '../picture.js';
import { type Drawing, renderClip } from '../render.js';
import { PROP_HEIGHT } from './attacks.js';
import { mannequin } from './mannequin.js';
import { yard } from './yard.js';

const STARTER = fileURLToPath(new URL('../../../starter/', import.meta.url));
const palettes = palettesOf(mannequin);

function write(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(join(STARTER, file)), { recursive: true });
  writeFileSync(join(STARTER, file), content);
}

/** An animation's drawings side by side, each with its feet at the same place in its frame. */
function stripOf(name: string, drawings: readonly Drawing[]): Bitmap {
  const { frame, origin } = STARTER_LAYOUT.fighter;
  const [width, height] = [frame[0] * drawings.length, frame[1]];
  const pixels = new Uint32Array(width * height);
  for (const [index, drawing] of drawings.entries()) {
    const { bitmap, anchorX, anchorY } = pictureOf(drawing.canvas, mannequin, palettes.default);
    for (const [at, color] of bitmap.pixels.entries()) {
      const ahead = (at % bitmap.width) - anchorX;
      const x = origin[0] + (drawing.frame.flipX ? -1 - ahead : ahead);
      const y = origin[1] - anchorY + Math.floor(at / bitmap.width);
      if (x < 0 || y < 0 || x >= frame[0] || y >= height)
        throw new RangeError(`${name}.${index} is larger than a frame`);
      pixels[y * width + index * frame[0] + x] = color;
    }
  }
  return { width, height, pixels };
}

/** The boxes and timing that a strip cannot hold, as the editor would save them. */
function editsFor(imported: Animation, clip: Clip, drawings: readonly Drawing[]): AnimationEdits {
  const frames = drawings.map(({ frame }) => frame);
  const edits = editsOf(imported, { frames, order: [...frames.keys()], loop: loopStartOf(clip) });
  return withSource('draw' in clip.cels[0] ? { ...edits, origin: [0, PROP_HEIGHT] } : edits, imported);
}

rmSync(STARTER, { recursive: true, force: true });
for (const [name, { width, height, data }] of Object.entries(yard()))
  write(`stage/art/${name}.png`, encodePng({ width, height, pixels: new Uint32Array(data.buffer) }, 9));

const drawn = Object.entries(mannequin.clips).map(([name, clip]) => ({
  name,
  clip,
  drawings: renderClip(mannequin, clip),
}));
for (const { name, drawings } of drawn) write(`fighter/art/${name}.png`, encodePng(stripOf(name, drawings), 9));
const lines = Object.entries(palettes).map(([name, colors]) => `  "${name}": ${JSON.stringify(colors)}`);
write('fighter/palettes.json', `{\n${lines.join(',\n')}\n}\n`);

const scratch = mkdtempSync(join(tmpdir(), 'statedef-starter-'));
const { sheet } = importFitted(join(STARTER, 'fighter/art'), scratch, STARTER_LAYOUT.fighter);
rmSync(scratch, { recursive: true });
const animations = drawn.map(({ name, clip, drawings }) => [name, editsFor(sheet.animations[name], clip, drawings)]);
write(`fighter/${EDITS_FILE}`, formatEdits({ version: EDITS_VERSION, animations: Object.fromEntries(animations) }));
