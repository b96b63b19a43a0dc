import { describe, expect, test } from 'vitest';
import { Draft } from '../../src/game/play/draft.js';
import { outcomeOf } from '../../src/game/play/outcome.js';
import { matchOf, planOf, soloPlan } from '../../src/game/play/plan.js';
import { onlineSeats, seatsOf, verdictOf, withSeats } from '../../src/game/play/seats.js';
import { defineGame, defineStage, deriveCharacter, Input, recordReplay, sceneOf } from '../../src/index.js';
import { announcementOf } from '../../src/pixi/hud/announcement.js';
import { rook } from '../../src/roster.js';

const frail = deriveCharacter(rook, { name: 'Frail', health: 1 });
const game = defineGame({ title: 'Seats', characters: [frail], stages: [defineStage({ name: 'Yard' })] });

/** The left fighter walks up and jabs, until the round is in this phase. */
function playUntil(plan, phase) {
  const match = matchOf(plan, 1);
  const recorder = recordReplay(match);
  while (match.round.phase !== phase) {
    const inputs = [Input.Right | (match.frame % 20 === 0 ? Input.LP : 0), 0];
    match.step(inputs);
    recorder.record(inputs);
  }
  return { match, replay: recorder.replay() };
}

describe('the winner', () => {
  const mirror = [['Rook'], ['Rook']];
  const pairs = [0, 1].map(() => ['Rook', 'Vesper']);
  const sitting = (...controllers) => seatsOf({ controllers });

  test.each([
    ['Vesper wins', [['Rook'], ['Vesper']], sitting([0], [1]), 2],
    ['Player 1 wins', mirror, sitting([1], [0]), 2],
    ['CPU wins', mirror, sitting([0], ['hard']), 2],
    ['Right side wins', mirror, sitting(['easy'], ['hard']), 2],
    ['Left side wins', mirror, [], 1],
    ['Player 2 and CPU win', pairs, sitting([1, 'easy'], ['easy', 'hard']), 1],
    ['CPU wins', pairs, sitting([1, 'easy'], ['easy', 'hard']), 2],
    ['You win', mirror, onlineSeats(1), 2],
    ['Rival wins', mirror, onlineSeats(0), 2],
    ['Guest wins', mirror, onlineSeats(undefined), 2],
  ])('is named as in "%s"', (verdict, fighters, seats, winner) => {
    expect(verdictOf(fighters, seats, winner)).toBe(verdict);
  });

  test('has the same name in the HUD, which also knows each seat', () => {
    const plan = planOf(game, { controllers: [[1], [0]] });
    const scene = withSeats(sceneOf(playUntil(plan, 'result').match), seatsOf(plan));
    expect(announcementOf(scene).text).toBe('Player 2 wins');
    expect(scene.fighters.map(({ seat }) => seat.tag)).toEqual(['P2', 'P1']);
  });

  test.each(['ko', 'result'])(
    'stands when the loser leaves in the phase %s of the last round, but of no other',
    (phase) => {
      const [last, first] = [1, 3].map((bestOf) => {
        const plan = planOf(game, { bestOf });
        const { winner, problem, tallies } = outcomeOf(plan, playUntil(plan, phase).replay, 'They left.');
        return [winner, problem, tallies[0].rounds];
      });
      expect([last, first]).toEqual([
        [1, undefined, 1],
        [0, 'They left.', 1],
      ]);
    },
  );
});

test('a guest picks on the right, as "You"', () => {
  const draft = new Draft(soloPlan(game, 'online'), 1);
  expect(draft.slots.map(({ side, seat }) => [side, seat.tag])).toEqual([[1, 'You']]);
  expect(draft.result.teams.map((team) => team.length)).toEqual([1]);
});
