import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { serveGame } from '../../src/server/index.js';
import { describeInBrowser } from '../browser/chromium.js';
import { sitAt } from '../browser/game-site.js';
import { openRoom, pick, shows, usePlayers } from '../browser/online-players.js';
import { wireTo } from '../server/wire.js';
import { buildDuel, winAsHost } from './duel.js';

const reload = (player) => player.load(() => player.page.reload());
const roleOf = (player) => player.page.evaluate(() => game.services.room.role);

/** Confirms the first row, once the screen listens. */
async function confirm(player) {
  await player.wait(40);
  await player.tap('Enter');
}

const reloadByMenu = (player) =>
  player.load(async () => {
    await player.wait(40);
    await Promise.all([player.page.waitForEvent('load', { timeout: 90_000 }), player.page.keyboard.press('Enter')]);
  });

async function publish() {
  const folder = await buildDuel();
  let server = await serveGame({ folder, port: 0 });
  const { url } = server;
  onTestFinished(() => server.close());
  return {
    url,
    folder,
    stop: () => server.close(),
    async start() {
      server = await serveGame({ folder, port: Number(new URL(url).port) });
    },
    async update() {
      const next = await buildDuel(2);
      rmSync(join(folder, 'assets'), { recursive: true });
      cpSync(next, folder, { recursive: true });
    },
  };
}

describeInBrowser('the players of a published game', () => {
  // The browser logs each request that fails, and the game each file that it lacks.
  const { sit } = usePlayers(async () => ({ close() {} }), /WebSocket|Failed to load resource|Cannot load the sound/);

  /** The guest's link can be broken. */
  async function meet() {
    const site = await publish();
    const wire = await wireTo(site.url);
    const host = await sit(site.url);
    const link = (await openRoom(host)).replace(site.url, wire.url);
    const guest = await sit(`${link}.`);
    await Promise.all([host.reach('select'), guest.reach('select')]);
    return { site, wire, link, host, guest };
  }

  it('find each other again after reloads, and a loser cannot void a match by leaving', async () => {
    const { host, guest } = await meet();
    await reload(host);
    await pick(host, guest);
    await Promise.all([host.fighting(), guest.fighting()]);

    await reload(guest);
    await guest.reach('select');
    await shows(host, /No contest.*Rematch.*the next one can start/);
    expect([await roleOf(host), await roleOf(guest)]).toEqual(['host', 'guest']);
    await Promise.all([confirm(host), confirm(guest)]);

    await winAsHost(host, guest);
    // Else the host might not have the guest's last inputs, and so no knockout.
    await guest.until(
      () => ['result', 'over'].includes(game.services.display.match.round.phase) || game.flow.name === 'result',
    );
    await guest.page.evaluate(() => game.flow.enter('title', null));
    await shows(host, /You win.*Invite another.*The other player left/);
  });

  it('keep their seats through a dead link, a stalled one and a restart of the server', async () => {
    const { site, wire, link, host, guest } = await meet();
    const code = await host.page.evaluate(() => game.services.room.code);
    const plugIn = wire.unplug();
    await Promise.all([shows(host, /Waiting for your rival.*seat is kept/), shows(guest, 'Reconnecting')]);
    plugIn();
    await Promise.all([host.reach('select'), guest.reach('select')]);

    // A link that is tapped again opens another tab, while the server still believes in the first.
    wire.stall();
    const context = guest.page.context();
    await guest.page.close();
    const tab = await sitAt(context, link);
    await tab.reach('select');

    await site.stop();
    await Promise.all([shows(host, 'Reconnecting'), shows(tab, 'Reconnecting')]);
    await site.start();
    await pick(host, tab);
    await Promise.all([host.fighting(), tab.fighting()]);
    expect([await roleOf(tab), await host.page.evaluate(() => game.services.room.code)]).toEqual(['guest', code]);
  });

  it('can give a seat to somebody who has been watching, and choose again after a match that failed', async () => {
    const { site, wire, link, host } = await meet();
    const third = await sit(link.replace(wire.url, site.url));
    await shows(third, 'Waiting for a match to watch');
    wire.unplug();
    await shows(host, 'Let somebody else play');
    await host.wait(40);
    await host.click('Let somebody else play');
    await third.reach('select');

    await third.page.evaluate(() => {
      const { display } = game.services;
      display.show = () => {
        delete display.show;
        throw new Error('out of memory');
      };
    });
    await pick(host, third);
    await Promise.all(
      [host, third].map((player) => shows(player, /No match\|Choose again/).then(() => confirm(player))),
    );
    await pick(host, third);
    await Promise.all([host.fighting(), third.fighting()]);
  });

  it('are told of a new build, and play once the old page has reloaded', async () => {
    const { site, host, guest } = await meet();
    const warnings = [];
    host.page.on('console', (message) => warnings.push(message.text()));
    await site.update();
    await reload(guest);
    await pick(host, guest);
    await shows(host, /No match\|Reload the game.*The game has been updated/);
    await shows(guest, /No match\|Choose again.*different versions of the game/);
    expect((await host.texts()).join()).not.toMatch(/[\da-f]{8}/);
    expect(warnings.join()).toMatch(/The two games differ: the content of character Hero/);

    await reloadByMenu(host);
    await pick(host, guest);
    await Promise.all([host.fighting(), guest.fighting()]);
  });

  it.each([
    ['a new build has taken a file away', (site) => site.update(), /New version.*has been updated/],
    [
      'a sound is missing',
      ({ folder }) => {
        const assets = join(folder, 'assets');
        for (const name of readdirSync(assets)) if (name.endsWith('.wav')) rmSync(join(assets, name));
      },
      /did not load/,
    ],
  ])('get one sentence, and the console the rest, when %s', async (_, spoil, sentence) => {
    const site = await publish();
    const player = await sit(site.url);
    await player.page.evaluate(() => {
      const { front } = game;
      const { text } = front;
      // A notice passes by itself, maybe before a slow machine has looked.
      front.text = (words, ...rest) => {
        window.notice = words;
        return text.call(front, words, ...rest);
      };
    });
    await spoil(site);
    await player.click('Versus');
    await player.tap('Enter Enter Enter');
    await expect
      .poll(async () => [...(await player.texts()), await player.page.evaluate(() => window.notice)].join(), {
        timeout: 90_000,
      })
      .toMatch(sentence);
    expect(player.errors.join()).toMatch(/Cannot load the sound "hit" from .*404/);
    expect(
      await player.page.evaluate(
        () => game.services.display.view.layers.status.container.children.filter(({ visible }) => visible).length,
      ),
    ).toBe(0);
  });

  it('are offered a new build at the title when they come back to the tab', async () => {
    const site = await publish();
    const player = await sit(site.url);
    const comeBack = () =>
      player.page.evaluate(async () => {
        document.dispatchEvent(new Event('visibilitychange'));
        await game.services.host.updates.checking;
      });
    await comeBack();
    await player.wait(5);
    expect(await player.screen()).toBe('title');
    await site.update();
    await expect.poll(() => comeBack().then(player.screen), { timeout: 90_000 }).toBe('newVersion');
    await reloadByMenu(player);
    await comeBack();
    await player.wait(5);
    expect(await player.screen()).toBe('title');
  });
});
