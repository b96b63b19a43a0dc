import { type Canvas, type Dot, Tone } from './canvas.js';

const NEIGHBOURS = [
  [0, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
] as const;
/** How far a part must stand out for a line to be drawn behind its edge. */
const LINE_GAP = 2.2;

const around = (canvas: Canvas, x: number, y: number): Dot[] =>
  NEIGHBOURS.flatMap(([dx, dy]) => canvas.at(x + dx, y + dy) ?? []);

/** Turns shaded shapes into pixel art: cast shadows, no stray pixels, inner lines and an outline. */
export function ink(canvas: Canvas): void {
  castShadows(canvas);
  removeSpecks(canvas);
  drawInnerLines(canvas);
  drawOutline(canvas);
}

function castShadows(canvas: Canvas): void {
  for (const [x, y, dot] of canvas.list()) {
    if (dot.finish !== 'lit') continue;
    const shaded = [1, 2, 3].some((step) => {
      const above = canvas.at(x + (step >> 1), y + step);
      return above && above.part !== dot.part && above.depth > dot.depth + 1.2 * step + 0.5;
    });
    if (shaded) dot.tone = Math.max(dot.tone, Tone.shadow);
  }
}

function removeSpecks(canvas: Canvas): void {
  for (const [x, y, dot] of canvas.list()) {
    if (dot.finish !== 'lit') continue;
    const alike = around(canvas, x, y).filter((other) => other.material === dot.material);
    const onDiagonal = [-1, 1].some((dx) => [-1, 1].some((dy) => canvas.at(x + dx, y + dy)?.tone === dot.tone));
    if (alike.length >= 3 && !onDiagonal && alike.every((other) => other.tone !== dot.tone)) dot.tone = alike[0].tone;
  }
}

function drawInnerLines(canvas: Canvas): void {
  const lines = canvas.list().flatMap(([x, y, dot]) => {
    const nearer = around(canvas, x, y).find(
      (other) => other.depth - dot.depth > (other.part === dot.part ? 3 * LINE_GAP : LINE_GAP),
    );
    return nearer ? [{ x, y, line: { ...dot, material: nearer.material, tone: Tone.line } }] : [];
  });
  const places = new Set(lines.map(({ x, y }) => `${x} ${y}`));
  for (const { x, y, line } of lines) {
    // A line of one pixel is only dirt.
    const joined = [-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => (dx || dy) && places.has(`${x + dx} ${y + dy}`)));
    if (joined) canvas.replace(x, y, line);
  }
}

function drawOutline(canvas: Canvas): void {
  for (const [x, y, dot] of canvas.list()) {
    for (const [dx, dy] of NEIGHBOURS) {
      if (!canvas.at(x + dx, y + dy)) canvas.replace(x + dx, y + dy, { ...dot, tone: Tone.line });
    }
  }
}
