import { describe, expect, it } from 'vitest';
import { createSession } from '../../src/net/index.js';
import { encodeHello } from '../../src/net/packets.js';
import { duel, simulatedLink } from './simulated-link.js';
import { toyMatch } from './toy-match.js';

describe('the handshake', () => {
  it.each([
    [{ fingerprints: { 'character Toy': 'bbbb' } }, 'the content of character Toy is aaaa here and bbbb there'],
    [{ fingerprints: {} }, 'the content of character Toy is aaaa here and missing there'],
    [{ setup: { seed: 1, stage: 'Roof' } }, 'the setting stage is Field here and Roof there'],
    [{ setup: { stage: 'Field', seed: 1, opposites: 'last' } }, 'the setting opposites is missing here and last there'],
    [{ faultAt: 0 }, 'the same content and settings start differently, so the versions of the engine differ'],
  ])('refuses %j on both sides, before any tick', (theirs, difference) => {
    const { sessions, run } = duel({ build: (side) => toyMatch(side ? theirs : {}), latency: 50, loss: 0.5 });
    run(3000);
    expect(sessions[0].problem.message).toBe(`The two games differ: ${difference}.`);
    for (const { problem, match } of sessions) expect([problem.reason, match.frame]).toEqual(['mismatch', 0]);
  });

  it('names a setting inside lists, whatever the order of keys', () => {
    const setups = [
      { seed: 1, teams: [[{ name: 'Toy', outfit: 'red' }]] },
      { teams: [[{ outfit: 'blue', name: 'Toy' }]], seed: 1 },
    ];
    const { sessions, run } = duel({ build: (side) => toyMatch({ setup: setups[side] }) });
    run(1000);
    expect(sessions[0].problem.message).toMatch(/: the setting teams\[0\]\[0\].outfit is red here and blue there.$/);
  });

  it('names only the version when that differs', () => {
    const { link, sessions, run } = duel({ build: () => toyMatch(), loss: 1 });
    link.deliver(0, encodeHello({ version: 2, somethingNew: true }, false));
    run(100);
    expect(sessions[0].problem.message).toBe('The two games differ: the protocol version is 1 here and 2 there.');
  });

  it('refuses two sides that are the same player', () => {
    const link = simulatedLink();
    const sides = link.transports.map((transport) => createSession({ match: toyMatch(), player: 0, transport }));
    for (const side of [...sides, ...sides]) {
      side.tick();
      link.advanceTo(0);
    }
    for (const { problem } of sides) expect(problem.message).toMatch('This side is player 0');
  });
});
