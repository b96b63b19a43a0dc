import type { Command } from 'commander';
import { replaysIn } from '../files/discover.js';
import { FileError, readText } from '../files/disk.js';
import { type GameContent, parseReplay, REPLAY_LIMITS, ReplayError, verifyReplay } from '../replay/index.js';
import { StateError } from '../sim/machine/state-error.js';
import { Content } from './content.js';
import { examples, JSON_HELP } from './options.js';
import { Progress } from './progress.js';
import { BAD_INPUT, CHECK_FAILED, count, InputError, print, printable } from './report.js';

interface Flags {
  readonly content?: string;
  readonly strict?: boolean;
  readonly json?: boolean;
}

interface Result {
  readonly file: string;
  readonly status: 'passed' | 'failed' | 'unreadable';
  readonly ticks?: number;
  readonly checksum?: number;
  readonly error?: string;
  readonly warnings: readonly string[];
  readonly table?: string;
}

/** Adds `statedef verify`. */
export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('play replays, and fail at the first checkpoint that differs')
    .argument('<files...>', 'replay files, or folders to search for .replay files')
    .option('--content <file>', 'a module that exports further games, characters, stages or rules')
    .option('--strict', 'fail when content has changed, even if every checkpoint agrees')
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('verify combo.replay', 'verify characters'))
    .action(run);
}

/** What a replay may name: the exports of `--content` first, then the project's game, characters and stages. */
async function castFor(content: Content, module: string | undefined): Promise<GameContent> {
  const further = module === undefined ? [] : Object.values(await content.exportsOf(module)).flat();
  return [...further, content.game, ...content.definitions].filter(Boolean) as GameContent;
}

async function run(paths: string[], { content: module, strict, json }: Flags): Promise<void> {
  const files = paths.flatMap((path) => {
    const found = replaysIn(path);
    if (found.length === 0) throw new InputError(`${path}: it has no .replay files`);
    return found;
  });
  const progress = new Progress();
  let content: Content | undefined;
  let cast: GameContent | undefined;

  async function verify(file: string): Promise<Result> {
    let parsed = false;
    try {
      const replay = parseReplay(readText(file, REPLAY_LIMITS.bytes), file);
      parsed = true;
      // Only now, so that a bad file is refused at once.
      content ??= await Content.load();
      cast ??= await castFor(content, module);
      const { ticks } = replay;
      const played = verifyReplay(replay, cast, (tick) => progress.show(file, tick, ticks));
      const { divergence, warnings, table, checksum } = played;
      const status = divergence || (strict && warnings.length > 0) ? 'failed' : 'passed';
      return { file, status, ticks, checksum, error: divergence?.message, warnings, table };
    } catch (error) {
      if (error instanceof StateError) return { file, status: 'failed', error: error.message, warnings: [] };
      if (!(error instanceof ReplayError || error instanceof FileError)) throw error;
      const message = parsed ? `${file}: ${error.message}.${content?.brokenFiles}` : error.message;
      return { file, status: 'unreadable', error: message, warnings: [] };
    } finally {
      progress.clear();
    }
  }

  const results: Result[] = [];
  for (const file of files) {
    const result = await verify(file);
    results.push(result);
    if (result.status === 'unreadable') console.error(printable(`error: ${result.error}`));
    else if (!json) console.log(printable(describe(result)));
  }
  const total = (status: Result['status']): number => results.filter((result) => result.status === status).length;
  const [passed, failed, unreadable] = [total('passed'), total('failed'), total('unreadable')];
  if (passed < results.length) process.exitCode = unreadable > 0 ? BAD_INPUT : CHECK_FAILED;
  if (!json && unreadable === results.length) return;
  print(json, { ok: passed === results.length, replays: results }, () => [
    `${passed} passed, ${failed} failed${unreadable > 0 ? `, ${unreadable} unreadable` : ''}`,
  ]);
}

function describe({ file, status, ticks = 0, error, warnings, table }: Result): string {
  return [
    status === 'passed' ? `ok    ${file} (${count(ticks, 'tick')})` : `FAIL  ${file}${error ? `: ${error}` : ''}`,
    ...warnings.map((warning) => `      warning: ${warning}`),
    ...(table ? ['', table, ''] : []),
  ].join('\n');
}
