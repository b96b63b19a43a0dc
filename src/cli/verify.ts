import { sep } from 'node:path';
import type { Command } from 'commander';
import { replaysIn } from '../files/discover.js';
import { FileError, readText, writeAtomically } from '../files/disk.js';
import {
  describeFailures,
  describeUpdates,
  type Failure,
  type GameContent,
  parseReplay,
  partlyChecked,
  REPLAY_LIMITS,
  type Replay,
  ReplayError,
  reviewReplay,
  type Updated,
  updateReplay,
} from '../replay/index.js';
import { Content } from './content.js';
import { examples, JSON_HELP } from './options.js';
import { Progress } from './progress.js';
import { BAD_INPUT, CHECK_FAILED, count, InputError, print, printable, shellWord } from './report.js';

interface Flags {
  readonly content?: string;
  readonly update?: boolean;
  readonly strict?: boolean;
  readonly json?: boolean;
}

interface Result extends Partial<Failure>, Partial<Omit<Updated, 'finding'>> {
  readonly file: string;
  readonly status: 'passed' | 'failed' | 'unreadable';
  readonly ticks?: number;
  readonly checksum?: number;
  readonly error?: string;
  readonly warnings: readonly string[];
  /** What a replay that passed leaves unlooked at. */
  readonly unchecked?: string;
}

/** Adds `statedef verify`. */
export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('play replays, and explain the first tick that differs')
    .argument('[files...]', 'replay files, or folders to search for .replay files (default: this folder)')
    .option('-u, --update', 'accept how they play now: keep the inputs and comments, and rewrite the rest')
    .option('--content <file>', 'a module that exports further games, characters, stages or rules')
    .option('--strict', 'fail when content has changed, even if every tick agrees')
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('verify combo.replay', 'verify characters', 'verify --update'))
    .action(run);
}

/** What a replay may name: the exports of `--content` first, then the project's game, characters and stages. */
export async function castFor(content: Content, module: string | undefined): Promise<GameContent> {
  const further = module === undefined ? [] : Object.values(await content.exportsOf(module)).flat();
  return [...further, content.game, ...content.definitions].filter(Boolean) as GameContent;
}

function check(file: string, replay: Replay, cast: GameContent, { strict }: Flags, progress: Progress): Result {
  const { ticks } = replay;
  const review = reviewReplay(replay, cast, (tick) => progress.show(file, tick, ticks));
  const { finding, divergence, warnings = [], table, checksum } = review;
  const status = finding || (strict && warnings.length > 0) ? 'failed' : 'passed';
  const error = divergence?.message ?? finding?.sentence;
  return {
    file,
    status,
    ticks,
    checksum,
    error,
    finding,
    warnings,
    table,
    unchecked: finding ? undefined : partlyChecked(replay),
  };
}

function update(file: string, source: string, replay: Replay, cast: GameContent): Result {
  const { text, ...accepted } = updateReplay(source, replay, cast);
  const known = { file, ticks: replay.ticks, warnings: [], ...accepted };
  if (text === undefined) return { ...known, status: 'failed', error: accepted.finding?.sentence };
  if (text !== source) writeAtomically(file, text);
  return { ...known, status: 'passed', isRewritten: text !== source };
}

async function run(given: string[], flags: Flags): Promise<void> {
  const found = (given.length > 0 ? given : ['.']).flatMap((path) => {
    const within = replaysIn(path);
    if (within.length === 0)
      throw new InputError(`${given.length > 0 ? path : 'this folder'}: it has no .replay files`);
    return within;
  });
  const progress = new Progress();
  let content: Content | undefined;
  let cast: GameContent | undefined;

  async function verify(file: string): Promise<Result> {
    let parsed = false;
    try {
      const source = readText(file, REPLAY_LIMITS.bytes);
      const replay = parseReplay(source, file);
      parsed = true;
      // Only now, so that a bad file is refused at once.
      content ??= await Content.load();
      cast ??= await castFor(content, flags.content);
      return flags.update ? update(file, source, replay, cast) : check(file, replay, cast, flags, progress);
    } catch (error) {
      if (!(error instanceof ReplayError || error instanceof FileError)) throw error;
      const isPlaced = !parsed || error instanceof FileError;
      const message = isPlaced ? error.message : `${file}: ${error.message}.${content?.brokenFiles}`;
      return { file, status: 'unreadable', error: message, warnings: [] };
    } finally {
      progress.clear();
    }
  }

  const results: Result[] = [];
  const warned = new Set<string>();
  for (const file of new Set(found)) {
    const result = await verify(file);
    results.push(result);
    if (result.status === 'unreadable') console.error(printable(`error: ${result.error}`));
    else if (!flags.json && !flags.update && !result.finding) console.log(printable(describePlayed(result, warned)));
  }
  const isOk = results.every(({ status }) => status === 'passed');
  const unreadable = results.filter(({ status }) => status === 'unreadable');
  if (!isOk) process.exitCode = unreadable.length > 0 ? BAD_INPUT : CHECK_FAILED;
  if (!flags.json && unreadable.length === results.length) return;
  const further = flags.content === undefined ? [] : ['--content', flags.content];
  const again = ['statedef', 'verify', ...given, ...further, '--update'].map(shellWord).join(' ');
  print(flags.json, { ok: isOk, replays: results }, () => sumUp(results, flags, again));
}

/** A replay that played as recorded. Each warning is given once. */
function describePlayed({ file, status, ticks = 0, warnings }: Result, warned: Set<string>): string {
  const fresh = warnings.filter((warning) => status === 'failed' || !warned.has(warning));
  for (const warning of fresh) warned.add(warning);
  return [
    status === 'passed' ? `ok    ${file} (${count(ticks, 'tick')})` : `FAIL  ${file}`,
    ...fresh.map((warning) => `      warning: ${warning}`),
  ].join('\n');
}

function sumUp(results: readonly Result[], flags: Flags, again: string): string[] {
  const of = (status: Result['status']): Result[] => results.filter((result) => result.status === status);
  const [passed, failed, unreadable] = [of('passed'), of('failed'), of('unreadable')];
  const failures = failed.flatMap(({ file, finding, table }) =>
    finding ? { file: file.replaceAll(sep, '/'), finding, table } : [],
  );
  const lines = describeFailures(failures);
  if (flags.update) {
    const left = failed.length + unreadable.length;
    const rest = left > 0 ? [`${count(left, 'replay')} could not be updated, and stayed as before.`] : [];
    return [...lines, ...(passed.length > 0 ? describeUpdates(passed as Updated[]) : []), ...rest];
  }
  const partly = passed.filter(({ unchecked }) => unchecked);
  if (partly.length > 0) {
    const others = partly.length > 1 ? ` (and ${partly.length - 1} more)` : '';
    lines.push(`${partly[0].file}${others}: ${partly[0].unchecked}. To check every tick: ${again}`);
  }
  if (failures.some(({ finding }) => !finding.isError)) lines.push(`If that is meant, accept it with: ${again}`);
  const unread = unreadable.length > 0 ? `, ${unreadable.length} unreadable` : '';
  return [...lines, `${passed.length} passed, ${failed.length} failed${unread}`];
}
