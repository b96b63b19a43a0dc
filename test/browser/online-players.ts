import { expect, onTestFinished } from 'vitest';
import { sitAt } from './game-site.js';
import { useSite } from './use-site.js';

/** Runs in each page. Without WebRTC all stays on the test's own server; each transport has a test of its own. */
export function useRelay() {
  window.RTCPeerConnection = undefined;
}

/** Gives a suite players with a browser profile each. A test fails if a page logs an error that is not `expected`. */
export function usePlayers(serve, expected = /$^/) {
  const { open, url } = useSite(serve);

  async function sit(address, options = {}) {
    const context = await open(options);
    await context.addInitScript(useRelay);
    const player = await sitAt(context, address);
    onTestFinished(() => expect(player.errors.filter((text) => !expected.test(text))).toEqual([]));
    return player;
  }

  return { sit, open, url };
}

export const shows = (player, pattern) =>
  expect.poll(async () => (await player.texts()).join('|').replaceAll('\n', ' '), { timeout: 90_000 }).toMatch(pattern);

/** Where the top screen shows a text, in the game's pixels. */
export const xOf = (player, wanted) =>
  player.page.evaluate((text) => {
    game.draw();
    const find = (node) => (!node.visible ? [] : node.text === text ? [node] : node.children.flatMap(find));
    return find(game.flow.screen.container)[0].x;
  }, wanted);

/** From the title. Resolves to the link. */
export async function openRoom(host) {
  await host.click('Online');
  return host.page.locator('.link').textContent({ timeout: 90_000 });
}

/** From the select screen to the start of a match of one round, with the guest's cursor moved by `guestKeys`. */
export async function pick(host, guest, guestKeys = 'Enter') {
  await Promise.all([host.reach('select'), guest.reach('select')]);
  await Promise.all([host.tap('Enter'), guest.tap(guestKeys)]);
  await host.reach('stage');
  const isShort = async () => (await host.texts()).includes('Best of 1');
  while (!(await isShort())) await host.tap('KeyW');
  await host.tap('Enter');
}

/** The host is Rook, and the guest Vesper. */
export async function meetOn(sit, url) {
  const host = await sit(url);
  const guest = await sit(await openRoom(host));
  await pick(host, guest, 'KeyD Enter');
  await Promise.all([host.fighting(), guest.fighting()]);
  return { host, guest };
}
