import { spawn } from 'node:child_process';
import { once } from 'node:events';
import puppeteer from 'puppeteer-core';
import { findProgram } from '../browser/find-chromium.js';

export const findFirefox = () => findProgram(['firefox-esr', 'firefox'], process.env.FIREFOX);

/** On Linux a headless Firefox has no WebGL. In a window on a virtual screen, it draws through Mesa. */
export async function openScreen() {
  if (!findProgram(['Xvfb'])) return undefined;
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const failed = once(server, 'exit').then(() => Promise.reject(new Error('Xvfb did not start')));
  const [number] = await Promise.race([once(server.stdout, 'data'), failed]);
  return { display: `:${String(number).trim()}`, close: () => server.kill() };
}

/** Playwright drives only its own builds of Firefox, so this is Puppeteer's browser. */
export async function launchFirefox() {
  const screen = await openScreen();
  try {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      headless: !screen,
      env: { ...process.env, ...(screen && { DISPLAY: screen.display }) },
      extraPrefsFirefox: { 'webgl.force-enabled': true },
      defaultViewport: { width: 480, height: 270 },
      timeout: 120_000,
    });
    return { browser, close: () => browser.close().finally(() => screen?.close()) };
  } catch (error) {
    screen?.close();
    throw error;
  }
}
