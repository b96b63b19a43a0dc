import { chromium } from 'playwright-core';
import { describe } from 'vitest';
import { findChromium } from './find-chromium.js';

/** A suite that needs a browser. The global set-up reports a missing one, and fails on it in CI. */
export const describeInBrowser = describe.skipIf(!findChromium());

export const CHROMIUM_FLAGS = ['--disable-quic', '--disable-background-networking', '--enable-unsafe-swiftshader'];

export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: [...CHROMIUM_FLAGS, ...args],
  });
}

export { findChromium };
