import type { OpenScreen } from '../../flow/screen.js';
import { openPrompt } from '../../ui/prompt.js';

/** A pad's back button is also a kick, and a touch button takes a kick's place. So one press must not end a run. */
export const giveUp: OpenScreen<'giveUp'> = (scope, { run }) =>
  openPrompt(scope, {
    title: 'Give up?',
    color: 'bad',
    text: `The run ends with ${run.score} points.`,
    rows: [
      { label: 'Play on', choose: scope.back },
      { label: 'End the run', choose: () => scope.go('gameOver', { run }) },
    ],
    back: 'Play on',
  });
