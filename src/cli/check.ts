import type { Command } from 'commander';
import { checkCharacter } from '../analysis/index.js';
import { inEachForm } from '../define/compile/forms.js';
import type { Character } from '../define/definitions.js';
import { type Game, systemsOf } from '../define/game.js';
import { DefinitionError, type Problem } from '../define/problems.js';
import { miscasedIn } from '../files/discover.js';
import { checkArt } from './art/check-art.js';
import { checkMedia } from './check-media.js';
import { Content } from './content.js';
import type { Entry } from './entries.js';
import type { GameEntry } from './game-entry.js';
import { examples, JSON_HELP } from './options.js';
import { CHECK_FAILED, count, InputError, print } from './report.js';

interface Flags {
  readonly strict?: boolean;
  readonly json?: boolean;
}

/** What is wrong with one character, stage or game. */
interface Checked {
  readonly kind: Entry['kind'] | 'game';
  readonly name: string;
  readonly file: string | null;
  readonly problems: readonly Problem[];
  /** Remarks that fail no check. Absent if there are none. */
  readonly notes?: readonly string[];
}

/** What `statedef check --json` prints. */
export interface CheckResult {
  readonly ok: boolean;
  readonly errors: number;
  readonly warnings: number;
  readonly checked: readonly Checked[];
}

/** Adds `statedef check`. */
export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('validate the game, its characters and stages, and find missing files and states that nothing reaches')
    .argument('[names...]', 'names or paths (default: every character and stage of the project)')
    .option('--strict', 'fail on warnings too')
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('check', 'check rook --strict'))
    .action(run);
}

const errorOf = (character: string, message: string): Problem => ({ severity: 'error', character, field: '', message });

function problemsIn(error: Error, owner: string, place?: string): readonly Problem[] {
  if (error instanceof DefinitionError) return error.problems;
  return [errorOf(owner, error.message + (place ? ` (${place})` : ''))];
}

const unique = (problems: readonly Problem[]): Problem[] => [
  ...new Map(problems.map((problem) => [problem.message, problem])).values(),
];

const inEveryStyle = (game: Game, character: Character): Character[] =>
  [undefined, ...Object.keys(game.styles ?? {})].map((style) => game.inStyle(character, style));

/** A character is checked as it plays in each of the game's systems and styles. */
function problemsOf({ definition, error, folder }: Entry, game: Game | undefined): readonly Problem[] {
  if (!definition) return error ? problemsIn(error, folder) : [];
  if (definition.kind !== 'fighter') return checkMedia(definition);
  try {
    const versions = new Set(
      game ? systemsOf(game).flatMap((system) => inEveryStyle(system, definition)) : [definition],
    );
    return unique(
      [...versions].flatMap((version) => [
        ...version.warnings,
        ...checkCharacter(version),
        ...inEachForm(version, checkMedia),
      ]),
    );
  } catch (thrown) {
    if (thrown instanceof DefinitionError) return thrown.problems;
    throw thrown;
  }
}

function checkGame({ definition, error, file, place }: GameEntry, reported: ReadonlySet<string>): Checked {
  const problems = error
    ? problemsIn(error, file, place)
    : (definition ? systemsOf(definition) : []).flatMap((game) => [...game.warnings, ...checkMedia(game)]);
  const own = unique(problems).filter(({ message }) => !reported.has(message));
  return { kind: 'game', name: definition?.name ?? file, file, problems: own };
}

function checkCase({ path, wanted }: { path: string; wanted: string }): Checked {
  const kind = /^stages/i.test(path) ? 'stage' : /^game/i.test(path) ? 'game' : 'character';
  const message = `rename it to ${wanted}: as it is, only a disk that ignores letter case finds it`;
  return { kind, name: path, file: path, problems: [{ ...errorOf(path, message), severity: 'warning' }] };
}

/** Checks these characters and stages, and the project's game if it has one. */
export function checkContent({ gameEntry }: Content, entries: readonly Entry[], strict = false): CheckResult {
  const firsts = new Map<string, Entry>();
  const checked = entries.map((entry): Checked => {
    const { kind, definition, folder, file = null } = entry;
    const name = definition?.name ?? folder;
    const first = (definition && firsts.get(`${kind} ${name}`)) ?? entry;
    if (definition) firsts.set(`${kind} ${name}`, first);
    const clash = errorOf(folder, `${first.file} has the name "${name}" too, and replays find content by its name`);
    const found = problemsOf(entry, gameEntry?.definition);
    const isSound =
      definition?.kind === 'fighter' && file !== null && !found.some(({ severity }) => severity === 'error');
    const { warnings = [], notes = [] } = isSound ? checkArt(definition, file, gameEntry?.definition) : {};
    const problems = [
      ...(first.file === entry.file ? [] : [clash]),
      ...found,
      ...warnings.map((message): Problem => ({ severity: 'warning', character: name, field: 'art', message })),
    ];
    return { kind, name, file, problems, ...(notes.length > 0 && { notes }) };
  });
  const reported = new Set(checked.flatMap(({ problems }) => problems.map(({ message }) => message)));
  if (gameEntry) checked.unshift(checkGame(gameEntry, reported));
  checked.push(...miscasedIn(process.cwd()).map(checkCase));
  const problems = checked.flatMap((result) => result.problems);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  return { ok: errors === 0 && !(strict && warnings > 0), errors, warnings, checked };
}

/** A check's result as lines of text. */
export function describeCheck({ checked, errors, warnings }: CheckResult): string[] {
  return [
    ...checked.flatMap(({ name, file, problems, notes = [] }) => [
      `${file ?? name}${problems.length === 0 ? ': ok' : ''}`,
      ...problems.map(({ severity, message }) => `  ${severity}: ${message.replaceAll('\n', '\n    ')}`),
      ...notes.map((note) => `  note: ${note}`),
    ]),
    `${count(errors, 'error')}, ${count(warnings, 'warning')}`,
  ];
}

async function run(names: string[], { strict, json }: Flags): Promise<void> {
  const content = await Content.load();
  const entries = names.length > 0 ? await Promise.all(names.map((name) => content.entry(name))) : content.project;
  if (entries.length === 0 && !content.gameEntry && miscasedIn(process.cwd()).length === 0) {
    throw new InputError('there is no characters/*/index.ts or stages/*/index.ts here. Start one with statedef new');
  }
  const result = checkContent(content, entries, strict);
  if (!result.ok) process.exitCode = CHECK_FAILED;
  print(json, result, () => describeCheck(result));
}
