import { builtinModules } from 'node:module';

/**
 * Definitions work only with the copy of the package that made them, so users' files get the command's own, wherever
 * another is installed, and also where none is.
 */
const OWN_MODULES: Readonly<Record<string, () => Promise<unknown>>> = {
  statedef: () => import('../index.js'),
  'statedef/roster': () => import('../roster.js'),
};

/** Runs a file of the user's TypeScript, and gives its exports. */
export type Load = (file: string) => Promise<Record<string, unknown>>;

/** Files are compiled in memory, by the same Vite that runs their tests and the lab. */
export async function withLoader<Result>(use: (load: Load) => Promise<Result>): Promise<Result> {
  const root = process.cwd();
  const { createRunnableDevEnvironment, resolveConfig } = await import('vite');
  const { ESModulesEvaluator } = await import('vite/module-runner');
  const evaluator = new ESModulesEvaluator();
  evaluator.runExternalModule = (name) => (Object.hasOwn(OWN_MODULES, name) ? OWN_MODULES[name]() : import(name));
  const content = {
    consumer: 'server' as const,
    dev: { moduleRunnerTransform: true },
    resolve: {
      builtins: [...builtinModules, /^node:/, ...Object.keys(OWN_MODULES)],
    },
  };
  const config = await resolveConfig(
    { root, configFile: false, envDir: false, logLevel: 'silent', environments: { content } },
    'serve',
  );
  const environment = createRunnableDevEnvironment('content', config, {
    hot: false,
    runnerOptions: { hmr: false, evaluator },
  });
  await environment.init();
  return use((file) => environment.runner.import(file)).finally(() => environment.close());
}
