/** Word boundaries are also found in scripts that have no spaces. */
const words = new Intl.Segmenter(undefined, { granularity: 'word' });
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** The pieces between which a line may break, each with the spaces and marks that follow it. */
function piecesOf(paragraph: string): string[] {
  const pieces = [''];
  for (const { segment } of words.segment(paragraph)) {
    const last = pieces[pieces.length - 1];
    if (UNSPACED.test(segment) || (/[\s/]$/.test(last) && segment.trim() && segment !== '/')) pieces.push(segment);
    else pieces[pieces.length - 1] = last + segment;
  }
  return pieces;
}

/** Breaks text into lines that `fit`. The last of `most` lines takes all the rest, for the font to cut short. */
export function wrap(text: string, fits: (line: string) => boolean, most = Infinity): string[] {
  const lines = text.split('\n').flatMap((paragraph) => {
    const broken = [''];
    for (const piece of piecesOf(paragraph)) {
      const line = broken[broken.length - 1];
      if (line === '' || fits((line + piece).trimEnd())) broken[broken.length - 1] = line + piece;
      else broken.push(piece);
    }
    broken[broken.length - 1] += ' ';
    return broken;
  });
  const rest = lines.splice(most - 1).join('');
  return [...lines, ...(rest ? [rest] : [])].map((line) => line.trimEnd());
}
