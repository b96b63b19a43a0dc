import { describe, expect, it } from 'vitest';
import { createMatch, deriveCharacter, roundRules } from '../../src/index.js';
import { dojo, rook, vesper } from '../../src/roster.js';
import { realFight } from './real-fights.js';
import { duel } from './simulated-link.js';

describe('the bundled characters online', () => {
  it.each([1, 2, 3, 4, 5, 6])('play the offline match, and show each of its events once (seed %d)', (seed) => {
    const { sessions, run, offline } = realFight(seed, { bestOf: 3, seconds: 15 });
    const shown = [[], []];
    let takenBack = 0;
    run(600_000, ({ player, events, cancelled }) => {
      for (const { id } of cancelled) shown[player].splice(shown[player].lastIndexOf(id), 1);
      shown[player].push(...events.map(({ id }) => id));
      takenBack += cancelled.length;
    });
    const happened = [];
    const match = offline(20_000, ({ events }) => happened.push(...events.map(({ id }) => id)));
    for (const session of sessions) {
      expect([session.status, session.match.checksum()]).toEqual(['finished', match.checksum()]);
      expect(shown[session.player].sort()).toEqual(happened.sort());
    }
    expect(happened.filter((id) => id.includes(':hit:')).length).toBeGreaterThan(3);
    expect(takenBack).toBeGreaterThan(0);
  });

  it.each([
    [{ teams: [[deriveCharacter(rook, { name: rook.name, health: 2000 })], [vesper]] }, /content of character \w+ is/],
    [{ rules: roundRules({ seconds: 60 }) }, /the setting rules.settings.seconds is 99 here and 60 there/],
    [{ combat: { juggleLimit: 7 } }, /the setting combat.juggleLimit is 6 here and 7 there/],
  ])('name what differs (%#)', (change, message) => {
    const options = { stage: dojo, teams: [[rook], [vesper]], rules: roundRules() };
    const { sessions, run } = duel({ build: (side) => createMatch(side ? { ...options, ...change } : options) });
    run(1000);
    expect(sessions[0].problem.message).toMatch(message);
  });
});
