import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Alias, AliasOptions, InlineConfig, Plugin, PluginOption, UserConfig } from 'vite';
import { gameFileOf } from './discover.js';
import { FileError } from './disk.js';
import { jsonPlugin } from './json-plugin.js';
import { plainPathPlugin } from './plain-path-plugin.js';

const CONFIG_FILES = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `vite.config.${extension}`);

/** The name of a project's Vite config, if it has one. */
export const viteConfigOf = (root: string): string | undefined =>
  CONFIG_FILES.find((name) => existsSync(join(root, name)));

/** What decides how source files compile. Pages, servers and output are the commands' own business. */
const COMPILING = [
  ...['define', 'css', 'json', 'oxc', 'esbuild', 'assetsInclude', 'envDir', 'envPrefix'],
  ...['optimizeDeps', 'ssr', 'worker', 'publicDir'],
] as const;

const pick = (object: object = {}, keys: readonly string[]): object =>
  Object.fromEntries(Object.entries(object).filter(([key]) => keys.includes(key)));

/** Definitions work only with the copy of the package that made them, so no alias may lead to another. */
function foreignAliases(aliases: AliasOptions = []): Alias[] {
  const list: Alias[] = Array.isArray(aliases)
    ? aliases
    : Object.entries(aliases).map(([find, replacement]) => ({ find, replacement }));
  const isOwn = ({ find }: Alias): boolean =>
    typeof find === 'string' ? /^statedef(\/|$)/.test(find) : /^\^?statedef($|[$\\/(])/.test(find.source);
  return list.filter((alias) => !isOwn(alias));
}

async function flatten(plugins: PluginOption): Promise<Plugin[]> {
  const settled = await plugins;
  if (Array.isArray(settled)) return (await Promise.all(settled.map(flatten))).flat();
  return settled ? [settled as Plugin] : [];
}

async function readConfig(root: string, command: 'serve' | 'build'): Promise<UserConfig> {
  const name = viteConfigOf(root);
  if (!name) return {};
  const { loadConfigFromFile } = await import('vite');
  const mode = command === 'build' ? 'production' : 'development';
  try {
    return (await loadConfigFromFile({ command, mode }, join(root, name), root, 'silent'))?.config ?? {};
  } catch (cause) {
    const why = stripVTControlCharacters(cause instanceof Error ? cause.message : String(cause)).trim();
    if (gameFileOf(root)) throw new FileError(`${name}: ${why}`, { cause });
    // Without a game definition, the config may be for a page that has nothing to do with the content.
    console.error(`warning: ${name} did not load, and is left out: ${why}`);
    return {};
  }
}

/** A command's own Vite config, laid over the project's config and the paths of its tsconfig. `root` is a `viteFolder`. */
export async function projectConfig(
  root: string,
  command: 'serve' | 'build',
  own: InlineConfig = {},
): Promise<InlineConfig> {
  const { mergeConfig } = await import('vite');
  const user = await readConfig(root, command);
  const [userPlugins, ownPlugins] = await Promise.all([
    flatten(user.plugins),
    flatten([plainPathPlugin(), jsonPlugin(), own.plugins]),
  ]);
  const applied = {
    ...pick(user, COMPILING),
    resolve: { tsconfigPaths: true, ...user.resolve, alias: foreignAliases(user.resolve?.alias) },
    build: pick(user.build, ['target', 'minify', 'cssMinify', 'sourcemap']),
  };
  // A project that adds `roomsPlugin` itself has options for it.
  const added = ownPlugins.filter(({ name }) => !userPlugins.some((plugin) => plugin.name === name));
  return { ...mergeConfig(applied, own), plugins: [...userPlugins, ...added], root, configFile: false };
}
