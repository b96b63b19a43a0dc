import { createCpu, Input, recordReplay } from 'statedef';
import type { OpenScreen } from '../../flow/screen.js';
import { afterWin, choicesOf } from '../../play/ladder.js';
import { outcomeOf } from '../../play/outcome.js';
import { PAUSE_BUTTON, touchButtonsOf } from '../../play/panel.js';
import { humansOf, matchOf } from '../../play/plan.js';
import { keepRecord } from '../../play/record.js';
import { rememberReplay } from '../../play/replays.js';
import { seatsOf } from '../../play/seats.js';
import { legend } from '../../ui/legend.js';

const STICK = Input.Up | Input.Down | Input.Left | Input.Right;
/** A knockout's first ticks are shown this many times slower. */
const SLOW_MOTION = { ticks: 30, factor: 3 };

export const fight: OpenScreen<'fight'> = (scope, { plan, run }) => {
  const { buttons, display, store } = scope.services;
  const ui = scope.layer();
  const match = matchOf(plan);
  const recorder = recordReplay(match);
  const isAlone = humansOf(plan).length === 1;
  const touchButtons = humansOf(plan).length > 0 ? touchButtonsOf(plan) : PAUSE_BUTTON;
  const drawLegend = legend(ui, buttons, plan);
  let ticks = 0;
  /** Buttons that are still down from a menu. They count only once they have been let go. */
  let stale = plan.controllers.flat().map(() => ~STICK);

  // Someone who plays alone may use any keys or pad.
  const sources = plan.controllers.flat().map((controller, player): (() => number) => {
    if (typeof controller === 'number') return () => buttons.word(isAlone ? undefined : controller);
    return createCpu(match, { player, level: controller }).input;
  });
  void display.show(match, true, seatsOf(plan));

  function step(): void {
    const held = sources.map((source) => source());
    stale = stale.map((bits, player) => bits & held[player]);
    const inputs = held.map((word, player) => word & ~stale[player]);
    match.step(inputs);
    recorder.record(inputs);
    display.view.play(match.events);
  }

  function pause(): void {
    stale.fill(~STICK);
    scope.go('pause', { plan, run });
  }

  function finish(): void {
    const replay = recorder.replay();
    rememberReplay(store, replay);
    if (!run) scope.go(plan.next ?? 'result', { plan, outcome: outcomeOf(plan, replay) });
    else if (match.round.winner !== 1) scope.go('continue', { plan, run, isDraw: match.round.winner === 0 });
    else {
      const onward = afterWin(run, match);
      keepRecord(store, onward.score);
      scope.go(choicesOf(run).length > 0 ? 'ladder' : 'ending', { run: onward });
    }
  }

  return {
    interrupt: pause,
    touchButtons: () => touchButtons,
    tick() {
      const { phase, phaseTime } = match.round;
      const isSlow = phase === 'ko' && phaseTime < SLOW_MOTION.ticks;
      if (phase === 'over') finish();
      else if (buttons.pause()) pause();
      else if (display.ready && (!isSlow || ++ticks % SLOW_MOTION.factor === 0)) step();
    },
    draw: () => drawLegend(match),
  };
};
