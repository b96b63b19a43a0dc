import { describe, expect, it } from 'vitest';
import { createMatch, defineGame, defineModule, formatReplay, parseReplay, playReplay } from '../../src/index.js';
import { hostRoom, joinRoom } from '../../src/net/index.js';
import { dojo, rook, vesper } from '../../src/roster.js';
import { startServer, until } from '../server/rig.js';
import { duel, hasEnded, mashing } from './simulated-link.js';

const TICKS = 150;
const charging = defineModule({ name: 'charging', onTick: (self) => self.addMeter(1) });
const fast = defineGame({ title: 'Duel', name: 'Fast', modules: [charging], buttons: ['A', 'B', 'C', 'D'] });
const slow = defineGame({ title: 'Duel', name: 'Slow', timings: { lying: 60 } });
const matchOf = (game, seed = 1) => createMatch({ game, seed, stage: dojo, teams: [[rook], [vesper]] });
const isOver = ({ frame }) => frame >= TICKS;

function problemsOf(...games) {
  const { sessions, run } = duel({ build: (side) => matchOf(games[side]) });
  run(1000);
  return sessions.map(({ problem }) => problem && `${problem.reason}: ${problem.message}`);
}

describe('a game online', () => {
  it('plays the offline match, and saves a replay of that game', () => {
    const scripts = [mashing(1, TICKS), mashing(2, TICKS)];
    const { sessions, run, offline } = duel({ build: () => matchOf(fast), scripts, isOver, latency: 90, loss: 0.2 });
    run(20_000);
    const checksum = offline().checksum();
    for (const session of sessions) {
      expect([session.status, session.match.checksum()]).toEqual(['finished', checksum]);
      expect(session.stats.rollbacks).toBeGreaterThan(0);
      const player = playReplay(parseReplay(formatReplay(session.replay())), [slow, fast, rook, vesper, dojo]);
      player.seek(TICKS);
      expect([player.match.gameName, player.match.checksum()]).toEqual(['Fast', checksum]);
    }
  });

  it('refuses another game, and names only that', () => {
    expect(problemsOf(fast, slow)).toEqual([
      'mismatch: The two games differ: this side plays "Fast", and the other side "Slow".',
      'mismatch: The two games differ: this side plays "Slow", and the other side "Fast".',
    ]);
    expect(problemsOf(undefined, fast)[0]).toMatch('this side plays the standard system, and the other side "Fast".');
  });

  it.each([
    [{ modules: [] }, 'the content of character Rook is'],
    [{ timings: { getUp: 10 } }, 'the content of character Rook is'],
    [{ combat: { juggleLimit: 7 } }, 'the setting combat.juggleLimit is 6 here and 7 there'],
  ])('refuses the same game with %j', (changes, difference) => {
    expect(problemsOf(fast, fast.with(changes))[0]).toMatch(difference);
  });

  it("compares a module's settings, which only its hooks read", () => {
    const gameOf = (settings) => {
      const onTick = (self) => self.addMeter(settings.gain);
      return fast.with({ modules: [defineModule({ name: 'charging', settings, onTick })] });
    };
    expect(problemsOf(gameOf({ gain: 1 }), gameOf({ gain: 2 }))[0]).toMatch('the content of character Rook is');
    expect(problemsOf(gameOf({ gain: 2 }), gameOf({ gain: 2 }))).toEqual([undefined, undefined]);
  });

  it('accepts what only looks different', () => {
    expect(problemsOf(fast, fast.with({ title: 'Duell' }))).toEqual([undefined, undefined]);
    expect(problemsOf(undefined, defineGame({ title: 'Plain' }))).toEqual([undefined, undefined]);
  });

  it('can be watched, but not from another game', async () => {
    const { url } = await startServer({ limits: { messagesPerSecond: 100_000 } });
    const host = await hostRoom({ page: url });
    const rooms = [await joinRoom(host.link), await joinRoom(host.watchLink), await joinRoom(host.watchLink)];
    const build = (game) => (_, seed) => matchOf(game, seed);
    const [stranger, ...sessions] = await Promise.all([
      rooms[2].watch(build(slow)),
      rooms[1].watch(build(fast)),
      ...[host, rooms[0]].map((room) => room.play({}, build(fast), { isOver })),
    ]);
    expect(stranger.problem.message).toMatch('this side plays "Slow", and the other side "Fast"');
    await until(() => {
      for (const session of sessions) session.tick(0);
      return sessions.every(hasEnded);
    });
    const results = sessions.map(({ status, match }) => [status, match.gameName, match.frame, match.checksum()]);
    expect(results).toEqual(sessions.map(() => ['finished', 'Fast', TICKS, sessions[1].match.checksum()]));
  });
});
