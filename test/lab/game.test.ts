import { Base, defineGame, defineModule, formatReplay, Input, parseReplay, variable } from 'statedef';
import { quickRise } from 'statedef/mechanics';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { frameData } from '../../src/analysis/frame-data.js';
import { Loader } from '../../src/lab/content/loader.js';
import { inputHistoryOf } from '../../src/lab/model/input-history.js';
import { gaugesOf } from '../../src/lab/model/inspect.js';
import { replayOf } from '../../src/lab/model/recording.js';
import { writeTest } from '../../src/lab/model/write-test.js';
import { worldOf } from '../../src/sim/match.js';
import { strike } from '../support/fixtures.js';
import { bag, boxer, checksum, fighters, openLab, press, ring, update } from './rig.js';

const heat = variable('heat', 7);
const kick = (damage) =>
  defineModule({
    name: 'kick',
    gauges: [{ variable: heat, label: 'Heat', max: 10 }],
    states: [strike(3000, { damage }, { name: 'Kick' })],
    commands: [{ input: 'B', to: 3000 }],
  });
const gameWith = (damage, more = {}) =>
  defineGame({ title: 'Duel', buttons: ['A', 'B'], modules: [kick(damage)], ...more });
const first = boxer();

test("the lab plays with the game's modules, and speaks in its buttons", () => {
  const lab = openLab(first, { games: [gameWith(70)] });
  press(lab, 'MP 5*30');
  const { take } = lab.session;
  expect(fighters(lab)[1].health).toBe(930);
  expect(inputHistoryOf(take, 0, 0, 2)[1].buttons).toEqual(['B']);
  expect(gaugesOf(worldOf(take.match).fighters[0])).toEqual([['Heat', '7 / 10']]);
  lab.toggleCapture();
  lab.tick([Input.MP, 0]);
  lab.toggleCapture();
  expect(lab.opponent.settings.script).toBe('5B');
});

test('a save of the game is replayed, with its new title and settings', () => {
  const lab = openLab(boxer({ onHit: 20 }), { games: [gameWith(70, { combat: { scaling: [1] } })] });
  const [{ item }] = lab.content.entries;
  press(lab, 'LP 5*24 MP 5*40');
  expect(fighters(lab)[1].health).toBe(1000 - 30 - 70);
  lab.receive(update(item, { games: [gameWith(80, { title: 'Rematch', combat: { scaling: [1, 0.5] } })] }));
  expect([lab.errors, fighters(lab)[1].health]).toEqual([[], 1000 - 30 - 40]);
});

test('a game that comes or goes while the lab is open is followed', () => {
  const lab = openLab(first);
  press(lab, 'MP 5*30');
  lab.receive(update(first, { games: [gameWith(70)] }));
  expect(fighters(lab)[1].health).toBe(930);
  lab.receive(update(first));
  expect(fighters(lab)[1].health).toBe(1000);
});

test("a live swap keeps the game's modules, and a save of nothing replays nothing", () => {
  const games = [gameWith(70)];
  const lab = openLab(first, { games });
  const { take } = lab.session;
  lab.receive(update(first, { games }));
  expect(lab.session.take).toBe(take);
  lab.settings.reload = 'live';
  press(lab, '5*5');
  lab.receive(update(boxer({ damage: 1 }), { games }));
  press(lab, 'MP 5*30');
  expect(fighters(lab)[1].health).toBe(930);
});

