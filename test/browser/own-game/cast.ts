const FIRST = [
  { name: 'Mite', height: 16 },
  { name: 'Colossus', height: 400, smooth: true },
  { name: 'Sir Reginald Featherstonehaugh the Third of Nowhere', height: 90 },
  { name: '森の守り神・天狗の大将', height: 64, portrait: true },
  { name: 'فارس الصحراء', height: 120 },
  { name: 'Ярослава Громова', height: 32 },
];

/** Forty fighters of every size. The page and the sound of each are named after its index. */
export const CAST = Array.from({ length: 40 }, (_, i) => FIRST[i] ?? { name: `Guard ${i}`, height: 48 + 2 * i });
