import { formatReplay } from '../../replay/file/format.js';
import { REPLAY_LIMITS } from '../../replay/file/replay.js';
import { messageOf } from '../content/content.js';
import { replayOf } from '../model/recording.js';
import { SPEEDS } from '../model/transport.js';
import { writeTest } from '../model/write-test.js';
import type { Desk } from './desk.js';

/** Something that a button and a key both do. */
export interface Action {
  readonly label: string;
  /** A `KeyboardEvent.code` that is not among the default controls, and what is printed on that key. */
  readonly key: readonly [code: string, cap: string];
  run(desk: Desk, shifted: boolean): void;
}

const LONG_STEP = 10;

function changeSpeed({ lab: { transport } }: Desk, by: number): void {
  const speeds: readonly number[] = SPEEDS;
  transport.speed = speeds[speeds.indexOf(transport.speed) + by] ?? transport.speed;
}

export const ACTIONS = {
  pause: { label: 'Pause or play', key: ['Space', 'Space'], run: ({ lab }) => lab.transport.togglePause() },
  back: {
    label: 'Step back',
    key: ['KeyQ', 'Q'],
    run: ({ lab }, far) => lab.transport.step(far ? -LONG_STEP : -1, []),
  },
  forward: {
    label: 'Step forward',
    key: ['KeyE', 'E'],
    run: ({ lab, controls }, far) => lab.transport.step(far ? LONG_STEP : 1, controls),
  },
  start: { label: 'Go to the start', key: ['Home', 'Home'], run: ({ lab }) => lab.transport.seek(0) },
  end: { label: 'Go to the end', key: ['End', 'End'], run: ({ lab }) => lab.transport.seek(Number.POSITIVE_INFINITY) },
  slower: { label: 'Slower', key: ['Minus', '-'], run: (desk) => changeSpeed(desk, -1) },
  faster: { label: 'Faster', key: ['Equal', '='], run: (desk) => changeSpeed(desk, 1) },
  loopFrom: { label: 'Loop from here', key: ['BracketLeft', '['], run: ({ lab }) => lab.transport.mark('from') },
  loopTo: { label: 'Loop to here', key: ['BracketRight', ']'], run: ({ lab }) => lab.transport.mark('to') },
  unloop: { label: 'Clear the loop', key: ['Backslash', '\\'], run: ({ lab }) => lab.transport.unloop() },
  takeOver: { label: 'Take over', key: ['KeyC', 'C'], run: ({ lab }) => lab.transport.takeOver() },
  undo: { label: 'Undo a reset or take-over', key: ['KeyZ', 'Z'], run: ({ lab }) => lab.undo() },
  centre: { label: 'Reset to the centre', key: ['Digit0', '0'], run: ({ lab }) => lab.reset({}, 'centre') },
  ownCorner: { label: 'Reset with you cornered', key: ['Digit8', '8'], run: ({ lab }) => lab.reset({}, 'p1') },
  corner: { label: 'Reset with the dummy cornered', key: ['Digit9', '9'], run: ({ lab }) => lab.reset({}, 'p2') },
  refill: { label: 'Refill', key: ['KeyX', 'X'], run: ({ lab }) => lab.refill() },
  capture: { label: 'Record the dummy, or stop', key: ['KeyM', 'M'], run: ({ lab }) => lab.toggleCapture() },
  editor: { label: 'Open or close the editor', key: ['Digit6', '6'], run: (desk) => desk.toggleEditor() },
  test: { label: 'Copy as test', key: ['KeyJ', 'J'], run: (desk) => copyAsTest(desk) },
} as const satisfies Record<string, Action>;

/** Shows the test too, as a browser may refuse the clipboard. */
export function copyAsTest(desk: Desk): void {
  const { session, content, transport } = desk.lab;
  transport.state = 'paused';
  const code = writeTest(session.recording, session.take, content, desk.testFolder);
  desk.test = { code, copied: false };
  navigator.clipboard?.writeText(code).then(
    () => {
      if (desk.test?.code === code) desk.test = { code, copied: true };
    },
    () => {},
  );
}

export function saveReplay({ lab }: Desk): void {
  const { recording, take } = lab.session;
  const text = formatReplay(replayOf(recording, take, take.fault === undefined ? take.inputs.length : take.reach));
  const link = document.createElement('a');
  link.download = `${`${lab.cast.p1}-vs-${lab.cast.p2}`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}.replay`;
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  lab.say(`Saved ${link.download}.`);
}

export async function openReplay({ lab }: Desk, file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    // One byte beyond the limit is enough for the parser to refuse the file.
    lab.openReplay(new Uint8Array(await file.slice(0, REPLAY_LIMITS.bytes + 1).arrayBuffer()), file.name);
  } catch (error) {
    lab.notice = { text: messageOf(error), failed: true };
  }
}
