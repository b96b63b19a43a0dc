import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { replaysIn } from '../files/discover.js';
import { FileError, readText } from '../files/disk.js';
import type { Item } from '../replay/coverage/items.js';
import { Reach } from '../replay/coverage/reach.js';
import { COVERAGE_FOLDER, type Tally, talliesOf } from '../replay/coverage/tally.js';
import { type GameContent, parseReplay, playReplay, REPLAY_LIMITS, ReplayError } from '../replay/index.js';
import { StateError } from '../sim/machine/state-error.js';
import { Content } from './content.js';
import { examples, JSON_HELP, wholeNumber } from './options.js';
import { CHECK_FAILED, count, InputError, print } from './report.js';
import { castFor } from './verify.js';

interface Flags {
  readonly threshold: number;
  readonly tests: boolean;
  readonly content?: string;
  readonly json?: boolean;
}

/** What was played, and what went wrong with it. */
interface Source {
  readonly played: number;
  readonly problems: readonly string[];
}

/** Adds `statedef coverage`. */
export function addCoverageCommand(program: Command): void {
  program
    .command('coverage')
    .description("run the tests and replays, and list the states, commands and attacks' results that none reaches")
    .argument('[characters...]', 'names or paths (default: every character of the project, and what the game adds)')
    .option('--threshold <percent>', 'fail if less than this of a character is reached', wholeNumber(0, 100), 0)
    .option('--no-tests', 'play only the replays')
    .option('--content <file>', 'a module that exports further games, characters, stages or rules')
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('coverage', 'coverage hero --threshold 80'))
    .action(run);
}

function vitestFile(): string {
  try {
    return join(dirname(createRequire(resolve('package.json')).resolve('vitest/package.json')), 'vitest.mjs');
  } catch {
    throw new InputError('Vitest is not installed here. Install it, or count only the replays with --no-tests');
  }
}

/** Each run of `play` leaves a line in a folder that the environment names. */
async function runTests(reach: Reach): Promise<Source> {
  const args = [vitestFile(), 'run', '--passWithNoTests'];
  const folder = mkdtempSync(join(tmpdir(), 'statedef-coverage-'));
  try {
    const child = spawn(process.execPath, args, {
      env: { ...process.env, [COVERAGE_FOLDER]: folder },
      stdio: 'ignore',
    });
    const [code] = await once(child, 'close');
    const lines = readdirSync(folder).flatMap((file) =>
      readFileSync(join(folder, file), 'utf8').split('\n').slice(0, -1),
    );
    for (const line of lines) for (const [name, keys] of JSON.parse(line)) reach.add(name, keys);
    return { played: lines.length, problems: code === 0 ? [] : ['The tests fail; see why with: npx vitest run'] };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A replay counts up to its first difference: beyond that it checks nothing. */
function runReplays(reach: Reach, cast: GameContent): Source {
  const files = replaysIn('.');
  const problems = files.flatMap((file) => {
    try {
      const player = playReplay(parseReplay(readText(file, REPLAY_LIMITS.bytes), file), cast);
      const afterStep = reach.follow(player.match);
      while (player.step() && !player.divergence) afterStep();
      return player.divergence
        ? `${file} differs on tick ${player.divergence.tick}; see why with: statedef verify`
        : [];
    } catch (error) {
      if (!(error instanceof ReplayError || error instanceof FileError || error instanceof StateError)) throw error;
      return error.message.startsWith(file) ? error.message : `${file}: ${error.message}`;
    }
  });
  return { played: files.length, problems };
}

function describeMissed(missed: readonly Item[]): string[] {
  const results = new Map<string, string[]>();
  for (const { name, result } of missed) if (result) results.set(name, [...(results.get(name) ?? []), result]);
  const namesOf = (wanted: Item['kind']): string[] => missed.flatMap(({ kind, name }) => (kind === wanted ? name : []));
  const sections = {
    'States never entered': namesOf('state'),
    'Commands never used': namesOf('command'),
    'Results never seen': [...results].map(([name, cases]) => `${name}: ${cases.join(', ')}`),
  };
  return Object.entries(sections).flatMap(([title, lines]) =>
    lines.length > 0 ? [`  ${title}`, ...lines.map((line) => `    ${line}`)] : [],
  );
}

function describe({ kind, name, reached, total, percent, missed }: Tally, threshold: number): string[] {
  const verdict = percent < threshold ? `, below the threshold of ${threshold}%` : '';
  const title = kind === 'game' ? `What ${name} adds to its characters` : name;
  return [`${title}: ${reached} of ${total} reached (${percent}%)${verdict}`, ...describeMissed(missed), ''];
}

async function run(names: string[], { threshold, tests: withTests, content: module, json }: Flags): Promise<void> {
  const content = await Content.load();
  const own = content.inGame.filter(({ kind }) => kind === 'character');
  const broken = own.find(({ error }) => error);
  if (names.length === 0 && broken) throw new InputError(`${broken.file} did not load; run statedef check`);
  const characters =
    names.length > 0
      ? await Promise.all(names.map((name) => content.character(name)))
      : own.flatMap(({ definition }) => (definition?.kind === 'fighter' ? definition : []));
  if (characters.length === 0)
    throw new InputError('this folder has no characters; name one, or make one with statedef new');
  const reach = new Reach();
  const tests = withTests ? await runTests(reach) : undefined;
  const replays = runReplays(reach, await castFor(content, module));
  const tallies = talliesOf(characters, names.length > 0 ? undefined : content.game, reach);
  const problems = [...(tests?.problems ?? []), ...replays.problems];
  const ok = problems.length === 0 && tallies.every(({ percent }) => percent >= threshold);
  if (!ok) process.exitCode = CHECK_FAILED;
  const counted = tests
    ? `${count(tests.played, 'run')} of play() in the tests and ${count(replays.played, 'replay')}, but no match that a test steps by itself`
    : `${count(replays.played, 'replay')}, and no tests`;
  print(
    json,
    { ok, threshold, runs: tests?.played ?? null, replays: replays.played, problems, coverage: tallies },
    () => [...tallies.flatMap((tally) => describe(tally, threshold)), ...problems, `Counted ${counted}.`],
  );
}
