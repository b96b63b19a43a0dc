import type { Command } from 'commander';
import { checkCharacter } from '../analysis/index.js';
import { DefinitionError, type Problem } from '../define/problems.js';
import { Content } from './content.js';
import type { Entry } from './entries.js';
import { examples, JSON_HELP } from './options.js';
import { CHECK_FAILED, count, InputError, print } from './report.js';

interface Flags {
  readonly strict?: boolean;
  readonly json?: boolean;
}

/** Adds `statedef check`. */
export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('validate characters and stages, and find unreachable states and shadowed commands')
    .argument('[names...]', 'names or paths (default: every character and stage of the project)')
    .option('--strict', 'fail on warnings too')
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('check', 'check rook --strict'))
    .action(run);
}

function problemsOf(entry: Entry, all: readonly Entry[]): readonly Problem[] {
  const { definition, error, folder, kind } = entry;
  const plain = (message: string): Problem => ({ severity: 'error', character: folder, field: '', message });
  if (error) return error instanceof DefinitionError ? error.problems : [plain(error.message)];
  const first = all.find((other) => other.kind === kind && other.definition?.name === definition?.name) ?? entry;
  const clash = `${first.file} has the name "${definition?.name}" too, and replays find content by its name`;
  const problems = definition?.kind === 'fighter' ? checkCharacter(definition) : [];
  return first.file === entry.file ? problems : [plain(clash), ...problems];
}

async function run(names: string[], { strict, json }: Flags): Promise<void> {
  const content = await Content.load();
  const entries = names.length > 0 ? await Promise.all(names.map((name) => content.entry(name))) : content.project;
  if (entries.length === 0) {
    throw new InputError('there is no characters/*/index.ts or stages/*/index.ts here. Start one with statedef new');
  }
  const checked = entries.map((entry) => {
    const { kind, definition, folder, file = null } = entry;
    return { kind, name: definition?.name ?? folder, file, problems: problemsOf(entry, entries) };
  });
  const problems = checked.flatMap((result) => result.problems);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  const ok = errors === 0 && !(strict && warnings > 0);
  if (!ok) process.exitCode = CHECK_FAILED;
  print(json, { ok, errors, warnings, checked }, () => [
    ...checked.flatMap(({ name, file, problems: own }) => [
      `${file ?? name}${own.length === 0 ? ': ok' : ''}`,
      ...own.map(({ severity, message }) => `  ${severity}: ${message.replaceAll('\n', '\n    ')}`),
    ]),
    `${count(errors, 'error')}, ${count(warnings, 'warning')}`,
  ]);
}
