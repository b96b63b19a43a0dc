import { type Art, SHEET_VERSION } from '../sheet.js';
import { didYouMean } from '../suggest.js';
import { all, anything, isRecord, listOf, type Rule, shape, text } from './schema.js';

export const art: Rule = all(shape({ sheet: anything, pages: listOf(text) }, ['sheet', 'pages']), (value, place) => {
  if (!isRecord(value) || value.sheet === undefined) return;
  const { sheet, pages } = value;
  if (!isRecord(sheet) || !isRecord(sheet.sprites) || !Array.isArray(sheet.pages)) {
    place.at('sheet').error('must be the content of a sheet.json');
  } else if (Number(sheet.version) > SHEET_VERSION) {
    place.at('sheet').error(`has version ${sheet.version}, which is from a newer statedef; update this one`);
  } else if (Array.isArray(pages) && pages.length !== sheet.pages.length) {
    place.at('pages').error(`has ${pages.length} URLs, but the sheet has ${sheet.pages.length} pages`);
  }
});

/** A key of one of the sheet's tables. Without art nothing is looked up, so any name passes. */
export function inSheet(of: Art | undefined, table: 'sprites' | 'palettes'): Rule {
  return (name, place) => {
    if (typeof name !== 'string' || !isRecord(of?.sheet)) return text(name, place);
    const known = of.sheet[table] ?? {};
    if (Object.hasOwn(known, name)) return;
    place.error(`"${name}" is not among the sheet's ${table}.${didYouMean(name, Object.keys(known))}`);
  };
}
