import { createMatch, Input, recordReplay, roundRules } from 'statedef';
import { openReplayLink, replayLinks } from 'statedef/net';
import { dojo, rook, vesper } from 'statedef/roster';
import { expect, it } from 'vitest';
import { describeInBrowser } from './chromium.js';
import { serveSite, sitAt } from './game-site.js';
import { useSite } from './use-site.js';

/** Rook walks up and kicks. */
function recorded() {
  const match = createMatch({ stage: dojo, teams: [[rook], [vesper]], rules: roundRules() });
  const recorder = recordReplay(match);
  const checksums = [match.checksum()];
  while (match.frame < 400) {
    const words = [match.frame % 40 === 0 ? Input.HK : Input.Right, 0];
    match.step(words);
    recorder.record(words);
    checksums.push(match.checksum());
  }
  return { replay: recorder.replay(), checksums };
}

const { replay, checksums } = recorded();
const shown = (player) =>
  player.page.evaluate(() => [game.services.display.match.frame, game.services.display.match.checksum()]);
const textOf = async (player) => (await player.texts()).join(' ').replaceAll('\n', ' ');

describeInBrowser("a replay's link", () => {
  const { open, url } = useSite(serveSite);
  const permissions = ['clipboard-read', 'clipboard-write'];

  it('is copied on a tick, and opens on that tick in the game and in the lab', async () => {
    const context = await open({ permissions });
    const player = await sitAt(context, (await replayLinks(replay, url()))(211));
    await player.reach('replay');
    await player.tap('KeyD KeyH');
    await expect.poll(() => textOf(player)).toContain('Copied.');
    const link = await player.page.evaluate(() => navigator.clipboard.readText());
    expect(await openReplayLink(link)).toMatchObject({ tick: 212, replay: { inputs: replay.inputs } });
    await player.tap('Escape');
    expect([await player.screen(), player.page.url(), player.errors]).toEqual(['replays', url(), []]);
    await player.page.close();

    const friend = await sitAt(context, `${link}).`);
    await friend.reach('replay');
    expect(await shown(friend)).toEqual([212, checksums[212]]);
    expect(await textOf(friend)).not.toMatch(/differently/);

    await friend.page.goto(link.replace('#', 'lab/index.html#'));
    await expect.poll(() => friend.page.locator('[data-fact="tick"]').textContent(), { timeout: 60_000 }).toBe('212');
    expect(await friend.page.locator('[data-fact="checksum"]').textContent()).toBe(
      checksums[212].toString(16).padStart(8, '0'),
    );
  });

  it('tells a player in one sentence what is wrong, and shows the link where copying is refused', async () => {
    const player = await sitAt(await open({}), url());
    const warnings = [];
    player.page.on('console', (message) => warnings.push(message.text()));
    const follow = async (one, change = (link) => link) =>
      player.page.evaluate((link) => location.assign(link), change((await replayLinks(one, url()))(5)));

    await follow(replay, (link) => link.slice(0, -20));
    await expect.poll(() => textOf(player)).toContain('That link is damaged or cut off');
    await follow({ ...replay, setup: { ...replay.setup, stage: 'Moon' } });
    await expect.poll(() => textOf(player)).toContain('that this game does not have');
    const checkpoints = replay.checkpoints.map((point) => ({ ...point, health: 1 }));
    await follow({ ...replay, checkpoints, recordedBy: '0.1.9' });
    await expect.poll(() => textOf(player)).toContain('Another version of the game recorded this match');
    expect(warnings.join('\n')).toMatch(/cut off after.*stage "Moon".*docs\/upgrading.md/s);

    await player.page.evaluate(() => {
      document.execCommand = () => false;
      navigator.clipboard.writeText = () => Promise.reject(new Error('not allowed'));
    });
    await player.click('Copy link');
    await expect.poll(() => player.page.evaluate(() => `${getSelection()}`)).toMatch(/#tick=5&replay=/);
    expect(player.errors).toEqual([]);
  });
});
