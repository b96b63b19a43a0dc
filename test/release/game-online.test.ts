import { expect, it } from 'vitest';
import { describeInBrowser } from '../browser/chromium.js';
import { serveSite } from '../browser/game-site.js';
import { meetOn, openRoom, shows, usePlayers, xOf } from '../browser/online-players.js';

describeInBrowser('the game online', () => {
  const { sit, url } = usePlayers(serveSite);
  const meet = () => meetOn(sit, url());

  it('is played to the same end on two pages, watched on a third, and played again', { timeout: 240_000 }, async () => {
    const { host, guest } = await meet();
    const spectator = await sit(await host.page.evaluate(() => game.services.room.watchLink));
    const all = [host, guest, spectator];
    await spectator.fighting();
    await shows(host, /\d+ ms · relay · 1 watching/);
    for (const { page } of all)
      await page.evaluate(() => void Object.assign(window, { fought: game.services.display.match }));

    await host.knockOut();
    for (const player of all) await shows(player, /Rook wins/);
    const ends = await Promise.all(all.map(({ page }) => page.evaluate(() => [fought.frame, fought.checksum()])));
    expect(ends).toEqual(all.map(() => ends[0]));

    await Promise.all(all.map((player) => player.wait(40)));
    await guest.tap('Enter');
    await shows(host, /ready for another match/);
    await Promise.all([host.tap('Enter'), spectator.tap('Enter')]);
    await Promise.all(all.map((player) => player.fighting()));
  });

  it('goes on while one tab is hidden, and so gets no display frames', async () => {
    const { host, guest } = await meet();
    await guest.page.evaluate(() => {
      window.requestAnimationFrame = () => 0;
      // A hidden tab's timers slow to one a second or less, so the packets alone must do.
      for (let id = setInterval(() => {}); id > 0; id--) clearInterval(id);
      Object.defineProperty(document, 'hidden', { value: true });
      document.dispatchEvent(new Event('visibilitychange'));
    });
    const frame = await host.page.evaluate(() => game.services.display.match.frame);
    await host.until((from) => game.services.display.match.frame > from + 180, frame);
    const hidden = await guest.page.evaluate(() => [game.flow.name, game.services.display.view.settings.sound]);
    expect(hidden).toEqual(['onlineFight', false]);
  });

  it('warns of silence, says when the other player has left, and offers the link again', async () => {
    const { host, guest } = await meet();
    await guest.page.evaluate(() => {
      loop.paused = true;
    });
    await shows(host, /Connection interrupted/);
    await guest.page.evaluate(() => game.flow.enter('title', null));
    await shows(host, /No contest.*left/);
    await host.wait(40);
    await host.tap('Enter');
    await shows(host, /Waiting for a challenger/);
    expect(await host.page.locator('.link').textContent()).toContain('#room=');
  });

  it('is joined by a code that is typed, on the right side, and a leaver is noticed while picking', async () => {
    const [host, guest] = [await sit(url()), await sit(url())];
    await Promise.all([openRoom(host), openRoom(guest)]);
    const code = await host.page.evaluate(() => game.services.room.code);
    await shows(host, `${code.slice(0, 3)} ${code.slice(3)}`);
    await guest.click('Join with a code');
    await guest.page.keyboard.type('aaaaaa\n');
    await shows(guest, /no such room/);
    await guest.page.getByLabel('Room code').fill(code.toLowerCase());
    await guest.page.keyboard.press('Enter');
    await Promise.all([host.reach('select'), guest.reach('select')]);
    const sides = await Promise.all([host, guest].map((player) => xOf(player, 'Rook')));
    expect(sides.map((x) => (x < 240 ? 'left' : 'right'))).toEqual(['left', 'right']);
    await shows(guest, 'You');
    await guest.tap('Escape');
    await shows(host, /Waiting for a challenger.*The other player left/s);
  });

  it('says so when a link leads to no room', async () => {
    const guest = await sit(`${url()}#room=gone).`);
    await shows(guest, /No room.*Try again.*check the code/);
    await guest.tap('Escape');
    expect([await guest.screen(), guest.page.url()]).toEqual(['title', url()]);
  });
});
