import type { MoveData } from '../../analysis/frame-data.js';
import type { GameContent } from '../../replay/file/content.js';
import { perform, type Recording } from './recording.js';

/** A performed recording's script with one more move: as a cancel if it comes out that way, or else as a link. */
export function followedBy(recording: Recording, { script, state }: MoveData, content: GameContent): string {
  const timesEntered = (tried: string | undefined): number => {
    const take = perform(
      { ...recording, script: tried, inputs: recording.inputs.slice(0, recording.scriptTicks) },
      content,
    );
    return take.eventsIn(0, take.reach).filter(({ type, actor, to }) => type === 'state' && actor === 0 && to === state)
      .length;
  };
  const cancel = `${recording.script} until:contact ${script}`;
  const link = `${recording.script} until:control ${script}`;
  return timesEntered(cancel) > timesEntered(recording.script) ? cancel : link;
}
