import { defineGame } from 'statedef';
import { describe, expect, test } from 'vitest';
import { programOf } from '../../src/define/compile/program.js';
import { clipsOf } from '../../src/lab/editor/clips.js';
import { Figures } from '../../src/lab/editor/figures.js';
import { combosOf } from '../../src/lab/model/combos.js';
import { inputHistoryOf } from '../../src/lab/model/input-history.js';
import { keep, kept, restore } from '../../src/lab/model/keepsake.js';
import { Lab } from '../../src/lab/model/lab.js';
import { worldOf } from '../../src/sim/match.js';
import { character, strike, swing } from '../support/fixtures.js';
import { boxer, fighters, openLab, press, update } from './rig.js';

const hits = (lab) => combosOf(lab.session.take).map((combo) => combo.hits);

describe('a performed link', () => {
  const linker = (after) => boxer({ after, pushback: 0 });
  function performed() {
    const lab = openLab(linker(7));
    lab.performScript('LP until:control LP');
    press(lab, '5*200');
    lab.transport.togglePause();
    return lab;
  }

  test('is retimed after playing on from its end, and what was played by hand still follows it', () => {
    const lab = performed();
    press(lab, '5*30 LP 5*30');
    for (const after of [17, 4, 7]) {
      lab.receive(update(linker(after)));
      expect(hits(lab)).toEqual([2, 1]);
    }
  });

  test('ends where the author takes over within it', () => {
    const lab = performed();
    lab.transport.seek(10);
    lab.transport.takeOver();
    press(lab, '5*60');
    lab.receive(update(linker(17)));
    expect([lab.session.recording.script, hits(lab)]).toEqual([undefined, [1]]);
  });
});

test.each([0, 5, 40, 100])('after a live swap at tick %i, the figures are of the whole recording', (tick) => {
  const lab = openLab(boxer({ pushback: 0 }));
  lab.settings.reload = 'live';
  press(lab, 'LP 5*49 LP 5*49');
  lab.transport.seek(tick);
  lab.receive(update(boxer({ pushback: 0, damage: 75 })));
  // The jabs land on ticks 4 and 54.
  const wanted = [4, 54].map((at) => (at <= tick ? 30 : 75));
  expect([lab.session.take.tick, combosOf(lab.session.take).map(({ damage }) => damage)]).toEqual([tick, wanted]);
});

test("the editor's figures name their opponent, and are measured under the game's settings", () => {
  const game = defineGame({ title: 'Slow', input: { buffer: 9 } });
  const { match } = openLab(boxer(), { games: [game] }).session.take;
  const clip = clipsOf(programOf(worldOf(match).setup.members[0].character)).find(({ name }) => name === 'jab');
  const measurement = new Figures((work) => work()).of(match, 'Boxer', clip);
  expect([measurement.opponent.name, measurement.game, measurement.moves[0].onHit]).toEqual(['Bag', game, 4]);
});

describe('the input history says why', () => {
  const fussy = character([strike(1100, {}, { name: 'Jab' }), strike(3000, {}, { name: 'Super', meterCost: 500 })], {
    name: 'Boxer',
    animations: { jab: swing(3, 2, 7) },
    commands: [
      { input: 'LP', to: 1100 },
      { input: 'MK', to: 1100, stance: 'crouching' },
      { input: 'HP', to: 1100, when: () => false },
      { input: '236LP', to: 3000 },
    ],
  });
  const commands = ({ session }) => inputHistoryOf(session.take, 0, 0, 9).flatMap((row) => row.commands);
  function open() {
    const lab = openLab(fussy);
    lab.settings.fullMeter = false;
    lab.reset();
    return lab;
  }

  test.each([
    ['MK', [{ text: 'MK', why: 'wrong stance: standing, and it needs crouching' }]],
    ['HP', [{ text: 'HP', why: 'its `when` is false' }]],
    ['HK', [{ text: '', why: 'no command matches' }]],
    [
      '2 3 6LP',
      [
        { text: 'LP', fired: true },
        { text: '236LP', why: expect.stringContaining('not enough meter') },
      ],
    ],
  ])('%s gave no move', (script, wanted) => {
    const lab = open();
    press(lab, `5*100 ${script} 5*20`);
    expect(commands(lab)).toMatchObject(wanted);
  });

  test('of the recording on show, after going back and taking over', () => {
    const lab = open();
    press(lab, '5*70 MK 5*20');
    expect(commands(lab)).toMatchObject([{ text: 'MK' }]);
    lab.transport.seek(70);
    lab.transport.takeOver();
    press(lab, 'HP 5*20');
    expect(commands(lab)).toMatchObject([{ text: 'HP', why: 'its `when` is false' }]);
  });
});

describe('a page load', () => {
  function reloaded(lab, version = update()) {
    const items = new Map();
    const storage = () => ({
      getItem: (key) => items.get(key),
      setItem: (...pair) => items.set(...pair),
      removeItem() {},
    });
    keep(lab, { tab: 'Dummy' }, storage);
    const before = kept(storage);
    const next = new Lab(version, before.bookmark);
    restore(next, before);
    expect(before.view).toEqual({ tab: 'Dummy' });
    return next;
  }

  test('keeps the dummy, the settings and the cast', () => {
    const lab = openLab();
    lab.opponent.set({ guard: 'all', stance: 'crouch', reversal: 'LP' });
    Object.assign(lab.settings, { reload: 'live', fullMeter: false });
    lab.reset({ p2: 'Boxer' }, 'p2');
    const next = reloaded(lab);
    expect([next.opponent.settings, next.settings, next.cast]).toEqual([lab.opponent.settings, lab.settings, lab.cast]);
    expect(fighters(next).map(({ x, meter }) => [x, meter])).toEqual(fighters(lab).map(({ x }) => [x, 0]));
  });

  test('leaves out a script that the game no longer reads, and says so', () => {
    const lab = openLab();
    lab.opponent.settings = { ...lab.opponent.settings, guard: 'all', reversal: '623Q' };
    const { opponent, notice } = reloaded(lab);
    expect([opponent.settings.guard, opponent.settings.reversal, notice.failed]).toEqual(['all', '', true]);
  });
});
