import { describe, expect, it } from 'vitest';
import { createMatch, deriveCharacter, formatReplay, parseReplay, playReplay, roundRules } from '../../src/index.js';
import { dojo, harbor, rook, vesper } from '../../src/roster.js';
import { realFight } from './real-fights.js';
import { duel, mashing } from './simulated-link.js';

/** Through the file format, as a player would open it. */
function playBack(replay) {
  const player = playReplay(parseReplay(formatReplay(replay)), [rook, vesper, dojo, harbor]);
  player.seek(replay.ticks);
  return player;
}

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
      const { match: replayed, divergence } = playBack(session.replay());
      expect([replayed.checksum(), divergence]).toEqual([match.checksum(), undefined]);
    }
    expect(happened.filter((id) => id.includes(':hit:')).length).toBeGreaterThan(3);
    expect(takenBack).toBeGreaterThan(0);
  });

  it('save only confirmed ticks in the middle of a match', () => {
    const { sessions, run, offline } = duel({
      build: () => createMatch({ stage: dojo, teams: [[rook], [vesper]] }),
      scripts: [mashing(1, 400), mashing(2, 400)],
      latency: 120,
    });
    run(5000);
    for (const session of sessions) {
      expect(session.match.frame).toBeGreaterThan(session.confirmedFrame);
      expect(playBack(session.replay()).match.checksum()).toBe(offline(session.confirmedFrame).checksum());
    }
  });

  it.each([100, 300])('stop on both sides when checksums differ on frame %d of 300 alone', (frame) => {
    const build = (side) => {
      const match = createMatch({ stage: dojo, teams: [[rook], [vesper]] });
      const checksum = match.checksum.bind(match);
      return Object.assign(match, { checksum: () => checksum() + (match.frame === frame ? side : 0) });
    };
    const scripts = [mashing(1, 300), mashing(2, 300)];
    const link = { latency: 80, jitter: 30, loss: 0.2 };
    const { sessions, run } = duel({ build, scripts, isOver: (match) => match.frame >= 300, ...link });
    run(20_000);
    for (const { problem, confirmedFrame } of sessions) {
      expect(problem.reason).toBe('desync');
      expect(Number(/agreed on frame (\d+)/.exec(problem.message)[1])).toBeLessThan(frame);
      expect(confirmedFrame).toBeLessThan(frame + 20);
    }
  });

  it('save a replay on a desync, which shows which side went wrong', () => {
    const build = () => createMatch({ stage: dojo, teams: [[rook], [vesper]] });
    const { sessions, desyncs, run } = duel({ build, latency: 40 });
    run(1000);
    sessions[1].match.fighters[0].damage(7);
    run(1000);
    for (const session of sessions) session.tick();
    expect(desyncs.map(({ length }) => length)).toEqual([1, 1]);
    const [sound, faulty] = desyncs.map(([replay]) => playBack(replay).divergence?.message);
    expect([sound, faulty]).toEqual([
      undefined,
      expect.stringMatching(`health is ${rook.options.health ?? 1000}, recorded`),
    ]);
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
