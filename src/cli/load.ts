import { builtinModules } from 'node:module';

/**
 * Definitions work only with the copy of the package that made them, so users' files get the command's own, wherever
 * another is installed, and also where none is.
 */
const OWN_MODULES: Readonly<Record<string, () => Promise<unknown>>> = {
  statedef: () => import('../index.js'),
  'statedef/roster': () => import('../roster.js'),
};

/** Runs users' TypeScript. */
export interface Loader {
  load(file: string): Promise<Record<string, unknown>>;
  close(): Promise<void>;
}

/** Files are compiled in memory, by the same Vite that runs their tests and the lab. */
export async function createLoader(root: string): Promise<Loader> {
  const { createRunnableDevEnvironment, resolveConfig } = await import('vite');
  const { ESModulesEvaluator } = await import('vite/module-runner');
  const evaluator = new ESModulesEvaluator();
  evaluator.runExternalModule = (name) => (Object.hasOwn(OWN_MODULES, name) ? OWN_MODULES[name]() : import(name));
  const content = {
    consumer: 'server' as const,
    dev: { moduleRunnerTransform: true },
    resolve: {
      builtins: [...builtinModules, /^node:/, ...Object.keys(OWN_MODULES)],
      // A package of characters or addons must get the same copy, so it is not left to Node.
      external: [],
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
  return { load: (file) => environment.runner.import(file), close: () => environment.close() };
}
