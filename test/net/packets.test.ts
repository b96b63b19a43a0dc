import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { decodePacket, encodeHello, encodeInput } from '../../src/net/packets.js';
import { duel, mashing } from './simulated-link.js';
import { toyMatch } from './toy-match.js';

function midMatch() {
  const scripts = [mashing(1, 300), mashing(2, 300)];
  const game = duel({ build: () => toyMatch({ ticks: 300 }), scripts, latency: 50 });
  game.run(2000);
  const expectUnharmed = () => {
    game.run(20_000);
    const ends = game.sessions.map(({ status, match }) => [status, match.checksum()]);
    expect(ends).toEqual(Array(2).fill(['finished', game.offline().checksum()]));
  };
  return { ...game, latest: game.link.sent[1], expectUnharmed };
}

const altered = (change) => (bytes) => {
  const packet = decodePacket(bytes);
  return encodeInput({ ...packet, ...change(packet) });
};
const hello = (text) => () => Uint8Array.of(1, 0, ...new TextEncoder().encode(text));

describe('a bad packet', () => {
  it.each([
    ['empty', () => new Uint8Array(0)],
    ['cut short', (bytes) => bytes.subarray(0, -1)],
    ['padded', (bytes) => Uint8Array.of(...bytes, 0)],
    ['of an unknown kind', (bytes) => bytes.with(0, 9)],
    ['with an unknown ending', (bytes) => bytes.with(1, 9)],
    ['oversized', () => encodeHello({ version: 1, padding: 'x'.repeat(20_000) }, false)],
    ['not JSON', hello('{"version":')],
    ['nested too deep', hello(`{"version":1,"setup":${'['.repeat(5000)}${']'.repeat(5000)}}`)],
    ['with bits that are no input', altered(({ inputs }) => ({ inputs: [...inputs, 0x8000] }))],
    ['that changes an earlier input', altered(({ inputs }) => ({ inputs: inputs.map((word) => word ^ 1) }))],
    ['that starts in the future', altered(({ start }) => ({ start: start + 1000 }))],
    ['that starts before the match', altered(() => ({ start: -3 }))],
    ['that reaches far ahead', altered(({ inputs }) => ({ inputs: [...inputs, ...Array(30).fill(1)] }))],
    ['that acknowledges what was not sent', altered(() => ({ acknowledged: 5000 }))],
    ['that confirms the future', altered(() => ({ confirmed: 5000 }))],
    ['from a future frame', altered(() => ({ frame: 5000 }))],
    ['with an absurd lead', altered(() => ({ lead: -1e9 }))],
  ])('%s is dropped', (_, make) => {
    const { link, sessions, latest, expectUnharmed } = midMatch();
    link.deliver(0, make(latest));
    expect(sessions[0].stats.rejected).toBe(1);
    expectUnharmed();
  });

  it('of random bytes is dropped', () => {
    const { link, sessions, latest, expectUnharmed } = midMatch();
    const noise = fc.uint8Array({ minLength: latest.length, maxLength: latest.length });
    for (const bytes of fc.sample(noise, { seed: 9, numRuns: 500 })) {
      link.deliver(0, bytes);
      link.deliver(0, Uint8Array.of(...latest.subarray(0, 3), ...bytes.subarray(3)));
    }
    expect(sessions[0].stats.rejected).toBe(1000);
    expectUnharmed();
  });

  it('in a flood after the match is not answered one for one', () => {
    const { link, latest, expectUnharmed } = midMatch();
    expectUnharmed();
    link.advanceTo(link.now + 1000);
    const send = vi.spyOn(link.transports[0], 'send');
    for (let n = 0; n < 100; n++) link.deliver(0, latest);
    expect(send).toHaveBeenCalledTimes(1);
  });

  it('that is repeated for ever does not keep a match waiting', () => {
    const { link, sessions, run } = duel({ build: () => toyMatch(), outages: [[1000, 60_000]] });
    run(990);
    const [, stale] = link.sent;
    run(5200, () => link.deliver(0, stale));
    expect(sessions[0].problem.reason).toBe('timeout');
  });
});
