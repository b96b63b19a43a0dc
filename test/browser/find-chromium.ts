import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The path that was given, or else the first of these programs on the PATH. */
export function findProgram(names: readonly string[], given = '') {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = given ? [given] : names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return candidates.find((path) => existsSync(path));
}

export const findChromium = () => findProgram(NAMES, process.env.CHROMIUM);

/** The same engine without the browser's windows, which cost more than most tests do. */
const findHeadlessShell = () =>
  process.env.CHROMIUM ? undefined : findProgram(['chromium-headless-shell', 'chrome-headless-shell']);

export const CHROMIUM_FLAGS = ['--disable-quic', '--disable-background-networking', '--enable-unsafe-swiftshader'];

export const launchOptions = (args = [], whole = false) => ({
  executablePath: (!whole && findHeadlessShell()) || findChromium(),
  args: [...CHROMIUM_FLAGS, ...args],
});
