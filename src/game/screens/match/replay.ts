import { playReplay } from 'statedef';
import type { OpenScreen } from '../../flow/screen.js';
import { saveReplay } from '../../play/replays.js';
import type { Hint } from '../../shell/buttons.js';
import { footer, note } from '../../ui/parts.js';
import { WIDTH } from '../../ui/ui.js';

const SPEEDS = [0.25, 0.5, 1, 2, 4];
const SEEK_TICKS = 180;
const TOUCH_HINTS: readonly Hint[] = [
  ['', '←', 'Left'],
  ['', '→', 'Right'],
  ['', 'Slower', 'Down'],
  ['', 'Faster', 'Up'],
];

function clock(ticks: number): string {
  const seconds = Math.floor(ticks / 60);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export const replay: OpenScreen<'replay'> = (scope, { replay }) => {
  const { buttons, devices, display, content } = scope.services;
  const ui = scope.layer();
  const player = playReplay(replay, content);
  const { match } = player;
  let speed = SPEEDS.indexOf(1);
  let isPaused = false;
  let owed = 0;
  void display.show(match, true);

  function step(): void {
    if (player.step()) display.view.play(match.events);
    else isPaused = true;
  }

  function seek(tick: number): void {
    player.seek(tick);
    display.view.reset();
  }

  return {
    tick() {
      const across = buttons.across();
      speed = Math.max(0, Math.min(SPEEDS.length - 1, speed - buttons.down()));
      if (buttons.back()) return scope.back();
      if (devices.pressed('HP')) saveReplay(replay);
      if (buttons.confirm()) {
        isPaused = !isPaused;
        if (match.frame >= replay.ticks) seek(0);
      }
      if (isPaused && across > 0) step();
      else if (across) seek(match.frame + across * (isPaused ? 1 : SEEK_TICKS));
      if (!isPaused && display.ready) for (owed += SPEEDS[speed]; owed >= 1; owed--) step();
    },
    draw() {
      const position = isPaused ? `Tick ${match.frame}` : `${clock(match.frame)} / ${clock(replay.ticks)}`;
      ui.slab(170, 44, 140, 16, 'background', 0.85);
      ui.rect(172, 57, (134 * match.frame) / Math.max(1, replay.ticks), 2, 'accent');
      ui.text(position, 178, 47);
      ui.text(`×${SPEEDS[speed]}`, WIDTH - 178, 47, { color: 'accent', align: 'right' });
      const drift = player.divergence && `This is no longer the match that was recorded: ${player.divergence.message}`;
      note(ui, drift ?? player.warnings[0], 68, 'bad');
      if (match.round.phase === 'fight' && !isPaused && !buttons.byTouch) return;
      footer(ui, [
        buttons.hint('confirm', isPaused ? 'Play' : 'Pause'),
        ...(buttons.byTouch
          ? TOUCH_HINTS
          : [buttons.hint('across', isPaused ? 'Step' : 'Seek'), buttons.hint('down', 'Speed')]),
        [buttons.byTouch ? '' : buttons.label('HP'), 'Save', () => saveReplay(replay)],
        buttons.hint('back', 'Back'),
      ]);
    },
  };
};
