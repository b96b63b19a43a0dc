import { defineStage } from 'statedef';
import { expect, test } from 'vitest';
import { contentOf } from '../../src/lab/content/content.js';
import { Lab } from '../../src/lab/model/lab.js';
import { pathsOf } from '../../src/lab/model/paths.js';
import { bag, boxer, checksum, fighters, openLab, press, ring, update } from './rig.js';

const throwing = {
  state: {
    onTick(self) {
      if (self.stateTime === 1) throw new Error('oops');
    },
  },
};

test('an edit is replayed to the same tick, and the rest of the recording stays', () => {
  const lab = openLab();
  press(lab, 'LP 5*59');
  lab.transport.seek(20);
  lab.receive(update(boxer({ damage: 75 })));
  expect([lab.session.take.tick, lab.session.take.inputs.length, fighters(lab)[1].health]).toEqual([20, 60, 925]);
});

test('a live swap keeps what has happened, and changes what follows', () => {
  const lab = openLab();
  lab.settings.reload = 'live';
  press(lab, 'LP 5*59');
  lab.receive(update(boxer({ damage: 75, pushback: 0 })));
  expect(fighters(lab)[1].health).toBe(970);
  press(lab, '6*20 LP 5*30');
  expect(fighters(lab)[1].health).toBe(895);
  lab.transport.seek(0);
  expect(lab.session.take.tick).toBe(60);
});

test('a changed stage is replayed even in live mode', () => {
  const first = boxer();
  const lab = openLab(first);
  lab.settings.reload = 'live';
  press(lab, '4*200');
  lab.receive(update(first, { stage: defineStage({ name: 'Ring', width: 100 }) }));
  expect([lab.session.take.tick, fighters(lab)[0].x]).toEqual([200, -50 + 15]);
});

test('an edit whose hook throws is refused, and its fix is taken', () => {
  const lab = openLab();
  press(lab, 'LP 5*29');
  const before = checksum(lab);
  lab.receive(update(boxer(throwing)));
  expect(lab.errors).toEqual([expect.stringContaining('state 1100 (Jab), tick 2: oops')]);
  expect(checksum(lab)).toBe(before);
  lab.receive(update(boxer({ damage: 50 })));
  expect([lab.errors, fighters(lab)[1].health]).toEqual([[], 950]);
});

test('a hook that throws in play pauses before its tick, and the fix plays that tick', () => {
  const lab = openLab(boxer(throwing));
  press(lab, 'LP 5*10');
  expect([lab.session.take.tick, lab.transport.state]).toEqual([1, 'paused']);
  expect(lab.session.take.fault).toContain('oops');
  lab.receive(update());
  expect([lab.session.take.tick, lab.session.take.fault]).toEqual([2, undefined]);
});

test('a guarding dummy still guards a move whose startup has changed', () => {
  const lab = openLab();
  lab.opponent.set({ guard: 'all' });
  press(lab, 'LP 5*59');
  lab.receive(update(boxer({ before: 9 })));
  const contacts = lab.session.take.eventsIn(0, 60).filter(({ type }) => type === 'hit' || type === 'block');
  expect(contacts).toMatchObject([{ type: 'block', frame: 10 }]);
});

test('the ghost jumps as the previous version did', () => {
  const apex = (take) =>
    Math.max(
      ...pathsOf(take, 60, 60)
        .get(0)
        .map(({ z }) => z),
    );
  const lab = openLab(boxer({}, { mobility: { jump: 4 } }));
  press(lab, '8 5*9');
  lab.receive(update(boxer({}, { mobility: { jump: 6 } })));
  const before = checksum(lab);
  // With gravity 0.5, a jump of speed v rises by v - 0.5, v - 1, … 0.5.
  expect([apex(lab.session.ghost), apex(lab.session.take)]).toEqual([14, 33]);
  expect(checksum(lab)).toBe(before);
});

test('a renamed character keeps the recording, and more health is used', () => {
  const lab = openLab();
  press(lab, 'LP 5*29');
  lab.receive(update(boxer({}, { name: 'Champ', health: 1500 }), { renamed: new Map([['fighter Boxer', 'Champ']]) }));
  expect(fighters(lab)).toMatchObject([{ name: 'Champ', health: 1500 }, { health: 970 }]);
});

test('a deleted character is reported and keeps running', () => {
  const lab = openLab();
  press(lab, 'LP 5*29');
  lab.receive(update(bag));
  expect(lab.errors).toEqual([expect.stringContaining('"Boxer"')]);
  expect(fighters(lab)[1].health).toBe(970);
});

test('a kept recording waits until its character loads', () => {
  const earlier = openLab();
  press(earlier, 'LP 5*29');
  const bookmark = JSON.parse(JSON.stringify(earlier.bookmark));
  const lab = new Lab(update(bag, { errors: ['broken'] }), bookmark);
  expect(lab.bookmark).toBe(bookmark);
  lab.receive(update());
  expect(checksum(lab)).toBe(checksum(earlier));
});

test('a new character takes the first seat if nothing has been played', () => {
  const lab = new Lab({ ...update(), content: contentOf([{ item: bag }, { item: ring }]) });
  lab.receive(update());
  expect(lab.cast.p1).toBe('Boxer');
});
