/** What a folder of `src/` may import, where that is less than the rows above it and any package. */
export interface Layer {
  /** It runs in every host, so it imports no package and nothing of Node. */
  readonly portable?: true;
  /** Folders of the rows above that it must do without. */
  readonly without?: readonly string[];
  /** It is written as a user's code is, and reaches statedef only through these entry points. */
  readonly entries?: RegExp;
  /** Files that it may import all the same, which give it no power that a user lacks. */
  readonly also?: readonly string[];
}

const portable = true;

/** A folder imports only from the rows above its own. */
export const LAYERS: readonly Readonly<Record<string, Layer>>[] = [
  { math: { portable }, files: {} },
  { input: { portable, without: ['files'] } },
  { define: { portable, without: ['files'] } },
  { sim: { portable, without: ['files'] }, edits: { portable, without: ['files'] } },
  { kit: { portable, without: ['files', 'sim'] }, scene: { portable, without: ['files'] } },
  { replay: { portable }, render: { portable, without: ['kit'] } },
  { analysis: { portable, without: ['render'] }, net: { without: ['render'] }, sheets: { without: ['render'] } },
  { cpu: { portable }, pixi: {}, pixi7: {}, vitest: {}, devices: {}, server: {} },
  {
    mechanics: { portable, entries: /^statedef$/ },
    game: { entries: /^statedef(\/|$)/, also: ['src/define/validate/schema.js'] },
    lab: {},
  },
  { site: {} },
  { cli: {} },
];

/** The bundled characters and stages, but for their art programs and tests. */
export const CONTENT: Layer = { portable, entries: /^statedef(\/mechanics)?$/ };
