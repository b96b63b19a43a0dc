import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { createMatch, formatReplay, recordReplay, roundRules } from 'statedef';
import { harbor, rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { literal } from '../../src/files/source-text.js';
import { replayOf } from '../../src/lab/model/recording.js';
import { Imports } from '../../src/lab/model/source-code.js';
import { writeTest } from '../../src/lab/model/write-test.js';
import { boxer, checksum, fighters, openLab, press } from './rig.js';

const bytesOf = (replay) => new TextEncoder().encode(formatReplay(replay));
const saved = ({ session: { recording, take } }) => bytesOf(replayOf(recording, take, take.inputs.length));
const testOf = ({ session, content }) => writeTest(session.recording, session.take, content, 'test');

/** Runs a written test, with its imports given by hand. */
function run(code, [boxer, bag, ring]) {
  const scope = { test: (_, body) => body(), expect, play, roundRules, boxer, bag, ring };
  new Function(...Object.keys(scope), code.replace(/^import .*$/gm, ''))(...Object.values(scope));
}

test('a saved replay opens to the same end', () => {
  const [lab, other] = [openLab(), openLab()];
  lab.opponent.set({ guard: 'afterFirstHit' });
  press(lab, 'LP 5*30 6*10 LP 5*60');
  other.openReplay(saved(lab), 'a.replay');
  press(other, '5*200');
  expect([other.notice.text, checksum(other)]).toEqual(['Opened a.replay.', checksum(lab)]);
});

test('a replay of changed content opens, and says where it differs', () => {
  const [lab, other] = [openLab(), openLab(boxer({ damage: 50 }))];
  press(lab, 'LP 5*59');
  other.openReplay(saved(lab), 'a.replay');
  expect(other.notice.text).toMatch(/Boxer has changed.*on tick 4/);
  expect(other.comparison.verdict.finding.sentence).toBe("Boxer's Jab dealt 50 on tick 4, recorded 30");
  expect(Object.values(other.comparison.verdict.runs).map((run) => run.value('p2', 'health', 9))).toEqual([970, 950]);
  other.transport.seek(2);
  other.transport.takeOver();
  expect(other.comparison.verdict).toBeUndefined();
  other.undo();
  expect(other.comparison.verdict.finding.tick).toBe(4);
});

test('a replay that cannot be opened leaves the recording as it was', () => {
  const lab = openLab();
  press(lab, 'LP 5*59');
  const foreign = saved(openLab(boxer({}, { name: 'Stranger' })));
  expect(() => lab.openReplay(saved(lab).subarray(0, 90), 'cut.replay')).toThrow('cut.replay');
  expect(() => lab.openReplay(foreign, 'b.replay')).toThrow(/b\.replay.*"Stranger"/);
  expect([lab.session.take.tick, fighters(lab)[1].health]).toEqual([60, 970]);
});

test('a written test passes, and fails once the move changes', () => {
  const lab = openLab();
  press(lab, 'LP 5*59');
  const [first, ...rest] = lab.content.entries.map(({ item }) => item);
  run(testOf(lab), [first, ...rest]);
  expect(() => run(testOf(lab), [boxer({ damage: 31 }), ...rest])).toThrow('health 969');
  expect(() => run(testOf(lab), [boxer({ onHit: 3 }), ...rest])).toThrow('+3');
});

test('a test written at any tick of random play passes', () => {
  const holds = fc.array(fc.tuple(fc.nat(1023), fc.integer({ min: 1, max: 20 })), {
    minLength: 5,
    maxLength: 30,
    size: 'max',
  });
  const property = fc.property(holds, (held) => {
    const lab = openLab(rook, { second: vesper, stage: harbor });
    lab.opponent.set({ mode: 'cpu', level: 'hard' });
    for (const [word, ticks] of held) lab.transport.step(ticks, [word, 0]);
    run(testOf(lab), [rook, vesper, harbor]);
  });
  fc.assert(property, { seed: 3, numRuns: 12 });
});

test('a tag match with rounds opens, and can be written as a test', () => {
  const teams = [
    [rook, vesper],
    [{ character: rook, outfit: 'frost' }, vesper],
  ];
  const match = createMatch({ stage: harbor, teams, teamMode: 'tag', seed: 9, rules: roundRules({ seconds: 30 }) });
  const recorder = recordReplay(match);
  for (const words of fc.sample(fc.tuple(fc.nat(4095), fc.nat(4095)), { seed: 4, numRuns: 400 })) {
    match.step(words);
    recorder.record(words);
  }
  const lab = openLab(rook, { second: vesper, stage: harbor });
  lab.openReplay(bytesOf(recorder.replay()), 'tag.replay');
  lab.transport.seek(400);
  expect(checksum(lab)).toBe(match.checksum());
  run(testOf(lab), [rook, vesper, harbor]);
});

test('any name stays text in code', () => {
  const names = fc.string({ unit: fc.constantFrom("'", '"', '\\', '`', '$', '{', '\n', 'é') });
  fc.assert(
    fc.property(names, (name) => runInNewContext(literal(name)) === name),
    { seed: 5, numRuns: 200 },
  );
});

test('imports get usable names, and paths from the chosen folder', () => {
  const imports = new Imports('characters/new');
  for (const folder of ['new', '2b', 'kung-fu man'])
    imports.entry({ item: rook, file: `characters/${folder}/index.ts` });
  expect(imports.lines().slice(2)).toEqual([
    "import new2 from './index.js';",
    "import fighter2b from '../2b/index.js';",
    "import kungFuMan from '../kung-fu man/index.js';",
  ]);
});