test('a further system can be chosen, and its replays and tests name it', () => {
  const heavy = gameWith(200, { name: 'Heavy' });
  const game = gameWith(70, { systems: [heavy] });
  const [lab, other] = [0, 1].map(() => openLab(first, { games: [game, heavy] }));
  lab.reset({ game: 'Heavy' });
  press(lab, 'MP 5*59');
  expect(fighters(lab)[1].health).toBe(800);

  const { recording, take } = lab.session;
  const bytes = new TextEncoder().encode(formatReplay(replayOf(recording, take, 60)));
  expect(parseReplay(bytes).game).toBe('Heavy');
  other.openReplay(bytes, 'a.replay');
  press(other, '5*60');
  expect(checksum(other)).toBe(checksum(lab));

  const code = writeTest(recording, take, lab.content, 'test');
  expect(code).toContain("import game from '../game.js';");
  expect(code).toContain("p1: '5B 5*59'");
  const scope = { test: (_, body) => body(), expect, play, game, boxer: first, bag, ring };
  const script = code.replace(/^import .*$/gm, '').replace(/!(?=\[)| as typeof game/g, '');
  new Function(...Object.keys(scope), script)(...Object.values(scope));
});

test('a performed script is performed afresh, so a link follows a change of recovery', () => {
  const version = (onHit, after) => boxer({ onHit, pushback: 0, after });
  const lab = openLab(version(4, 7));
  const [jab] = frameData(lab.content.characters[0]);
  const longestCombo = () => {
    const { take } = lab.session;
    const counts = take.eventsIn(0, take.reach).flatMap(({ type, frame }) => {
      if (type !== 'hit') return [];
      take.seek(frame);
      return fighters(lab)[1].comboHits;
    });
    return [counts.length, Math.max(...counts)];
  };
  lab.performMove(jab);
  lab.followUp(jab);
  expect(longestCombo()).toEqual([2, 2]);
  lab.receive(update(version(4, 20)));
  expect(longestCombo()).toEqual([2, 2]);
  // A startup of 4 needs an advantage of 4.
  lab.receive(update(version(3, 20)));
  expect(longestCombo()).toEqual([2, 1]);
});

test('a script that waits for a hit that does not come ends, and one that pauses does not', () => {
  const lab = openLab(first);
  lab.performScript('8 5*8 LP until:contact LP');
  expect(lab.notice.text).toMatch(/does not reach its end/);
  expect(lab.session.take.reach).toBeLessThan(200);
  lab.performScript('5*100 5*100 LP until:contact');
  lab.transport.seek(300);
  expect([lab.notice.text, fighters(lab)[1].health]).toEqual(['5*100 5*100 LP until:contact', 970]);
});

test("the dummy techs by its modules' hints, also when the recording is played again", () => {
  const games = [defineGame({ title: 'Duel', modules: [quickRise()] })];
  const sweeper = (before) => boxer({ before, onHit: undefined, knockdown: true });
  const ticksLying = (tech) => {
    const lab = openLab(sweeper(3), { games });
    lab.opponent.set({ tech });
    press(lab, 'LP 5*200');
    lab.receive(update(sweeper(30), { games }));
    const { take } = lab.session;
    const events = take.eventsIn(0, take.reach);
    const entry = (id) => events.find(({ actor, to }) => actor === 1 && to === id).frame;
    return entry(Base.getUp) - entry(Base.lying);
  };
  // A quick rise works for 8 ticks after landing.
  expect(ticksLying(true)).toBeLessThanOrEqual(8);
  expect(ticksLying(false)).toBeGreaterThan(8);
});

test("a character's save does not define the game again, unless the game has made something of it", async () => {
  const imports = [];
  const modules = { first, plain: gameWith(1, { characters: [first] }), remix: gameWith(1, { characters: [boxer()] }) };
  const loader = new Loader(async (url) => {
    imports.push(url);
    return { default: modules[url.split('?')[0]] };
  });
  const load = (url, gameVersion) =>
    loader.load({
      modules: [
        { file: 'characters/a/index.ts', kind: 'fighter', url: 'first' },
        { file: 'game.ts', kind: 'game', url },
      ],
      gameVersion,
    });
  await load('plain', 0);
  await load('plain?2', 0);
  await load('remix', 1);
  const { content } = await load('remix?2', 1);
  expect(imports.filter((url) => url !== 'first')).toEqual(['plain', 'remix', 'remix?2']);
  expect(content.characters).toEqual(modules.remix.characters);
});
