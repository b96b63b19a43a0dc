import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { describe } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** `CHROMIUM` if set, otherwise the first browser on the PATH. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = process.env.CHROMIUM
    ? [process.env.CHROMIUM]
    : NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return candidates.find((path) => existsSync(path));
}

/** A suite that needs a browser. The global set-up reports a missing one, and fails on it in CI. */
export const describeInBrowser = describe.skipIf(!findChromium());

export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic', '--disable-background-networking', '--enable-unsafe-swiftshader', ...args],
  });
}
