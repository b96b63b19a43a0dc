import {
  Base,
  createCpu,
  defineGame,
  defineState,
  deriveCharacter,
  formatReplay,
  parseReplay,
  playReplay,
  recordReplay,
  sceneOf,
} from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { duel, dummy, entered, field, ofType, perform, run, stepsUntil, words } from '../support/fixtures.js';
import { styles } from './grooves.js';
import { mimic } from './mimic.js';
import { withCrane } from './timed-stance.js';
import { turningInto } from './transformation.js';

// Damage and startup are those of the two characters' frame-data.md.
const ROOK = {
  name: 'Rook',
  character: rook,
  health: 1000,
  jab: 30,
  shot: '2 3 6MP',
  shotDamage: 70,
  shotTotal: 44,
  projectile: 'Ember',
};
const VESPER = {
  name: 'Vesper',
  character: vesper,
  health: 950,
  jab: 25,
  shot: '4*50 6MP',
  shotDamage: 55,
  shotTotal: 36,
  projectile: 'Dart',
};
const PAIRS = [
  [ROOK.name, ROOK, VESPER],
  [VESPER.name, VESPER, ROOK],
];
const CLOSE = { positions: [-20, 20] };
const FAR = { positions: [-150, 150] };
const shown = (match, id = 0) => sceneOf(match).actors.find((actor) => actor.id === id);

