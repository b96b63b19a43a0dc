import * as mechanics from 'statedef/mechanics';
import { expect, test } from 'vitest';
import { MECHANIC_CUES } from '../../src/define/media.js';
import { EventLog } from '../../src/pixi/effects/event-log.js';
import { MECHANIC_SPARKS } from '../../src/pixi/effects/mechanic-art.js';
import { bitmapsOf, sparkBitmaps } from '../../src/pixi/effects/spark-art.js';
import { synthesize } from '../../src/pixi/sound/synth.js';
import { CLEAR } from '../../src/pixi/sprites/bitmap.js';
import { bout, golem } from '../mechanics/bout.js';

test('each cue has a picture that no other spark has', () => {
  expect(Object.keys(MECHANIC_SPARKS)).toEqual(MECHANIC_CUES);
  const all = [...Object.values(MECHANIC_SPARKS).map(bitmapsOf), ...sparkBitmaps().values()];
  const drawn = all.map((frames) => frames[2].pixels.filter((color) => color !== CLEAR));
  expect(Math.min(...drawn.map(({ length }) => length))).toBeGreaterThan(20);
  expect(new Set(drawn.map(String)).size).toBe(all.length);
});

test('each cue has a sound that no other has', () => {
  const names = [...MECHANIC_CUES, 'parry', 'whoosh', 'super', 'block', 'unknown'];
  const energies = names.map((name) => synthesize(name).reduce((sum, sample) => sum + sample * sample, 0));
  expect(Math.min(...energies)).toBeGreaterThan(0);
  expect(new Set(energies).size).toBe(names.length);
});

const LAUNCHER = { launch: { z: 9 } };
const mashing = (input) => `5*4${` ${input} 5`.repeat(50)}`;

/** What sets each off: the hero's `script` alone, or its scripts during the enemy's `blows`. */
const USES = {
  airDash: { script: '8*4 5*12 6 5 6 5*3' },
  airTech: { attack: LAUNCHER, blows: [mashing('LP')] },
  burst: { blows: ['5*4 HP+HK 5*30'], cues: ['burst', 'burstStart'] },
  dizzy: { options: { size: 30 }, blows: ['5*200'] },
  doubleJump: { script: '8*6 5*8 8*3' },
  guardGauge: { options: { size: 30 }, blows: ['1*6'], cues: ['guardCrush'] },
  hitstunDecay: { options: { after: 1 }, blows: ['5*4', '5*4'] },
  justDefend: { blows: ['5 5 4*4'] },
  parry: { blows: ['5 5 6 5*3'] },
  percentDamage: { options: { limit: 2 }, blows: ['5*6'] },
  proration: { blows: ['5*4', '5*4'] },
  proximityGuard: { blows: ['4*4'] },
  pushblock: { blows: ['1*4 LP+MP 5*12'] },
  quickRise: { attack: LAUNCHER, blows: [mashing('2')] },
  recoverableHealth: { blows: ['5*200'] },
  romanCancel: { script: 'LP 5*5 MP+MK 5*12' },
  run: { script: '6 5 6*6' },
  superJump: { script: '2 8*10' },
};

test.each(Object.entries(mechanics))('%s is seen and heard, on a character without art', (name, mechanic) => {
  const { options, attack = {}, script, blows, cues = [name] } = USES[name];
  const { p1, play, blow } = bout(golem, [mechanic(options)], [attack]);
  p1.addMeter(1000);
  const events = script ? play(script) : blows.flatMap((each) => blow(0, each));
  const log = new EventLog();
  log.add(events);
  const shown = log.at(events.at(-1).frame).map(({ event }) => `${event.type} ${event.name}`);
  expect(shown).toEqual(expect.arrayContaining(cues.flatMap((cue) => [`spark ${cue}`, `sound ${cue}`])));
});
