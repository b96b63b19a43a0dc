import { at, defineGame, withBoxes } from 'statedef';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { formatEdits } from '../../src/edits/format.js';
import { STORED_KEY } from '../../src/lab/content/saving.js';
import { Editor } from '../../src/lab/editor/editor.js';
import { Figures } from '../../src/lab/editor/figures.js';
import { Pictures } from '../../src/lab/editor/pictures.js';
import { Workshop } from '../../src/lab/editor/workshop.js';
import { writeTest } from '../../src/lab/model/write-test.js';
import { worldOf } from '../../src/sim/match.js';
import { ANIMATIONS, character, strike, swing } from '../support/fixtures.js';
import { bag, boxer, fighters, openLab, press, ring, update } from './rig.js';

const text = formatEdits({ version: 1, animations: {} });
const edits = Object.defineProperty(JSON.parse(text), Symbol.for(STORED_KEY), {
  value: { file: 'characters/wolf/edits.json', text },
});
const wolf = (damage = 70) =>
  character([strike(1100, { damage }, { name: 'Bite' })], {
    name: 'Wolf',
    commands: [{ input: 'LP', to: 1100 }],
    animations: withBoxes({ ...ANIMATIONS, jab: swing(1, 1, 3) }, edits),
  });
const changer = (damage, forms = { wolf: wolf(damage) }) =>
  boxer({ state: { addons: [at(8, (self) => self.setForm('wolf'))] } }, { forms });
const games = [defineGame({ title: 'Styled', styles: { Plain: {}, Short: { maxMeter: 300 } } })];

test('a fighter starts in the form and the style that are chosen, also after a refill and in a copied test', () => {
  const first = changer();
  const lab = openLab(first, { games });
  lab.reset({ p1: 'Boxer (wolf)', p1Style: 'Short' });
  lab.refill();
  press(lab, 'LP 5*20');
  expect(lab.cast).toMatchObject({ p1: 'Boxer (wolf)', p1Style: 'Short', p2: 'Bag', p2Style: 'Plain' });
  expect([fighters(lab)[0].meter, fighters(lab)[1].health]).toEqual([300, 930]);
  const code = writeTest(lab.session.recording, lab.session.take, lab.content, 'test');
  expect(code).toContain("{ character: boxer, form: 'wolf', style: 'Short' }");
  const scope = { test: (_, body) => body(), expect, play, game: games[0], boxer: first, bag, ring };
  const script = code.replace(/^import .*$/gm, '').replace(/!(?=\[)| as typeof game/g, '');
  new Function(...Object.keys(scope), script)(...Object.values(scope));
});

test('a save of a form is replayed or swapped in, and one that takes the form away starts in the first', () => {
  const lab = openLab(changer());
  lab.reset({ p1: 'Boxer (wolf)' });
  press(lab, 'LP 5*20');
  lab.receive(update(changer(90)));
  expect([lab.notice.text, fighters(lab)[1].health]).toEqual(['Reloaded Boxer, and replayed to tick 21.', 910]);
  lab.settings.reload = 'live';
  lab.receive(update(changer(10)));
  expect([lab.notice.text, fighters(lab)[0].form]).toEqual(['Swapped in Boxer at tick 21.', 'wolf']);
  lab.settings.reload = 'replay';
  lab.receive(update(boxer()));
  expect([lab.errors, fighters(lab)[0].form, fighters(lab)[1].health]).toEqual([[], undefined, 970]);
});

test("the editor follows a fighter into its form, edits that one's file, and measures that one's moves", () => {
  const lab = openLab(changer());
  const editor = new Editor(lab, new Workshop(new Pictures(async () => undefined), async () => ({})));
  expect(editor.fighters).toEqual(['Boxer', 'Boxer (wolf)', 'Bag']);
  press(lab, 'LP 5*40 LP');
  const { match } = lab.session.take;
  editor.openAt(worldOf(match).fighters[0]);
  expect([editor.fighter, editor.clip.key, editor.clip.target.file]).toEqual([
    'Boxer (wolf)',
    'Wolf/jab',
    'characters/wolf/edits.json',
  ]);
  const { moves, opponent } = new Figures((work) => work()).of(match, editor.fighter, editor.clip);
  expect([opponent.name, moves.map(({ name, startup, damage }) => [name, startup, damage])]).toEqual([
    'Bag',
    [['Bite', 2, 70]],
  ]);
});
