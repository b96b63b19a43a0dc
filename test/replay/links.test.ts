import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import {
  createCpu,
  createMatch,
  deriveCharacter,
  parseReplay,
  playReplay,
  ReplayError,
  recordReplay,
  roundRules,
} from 'statedef';
import { isReplayLink, isRoomLink, openReplayLink, replayLinks } from 'statedef/net';
import { dojo, rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';
import { writeLink } from '../../src/replay/file/link.js';
import { strike } from '../support/fixtures.js';
import { boxer, spar } from './boxer.js';

const PAGE = 'https://example.com/game/?from=chat';
const teams = [[boxer], [boxer]];
/** The first player's Straight is guarded on tick 14, which leaves it at -6. */
const replay = spar('5*10 MP 5*60 LP', { p2: { guard: 'all' }, corner: 'p2' }).replay();
const linkTo = await replayLinks(replay, `${PAGE}#room=old`);

describe('a link', () => {
  test('holds a whole match of the CPU in under 2,000 characters, with its ending to check', async () => {
    const match = createMatch({ stage: dojo, teams: [[rook], [vesper]], rules: roundRules(), seed: 2 });
    const cpus = [0, 1].map((player) => createCpu(match, { player, characters: [rook, vesper] }));
    const recorder = recordReplay(match);
    while (match.round.phase !== 'over') {
      const words = cpus.map((cpu) => cpu.input());
      match.step(words);
      recorder.record(words);
    }
    const link = (await replayLinks(recorder.replay(), PAGE))(212);
    expect([link.length < 2000, isReplayLink(link), isRoomLink(link), new URL(link).href]).toEqual([
      true,
      true,
      false,
      link,
    ]);
    const opened = await openReplayLink(link);
    const player = playReplay(opened.replay, [rook, vesper, dojo]);
    player.seek(match.frame);
    expect([opened.tick, player.match.checksum(), player.divergence]).toEqual([212, match.checksum(), undefined]);
    expect(opened.replay.checkpoints).toEqual(recorder.replay().checkpoints.slice(-2));
  });

  test('of the first version opens', async () => {
    const read = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
    const { setup, starts, inputs } = parseReplay(read('replay-v2.replay'));
    expect(await openReplayLink(read('replay-link-v1.txt'))).toMatchObject({
      tick: 161,
      replay: { setup, starts, inputs },
    });
  });

  test.each(['.', ').', ' and more', '-', '&utm=1'])('opens with "%s" after it', async (tail) => {
    expect((await openReplayLink(linkTo() + tail)).replay.inputs).toEqual(replay.inputs);
  });

  const bomb = writeLink(PAGE, deflateSync(Buffer.alloc(20 * 2 ** 20)));
  const flipped = linkTo().replace(/.(?=.{40}$)/, (sign) => (sign === 'A' ? 'B' : 'A'));

  test.each([
    [linkTo().slice(0, -30), /it is cut off after \d+ of its \d+ characters/],
    [flipped, /some of its characters were changed/],
    [`${PAGE}#replay=1.`, /its start is cut off/],
    [linkTo(5000), /its tick 5000 is after the last/],
    [linkTo().replace('=1.', '=2.'), /newer statedef/],
    [`${PAGE}#replay=1.40000.${'A'.repeat(40_000)}`, /longer than the limit of 30000 characters/],
    [bomb, /unpacks to more than the limit of 1 MB/],
    [writeLink(PAGE, deflateSync('hello')), /this is not a replay/],
    [PAGE, /holds no replay/],
  ])('is refused with its cause: %#', async (link, cause) => {
    await expect(openReplayLink(link)).rejects.toThrow(cause);
    await expect(openReplayLink(link)).rejects.toBeInstanceOf(ReplayError);
    expect(() => play({ from: link, teams })).toThrow(cause);
  });

  test('is not made of a match of more than an hour', async () => {
    await expect(replayLinks({ ...replay, ticks: 216_001 }, PAGE)).rejects.toThrow('the limit is one hour');
  });
});

describe('play from a replay', () => {
  test('carries on with scripts, and sees only what follows', () => {
    const trace = play({ from: replay, tick: 14, teams, p2: 'until:control LP' });
    expect(trace.p2).toCombo({ hits: 1 });
    expect(trace.p1).toEndWith({ health: 970 });
    expect(trace.p1).toBeAt({ x: trace.p1.end.x });
    expect([trace.ticks[0].tick, trace.p1.at(14).stateName]).toEqual([14, 'Straight']);
    expect(() => trace.p1.at(13)).toThrow('the run began on tick 14');
    const whole = playReplay(trace.replay(), [boxer]);
    whole.seek(Infinity);
    expect([whole.match.checksum(), whole.divergence]).toEqual([trace.match.checksum(), undefined]);
  });

  test("takes a link's tick, and lets a player go on as recorded", () => {
    const trace = play({
      from: linkTo(14),
      content: [boxer],
      p1: 'recorded',
      p2: 'recorded',
      ticks: replay.ticks - 14,
    });
    expect(trace.ticks[0].tick).toBe(14);
    expect(trace.replay()).toEqual(replay);
  });

  test('fails if the way to the tick has changed, and not for what comes after it', () => {
    const changed = deriveCharacter(boxer, {
      name: 'Boxer',
      states: [strike(1110, { chip: 5 }, { name: 'Straight' })],
    });
    expect(() => play({ from: replay, tick: 20, content: [changed] })).toThrow(
      "the replay no longer leads to tick 20 as recorded: Boxer's Straight dealt 5 on tick 14, recorded 0",
    );
    expect(play({ from: replay, tick: 13, content: [changed] }).p2).toEndWith({ health: 970 });
  });

  test.each([
    [{ from: replay, tick: 9999 }, /tick: .*9999/],
    [{ from: replay, distance: 40 }, /distance: cannot be used with from/],
    [{ from: replay, tik: 4 }, /Did you mean "tick/],
    [{ from: undefined }, /from: must be a replay/],
    [{ from: './gone.replay' }, /gone.replay: there is no such file/],
    [{ tick: 4 }, /needs from/],
  ])('refuses what makes no sense: %#', (options, message) =>
    expect(() => play({ teams, ...options })).toThrow(message),
  );
});
