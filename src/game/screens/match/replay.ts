import { playReplay, type ReplayPlayer, StateError } from 'statedef';
import type { OpenScreen } from '../../flow/screen.js';
import { saveReplay } from '../../play/replays.js';
import { explain } from '../../shell/audiences.js';
import type { Hint } from '../../shell/buttons.js';
import { footer, note } from '../../ui/parts.js';
import { WIDTH } from '../../ui/ui.js';
import { LinkCopier } from './replay-link.js';

const SPEEDS = [0.25, 0.5, 1, 2, 4];
const SEEK_TICKS = 180;
/** A replay of up to ten minutes is played through at once, to say from the start whether it still holds. */
const PREVIEW_TICKS = 36_000;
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

function explainDrift({ divergence, warnings, isFromOtherVersion }: ReplayPlayer): string | undefined {
  if (!divergence) return undefined;
  const isEngines = warnings.length === 0 && isFromOtherVersion;
  const cause = isEngines ? 'Another version of the game recorded this match' : 'The game has changed since this match';
  const detail = [
    divergence.message,
    ...warnings,
    ...(isEngines ? ['see docs/upgrading.md in the statedef package'] : []),
  ];
  return explain(`${cause}, so it now plays differently.`, detail.join('\n'));
}

export const replay: OpenScreen<'replay'> = (scope, { replay, tick, seats }) => {
  const { buttons, devices, display, content, gestures } = scope.services;
  const ui = scope.layer();
  const player = playReplay(replay, content);
  const { match } = player;
  let speed = SPEEDS.indexOf(1);
  const copier = new LinkCopier(scope, replay);
  let isPaused = tick !== undefined;
  let owed = 0;
  let drift: string | undefined;
  let fault: string | undefined;

  /** A state that throws ends the replay, and not the game. */
  function guarded(move: () => boolean): boolean {
    copier.clear();
    try {
      return move();
    } catch (error) {
      if (!(error instanceof StateError)) throw error;
      fault ??= explain(`The game cannot play this replay past ${clock(match.frame)}.`, error);
      return false;
    } finally {
      drift ??= explainDrift(player);
    }
  }

  function step(): void {
    if (guarded(player.step)) display.view.play(match.events);
    else isPaused = true;
  }

  function seek(goal: number): void {
    guarded(() => {
      player.seek(goal);
      return true;
    });
    display.view.reset();
  }

  function copyLink(): void {
    isPaused = true;
    void copier.copy(match.frame);
  }

  if (replay.ticks <= PREVIEW_TICKS) seek(replay.ticks);
  seek(tick ?? 0);
  void display.show(match, true, seats);

  return {
    tick() {
      gestures.expect();
      const across = buttons.across();
      speed = Math.max(0, Math.min(SPEEDS.length - 1, speed - buttons.down()));
      if (buttons.back()) return scope.back();
      if (devices.pressed('HP')) saveReplay(replay);
      if (devices.pressed('HK')) copyLink();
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
      if (fault ?? drift) ui.rect(0, 64, WIDTH, 14, 'background', 0.85);
      note(ui, fault ?? drift, 68, 'bad', 470, 1);
      if (copier.news) ui.rect(0, 238, WIDTH, 14, 'background', 0.85);
      note(ui, copier.news, 242, 'text', 460, 1);
      if (match.round.phase === 'fight' && !isPaused && !buttons.byTouch) return;
      footer(ui, [
        buttons.hint('confirm', isPaused ? 'Play' : 'Pause'),
        ...(buttons.byTouch
          ? TOUCH_HINTS
          : [buttons.hint('across', isPaused ? 'Step' : 'Seek'), buttons.hint('down', 'Speed')]),
        [buttons.byTouch ? '' : buttons.label('HP'), 'Save', () => saveReplay(replay)],
        [buttons.byTouch ? '' : buttons.label('HK'), 'Copy link', copyLink],
        buttons.hint('back', 'Back'),
      ]);
    },
  };
};
