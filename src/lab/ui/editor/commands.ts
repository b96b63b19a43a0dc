import { html, type TemplateResult } from 'lit-html';
import { ifDefined } from 'lit-html/directives/if-defined.js';
import type { Tool } from '../../editor/editor.js';
import { dropFrame, moveFrame, repeatFrame, setTicks, toggleLoop } from '../../editor/frame-commands.js';
import {
  addUsualShape,
  copyToRange,
  deleteShape,
  fitHurtBoxes,
  fitShape,
  nudge,
  paste,
  selectNext,
} from '../../editor/shape-commands.js';
import type { Bench } from './bench.js';
import { matchingClips } from './list.js';

/** Something that a key does in the editor, and often a button too. */
export interface Command {
  readonly label: string;
  /** As {@link chordOf} spells it. */
  readonly key: string;
  run(bench: Bench): void;
}

const ZOOM_STEP = 1.5;
const PAN_STEP = 20;
const ARROWS: Readonly<Record<string, readonly number[] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const command = (key: string, label: string, run: Command['run']): Command => ({ key, label, run });

const tool = (name: Tool, key: string, label: string): Command =>
  command(key, label, ({ editor }) => {
    if (name !== 'select' && editor.shape?.kind !== name) editor.shapeId = undefined;
    editor.tool = name;
  });

function stepFrame({ editor }: Bench, by: number): void {
  const { length } = editor.draft.frames;
  editor.goTo((editor.index + by + length) % length);
}

function stepClip(bench: Bench, by: number): void {
  const clips = matchingClips(bench);
  const next = clips.at((clips.indexOf(bench.editor.clip) + by) % clips.length);
  if (next) bench.editor.open(next);
}

export const TOOLS: Readonly<Record<Tool, Command>> = {
  select: tool('select', 'V', 'Select and drag'),
  hit: tool('hit', 'H', 'Draw hit boxes'),
  hurt: tool('hurt', 'U', 'Draw hurt boxes'),
  reversal: tool('reversal', 'R', 'Draw reversal boxes'),
  push: tool('push', 'P', 'Draw the pushbox'),
  socket: tool('socket', 'S', 'Place sockets'),
  sprite: tool('sprite', 'M', 'Move the sprite, not the boxes'),
  origin: tool('origin', 'O', 'Place the origin'),
};

export const COMMANDS = {
  add: command('Enter', "Add a box or socket of the tool's kind", ({ editor }) => addUsualShape(editor)),
  next: command('N', 'Select the next box', ({ editor }) => selectNext(editor, 1)),
  previous: command('Shift+N', 'Select the previous box', ({ editor }) => selectNext(editor, -1)),
  delete: command('Delete', 'Delete the selection', ({ editor }) => deleteShape(editor)),
  fit: command('F', 'Shrink the box to the pixels in it', ({ editor }) => fitShape(editor)),
  fitHurt: command('Shift+F', "Fit hurt boxes to the range's sprites", ({ editor }) => fitHurtBoxes(editor)),
  copyToRange: command('C', "Copy to the range's frames", ({ editor }) => copyToRange(editor)),
  copy: command('Ctrl+C', 'Copy the selection', ({ editor }) => Object.assign(editor, { clipboard: editor.shape })),
  paste: command('Ctrl+V', 'Paste it into this frame', ({ editor }) => paste(editor)),
  undo: command('Ctrl+Z', 'Undo', ({ editor }) => editor.travel('undo')),
  redo: command('Ctrl+Shift+Z', 'Redo', ({ editor }) => editor.travel('redo')),
  play: command('Space', 'Play or stop the animation', ({ editor }) => editor.togglePlay()),
  back: command(',', 'Previous frame', (bench) => stepFrame(bench, -1)),
  forward: command('.', 'Next frame', (bench) => stepFrame(bench, 1)),
  above: command('PageUp', 'Previous animation', (bench) => stepClip(bench, -1)),
  below: command('PageDown', 'Next animation', (bench) => stepClip(bench, 1)),
  search: command('/', 'Search the animations', () => document.querySelector<HTMLElement>('.clips input')?.focus()),
  shorter: command('[', 'One tick less', ({ editor }) => setTicks(editor, editor.frame.ticks - 1, 'ticks')),
  longer: command(']', 'One tick more', ({ editor }) => setTicks(editor, editor.frame.ticks + 1, 'ticks')),
  repeat: command('D', 'Repeat the frame', ({ editor }) => repeatFrame(editor)),
  drop: command('Shift+D', 'Drop the frame', ({ editor }) => dropFrame(editor)),
  earlier: command('<', 'Move the frame earlier', ({ editor }) => moveFrame(editor, editor.index, editor.index - 1)),
  later: command('>', 'Move the frame later', ({ editor }) => moveFrame(editor, editor.index, editor.index + 1)),
  loop: command('L', 'Loop back to this frame, or stop looping', ({ editor }) => toggleLoop(editor)),
  onion: command('K', 'Onion skin', (bench) => Object.assign(bench, { onion: !bench.onion })),
  zoomOut: command('-', 'Zoom out', ({ view }) => view.zoomBy(1 / ZOOM_STEP)),
  zoomIn: command('=', 'Zoom in', ({ view }) => view.zoomBy(ZOOM_STEP)),
  frame: command('0', 'Fit the view', (bench) => {
    bench.view.isFitted = true;
    bench.framed = undefined;
  }),
};

