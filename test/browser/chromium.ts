import { chromium } from 'playwright-core';
import { describe } from 'vitest';
import { CHROMIUM_FLAGS, findChromium, launchOptions } from './find-chromium.js';

/** A suite that needs a browser. The global set-up reports a missing one, and fails on it in CI. */
export const describeInBrowser = describe.skipIf(!findChromium());

/**
 * The run's one browser, where closing it closes only the caller's pages. Flags need a browser of their own, and `whole` is
 * for tests of what the headless shell lacks, such as permissions.
 */
export function launchChromium(args = [], { whole = args.length > 0 } = {}) {
  const shared = process.env.STATEDEF_TEST_BROWSER;
  return shared && !whole && args.length === 0 ? chromium.connect(shared) : chromium.launch(launchOptions(args, whole));
}

export { CHROMIUM_FLAGS, findChromium };

/** A shared browser gives no path to its downloads. */
export const bytesOf = async (download) => Buffer.concat(await (await download.createReadStream()).toArray());