describe.each(PAIRS)('%s', (_, own, other) => {
  describe('transforms', () => {
    const changer = turningInto(own.character, other.character);
    function unleashed() {
      const game = duel(changer, rook, CLOSE);
      game.p1.addMeter(1000);
      perform(game.match, '2 5 2LP');
      return game;
    }

    test('on tick 10 of the move, for a full meter, and back after 300 ticks', () => {
      const { match, p1 } = unleashed();
      expect([p1.stateName, p1.meter]).toEqual(['Unleash', 0]);
      expect(stepsUntil(match, () => p1.form === 'beast')).toBe(10);
      expect([p1.name, p1.health, shown(match).art]).toEqual([other.name, other.health, other.character.options.art]);
      // The tick of the change is the first of the 300.
      expect(sceneOf(match).fighters[0].gauges).toMatchObject([{ label: 'Beast', value: 299 }]);
      expect(stepsUntil(match, () => p1.form === undefined)).toBe(299);
      expect([p1.name, p1.health, shown(match).art]).toEqual([own.name, own.health, own.character.options.art]);
    });

    test("and has the other's jab meanwhile", () => {
      const { match, p2 } = unleashed();
      perform(match, '5*25 LP 5*10');
      expect(p2.health).toBe(1000 - other.jab);
    });

    test('as a CPU too, which then fights with the moves of the form', () => {
      const { match, p1, p2 } = duel(changer, dummy, FAR);
      const cpu = createCpu(match, { player: 0, characters: [changer, dummy], level: 'hard' });
      const struckAs = new Set();
      while (match.frame < 6000 && !struckAs.has(other.name)) {
        p1.addMeter(1000);
        p2.heal(1000);
        match.step([cpu.input(), 0]);
        if (ofType(match.events, 'hit').length > 0) struckAs.add(p1.name);
      }
      expect(struckAs).toContain(other.name);
    });

    test('in a replay, which says on which tick the change no longer comes', () => {
      const { match, p1 } = duel(changer, dummy, FAR);
      p1.addMeter(1000);
      const recorder = recordReplay(match);
      for (const word of words('2 5 2LP 5*30')) {
        match.step([word, 0]);
        recorder.record([word, 0]);
      }
      const replay = parseReplay(formatReplay(recorder.replay()));
      const renamed = deriveCharacter(changer, {
        states: [defineState({ id: 4000, meterCost: 1000, components: { control: false } })],
      });
      const [same, changed] = [changer, renamed].map((version) => {
        const player = playReplay(replay, [version, dummy, field]);
        while (player.step());
        return player.divergence;
      });
      expect([same, changed.tick]).toEqual([undefined, 13]);
      expect(JSON.stringify(changed)).toMatch(/form.*beast/);
    });
  });

  describe('plays in a groove', () => {
    const game = defineGame({ title: 'Grooves', styles });
    const inStyle = (style, options = FAR) =>
      duel({ character: own.character, style }, other.character, { game, ...options });

    test('in which it dashes, runs or only walks', () => {
      const names = ['Classic', 'Rush', 'Charge'].map((style) => {
        const { match, p1 } = inStyle(style);
        perform(match, '6 5 6*4');
        return p1.stateName;
      });
      expect(names).toEqual(['Dash forward', 'Run', 'Walk forward']);
    });

    test('in which it charges 10 meter a tick up to 500, and earns none by hitting', () => {
      const { match, p1, p2 } = inStyle('Charge', CLOSE);
      perform(match, 'LP 5*30');
      expect([p2.health, p1.meter]).toEqual([other.health - own.jab, 0]);
      perform(match, 'HP+HK*20');
      expect(p1.meter).toBe(200);
      perform(match, 'HP+HK*60');
      expect([p1.meter, p1.stateId]).toEqual([500, Base.idle]);
    });

    test('in which it gets up 8 ticks sooner', () => {
      const ticks = ['Classic', 'Rush'].map((style) => {
        const { match, p1 } = inStyle(style);
        p1.changeState(Base.getUp);
        match.step();
        return stepsUntil(match, () => p1.stateId === Base.idle);
      });
      expect(ticks).toEqual([20, 12]);
    });
  });

  describe("copies the other's special", () => {
    const copier = deriveCharacter(own.character, { modules: [mimic], removeCommands: own === VESPER ? ['214K'] : [] });

    test('only once it has seen one', () => {
      const { match } = duel(copier, other.character, FAR);
      expect(entered(perform(match, '2 1 4LK'))).not.toContain(4100);
    });

    test('with its art, its length, its projectile and its damage', () => {
      const { match, p1, p2 } = duel(copier, other.character, FAR);
      perform(match, '5', other.shot);
      run(match, 200);
      perform(match, '2 1 4LK');
      expect([p1.stateId, shown(match).art]).toEqual([2000, other.character.options.art]);
      run(match, 15);
      const shot = sceneOf(match).actors.find(({ kind }) => kind === 'projectile');
      expect(shot).toMatchObject({ name: other.projectile, team: 1, art: other.character.options.art });
      expect(15 + stepsUntil(match, () => p1.stateId === Base.idle)).toBe(other.shotTotal);
      expect(shown(match).art).toBe(own.character.options.art);
      run(match, 100);
      expect(p2.health).toBe(other.health - other.shotDamage);
    });
  });

  describe('takes a timed stance', () => {
    function poised(options) {
      const game = duel(withCrane(own.character), other.character, options);
      perform(game.match, '2 5 2LK');
      return game;
    }

    test('with its own pose and pushbox, for 180 ticks that a peck does not renew', () => {
      const { match, p1 } = poised(FAR);
      expect([p1.form, shown(match).hurt, shown(match).push]).toEqual(['crane', [[-15, 0, 15, 90]], [-10, 0, 10, 90]]);
      expect(entered(perform(match, '5*9 LP 5*20'))).toEqual([4210, 4200]);
      expect(30 + stepsUntil(match, () => p1.form === undefined)).toBe(180);
      expect([p1.stateId, shown(match).pose.animation]).toEqual([Base.idle, own.character.options.animations.idle]);
    });

    test('in which LP pecks from afar, and which a hit ends', () => {
      const { match, p1, p2 } = poised({ positions: [-50, 50] });
      perform(match, '5*5 LP 5*40');
      expect([p2.health, p1.stateName]).toEqual([other.health - 45, 'Poised']);
      perform(match, '5', other.shot);
      stepsUntil(match, () => p1.health < own.health);
      expect([p1.form, p1.stateId]).toEqual([undefined, Base.hitStanding]);
    });
  });
});
