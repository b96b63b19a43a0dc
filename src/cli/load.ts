import { existsSync, realpathSync } from 'node:fs';
import { builtinModules } from 'node:module';
import type { DevEnvironment } from 'vite';
import type { FetchResult, ModuleRunner, ModuleRunnerTransport } from 'vite/module-runner';
import { ODD_NAME, slashed, throughLinks, viteFolder } from '../files/plain-path.js';
import { projectConfig } from '../files/vite-config.js';
import { InputError } from './report.js';

/**
 * Definitions work only with the copy of the package that made them, so users' files get the command's own, wherever
 * another is installed, and also where none is.
 */
const OWN_MODULES: Readonly<Record<string, () => Promise<unknown>>> = {
  statedef: () => import('../index.js'),
  'statedef/mechanics': () => import('../mechanics/index.js'),
  'statedef/roster': () => import('../roster.js'),
};

const BUILTINS = [...builtinModules, ...Object.keys(OWN_MODULES)];

/** Runs a file of the user's TypeScript, and gives its exports. */
export type Load = (file: string) => Promise<Record<string, unknown>>;

/** What a loader has run. It is plain data, for worker threads. */
export interface Compiled {
  /** The files that it was given. */
  readonly files: Set<string>;
  /** The code of those and of all that they import, or why there is none. */
  readonly modules: Map<string, { readonly result: FetchResult } | { readonly error: { readonly message: string } }>;
}

type Invoke = NonNullable<ModuleRunnerTransport['invoke']>;
type FetchArguments = Parameters<DevEnvironment['fetchModule']>;

function idOf(file: string): string {
  // A worker thread starts no compiler, and has yet to learn of the project's link.
  viteFolder();
  const id = throughLinks(slashed(existsSync(file) ? realpathSync(file) : file));
  if (/[#?]/.test(id)) throw new InputError(ODD_NAME);
  return id;
}

async function startCompiler(): Promise<DevEnvironment> {
  const { DevEnvironment, resolveConfig } = await import('vite');
  const content = {
    consumer: 'server' as const,
    dev: { moduleRunnerTransform: true },
    resolve: { builtins: [...BUILTINS, /^node:/] },
  };
  // Nothing is served, so files outside the project need no guard.
  const server = { fs: { strict: false } };
  const own = await projectConfig(viteFolder(), 'serve', { logLevel: 'silent', server, environments: { content } });
  const environment = new DevEnvironment('content', await resolveConfig(own, 'serve'), { hot: false });
  await environment.init();
  return environment;
}

/**
 * Compiles users' files in memory, by the same Vite that runs their tests and the lab, and runs each once. Given the
 * `compiled` of another loader, it runs the same code without starting Vite.
 */
export class Loader {
  private runner?: Promise<ModuleRunner>;
  private compiler?: Promise<DevEnvironment>;
  private users = 0;

  constructor(readonly compiled: Compiled = { files: new Set(), modules: new Map() }) {}

  /** Vite is closed in between, as a project's plugins could keep the process alive. */
  async use<Result>(work: (load: Load) => Promise<Result>): Promise<Result> {
    this.users++;
    try {
      // A broken Vite config is reported once, and not as a fault of each file.
      if (this.compiled.modules.size === 0) await this.startedCompiler();
      this.runner ??= this.startRunner();
      const runner = await this.runner;
      return await work(async (file) => {
        this.compiled.files.add(file);
        return runner.import(idOf(file));
      });
    } finally {
      if (--this.users === 0) await this.closeCompiler();
    }
  }

  private startedCompiler(): Promise<DevEnvironment> {
    this.compiler ??= startCompiler();
    return this.compiler;
  }

  private async closeCompiler(): Promise<void> {
    const { compiler } = this;
    this.compiler = undefined;
    await (await compiler?.catch(() => undefined))?.close();
  }

  private async startRunner(): Promise<ModuleRunner> {
    const { createNodeImportMeta, ESModulesEvaluator, ModuleRunner } = await import('vite/module-runner');
    const evaluator = new ESModulesEvaluator();
    evaluator.runExternalModule = (name) => (Object.hasOwn(OWN_MODULES, name) ? OWN_MODULES[name]() : import(name));
    const invoke: Invoke = async (payload) => {
      const { name, data } = (payload as { data: { name: string; data: FetchArguments } }).data;
      return name === 'getBuiltins' ? { result: BUILTINS } : this.fetch(...data);
    };
    return new ModuleRunner(
      { transport: { invoke }, hmr: false, createImportMeta: createNodeImportMeta, sourcemapInterceptor: 'node' },
      evaluator,
    );
  }

  private async fetch(...[url, importer, options]: FetchArguments): ReturnType<Invoke> {
    // A package's name can lead to another file from each importer.
    const key = url.startsWith('/') ? url : `${url}\n${importer}`;
    let answer = this.compiled.modules.get(key);
    if (!answer) {
      const compiler = await this.startedCompiler();
      answer = await compiler.fetchModule(url, importer, { ...options, cached: false }).then(
        // Invalidating would run a module again when it is reached by a second address.
        (result) => ({ result: { ...result, invalidate: false } }),
        ({ message }: Error) => ({ error: { message } }),
      );
      this.compiled.modules.set(key, answer);
    }
    return answer;
  }
}

/** Runs files that need share nothing with the project's content. */
export function withLoader<Result>(use: (load: Load) => Promise<Result>): Promise<Result> {
  return new Loader().use(use);
}
