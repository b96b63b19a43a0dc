import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { STANDARD_ANIMATIONS } from '../../define/animation.js';
import { programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import type { Sheet } from '../../define/sheet.js';
import type { EditsFile } from '../../edits/edits.js';
import { EDITS_FILE, formatEdits } from '../../edits/format.js';
import { readText, writeTogether } from '../../files/disk.js';
import { Scratch } from '../../files/scratch.js';
import { heedSignals, interruptibly } from '../../files/signals.js';
import { formatReplay, play } from '../../replay/index.js';
import {
  artOfSheet,
  castOf,
  type Draft,
  type Existing,
  filesOf,
  type ImportOptions,
  type ImportReport,
  importRecast,
  PREVIEWS,
  type Source,
  sheetIn,
} from '../../sheets/index.js';
import { loadEntries } from '../entries.js';
import { readSetting } from '../make.js';
import { InputError } from '../report.js';
import { constantsOf, playedAs } from '../templates/drafted-moves.js';
import type { Setting } from '../templates/scaffold.js';
import { type Proved, proveDraft } from './drafting.js';
import { lookOver } from './look-over.js';
import { mergeEdits } from './merge-edits.js';
import { mergeSource } from './merge-source.js';
import { writeContactSheet, writeRows } from './previews.js';
import { wardrobeOf } from './wardrobe.js';

/** What a correction did to a character. */
export interface Redrafted {
  readonly art: ImportReport;
  readonly draft: Draft;
  /** The names of the files that it wrote, beside those of the sheet. */
  readonly updated: readonly string[];
  /** The author's changes that stay in place of what the new draft has there. */
  readonly kept: readonly string[];
  readonly findings: readonly string[];
  readonly notes: readonly string[];
}

/** Whether these options change what `new` drafted in a folder. Earlier releases promised that only the sheet changes. */
export function changesDraft(folder: string, options: ImportOptions): boolean {
  const source = sheetIn(folder)?.source;
  if (!source?.fitted || source.options?.stage || !existsSync(join(folder, 'index.ts'))) return false;
  return options.roles !== undefined || (source.guessed !== undefined && Object.keys(options).length > 0);
}

async function loadCharacter(folder: string, failure: (cause: string) => string): Promise<Character> {
  const [{ definition, error }] = await loadEntries([
    { kind: 'character', folder: '', file: resolve(folder, 'index.ts') },
  ]);
  if (error) throw new InputError(failure(error.message));
  return definition as Character;
}

function existingIn(character: Character): Existing {
  const { states, commandsByPattern } = programOf(character);
  const moves = commandsByPattern.flat().flatMap(({ toIndex, module, source: { input } }) => {
    const state = states[toIndex];
    if (!state || module === 'base' || state.stance === 'lying') return [];
    const played = state.componentSets[0]?.animation;
    const animation = Object.keys(STANDARD_ANIMATIONS).find((name) => playedAs(name) === played) ?? played;
    return { id: state.source.id, input, stance: state.stance, animation };
  });
  return { ids: states.map(({ source }) => source.id), moves };
}

/**
 * The moves that stay what they are keep their inputs, and so do those in `staying`, which the author has changed.
 * The others leave their inputs to new ones.
 */
function stillExisting(
  { ids, moves }: Existing,
  base: Draft,
  arts: readonly Source[],
  staying: ReadonlySet<string>,
): Existing {
  const drafted = new Set(base.moves.map(({ animation }) => animation));
  const [before, after] = arts.map(
    (art) =>
      new Map(
        castOf(art).figure.roles.attacks.map(({ animation, stance, special }) => [animation, `${stance} ${special}`]),
      ),
  );
  const kept = moves.flatMap((move) => {
    const { animation = '' } = move;
    if (!drafted.has(animation) || staying.has(animation)) return { ...move, animation: undefined };
    const isSame = before.has(animation) ? before.get(animation) === after.get(animation) : after.size === 0;
    return isSame ? move : [];
  });
  return { ids, moves: kept };
}

/** The author's files with the difference between two drafts. A file that the author has removed stays away. */
function mergeFiles(folder: string, base: Proved, next: Proved) {
  const texts = new Map<string, string>();
  const kept: string[] = [];
  const staying = new Set<string>();
  const constants = constantsOf(base.draft.moves);
  for (const [file, text] of Object.entries(next.files)) {
    if (!file.endsWith('.ts') || !existsSync(join(folder, file)) || (base.files[file] ?? text) === text) continue;
    const merged = mergeSource(file, base.files[file], text, readText(join(folder, file)));
    texts.set(file, merged.text);
    kept.push(...merged.kept.map((name) => `${file}: ${name}`));
    for (const [i, name] of constants.entries())
      if (merged.kept.includes(name)) staying.add(base.draft.moves[i].animation);
  }
  if (existsSync(join(folder, EDITS_FILE))) {
    const own: EditsFile = JSON.parse(readText(join(folder, EDITS_FILE)));
    const merged = mergeEdits([base.draft.edits, next.draft.edits, own], staying);
    texts.set(EDITS_FILE, formatEdits(merged.edits));
    kept.push(...merged.kept.map((name) => `${EDITS_FILE}: ${name}`));
  }
  return { texts, kept, staying };
}

function recordingOf(character: Character, { run }: Proved, { game }: Setting): string {
  return formatReplay(play({ game, teams: [[character], [character]], syncTest: false, ...run }).replay());
}

/**
 * Imports a character's art with other options, and changes its files by as much as that changes its draft. It works
 * on a copy, so the folder is either corrected whole or left as it was.
 */
export async function redraft(folder: string, changes: ImportOptions): Promise<Redrafted> {
  const own = await loadCharacter(folder, (cause) => `${folder} must load before it can be corrected: ${cause}`);
  const setting = await readSetting('character');
  const before = sheetIn(folder) as Sheet;
  const scratches: Scratch[] = [];
  // Beside the folder, so that relative imports and the sheet's path to its art hold.
  const copyOf = (from: string, files?: readonly string[]): string => {
    const scratch = new Scratch(dirname(resolve(folder)));
    scratches.push(scratch);
    mkdirSync(scratch.path);
    for (const file of files ?? ['']) cpSync(join(from, file), join(scratch.path, file), { recursive: true });
    return relative('', scratch.path);
  };
  try {
    const trial = copyOf(folder);
    const art = interruptibly(() => importRecast(trial, changes));
    const pages = before.pages.map((page) => join(folder, page));
    const roles = before.source?.options?.roles as ImportOptions['roles'];
    const drawn = { ...artOfSheet(before, pages), format: art.format, roles };
    const names = { name: own.name, slug: basename(resolve(folder)) };
    const existing = existingIn(own);
    const base = await proveDraft(
      copyOf(folder, filesOf(before)),
      names,
      { art: drawn, sheet: before },
      setting,
      existing,
    );
    const draftAround = async (staying: ReadonlySet<string>) => {
      const others = stillExisting(existing, base.draft, [drawn, art.art], staying);
      const next = await proveDraft(copyOf(trial, art.files), names, art, setting, others);
      return { next, ...mergeFiles(folder, base, next) };
    };
    const first = await draftAround(new Set());
    const { next, texts, kept } = first.staying.size > 0 ? await draftAround(first.staying) : first;
    writeTogether([...texts].map(([file, text]) => [join(trial, file), text]));
    const yours = kept.length > 0 ? `. It keeps what you changed in ${kept.join('; ')}` : '';
    const character = await loadCharacter(
      trial,
      (cause) => `nothing was changed, as the character would not load: ${cause}${yours}`,
    );
    const replay = join(folder, next.replay);
    const isDrafted =
      existsSync(replay) && readText(replay).replaceAll('\r\n', '\n') === recordingOf(own, base, setting);
    if (isDrafted)
      texts.set(
        next.replay,
        interruptibly(() => recordingOf(character, next, setting)),
      );

    const contents = new Map<string, Buffer>([
      ...art.files.map((file) => [file, readFileSync(join(trial, file))] as const),
      ...[...texts].map(([file, text]) => [file, Buffer.from(text)] as const),
    ]);
    const isNew = (file: string) =>
      !existsSync(join(folder, file)) || !contents.get(file)?.equals(readFileSync(join(folder, file)));
    const changed = [...contents].filter(([file]) => isNew(file));
    await heedSignals();
    writeTogether(changed.map(([file, content]) => [join(folder, file), content]));
    for (const file of filesOf(before)) if (!contents.has(file)) rmSync(join(folder, file), { force: true });
    const { findings, pictures } = lookOver(character, art.art, folder, folder, setting.game);
    const updated = [...changed.flatMap(([file]) => (texts.has(file) ? file : [])), ...pictures];
    const notes = [
      ...next.draft.notes,
      ...(isDrafted || !existsSync(replay)
        ? []
        : [`${next.replay} is yours, and stays; npx statedef verify says whether it still holds.`]),
    ];
    return { art, draft: next.draft, updated, kept, findings, notes };
  } finally {
    for (const scratch of scratches.reverse()) scratch.discard();
  }
}

/** Brings the pictures beside a sheet up to date with an import. A character that does not load keeps its contact sheet. */
export async function drawAgain({ art }: ImportReport, folder: string): Promise<void> {
  writeRows(art, folder);
  const file = resolve(folder, 'index.ts');
  if (!existsSync(join(folder, PREVIEWS.contact)) || !existsSync(file)) return;
  const [{ definition }] = await loadEntries([{ kind: 'character', folder: '', file }]);
  if (definition?.kind === 'fighter') writeContactSheet(definition, wardrobeOf(definition, art, folder), folder);
}
