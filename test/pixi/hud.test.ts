import { describe, expect, test } from 'vitest';
import { announcementOf } from '../../src/pixi/hud/announcement.js';
import { colorsOf } from '../../src/pixi/hud/colors.js';
import { BuiltInHud } from '../../src/pixi/hud/hud.js';
import { HudMemory } from '../../src/pixi/hud/hud-memory.js';
import { eventOf, fighterOf, roundOf, sceneWith } from './scenes.js';

const rook = fighterOf({ name: 'Rook', health: 500 });
const vesper = fighterOf({ id: 1, team: 2, name: 'Vesper', health: 0 });

describe('announcements', () => {
  test.each([
    [{ phase: 'intro', number: 2, wins: [1, 0] }, [rook, vesper], 'ROUND 2'],
    [{ phase: 'intro', number: 3, wins: [1, 1] }, [rook, vesper], 'FINAL ROUND'],
    [{ phase: 'intro', winsNeeded: 1 }, [rook, vesper], 'ROUND 1'],
    [{ phaseTime: 39 }, [rook, vesper], 'FIGHT!'],
    [{ phaseTime: 40 }, [rook, vesper], undefined],
    [{ phase: 'ko' }, [rook, vesper], 'K.O.'],
    [{ phase: 'ko' }, [{ ...rook, health: 0 }, vesper], 'DOUBLE K.O.'],
    [{ phase: 'timeOver' }, [rook, vesper], 'TIME OVER'],
    [{ phase: 'result', winner: 0 }, [rook, vesper], 'DRAW'],
    [{ phase: 'result', winner: 1 }, [rook, vesper], 'Rook WINS'],
    [{ phase: 'result', winner: 1 }, [{ ...rook, name: 'o'.repeat(80) }, vesper], `${'o'.repeat(29)}… WINS`],
    [{ phase: 'over', winner: 2 }, [rook, { ...rook, team: 2 }], 'PLAYER 2 WINS'],
    [{ phase: 'over', winner: 1 }, [rook, fighterOf(), vesper], 'TEAM 1 WINS'],
  ])('%j', (round, fighters, text) => {
    expect(announcementOf(sceneWith({ round: roundOf(round), fighters }))?.text).toBe(text);
  });

  test('a win without damage is perfect', () => {
    const detail = (health) =>
      announcementOf(
        sceneWith({ round: roundOf({ phase: 'result', winner: 1 }), fighters: [{ ...rook, health }, vesper] }),
      ).detail;
    expect([detail(1000), detail(999)]).toEqual(['PERFECT', undefined]);
  });
});

describe('trailing damage', () => {
  /** Full health on frame 0, then 600 in a combo that lasts until frame 12. */
  function trailAfter(frames) {
    const memory = new HudMemory();
    let fighter = null;
    for (const frame of frames) {
      fighter = fighterOf({ health: frame > 0 ? 600 : 1000, comboHits: frame > 0 && frame <= 12 ? 2 : 0 });
      memory.observe(sceneWith({ frame, fighters: [fighter] }));
    }
    return memory.of(fighter).trail;
  }
  const upTo = (last, stride = 1) => Array.from({ length: last / stride + 1 }, (_, i) => i * stride);

  test('holds for 24 ticks after the combo, then drains by 1% a tick', () => {
    expect([36, 37, 48, 90].map((last) => trailAfter(upTo(last)))).toEqual([1000, 990, 880, 600]);
  });

  test('does not depend on how often the view draws', () => {
    expect([trailAfter(upTo(48, 4)), trailAfter(upTo(48).flatMap((frame) => [frame, frame]))]).toEqual([880, 880]);
  });

  test('is dropped by a seek either way', () => {
    expect([trailAfter([0, 1, 2, 1]), trailAfter([0, 100])]).toEqual([600, 600]);
  });
});

