import { chromium } from 'playwright-core';
import { describe } from 'vitest';
import { findChromium, findHeadlessShell } from './find-chromium.js';

/** A suite that needs a browser. The global set-up reports a missing one, and fails on it in CI. */
export const describeInBrowser = describe.skipIf(!findChromium());

export const CHROMIUM_FLAGS = ['--disable-quic', '--disable-background-networking', '--enable-unsafe-swiftshader'];

/** A browser of the caller's own. `whole` is for tests of what only the whole browser has, such as permissions. */
export function launchChromium(args = [], { whole = args.length > 0 } = {}) {
  return chromium.launch({
    executablePath: (!whole && findHeadlessShell()) || findChromium(),
    args: [...CHROMIUM_FLAGS, ...args],
  });
}

export { findChromium };
