import type { OpenScreen } from '../../flow/screen.js';
import type { Row } from '../../ui/menu.js';
import { openPrompt } from '../../ui/prompt.js';

export const UPDATED = 'The game has been updated: reload it to get the new version.';

export const RELOAD: Row = { label: 'Reload the game', choose: () => location.reload() };

export const newVersion: OpenScreen<'newVersion'> = (scope) =>
  openPrompt(scope, {
    title: 'New version',
    color: 'accent',
    text: UPDATED,
    rows: [RELOAD, { label: 'Not now', choose: scope.back }],
    back: 'Not now',
  });