describe('layout', () => {
  function record() {
    const [texts, rectangles] = [[], []];
    const hud = new BuiltInHud({
      pool: { rectangle: (...args) => rectangles.push(args) },
      write: (text, x) => texts.push(`${x < 240 ? 'left' : 'right'} ${text}`) && text.length * 6,
    });
    return { hud, texts, rectangles };
  }

  test("a combo and a counter show on the attacker's side, and linger", () => {
    const { hud, texts } = record();
    const log = [{ event: eventOf('hit', '', { actor: 1, other: 0, counter: true }) }];
    hud.paint(sceneWith({ fighters: [{ ...rook, comboHits: 3, comboDamage: 140 }, vesper] }), log);
    expect(texts).toEqual(expect.arrayContaining(['right 3', 'right 140 DAMAGE', 'right COUNTER']));
    const lingering = [20, 40, 60, 80].map((frame) => {
      texts.length = 0;
      hud.paint(sceneWith({ frame, fighters: [rook, vesper] }), log);
      return texts.includes('right HITS');
    });
    expect(lingering).toEqual([true, true, true, false]);
  });

  test('the fighter on point leads a tag team', () => {
    const { hud, texts } = record();
    hud.paint(
      sceneWith({
        fighters: [
          { ...rook, role: 'bench' },
          { ...vesper, team: 1 },
        ],
      }),
      [],
    );
    expect(texts.filter((text) => /Rook|Vesper/.test(text))).toEqual(['left Vesper', 'left Rook']);
  });

  test('gauges show as bars, as numbers and beyond the health, mirrored on the right', () => {
    const { hud, texts, rectangles } = record();
    const gauges = [
      { label: 'Guard', value: 150, max: 600, style: 'bar', color: '#000001' },
      { label: 'Grey', value: 100, max: 1000, style: 'health', color: '#000002' },
      { label: 'Damage', value: 86.6, max: 999, style: 'number', unit: '%' },
    ];
    hud.paint(sceneWith({ fighters: [1, 2].map((team) => ({ ...rook, id: team, team, gauges })) }), []);
    const spans = (color) => rectangles.filter((each) => each[4] === color).map(([x, , width]) => [x, x + width]);
    expect(spans(1)).toEqual([
      [114, 125],
      [355, 366],
    ]);
    expect(spans(2)).toEqual([
      [94, 214],
      [266, 386],
    ]);
    expect(texts).toEqual(expect.arrayContaining(['left Guard', 'left 87%', 'right Damage', 'right 87%']));
  });

  test("a theme's colours replace the usual ones", () => {
    const { hud, rectangles } = record();
    const theme = {
      ink: '#000001',
      rim: '#000002',
      panel: '#000003',
      health: '#000004',
      accent: '#000005',
      meter: '#000006',
    };
    const scene = sceneWith({ fighters: [{ ...rook, meter: 10 }], round: roundOf({ wins: [1, 0] }) });
    hud.paint(scene, [], colorsOf(theme));
    const opaque = rectangles.filter(([, , , , , alpha = 1]) => alpha === 1).map((each) => each[4]);
    // Only the team's own colour is left.
    expect(new Set(opaque)).toEqual(new Set([1, 2, 3, 4, 5, 6, 0x3f8cff]));
  });

  test.each([[[4, 4, 4, 4]], [[8, 8]], [[13, 1, 1, 1]], [[16]]])(
    'teams of %j stay above the fighters or below the ground',
    (sizes) => {
      const { hud, rectangles } = record();
      const fighters = sizes.flatMap((size, i) =>
        Array.from({ length: size }, (_, j) => fighterOf({ id: i * 16 + j, team: i + 1 })),
      );
      hud.paint(sceneWith({ fighters, round: roundOf() }), []);
      expect(rectangles.filter(([, , , , color]) => color === 0x78e058)).toHaveLength(16);
      const strays = rectangles.filter(
        ([x, y, w, h]) => x < 0 || x + w > 480 || y < 0 || y + h > 270 || (y + h > 135 && y < 235),
      );
      expect(strays).toEqual([]);
    },
  );
});
