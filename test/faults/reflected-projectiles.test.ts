import { attack, defineAttachment, defineProjectile, defineState, reversal, spawn, variable } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, ofType, run, stepsUntil, swing } from '../support/fixtures.js';
import { busy, fight } from './arena.js';

const power = variable('power', 2);
const small = { idle: swing(0, 1, 0, [[-5, -5, 5, 5]]) };
const mirror = { id: 1400, components: busy, addons: [reversal({ reflect: true })] };

const shot = (damage, state = {}) =>
  defineProjectile({
    name: 'Shot',
    animations: small,
    states: [
      defineState({
        id: 0,
        type: 'attack',
        components: { moveX: { speed: 5 } },
        addons: [attack({ damage })],
        ...state,
      }),
    ],
  });

function reflected(projectile, reflectorOptions = {}) {
  const cast = { id: 1200, addons: [spawn(1, projectile, { x: 30, z: 40 })] };
  const caster = character([cast, mirror], { name: 'Caster', variables: [power] });
  const game = fight([[caster], [character([mirror], { name: 'Reflector', ...reflectorOptions })]], [-100, 100]);
  game.p1.changeState(1200);
  game.p2.changeState(1400);
  stepsUntil(game.match, () => ofType(game.match.events, 'reflect').length > 0);
  return game;
}

describe('a reflected projectile still works', () => {
  const byOwner = (self) => 30 * self.owner.get(power);

  test('a variable that the reflector lacks is read from the caster', () => {
    const { match, p1 } = reflected(shot(byOwner));
    run(match, 80);
    expect(p1.health).toBe(940);
  });

  test('one that the reflector has is its own', () => {
    const { match, p1, p2 } = reflected(shot(byOwner), { variables: [power] });
    p2.edit((self) => self.set(power, 3));
    run(match, 80);
    expect(p1.health).toBe(910);
  });

  test('the caster stays while the owner changes, also on the second reflection', () => {
    const seen = [];
    const note = (self) => {
      const names = `${self.caster.name} ${self.owner.name}`;
      if (seen.at(-1) !== names) seen.push(names);
    };
    const { match, p1 } = reflected(shot(30, { onTick: note }));
    p1.changeState(1400);
    run(match, 60);
    expect(seen).toEqual(['Caster Caster', 'Caster Reflector', 'Caster Caster']);
  });

  test("a variable is read in the projectile's other hooks too", () => {
    const { match, p1 } = reflected(shot(0, { on: { hitLanded: (self) => self.struck.damage(byOwner(self)) } }));
    run(match, 80);
    expect(p1.health).toBe(940);
  });

  test('what is attached to it changes sides with it', () => {
    const halo = defineAttachment({ name: 'Halo', animations: small, states: [defineState({ id: 0 })] });
    const { match } = reflected(shot(30, { uses: [halo], onEnter: (self) => self.attach(halo) }));
    expect(match.actors.slice(2).map(({ name, team }) => [name, team])).toEqual([
      ['Shot', 2],
      ['Halo', 2],
    ]);
  });
});
