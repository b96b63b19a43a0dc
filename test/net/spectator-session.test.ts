import { describe, expect, it } from 'vitest';
import { describeMatch } from '../../src/net/handshake.js';
import { createFeed } from '../../src/net/spectator-feed.js';
import { FeedBuffer, SpectatorSession } from '../../src/net/spectator-session.js';
import { duel, mashing } from './simulated-link.js';
import { toyMatch } from './toy-match.js';

function watched(own = {}, conditions = {}) {
  const scripts = [mashing(1, 2005), mashing(2, 2005)];
  const game = duel({ build: () => toyMatch({ ticks: 2005 }), scripts, latency: 80, loss: 0.1, ...conditions });
  const buffer = new FeedBuffer({});
  const [host] = game.sessions;
  host.onProgress = createFeed(host, (body) => buffer.receive(JSON.parse(JSON.stringify(body))));
  const match = toyMatch({ ticks: 2005, ...own });
  const spectator = new SpectatorSession(match, buffer, describeMatch(toyMatch()), () => game.link.now);
  const heard = [];
  const tick = () => {
    spectator.tick();
    heard.push(...spectator.events.map(({ id }) => id));
  };
  const watch = (milliseconds) => game.run(milliseconds, (session) => session === host && tick());
  const finish = () => {
    watch(60_000);
    for (let i = 0; i < 100; i++) tick();
  };
  return { ...game, host, buffer, spectator, heard, watch, finish };
}

describe('a spectator', () => {
  it('sees and hears exactly the offline match, without stutter', () => {
    const { spectator, heard, finish, offline } = watched();
    finish();
    const happened = [];
    const match = offline(2005, ({ events }) => happened.push(...events.map(({ id }) => id)));
    expect([spectator.status, spectator.match.checksum()]).toEqual(['finished', match.checksum()]);
    expect(heard).toEqual(happened);
    expect(spectator.stats.stalls).toBeLessThan(20);
  });

  it('who comes late catches up in silence', () => {
    const { host, spectator, heard, run, watch, finish, offline } = watched();
    run(25_000);
    const missed = host.confirmedFrame;
    watch(200);
    expect(host.confirmedFrame - spectator.match.frame).toBeLessThan(100);
    finish();
    expect(Number.parseInt(heard[0], 10)).toBeGreaterThan(missed - 100);
    expect(spectator.match.checksum()).toBe(offline().checksum());
  });

  it.each([
    ['mismatch', { fingerprints: {} }, {}],
    ['desync', { faultAt: 333 }, {}],
    ['timeout', {}, { outages: [[3000, 60_000]] }],
  ])('stops on a %s', (reason, own, conditions) => {
    const { spectator, finish } = watched(own, conditions);
    finish();
    expect(spectator.problem.reason).toBe(reason);
  });

  it('ignores a malformed feed', () => {
    const { buffer, spectator, finish } = watched();
    for (const inputs of [null, [], [[1], []], [['x'], [1]], [[-1], [0.5]]]) buffer.receive({ type: 'ticks', inputs });
    finish();
    expect([spectator.status, spectator.match.frame]).toEqual(['finished', 2005]);
  });
});
