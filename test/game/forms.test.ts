import {
  createCpu,
  defineGame,
  deriveCharacter,
  formatReplay,
  parseReplay,
  playReplay,
  recordReplay,
  sceneOf,
} from 'statedef';
import { dojo, rook, vesper } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { belladonna, overlord } from '../../game/bosses.js';
import bundled from '../../game.js';
import { mediaFiles } from '../../src/define/media-files.js';
import { Draft } from '../../src/game/play/draft.js';
import { moveSheetsOf } from '../../src/game/play/move-list.js';
import { choiceOf, planOfChoices } from '../../src/game/play/online.js';
import { outcomeOf } from '../../src/game/play/outcome.js';
import { matchOf, planOf, soloPlan } from '../../src/game/play/plan.js';
import { systemsOf } from '../../src/game/play/systems.js';
import { HudMemory } from '../../src/pixi/hud/hud-memory.js';
import { styles } from '../showcase/grooves.js';
import { duel, run, stepsUntil } from '../support/fixtures.js';

const kai = deriveCharacter(rook, {
  name: 'Kai',
  forms: { light: { health: 800, pickable: true }, secret: { health: 2000 }, witch: { from: vesper, pickable: true } },
});
const systems = systemsOf(defineGame({ title: 'Forms', characters: [kai, vesper], stages: [dojo], styles }));
const [game] = systems;

describe('the select screen', () => {
  test('asks for a form that may be picked, then for a style, and steps back through both', () => {
    const draft = new Draft(soloPlan(game, 'arcade'));
    const [slot] = draft.slots;
    draft.confirm(slot);
    const forms = [1, 1, 1, -1].map((step) => {
      draft.changeVariant(slot, step);
      return slot.pick.form;
    });
    expect(forms).toEqual(['light', 'witch', undefined, 'witch']);
    draft.confirm(slot);
    draft.changeVariant(slot, 1);
    draft.confirm(slot);
    expect([draft.isDone, draft.result.teams[0][0]]).toMatchObject([true, { form: 'witch', style: 'Rush' }]);
    const steps = [1, 2, 3, 4].map(() => [draft.undo(undefined), slot.variant]);
    expect(steps).toEqual([
      [true, 'style'],
      [true, 'form'],
      [true, undefined],
      [false, undefined],
    ]);
    draft.changeCharacter(slot, 1);
    draft.confirm(slot);
    expect([slot.variant, slot.pick.form, slot.pick.style]).toEqual(['style', undefined, 'Rush']);
  });

  test('asks nothing more where there is no choice', () => {
    const draft = new Draft(soloPlan(systemsOf(bundled)[0], 'arcade'));
    draft.confirm(draft.slots[0]);
    expect(draft.isDone).toBe(true);
  });
});

describe('a form and a style', () => {
  const teams = [
    [{ character: kai, outfit: 'ember', form: 'witch', style: 'Rush' }],
    [{ character: kai, outfit: 'frost', style: 'Charge' }],
  ];
  const plan = planOf(game, { teams });

  test('reach the other player online, who refuses one that may not be picked', () => {
    const [host, guest] = teams.map((team) => choiceOf({ ...plan, teams: [team] }));
    expect(planOfChoices(systems, host, guest).teams).toEqual(teams);
    expect(() => planOfChoices(systems, host, { ...guest, form: 'secret' })).toThrow('this game has no form "secret"');
    expect(() => planOfChoices(systems, host, { ...guest, style: 'toString' })).toThrow('has no style "toString"');
  });

  test('are in the replay', () => {
    const match = matchOf(plan, 1);
    const cpus = [0, 1].map((player) => createCpu(match, { player, characters: [kai] }));
    const recorder = recordReplay(match);
    while (match.frame < 600) {
      const inputs = cpus.map((cpu) => cpu.input());
      match.step(inputs);
      recorder.record(inputs);
    }
    const text = formatReplay(recorder.replay());
    expect(text).toContain(
      'team "Kai" outfit "ember" form "witch" style "Rush"\nteam "Kai" outfit "frost" style "Charge"',
    );
    const player = playReplay(parseReplay(text), [game]);
    while (player.step());
    expect(player.match.checksum()).toBe(match.checksum());
    expect(outcomeOf(plan, parseReplay(text)).teams).toBe(teams);
    expect(() => playReplay(parseReplay(text.replace('form "witch" style', 'form "gone" style')), [game])).toThrow(
      /Kai has no form "gone"/,
    );
  });

  test('that is set just before a recording is refused, as the replay would lose it', () => {
    const { match, p1 } = duel(kai);
    p1.setForm('light');
    expect(() => recordReplay(match)).toThrow('p1 has changed form before the recording');
  });

  test('each have their page of the move list, unless their moves are the same', () => {
    const sheets = moveSheetsOf(plan);
    expect(sheets.map(({ title }) => title)).toEqual([
      'Vesper (Rush)',
      'Kai (Rush)',
      'Kai (Charge)',
      'Vesper (Charge)',
    ]);
    const has = (name) => sheets.map(({ moves }) => moves.some((move) => move.name === name));
    expect([has('Venom Dart'), has('Charge')]).toEqual([
      [true, false, false, true],
      [false, false, true, true],
    ]);
  });

  test('have their files built and loaded with the character', () => {
    const [page] = vesper.options.art.pages;
    expect(mediaFiles(kai).map(({ url }) => url)).toContain(page);
    expect(duel(kai).match.art).toContain(vesper.options.art);
  });
});

test('the HUD shows no damage for a bar that a form has shortened', () => {
  const { match, p1 } = duel(kai);
  const memory = new HudMemory();
  memory.observe(sceneOf(match));
  p1.setForm('light');
  match.step();
  memory.observe(sceneOf(match));
  expect(memory.of(sceneOf(match).fighters[0]).trail).toBe(800);
});

describe.each(systemsOf(bundled).map((system) => [system.name, system]))('in %s', (_, system) => {
  test.each([
    [overlord, 'Molten Overlord'],
    [belladonna, "Rook's Shadow"],
  ])('a last enemy changes at half its health: %#', (boss, name) => {
    const { match, p1 } = duel(boss, rook, { game: system, withoutRules: true });
    p1.damage(p1.maxHealth / 2 - 1);
    run(match, 60);
    expect(p1.name).toBe(boss.name);
    p1.damage(1);
    expect(stepsUntil(match, () => p1.name === name)).toBe(25);
    expect(p1.health).toBe(p1.maxHealth / 2);
    expect(stepsUntil(match, () => p1.control.ability)).toBe(24);
    expect(system.equip(boss).warnings).toEqual([]);
  });
});
