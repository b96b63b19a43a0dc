import { Base, defineModule, defineState, onAnimationEnd, timeline, variable } from 'statedef';
import { dojo, rook, vesper } from 'statedef/roster';
import { expect, test } from 'vitest';
import { frameData } from '../../src/analysis/frame-data.js';
import { programOf } from '../../src/define/compile/program.js';
import { frameMeterOf } from '../../src/lab/model/frame-meter.js';
import { layoutOf, NODE_HEIGHT } from '../../src/lab/model/graph-layout.js';
import { inputHistoryOf } from '../../src/lab/model/input-history.js';
import { componentsOf, motionsOf, variablesOf } from '../../src/lab/model/inspect.js';
import { worldOf } from '../../src/sim/match.js';
import { boxer as shooter } from '../replay/boxer.js';
import { boxer, openLab, press } from './rig.js';

const meterOf = (lab) => frameMeterOf(lab.session.take, [0, 1]);

test.each([
  ['none', 'stun', 4],
  ['all', 'guard', -2],
])('with guard %s, the meter shows the jab as defined', (guard, phase, advantage) => {
  const lab = openLab();
  lab.opponent.set({ guard });
  press(lab, '5*20 LP 5*90');
  const [own, other] = meterOf(lab).sides;
  expect(own).toMatchObject({ startup: 4, active: 2, recovery: 7, advantage });
  expect(own.runs.slice(0, 3).map((run) => `${run.phase} ${run.columns}`)).toEqual([
    'startup 3',
    'active 2',
    'recovery 7',
  ]);
  expect(other).toMatchObject({
    advantage: -advantage,
    runs: expect.arrayContaining([expect.objectContaining({ phase })]),
  });
});

test('a miss has no advantage, and an idle match no meter', () => {
  const lab = openLab(boxer(), { stage: dojo });
  press(lab, '5*20');
  expect(meterOf(lab).ticks).toEqual([]);
  press(lab, 'LP 5*30');
  expect(meterOf(lab).sides[0]).toMatchObject({ startup: 4, advantage: undefined });
});

test.each([rook, vesper])(
  'each move of $name can be performed, and the meter agrees with its frame data',
  (fighter) => {
    const lab = openLab(fighter, { second: fighter, stage: dojo });
    for (const move of frameData(fighter).filter(({ script }) => script !== null)) {
      lab.performMove(move);
      lab.transport.seek(Number.POSITIVE_INFINITY);
      const events = lab.session.take.eventsIn(0, lab.session.take.tick);
      expect(
        events.map(({ to }) => to),
        move.name,
      ).toContain(move.state);
      if (move.onHit === null) continue;
      const { startup, advantage } = meterOf(lab).sides[0];
      expect.soft({ startup, advantage }, move.input).toEqual({ startup: move.startup, advantage: move.onHit });
    }
  },
);

test('the input history tells a command that came out from one that did not', () => {
  const lab = openLab(boxer(), { stage: dojo });
  press(lab, '6*3 LP 5*2 LP 5*9');
  expect(inputHistoryOf(lab.session.take, 0, 0, 9)).toEqual([
    { ticks: 9, arrow: '·', buttons: [], commands: [] },
    { ticks: 1, arrow: '·', buttons: ['LP'], commands: [{ text: 'LP', fired: false, why: 'no control in 1100 Jab' }] },
    { ticks: 2, arrow: '·', buttons: [], commands: [] },
    { ticks: 1, arrow: '·', buttons: ['LP'], commands: [{ text: 'LP', fired: true }] },
    { ticks: 3, arrow: '→', buttons: [], commands: [] },
  ]);
});

test('a jump is not shown as a double jump that failed', () => {
  const commands = [{ input: '8', to: Base.jump, stance: 'air' }];
  const lab = openLab(boxer({}, { commands }));
  press(lab, '8 5*9 8 5');
  const rows = inputHistoryOf(lab.session.take, 0, 0, 9).filter(({ arrow }) => arrow === '↑');
  expect(rows.map((row) => row.commands)).toEqual([[{ text: '8', fired: true }], []]);
});

test('a fireball has its startup, also from a state that is not of type attack', () => {
  const lab = openLab(shooter, { stage: dojo });
  press(lab, '2 1 4LP 5*20');
  expect(meterOf(lab).sides[0]).toMatchObject({ startup: 3, recovery: 7 });
});

test('the inspector reads timelines, components and variables', () => {
  const moveX = {
    speed: timeline([
      [0, 8],
      [4, 0],
    ]),
    direction: 'backward',
  };
  const components = { control: false, animation: 'jab', moveX, contact: { stageWall: Base.idle } };
  const slide = defineState({ id: 1500, components, addons: [onAnimationEnd(Base.idle)] });
  const module = {
    name: 'slide',
    states: [slide],
    commands: [{ input: 'LK', to: slide }],
    variables: [variable('heat', 1.5)],
  };
  const lab = openLab(boxer({}, { modules: [defineModule(module)] }));
  press(lab, 'LK');
  const [entity] = worldOf(lab.session.take.match).fighters;
  expect(motionsOf(entity)).toEqual([{ label: 'X left', speeds: [8, 6, 4, 2], time: 1 }]);
  expect(Object.fromEntries(componentsOf(entity.state))).toMatchObject({
    moveX: 'speed: timeline of 4, direction: backward',
    'contact.stageWall': '0 Idle',
  });
  expect(variablesOf(entity)).toContainEqual(['heat', '1.5']);
});

test.each([0.5, 2])('the graph gives every state a place of its own, in an area of aspect %d', (aspect) => {
  const program = programOf(rook);
  const idsIn = (states) => new Set([...states].map(({ id }) => id));
  const { nodes, headings, width, height } = layoutOf(program, new Set(), aspect);
  const places = [...nodes.values(), ...headings.values()];
  const overlap = (a, b) => a !== b && a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < NODE_HEIGHT;
  expect(idsIn(nodes.keys())).toEqual(idsIn(program.states));
  expect(places.filter((a) => places.some((b) => overlap(a, b)))).toEqual([]);
  expect(width > height).toBe(aspect > 1);
  const folded = layoutOf(program, new Set(['base']), aspect);
  expect(idsIn(folded.nodes.keys())).toEqual(idsIn(program.states.filter(({ module }) => module !== 'base')));
});
