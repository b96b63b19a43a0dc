import { html, type TemplateResult } from 'lit-html';
import type { Control } from '../../devices/index.js';
import { USUAL_BUTTONS } from '../../input/buttons.js';
import type { Fact } from '../model/inspect.js';
import { ACTIONS, type Action } from './actions.js';
import { facts } from './controls.js';
import { type Desk, TAB_KEYS, TABS } from './desk.js';
import { pressKey } from './editor/commands.js';

const DIRECTIONS: readonly Control[] = ['Up', 'Left', 'Down', 'Right'];
const SLOT_ROWS = [0, 3, 6].map((start) => USUAL_BUTTONS.slice(start, start + 3));

const actions: readonly Action[] = Object.values(ACTIONS);

const TYPED_IN = 'input:is([type=text], [type=number]), select';
/** The shortcuts that work from the editor too. */
const SHARED_ACTIONS: readonly Action[] = [ACTIONS.back, ACTIONS.forward, ACTIONS.start, ACTIONS.end, ACTIONS.editor];

/** Whether the focused element has a use of its own for the key. */
function isForControl({ target, code }: KeyboardEvent, isEditing: boolean): boolean {
  if (!(target instanceof Element) || target.matches('body, .stage')) return false;
  if (target.closest('dialog') || target.matches(TYPED_IN)) return true;
  if (/^(Arrow|Page)/.test(code)) return !isEditing || target.matches('input[type=range]');
  return /^(Space|Enter|NumpadEnter)$/.test(code) && target.matches('a, button, input:not([type=range])');
}

/** Gives the keyboard to the editor's picture, or else to the fight. */
export function focusMain(desk: Desk, stage: HTMLElement): void {
  (desk.bench ? document.querySelector<HTMLElement>('.canvas') : stage)?.focus();
}

/** While the editor is open, the fighters get keys only when the fight has the focus. */
function listenInEditor(desk: Desk, stage: HTMLElement): void {
  document.addEventListener('keydown', (event) => {
    const { bench, lab } = desk;
    if (!bench || event.target === stage) return;
    event.stopPropagation();
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    const action = isPlain ? SHARED_ACTIONS.find(({ key }) => key[0] === event.code) : undefined;
    if (pressKey(bench, event)) event.preventDefault();
    else if (action) lab.attempt(() => action.run(desk, event.shiftKey));
  });
}

/** Shares the keyboard between the fighters, the lab's shortcuts, the editor and the focused control. */
export function listenToKeys(desk: Desk, root: HTMLElement, stage: HTMLElement): void {
  root.addEventListener('keydown', (event) => {
    if (event.code === 'Escape' && !desk.test) {
      if (desk.bench && (event.target as Element).matches('.canvas')) desk.bench.editor.shapeId = undefined;
      focusMain(desk, stage);
    } else if (isForControl(event, desk.bench !== undefined)) event.stopPropagation();
  });
  listenInEditor(desk, stage);
  // The devices listen first, so a key that a player has bound is theirs.
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const action = actions.find(({ key }) => key[0] === event.code);
    const tab = TABS.find((_, i) => event.code === `Digit${TAB_KEYS[i]}`);
    if (tab) desk.tab = tab;
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || action === ACTIONS.back || action === ACTIONS.forward)
      desk.lab.attempt(() => action.run(desk, event.shiftKey));
  });

  // After a click the next key is meant for the fight, or the editor. Whoever uses the keyboard keeps their place.
  let byPointer = false;
  addEventListener('pointerdown', () => (byPointer = true), true);
  addEventListener('keydown', () => (byPointer = false), true);
  for (const type of ['click', 'change']) {
    root.addEventListener(type, ({ target }) => {
      const isDone = type === 'change' || (target as Element).closest('button');
      if (byPointer && isDone && !desk.test && !(target as Element).matches('input:is([type=text], [type=number])'))
        focusMain(desk, stage);
    });
  }
}

export function keys({ devices, lab, isHot }: Desk): TemplateResult {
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
    ...actions.filter((action) => isHot || action !== ACTIONS.editor).map(({ key, label }): Fact => [key[1], label]),
    ['Shift', 'Step by ten ticks'],
    ['1–5, 7', 'Choose a panel'],
    ['Esc', 'Back to the fight'],
  ];
  return html`<h3>Player 1</h3>${facts(controlsOf(0), 'keys')} <h3>Lab</h3>${facts(shortcuts, 'keys')}
    <h3>Player 2</h3>${facts(controlsOf(1), 'keys')}`;
}
