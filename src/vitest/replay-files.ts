import { resolve } from 'node:path';
import type { Plugin } from 'vitest/config';
import type { Reporter } from 'vitest/node';

/** Vitest's default, which a plugin's own `include` would otherwise replace. */
const USUAL_TESTS = '**/*.{test,spec}.?(c|m)[jt]s?(x)';

/** Where a failed test's `meta` has the cause of its failure. */
export const CAUSE_KEY = 'statedefCause';

/** Each replay runs apart, so only the main process can give failures of one cause the one stack by which Vitest groups them. */
function grouping(): Reporter {
  const stacks = new Map<unknown, string | undefined>();
  return {
    onTestRunStart: () => stacks.clear(),
    onTestCaseResult(test) {
      const cause: unknown = Reflect.get(test.meta(), CAUSE_KEY);
      const [error] = test.result().errors ?? [];
      if (cause === undefined || !error) return;
      error.stack = stacks.get(cause) ?? error.stack;
      stacks.set(cause, error.stack);
    },
  };
}

/**
 * A plugin for the Vitest config that makes each `.replay` file a test file of its own, since files are what Vitest
 * shards, filters and runs in parallel. `content` is the path, from the project's root, of a module that exports the
 * characters, stages, rules and games, singly or in lists.
 *
 * @example
 * export default defineConfig({ plugins: [replayFiles('./content.ts')] });
 */
export function replayFiles(content: string): Plugin {
  let root = '';
  return {
    name: 'statedef:replay-files',
    enforce: 'pre',
    config: ({ test }) => ({ test: { include: [...(test?.include ? [] : [USUAL_TESTS]), '**/*.replay'] } }),
    configResolved(config) {
      root = config.root;
    },
    configureVitest({ vitest }) {
      vitest.config.reporters.push(grouping());
    },
    load(id) {
      if (!/\.replay$/i.test(id)) return undefined;
      return [
        `import { testReplays } from 'statedef/vitest';`,
        `import * as content from ${JSON.stringify(resolve(root, content))};`,
        `testReplays(${JSON.stringify(id)}, Object.values(content).flat().filter(Boolean));`,
      ].join('\n');
    },
  };
}
