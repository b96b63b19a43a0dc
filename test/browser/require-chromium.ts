import { chromium } from 'playwright-core';
import { findChromium, launchOptions } from './find-chromium.js';

/** Runs before all tests, and starts the browser that they share. Its result runs after them, where a notice is not lost in the output. */
export default async function requireChromium() {
  if (findChromium()) {
    const server = await chromium.launchServer({ ...launchOptions(), host: '127.0.0.1' });
    process.env.STATEDEF_TEST_BROWSER = server.wsEndpoint();
    return () => server.close();
  }
  const advice = 'no Chromium was found. Install one, or set CHROMIUM to its path.';
  if (process.env.CI) throw new Error(`CI must run the browser tests, but ${advice}`);
  return () => console.warn(`\nThe browser tests were SKIPPED: ${advice}\n`);
}
