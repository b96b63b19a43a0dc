import { createMatch, formatReplay, parseReplay, recordReplay, sceneOf } from 'statedef';
import { expect, test } from 'vitest';
import { createRandom } from '../../src/math/random.js';
import { reviewReplay, updateReplay } from '../../src/replay/index.js';
import { buildCharacter, characterSource } from '../random/character.js';
import { plain } from '../random/dice.js';
import { recordInputs } from '../random/properties.js';
import { FORMATS, PHRASES, STAGES } from '../random/trial.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 6);
const FIRST = Number(process.env.PROPERTY_SEED ?? 1);
const TICKS = 300;
const LINE_UPS = ['1v1 in rounds', 'tag in rounds', 'with the mechanics'];

/** Each finds the numbers of its kind in a character's source. */
const KINDS = {
  timing: /(?<=\b(?:ticks: |after\(|at\(|hitstun: |blockstun: |hitstop: ))\d+/g,
  boxes: /(?<=\b(?:hit: \[\[|push: \[|BODY = \[\[)[-\d., [\]]*)(?<![\d.-])-?\d+(\.\d+)?/g,
  hooks: /(?<=self\.(?:addMeter|heal|damage|shift|impulse|setPosition|slow|set)\([^()]*)(?<![\w.-])\d+(\.\d+)?/g,
};

/** A character has many such numbers, and a short match meets few, so a share of them is changed. */
const mutate = (source, kind, share, random) =>
  source.replace(KINDS[kind], (number) => (random() < share ? Number(number) + (kind === 'boxes' ? 9 : 1) : number));

/** What a player could see, taken from the scene, which shares no code with the replay's own watcher. */
function sightOf(match) {
  const { actors, fighters, round } = sceneOf(match);
  const byId = new Map(match.actors.map((actor) => [actor.id, actor]));
  const bodies = actors.map(({ id, kind, name, x, z, facing }) => {
    const { stateId, health } = byId.get(id);
    const hasBegun = match.frame > 1 && match.events.some(({ type, actor }) => type === 'state' && actor === id);
    return JSON.stringify([id % 32, name, stateId, hasBegun, x, z, facing, kind === 'object' && health]);
  });
  const hud = fighters.map(({ role, health, meter, comboHits, gauges = [] }) => [
    ...[role, health, meter, Math.max(1, comboHits)],
    gauges.map(({ value }) => value),
  ]);
  return JSON.stringify([bodies.sort(), hud, round && { ...round, phaseTime: 0 }]);
}

/** Undefined for content that breaks a stated limit, which is its author's fault. */
function playOut(optionsOf, inputs) {
  try {
    const match = createMatch(optionsOf());
    const recorder = recordReplay(match);
    const sights = inputs.map((words) => {
      match.step(words);
      recorder.record(words);
      return sightOf(match);
    });
    return { sights, text: formatReplay(recorder.replay()) };
  } catch (error) {
    if (!['DefinitionError', 'StateError'].includes(error.name)) throw error;
  }
}

const contentOf = ({ teams, stage, game = [] }) => [...teams.flat(), stage, game].flat();

test(
  'whatever is changed, a replay fails on the first tick that plays differently, and otherwise passes',
  () => {
    const tally = { timing: 0, boxes: 0, hooks: 0 };
    for (let seed = FIRST; seed < FIRST + RUNS; seed++) {
      const random = createRandom(seed);
      const lineUp = LINE_UPS[seed % LINE_UPS.length];
      const source = plain(characterSource(seed, 'Ash', { isFrail: lineUp.endsWith('rounds') }));
      const enemy = buildCharacter(characterSource(seed + 1000, 'Birch'));
      const stage = STAGES[Math.floor(seed / 3) % STAGES.length];
      const optionsOf = (text) => ({ stage, seed, ...FORMATS[lineUp](buildCharacter(text), enemy) });
      const inputs = recordInputs(optionsOf(source), PHRASES, TICKS);
      const recorded = playOut(() => optionsOf(source), inputs);
      if (!recorded) continue;
      const replay = parseReplay(recorded.text);
      expect(reviewReplay(replay, contentOf(optionsOf(source))).finding, `seed ${seed}`).toBeUndefined();

      for (const [kind, share] of Object.keys(KINDS).flatMap((one) => [0.1, 0.5].map((share) => [one, share]))) {
        const mutant = mutate(source, kind, share, random);
        const played = playOut(() => optionsOf(mutant), inputs);
        if (!played) continue;
        const first = played.sights.findIndex((sight, i) => sight !== recorded.sights[i]) + 1 || undefined;
        const { finding, text } = updateReplay(recorded.text, replay, contentOf(optionsOf(mutant)));
        const where = `PROPERTY_SEED=${seed}, ${kind}: ${finding?.sentence}`;
        expect(finding?.tick, where).toBe(first);
        if (first) expect(finding.sentence, where).not.toMatch(/undefined|NaN|absence/);
        expect(text, where).toBe(played.text);
        if (first) tally[kind]++;
      }
    }
    for (const [kind, differing] of Object.entries(tally)) {
      expect(differing, `changes of ${kind} that showed`).toBeGreaterThan(0);
    }
  },
  120_000 + RUNS * 5000,
);
