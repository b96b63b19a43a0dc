import { defineModule, variable } from 'statedef';
import { expect, test } from 'vitest';
import { gaugesOf, variablesOf } from '../../src/lab/model/inspect.js';
import { writeTest } from '../../src/lab/model/write-test.js';
import { worldOf } from '../../src/sim/match.js';
import { boxer, fighters, openLab, press } from './rig.js';

/** Its jab takes 200 of a variable that starts empty, and whose gauge holds 600. */
function openWith(scope, initial = 0) {
  const drive = variable('drive', initial, { scope });
  const plain = boxer({ state: { cost: [{ variable: drive, amount: 200 }] }, damage: 0 });
  const gauges = [{ variable: drive, label: 'Drive', max: 600 }];
  const modules = [...plain.options.modules, defineModule({ name: 'drive', states: [], variables: [drive], gauges })];
  const lab = openLab(boxer({}, { modules }));
  return { lab, drive: () => fighters(lab)[0].get(drive), entity: () => worldOf(lab.session.take.match).fighters[0] };
}

test('what moves cost starts full, is refilled at rest, and is in a copied test', () => {
  const { lab, drive } = openWith(undefined);
  lab.settings.refill = 'rest';
  press(lab, 'LP 5*20');
  expect(drive()).toBe(400);
  const { recording, take } = lab.session;
  expect(writeTest(recording, take, lab.content, 'test')).toContain('variables: [{ drive: 600 }, {}]');
  press(lab, '5*120');
  expect(drive()).toBe(600);
});

test("the inspector reads a team's variable and its gauge", () => {
  const { lab, entity } = openWith('team', 600);
  press(lab, 'LP 5*20');
  expect(variablesOf(entity())).toContainEqual(['drive (team)', '400']);
  expect(gaugesOf(entity())).toEqual([['Drive', '400 / 600']]);
});
