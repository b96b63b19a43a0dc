import { createMatch } from 'statedef';
import { dojo, rook } from 'statedef/roster';
import { expect, test } from 'vitest';
import { programOf } from '../../src/define/compile/program.js';
import { worldOf } from '../../src/sim/match.js';
import { ActorRecord, FighterRecord } from '../../src/sim/memory/layout.js';
import { checkRoom, NARROW_IN_ACTOR, NARROW_IN_FIGHTER } from '../../src/sim/memory/narrow.js';

test('a field that shares a word holds its whole range, and leaves the others alone', () => {
  const [entity] = worldOf(createMatch({ stage: dojo, teams: [[rook], [rook]] })).fighters;
  for (const [record, { scalars }, { halves, bytes }] of [
    [entity, ActorRecord, NARROW_IN_ACTOR],
    [entity.fighter, FighterRecord, NARROW_IN_FIGHTER],
  ]) {
    const ends = [
      ...halves.map((name) => [name, 65_535]),
      ...bytes.flatMap((name) => [
        [name, -128],
        [name, 127],
      ]),
    ];
    for (const [name, value] of ends) {
      record.words.fill(0);
      record[name] = value;
      expect(record[name]).toBe(value);
      expect(Object.keys(scalars).filter((other) => record[other])).toEqual([name]);
    }
  }
});

test('content that those fields could not point into is refused', () => {
  const program = programOf(rook);
  const [clip] = program.animations;
  const many = (one) => Array(65_535).fill(one);
  expect(() => checkRoom([{ ...program, states: many(program.states[0]) }])).toThrow('65535 states in all');
  expect(() => checkRoom([{ ...program, animations: many(clip) }])).toThrow('65535 animations in all');
  expect(() => checkRoom([{ ...program, animations: [{ ...clip, frames: many(clip.frames[0]) }] }])).toThrow(
    `frames in Rook's animation "${clip.name}"`,
  );
});
