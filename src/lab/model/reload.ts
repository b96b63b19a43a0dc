import { programOf } from '../../define/compile/program.js';
import { changesOf } from '../../edits/changes.js';
import { EDITS_FILE } from '../../edits/format.js';
import { plainStage } from '../../kit/plain-stage.js';
import type { GameContent } from '../../replay/file/content.js';
import { itemsOf } from '../content/content.js';
import type { Update } from '../content/loader.js';
import { castOf, gameAmong, renamed } from './recording.js';
import type { Session } from './session.js';

/** What a saved file does: replay the recording to the same tick, or swap the character in where it stands. */
export type ReloadMode = 'replay' | 'live';

/** What is running but is no longer the latest version, and a game that has just come. */
function outdated({ take, recording }: Session, items: GameContent): GameContent {
  const game = gameAmong(items, recording.game);
  // A character that a game has equipped keeps its options.
  const latest = new Set(items.map((item) => (item.kind === 'fighter' ? item.options : item)));
  const isLatest = (item: GameContent[number]): boolean =>
    item.kind === 'rules' ||
    (item.kind === 'stage' && item.name === plainStage().name) ||
    latest.has(item.kind === 'fighter' ? item.options : item);
  const newcomer = game && recording.followsGame && !take.match.game ? [game] : [];
  return [...castOf(take.match).filter((item) => !isLatest(item)), ...newcomer];
}

/** Brings a session up to a new version, and says what came of it, if anything. On a throw nothing has changed. */
export function reload(session: Session, { content, renamed: names }: Update, mode: ReloadMode): string | undefined {
  const items = itemsOf(content);
  const changed = outdated(session, items);
  if (changed.length === 0) return undefined;
  const isThere = ({ kind, name }: GameContent[number]): boolean =>
    kind === 'fighter' && content.characters.some((one) => one.name === name);
  if (mode === 'live' && names.size === 0 && changed.every(isThere)) session.swap(items);
  else session.replay(renamed(session.recording, names), items);

  const { first, tick, match } = session.take;
  const who = changed.map(({ name }) => name).join(' and ');
  const done = first > 0 ? `Swapped in ${who} at tick ${tick}` : `Reloaded ${who}, and replayed to tick ${tick}`;
  const isHidden = castOf(match).some(
    (item) =>
      item.kind === 'fighter' &&
      programOf(item)
        .forms.flatMap(changesOf)
        .some(({ hides }) => hides),
  );
  return isHidden ? `${done}, but ${EDITS_FILE} hides a change.` : `${done}.`;
}
