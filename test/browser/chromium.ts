import { chromium } from 'playwright-core';
import { describe } from 'vitest';
import { findChromium } from './find-chromium.js';

/** A suite that needs a browser. The global set-up reports a missing one, and fails on it in CI. */
export const describeInBrowser = describe.skipIf(!findChromium());

export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic', '--disable-background-networking', '--enable-unsafe-swiftshader', ...args],
  });
}

export { findChromium };
