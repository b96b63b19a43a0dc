import { html, nothing, type TemplateResult } from 'lit-html';
import { fighterOf } from '../../replay/script/seat.js';
import type { Match } from '../../sim/match.js';
import type { OpponentSettings } from '../model/opponent.js';
import { DUMMY } from '../model/recording.js';
import { ACTIONS } from './actions.js';
import { button, checkbox, select, textField } from './controls.js';
import type { Desk } from './desk.js';

const CHOICES = {
  mode: { dummy: 'Dummy', playback: 'Play back the script', cpu: 'CPU', player: 'Second player' },
  stance: { stand: 'Stand', crouch: 'Crouch', jump: 'Jump' },
  guard: { none: 'None', all: 'All', afterFirstHit: 'After the first hit' },
  level: { easy: 'Easy', normal: 'Normal', hard: 'Hard' },
};

const REFILLS = [
  ['never', 'Never'],
  ['knockout', 'After a knockout'],
  ['rest', 'Whenever both rest'],
] as const;

/** The choices for teching, from the hints of the dummy's modules. Without such a hint there are none. */
function escapesOf(match: Match): (readonly [OpponentSettings['tech'], string])[] {
  const hints = match.playerCount > DUMMY ? fighterOf(match, DUMMY).program.hints : [];
  const names = [...new Set(hints.filter(({ use }) => use === 'escape').map(({ name }) => name))];
  const each = names.map((name) => [name, name] as const);
  return names.length > 0 ? [[false, 'Never'], [true, 'Every free escape'], ...each] : [];
}

/** Who plays the second player, and resetting and refilling. */
export function dummy(desk: Desk): TemplateResult {
  const { lab } = desk;
  const { settings, capturing } = lab.opponent;
  const { buttons } = lab.session.take.match;
  const [{ name: first }] = buttons;
  const escapes = escapesOf(lab.session.take.match);
  // Each setting belongs to one mode, and changing it is a wish to see it.
  const setter = (field: keyof OpponentSettings, mode?: OpponentSettings['mode']) => (value: string | boolean) =>
    lab.attempt(() => {
      lab.opponent.set({ mode, [field]: value }, buttons);
      lab.say('');
    });
  const choice = (label: string, field: keyof typeof CHOICES, mode?: OpponentSettings['mode']): TemplateResult =>
    select(label, Object.entries(CHOICES[field]), settings[field], setter(field, mode));
  return html`<div class="form">
    ${choice('Played by', 'mode')}
    <h3>Dummy</h3>
    ${choice('Stance', 'stance', 'dummy')} ${choice('Guard', 'guard', 'dummy')}
    ${escapes.length > 0 ? select('Tech', escapes, settings.tech, setter('tech', 'dummy')) : nothing}
    ${textField('On wake-up', settings.reversal, `a script, such as 623${first}`, setter('reversal', 'dummy'))}
    ${textField('After guarding', settings.punish, `a script, such as 2${first}`, setter('punish', 'dummy'))}
    <h3>Record and play back</h3>
    ${textField('Script', settings.script, 'record one, or type it', setter('script', 'playback'))}
    <div class="row">
      ${button(desk, ACTIONS.capture, capturing ? 'Stop and play back' : 'Record', { pressed: capturing })}
      <small>Your controls move the dummy while it records.</small>
    </div>
    <h3>CPU</h3>
    ${choice('Level', 'level', 'cpu')}
    <h3>Reset</h3>
    <div class="row">
      ${button(desk, ACTIONS.centre, 'Centre')} ${button(desk, ACTIONS.corner, 'Dummy cornered')}
      ${button(desk, ACTIONS.ownCorner, 'You cornered')} ${button(desk, ACTIONS.refill, 'Refill')}
    </div>
    ${select('Auto refill', REFILLS, lab.settings.refill, (refill) => Object.assign(lab.settings, { refill }))}
    ${checkbox('Start with full meter, and all that moves cost', lab.settings.fullMeter, (fullMeter) => Object.assign(lab.settings, { fullMeter }))}
    <small>A reset or refill starts a new recording. Undo brings the old one back.</small>
  </div>`;
}
