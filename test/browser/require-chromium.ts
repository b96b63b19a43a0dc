import { findChromium } from './find-chromium.js';

/** Runs before all tests. Its result runs after them, where a notice is not lost in the output. */
export default function requireChromium() {
  if (findChromium()) return undefined;
  const advice = 'no Chromium was found. Install one, or set CHROMIUM to its path.';
  if (process.env.CI) throw new Error(`CI must run the browser tests, but ${advice}`);
  return () => console.warn(`\nThe browser tests were SKIPPED: ${advice}\n`);
}
