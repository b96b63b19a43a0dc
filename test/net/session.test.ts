import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Input } from '../../src/input/bits.js';
import { createSession } from '../../src/net/index.js';
import { duel, mashing, simulatedLink, TICK_MS } from './simulated-link.js';
import { toyMatch } from './toy-match.js';

const outcome = ({ status, match, stats }) => [status, match.frame, match.checksum(), stats.rejected];
const reasons = (sessions) => sessions.map(({ problem }) => problem?.reason);
const percent = (max, min = 0) => fc.integer({ min, max }).map((value) => value / 100);
const held = (word, from, to) => Array.from({ length: to }, (_, frame) => (frame >= from ? word : 0));
const scripts = [mashing(1, 4000), mashing(2, 4000)];
const build = () => toyMatch();

describe('a rollback session', () => {
  it('ends on the checksum of an offline run, and shows its events, on any link', () => {
    const delay = fc.integer({ min: 0, max: 10 });
    const conditions = fc.record({
      seed: fc.nat(),
      latency: fc.integer({ min: 0, max: 250 }),
      jitter: fc.integer({ min: 0, max: 80 }),
      loss: percent(20),
      duplication: percent(20),
      drift: percent(2, -2),
      headStart: fc.integer({ min: 0, max: 2000 }),
      delays: fc.tuple(delay, delay),
      outages: fc.constantFrom([], [[4000, 7000]], [[4000, 7000, 1]]),
      lethal: fc.boolean(),
    });
    const property = fc.property(conditions, ({ lethal, ...link }) => {
      const { sessions, run, offline } = duel({
        ...link,
        build: () => toyMatch({ ticks: 600, lethal }),
        scripts: [mashing(link.seed, 600), mashing(link.seed + 1, 600)],
      });
      const shown = [new Set(), new Set()];
      run(120_000, ({ player, events, cancelled, match, confirmedFrame }) => {
        for (const { id } of cancelled) if (!shown[player].delete(id)) throw new Error(`${id} was never shown`);
        for (const { id } of events)
          if (shown[player].size === shown[player].add(id).size) throw new Error(`${id} twice`);
        if (match.frame - confirmedFrame > 8) throw new Error('predicted more than 8 ticks');
      });
      const happened = new Set();
      const match = offline(600, ({ events }) => events.map(({ id }) => happened.add(id)));
      const expected = ['finished', match.frame, match.checksum(), 0];
      expect(sessions.map(outcome)).toEqual([expected, expected]);
      expect(shown).toEqual([happened, happened]);
    });
    fc.assert(property, { seed: 9, numRuns: 100 });
  });

  it('applies input two ticks late by default', () => {
    const link = simulatedLink();
    const sides = [0, 1].map((player) => createSession({ match: build(), player, transport: link.transports[player] }));
    const swings = [];
    for (let tick = 0; tick < 30; tick++) {
      link.advanceTo(tick);
      sides[0].tick(sides[0].match.frame === 10 ? Input.LP : 0);
      sides[1].tick(0);
      swings.push(...sides[0].events.filter(({ name }) => name === 'swing'));
    }
    // Offline, a press on frame 10 shows on frame 11.
    expect(swings.map(({ frame }) => frame)).toEqual([13]);
  });

  it('never rolls back while the delay covers the trip', () => {
    const { sessions, run } = duel({ build, scripts, latency: 10 });
    run(20_000);
    for (const { stats } of sessions) expect(stats).toMatchObject({ rollbacks: 0, stalls: 0, ping: 20 });
  });

  it('measures the ping and its rollbacks', () => {
    const { sessions, run } = duel({ build, scripts, latency: 100 });
    run(20_000);
    for (const { stats } of sessions) {
      expect(Math.abs(stats.ping - 200)).toBeLessThanOrEqual(1);
      expect(stats.rollbacks).toBeGreaterThan(100);
      expect(stats.longestRollback).toBeGreaterThanOrEqual(100 / TICK_MS - 2);
    }
  });

  it.each([0.02, -0.02])('keeps level with a clock that drifts by %d, at the pace of the slower', (drift) => {
    const { sessions, run } = duel({ build, scripts, latency: 60, jitter: 20, loss: 0.05, drift, headStart: 500 });
    run(5000);
    const start = sessions[0].match.frame;
    let widest = 0;
    run(50_000, () => {
      widest = Math.max(widest, Math.abs(sessions[0].match.frame - sessions[1].match.frame));
    });
    // Left alone, the faster side would gain 60 ticks, and sit at the limit of 8.
    expect(widest).toBeLessThanOrEqual(3);
    expect(sessions[0].match.frame - start).toBeGreaterThan(3000 * Math.min(1, 1 + drift) - 10);
  });

  it('stalls after 8 guesses, warns after 750 ms and disconnects after 5 s', () => {
    const { sessions, run, offline } = duel({ build, scripts, outages: [[1000, 60_000]] });
    const statuses = [1700, 100, 4150, 100].map((milliseconds, index) => {
      run(milliseconds);
      if (index === 0) expect(sessions.map((side) => side.match.frame - side.confirmedFrame)).toEqual([8, 8]);
      return [...new Set(sessions.map(({ status }) => status))].join();
    });
    expect(statuses).toEqual(['playing', 'interrupted', 'interrupted', 'stopped']);
    expect(reasons(sessions)).toEqual(['timeout', 'timeout']);
    for (const { match, confirmedFrame } of sessions) expect(match.checksum()).toBe(offline(confirmedFrame).checksum());
  });

  it('gives up on a side that never appears, and tells the other when one leaves', () => {
    const alone = duel({ build, loss: 1 });
    alone.run(29_000);
    expect(alone.sessions[0].status).toBe('connecting');
    alone.run(2000);
    expect(reasons(alone.sessions)).toEqual(['timeout', 'timeout']);

    const { sessions, run } = duel({ build, scripts, latency: 50 });
    run(1000);
    sessions[0].close();
    run(200);
    expect(reasons(sessions)).toEqual(['closed', 'left']);
  });

  it('plays a sound once through a rollback, and cancels the one that was mispredicted', () => {
    const blocked = [held(Input.LP, 50, 52), held(Input.Down, 50, 60)];
    const { run } = duel({ build, scripts: blocked, latency: 100 });
    const heard = [[], []];
    run(3000, ({ player, events, cancelled }) => {
      heard[player].push(...cancelled.map(({ name }) => `stop ${name}`), ...events.map(({ name }) => name));
    });
    expect(heard).toEqual([['swing', 'hit', 'stop hit'], ['swing']]);
  });

  it('does not finish on a knockout that was only predicted', () => {
    const blocked = [held(Input.HP, 50, 52), held(Input.Down, 50, 60)];
    const { sessions, run } = duel({ build: () => toyMatch({ lethal: true }), scripts: blocked, latency: 100 });
    let seemedOver = false;
    run(3000, ({ match }) => {
      seemedOver ||= match.round.phase === 'over';
    });
    expect([seemedOver, ...sessions.map(({ status }) => status)]).toEqual([true, 'playing', 'playing']);
  });

  it('compares only confirmed ticks', () => {
    const { sessions, run } = duel({ build, scripts, latency: 120 });
    const predicted = [[], []];
    run(10_000, ({ player, match }) => {
      predicted[player][match.frame] = match.checksum();
    });
    expect(predicted[0].filter((checksum, frame) => checksum !== predicted[1][frame]).length).toBeGreaterThan(100);
    expect(sessions.map(({ status }) => status)).toEqual(['playing', 'playing']);
  });

  it('stops and tells the other side when the match throws', () => {
    const { sessions, run } = duel({ build, scripts });
    run(500);
    sessions[0].match.step = () => {
      throw new Error('a hook failed');
    };
    expect(() => run(100)).toThrow('a hook failed');
    run(200);
    expect(reasons(sessions)).toEqual(['closed', 'left']);
  });

  it('names what is wrong with its options and input', () => {
    const start = (options) =>
      createSession({ match: build(), player: 0, transport: simulatedLink().transports[0], ...options });
    const stepped = build();
    stepped.step([0, 0]);
    expect(() => start({ inputDelay: 11 })).toThrow('inputDelay must be a whole number of ticks from 0 to 10, not 11');
    expect(() => start({ player: 2 })).toThrow('player must be 0 or 1');
    expect(() => start({ match: stepped })).toThrow('starts on frame 0, and this is on frame 1');
    expect(() => start({ match: toyMatch({ playerCount: 4 }) })).toThrow('exactly 2 players, and this has 4');
    expect(() => start({ match: toyMatch({ setup: { name: 'x'.repeat(20_000) } }) })).toThrow('16384 fit');
    expect(() => start().tick([0, 0])).toThrow('one word of Input bits');
  });
});
