import { expect, it } from 'vitest';
import { startFixedStep } from '../../src/devices/index.js';
import { createSession } from '../../src/net/index.js';
import { mashing, simulatedLink, TICK_MS } from './simulated-link.js';
import { toyMatch } from './toy-match.js';

const TICKS = 1800;
const scripts = [mashing(1, TICKS), mashing(2, TICKS)];

/** Two pages with real loops. `hidden[side]` is the span of milliseconds in which it gets no display frames. */
function pages(hidden, conditions) {
  const link = simulatedLink(conditions);
  const now = () => link.now;
  const frames = [];
  const sessions = [0, 1].map((player) => {
    const [match, transport] = [toyMatch({ ticks: TICKS }), link.transports[player]];
    const session = createSession({ match, player, transport, now, onPacket: () => loop.catchUp() });
    const subscribe = (onFrame) => void frames.push(onFrame);
    const tick = () => session.tick(scripts[player][match.frame + 2]);
    const loop = startFixedStep({ tick, clock: { now, subscribe } });
    return session;
  });
  function runUntil(end) {
    while (link.now < end) {
      link.advanceTo(link.now + TICK_MS);
      for (const [side, [from, to] = []] of [hidden[0], hidden[1]].entries()) {
        if (!(link.now >= from && link.now < to)) frames[side](link.now);
      }
    }
  }
  return { sessions, runUntil };
}

function expectOfflineResult(sessions) {
  const offline = toyMatch({ ticks: TICKS });
  while (offline.frame < TICKS) offline.step(scripts.map((script) => (offline.frame < 2 ? 0 : script[offline.frame])));
  for (const { status, match } of sessions)
    expect([status, match.checksum()]).toEqual(['finished', offline.checksum()]);
}

it.each([
  ['from the start', 0],
  ['in mid-match', 3000],
])('a tab that is hidden %s plays on at full speed', (_, from) => {
  const { sessions, runUntil } = pages({ 1: [from, 40_000] }, { latency: 40, jitter: 20, loss: 0.1 });
  runUntil(20_000);
  // Twenty seconds are 1200 ticks.
  expect(sessions[0].match.frame).toBeGreaterThan(1140);
  runUntil(41_000);
  expectOfflineResult(sessions);
});

it('a match waits while both tabs are hidden, and goes on when one comes back', () => {
  const { sessions, runUntil } = pages(
    [
      [3000, 60_000],
      [2000, 100_000],
    ],
    // Two hidden tabs wake each other until the packets stop for a moment.
    { latency: 40, outages: [[4000, 4500]] },
  );
  runUntil(59_000);
  expect(sessions[0].match.frame).toBeLessThan(TICKS);
  runUntil(101_000);
  expectOfflineResult(sessions);
});

it('a tab that comes back still notices a lost connection', () => {
  const { sessions, runUntil } = pages({ 0: [2000, 30_000] }, { outages: [[3000, Number.POSITIVE_INFINITY]] });
  runUntil(36_000);
  expect(sessions.map(({ problem }) => problem.reason)).toEqual(['timeout', 'timeout']);
});

it('a packet that arrives inside a tick starts no second tick', () => {
  const listeners = [];
  const depths = [0, 0];
  let deepest = 0;
  const tick = (side) => {
    deepest = Math.max(deepest, ++depths[side]);
    sessions[side].tick();
    depths[side]--;
  };
  const sessions = [0, 1].map((player) => {
    const transport = { send: (packet) => listeners[1 - player](packet), listen: (one) => listeners.push(one) };
    return createSession({ match: toyMatch(), player, transport, onPacket: () => tick(player) });
  });
  for (let i = 0; i < 20; i++) tick(0);
  expect([deepest, sessions[1].status]).toEqual([1, 'playing']);
});
