import { describe, expect, test } from 'vitest';
import { Answers } from '../../src/lab/model/answers.js';
import { character, strike } from '../support/fixtures.js';
import { boxer, checksum, fighters, openLab, press, update } from './rig.js';

const second = character([strike(1000, {}, { name: 'Poke' })], { name: 'Bag', commands: [{ input: 'LP', to: 1000 }] });
const unsafe = (onBlock) => boxer({ onBlock, pushback: 0, after: 20 });

/** The jab is guarded on tick 4. */
function pausedOn(tick, onBlock = -6) {
  const lab = openLab(unsafe(onBlock), { second });
  lab.opponent.set({ guard: 'all' });
  lab.performScript('LP');
  lab.transport.seek(tick);
  return { lab, answers: new Answers(lab) };
}

function listOf(answers, player) {
  while (!answers.refresh(500));
  return answers.lists[player].answers.map(({ name, outcome, window }) => `${name} ${outcome} ${window}`);
}

function playOut(lab) {
  while (lab.transport.state === 'playing') lab.tick([0, 0]);
}

test('it lists what each side can do about the paused tick, and leaves the fight alone', () => {
  const { lab, answers } = pausedOn(4);
  const before = checksum(lab);
  expect([listOf(answers, 0), listOf(answers, 1)]).toEqual([[], ['Poke hits 3']]);
  expect(checksum(lab)).toBe(before);
  lab.transport.seek(0);
  expect(listOf(answers, 1)).toEqual(expect.arrayContaining(['Poke trades 1', 'Crouching guard guards 0']));
  lab.transport.play();
  answers.refresh(500);
  expect([answers.tick, answers.lists]).toEqual([undefined, []]);
});

test('the list follows a save', () => {
  const { lab, answers } = pausedOn(4);
  listOf(answers, 1);
  lab.receive(update(unsafe(-9), { second }));
  expect(listOf(answers, 1)).toEqual(['Poke hits 6']);
});

describe('a click', () => {
  function clicked() {
    const { lab, answers } = pausedOn(4);
    listOf(answers, 1);
    answers.play(1, answers.lists[1].answers[0]);
    playOut(lab);
    return { lab, answers };
  }

  test('plays the answer, and keeps the list, also through a save', () => {
    const { lab, answers } = clicked();
    expect([fighters(lab)[0].health, listOf(answers, 1), answers.tick]).toEqual([970, ['Poke hits 3'], 4]);
    lab.receive(update(unsafe(-3), { second }));
    expect([listOf(answers, 1), answers.tick]).toEqual([[], 4]);
  });

  test('can be repeated, and taken back', () => {
    const { lab, answers } = clicked();
    listOf(answers, 1);
    answers.play(1, answers.lists[1].answers[0]);
    playOut(lab);
    expect(fighters(lab)[0].health).toBe(970);
    answers.back();
    expect([lab.session.recording.script, lab.session.take.tick, listOf(answers, 1)]).toEqual([
      'LP',
      4,
      ['Poke hits 3'],
    ]);
    lab.transport.seek(Number.POSITIVE_INFINITY);
    expect(fighters(lab)[0].health).toBe(1000);
  });

  test('is forgotten when the author plays on', () => {
    const { lab, answers } = clicked();
    press(lab, '6*3');
    lab.transport.seek(lab.session.take.tick);
    listOf(answers, 1);
    expect([answers.played, answers.tick]).toEqual([undefined, lab.session.take.tick]);
  });
});
