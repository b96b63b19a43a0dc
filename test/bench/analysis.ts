import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { earlierDist, WITHOUT_EARLIER } from './builds.js';
import { copyRook, inCheckout } from './checkout.js';
import { largeCharacter } from './large-character.js';
import { medianOf, row } from './measure.js';

const RUNS = 3;
const ANSWERS_SECONDS = 5;
const BEST_COMBOS = { rook: [392, 426], vesper: [249, 289] };

/** The whole built command, start included, in the median of a few runs. Commands take turns, as in `race`. */
function time(...commands) {
  const results = commands.map(() => ({ times: [], output: '' }));
  for (let run = 0; run < RUNS; run++) {
    for (const [i, [from, ...args]] of commands.entries()) {
      const { cwd, cli = inCheckout('dist/cli.js') } = typeof from === 'string' ? { cwd: from } : from;
      const start = performance.now();
      const options = { cwd, encoding: 'utf8', stdio: 'pipe' };
      results[i].output = execFileSync(process.execPath, [cli, ...args], options);
      results[i].times.push((performance.now() - start) / 1000);
    }
  }
  return results.map(({ times, output }) => ({ seconds: medianOf(times), output }));
}

const timed = (args) => `\`statedef ${args.join(' ')}\` from launch to exit (median of ${RUNS})`;

function onTwoThreads(cwd, ...args) {
  const [one, two] = time(...['1', '2'].map((threads) => [cwd, ...args, '--threads', threads]));
  if (one.output !== two.output) throw new Error(`${args[0]} prints another result on two threads`);
  const gain = one.seconds / two.seconds;
  const measured = `${one.seconds.toFixed(1)} s on one, ${two.seconds.toFixed(1)} s on two: ${gain.toFixed(2)} × as fast`;
  return row(`${timed(args)}, with \`--threads\` 1 and 2`, measured);
}

function answers(cwd) {
  const [{ seconds }] = time([cwd, 'answers', 'rook', '--threads', '2']);
  const target = availableParallelism() > 1 ? `≤ ${ANSWERS_SECONDS} s` : undefined;
  return row(
    `${timed(['answers', 'rook'])}, on two threads`,
    `${seconds.toFixed(1)} s`,
    target,
    seconds <= ANSWERS_SECONDS,
  );
}

/** Rook's search has the target. Much of Vesper's ends before its budget, so that the start weighs more. */
function besideRelease(cwd, name) {
  const args = ['combos', name, '--threads', '1', '--json'];
  const dist = earlierDist();
  const released = dist ? [[{ cwd, cli: join(dist, 'cli.js') }, ...args]] : [];
  const [now, before] = time([cwd, ...args], ...released);
  const best = JSON.parse(now.output).searches.map(({ combos }) => combos[0].damage);
  const findsAll = best.every((damage, i) => damage >= BEST_COMBOS[name][i]);
  const found = `${best.join(' and ')} in ${now.seconds.toFixed(1)} s`;
  const work = `${timed(['combos', name])}, on one thread`;
  const wanted = BEST_COMBOS[name].join(' and ');
  if (!before) return row(work, `${found}; the share is ${WITHOUT_EARLIER}`, wanted, findsAll);
  const share = now.seconds / before.seconds;
  const measured = `${found}, against the release's ${before.seconds.toFixed(1)} s: ${share.toFixed(2)} ×`;
  return name === 'rook'
    ? row(work, measured, `${wanted} in ≤ 0.33 ×`, findsAll && share <= 1 / 3)
    : row(work, measured, wanted, findsAll);
}

function withLarge(root, states) {
  const folder = join(root, `states-${states}/characters/large`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.ts'), largeCharacter(states));
  return join(folder, '../..');
}

/** Copies of Rook, each under its own name. */
function withRoster(root, fighters) {
  const project = join(root, `fighters-${fighters}`);
  for (let i = 0; i < fighters; i++) copyRook(join(project, `characters/fighter-${i}`), `name: 'Fighter ${i}'`);
  const game = "import { defineGame } from 'statedef';\nexport default defineGame({ title: 'Bench' });\n";
  writeFileSync(join(project, 'game.ts'), game);
  return project;
}

function growth(what, projects, ...args) {
  const [usual, large] = time(...projects.map((cwd) => [cwd, ...args])).map(({ seconds }) => seconds);
  const measured = `${usual.toFixed(1)} s and ${large.toFixed(1)} s: ${(large / usual).toFixed(1)} × as long`;
  return row(`${timed(args)}, with ${what}`, measured, '≤ 10 ×', large <= 10 * usual);
}

/** Times the commands that an author waits for. */
export async function benchAnalysis() {
  const root = mkdtempSync(join(tmpdir(), 'statedef-bench-'));
  try {
    const states = [70, 700].map((count) => withLarge(root, count));
    const fighters = [4, 40].map((count) => withRoster(root, count));
    return [
      answers(root),
      ...Object.keys(BEST_COMBOS).map((name) => besideRelease(root, name)),
      onTwoThreads(root, 'combos', 'rook'),
      onTwoThreads(root, 'combos', 'rook', '--budget', '6_000_000'),
      onTwoThreads(root, 'fuzz', 'rook'),
      onTwoThreads(root, 'fuzz', 'rook', '--ticks', '300_000'),
      growth('70 and 700 states', states, 'check', '--strict'),
      growth('70 and 700 states', states, 'frames', 'large'),
      growth('4 and 40 fighters', fighters, 'check', '--strict'),
      growth('4 and 40 fighters', fighters, 'frames', 'fighter-0'),
    ];
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