const ALL = [...Object.values(TOOLS), ...Object.values(COMMANDS)];
const SYNONYMS: Readonly<Record<string, string>> = {
  ' ': 'Space',
  Backspace: 'Delete',
  '+': '=',
  'Ctrl+Y': 'Ctrl+Shift+Z',
};

/** By what is printed on the key, whatever the layout. Shift counts only with letters, as it makes the other signs. */
function chordOf({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): string {
  const isLetter = /^[a-z]$/i.test(key);
  // AltGr, with which many layouts make brackets, reports Ctrl and Alt together.
  const held = [
    (ctrlKey || metaKey) && !altKey && 'Ctrl',
    isLetter && altKey && 'Alt',
    isLetter && shiftKey && 'Shift',
  ];
  const chord = [...held, isLetter ? key.toUpperCase() : key].filter(Boolean).join('+');
  return Object.hasOwn(SYNONYMS, chord) ? SYNONYMS[chord] : chord;
}

/** Runs the editor's command for a key, and says whether it has one. */
export function pressKey(bench: Bench, event: KeyboardEvent): boolean {
  const arrow = ARROWS[event.key]?.map((step) => step * (event.shiftKey ? 10 : 1));
  const found = ALL.find(({ key }) => key === chordOf(event));
  if (found) bench.run(() => found.run(bench));
  else if (arrow)
    bench.run(
      (editor) => nudge(editor, arrow, event.altKey) || bench.view.panBy(-arrow[0] * PAN_STEP, arrow[1] * PAN_STEP),
    );
  return Boolean(found ?? arrow);
}

export const KEY_LIST: readonly (readonly [string, string])[] = [
  ['Arrows', 'Nudge the selection, the sprite or the origin, or else pan. Shift goes ten times as far.'],
  ['Alt+Arrows', 'Resize the selected box'],
  ['Esc', 'Cancel a drag, or select nothing'],
  ['Q E', 'Step the fight back, forward'],
  ...ALL.map(({ key, label }) => [key, label] as const),
];

interface ButtonState {
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly kind?: string;
}

/** A button for a command. One that shows only a sign is named by the command's label. */
export function commandButton(
  bench: Bench,
  { key, label, run }: Command,
  face: string,
  state: ButtonState = {},
): TemplateResult {
  return html`<button type="button" class=${ifDefined(state.kind)} title=${`${label} (${key})`}
    aria-label=${ifDefined(/\p{L}/u.test(face) ? undefined : label)} aria-pressed=${ifDefined(state.pressed)}
    ?disabled=${state.disabled} @click=${() => bench.run(() => run(bench))}>${face}</button>`;
}
