import { DefinitionError, defineGroup, defineProjectile, defineState } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, inState } from '../support/fixtures.js';

function nested(depth) {
  let member = defineState({ id: 1000 });
  for (let level = 0; level < depth; level++) member = defineGroup({ name: `level${level}`, states: [member] });
  return member;
}

describe('groups nest at most 16 deep', () => {
  test('16 levels run', () => {
    expect(inState([nested(16)], 1000).p1.stateId).toBe(1000);
  });

  test.each([17, 200])('%i levels are refused, with the limit', (depth) => {
    const define = () => character([nested(depth)]);
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(/\b16\b/);
  });

  test('so they are in a projectile', () => {
    expect(() => defineProjectile({ name: 'Shot', states: [nested(17)] })).toThrow(/\b16\b/);
  });
});
