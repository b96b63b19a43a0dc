import { html, type TemplateResult } from 'lit-html';
import type { Control } from '../../devices/index.js';
import { USUAL_BUTTONS } from '../../input/buttons.js';
import type { Fact } from '../model/inspect.js';
import { ACTIONS, type Action } from './actions.js';
import { facts } from './controls.js';
import { type Desk, TABS } from './desk.js';

const DIRECTIONS: readonly Control[] = ['Up', 'Left', 'Down', 'Right'];
const SLOT_ROWS = [0, 3, 6].map((start) => USUAL_BUTTONS.slice(start, start + 3));

const actions: readonly Action[] = Object.values(ACTIONS);

/** Whether the focused element has a use of its own for the key. */
function isForControl({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || target.matches('body, .stage')) return false;
  if (target.closest('dialog') || target.matches('input[type=text], select')) return true;
  if (/^(Arrow|Page)/.test(code)) return true;
  return /^(Space|Enter|NumpadEnter)$/.test(code) && target.matches('a, button, input:not([type=range])');
}

/** Shares the keyboard between the fighters, the lab's shortcuts and the focused control. */
export function listenToKeys(desk: Desk, root: HTMLElement, stage: HTMLElement): void {
  root.addEventListener('keydown', (event) => {
    if (event.code === 'Escape' && !desk.test) stage.focus();
    else if (isForControl(event)) event.stopPropagation();
  });
  // The devices listen first, so a key that a player has bound is theirs.
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const action = actions.find(({ key }) => key[0] === event.code);
    const tab = TABS.find((_, i) => event.code === `Digit${i + 1}`);
    if (tab) desk.tab = tab;
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || action === ACTIONS.back || action === ACTIONS.forward)
      desk.lab.attempt(() => action.run(desk, event.shiftKey));
  });

  // After a click the next key is meant for the fight. Whoever uses the keyboard keeps their place.
  let byPointer = false;
  addEventListener('pointerdown', () => (byPointer = true), true);
  addEventListener('keydown', () => (byPointer = false), true);
  for (const type of ['click', 'change']) {
    root.addEventListener(type, ({ target }) => {
      const isDone = type === 'change' || (target as Element).closest('button');
      if (byPointer && isDone && !desk.test && !(target as Element).matches('input[type=text]')) stage.focus();
    });
  }
}

export function keys({ devices, lab }: Desk): TemplateResult {
  const { buttons } = lab.session.take.match;
  const rows = [
    DIRECTIONS.map((control) => ({ control, name: control })),
    ...SLOT_ROWS.map((slots) =>
      slots.flatMap((slot) =>
        buttons.flatMap(({ bit, name }) => (bit === slot.bit ? { control: slot.name as Control, name } : [])),
      ),
    ),
  ].filter((row) => row.length > 0);
  const controlsOf = (player: number): Fact[] =>
    rows.map((row) => [
      row.map(({ control }) => devices.label(player, control) || '–').join(' '),
      row.map(({ name }) => name).join(' '),
    ]);
  const shortcuts: Fact[] = [
    ...actions.map(({ key, label }): Fact => [key[1], label]),
    ['Shift', 'Step by ten ticks'],
    [`1–${TABS.length}`, 'Choose a panel'],
    ['Esc', 'Back to the fight'],
  ];
  return html`<h3>Player 1</h3>${facts(controlsOf(0), 'keys')} <h3>Lab</h3>${facts(shortcuts, 'keys')}
    <h3>Player 2</h3>${facts(controlsOf(1), 'keys')}`;
}
