import { cycle } from '../../cycle.js';
import type { OpenScreen } from '../../flow/screen.js';
import { CODE, invitationIn } from '../../play/invitation.js';
import { explainNet } from '../../shell/audiences.js';
import type { Hint } from '../../shell/buttons.js';
import { footer, heading, note } from '../../ui/parts.js';
import { codeField } from './fields.js';

/** What a pad's up and down go through. */
const LETTERS = [...CODE.letters];

export const roomCode: OpenScreen<'roomCode'> = (scope) => {
  const { game, buttons, display, host, rooms } = scope.services;
  const ui = scope.layer();
  const field = codeField(66, game.theme);
  const back = (): void => scope.go('lobby', { link: rooms.ticket?.invitation });
  let problem: string | undefined;
  let isJoining = false;

  async function join(): Promise<void> {
    const invitation = invitationIn(field.value, location.href);
    if (isJoining) return;
    if (!invitation) problem = 'That is not a room code: it has six letters.';
    else if (rooms.isOwn(invitation)) problem = 'That is the code of your own room: give it to the other player.';
    else {
      [isJoining, problem] = [true, undefined];
      try {
        scope.go('lobby', { room: await rooms.enter(invitation) });
      } catch (error) {
        [isJoining, problem] = [false, explainNet(error)];
      }
    }
  }

  /** The field has the keyboard, so this is for a pad: up and down change the last letter, right adds one. */
  function spell(across: number, down: number): void {
    const letters = [...field.value.toUpperCase()].slice(0, CODE.length);
    if (across < 0) letters.pop();
    else if (letters.length === 0 || (across > 0 && letters.length < CODE.length)) letters.push(LETTERS[0]);
    else letters.push(cycle(LETTERS, letters.pop() ?? '', down));
    field.value = letters.join('');
    display.sound('move');
  }

  field.addEventListener('keydown', (event) => {
    if (event.repeat || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // Or the next screen would take the same press.
    event.stopPropagation();
    if (event.key === 'Enter') void join();
    else back();
  });
  field.addEventListener('input', (event) => {
    problem = undefined;
    if ((event as InputEvent).inputType === 'insertFromPaste') void join();
  });
  display.showScenery(game.stages[game.stages.length - 1]);
  host.page.picture.append(field);
  scope.signal.addEventListener('abort', () => field.remove());
  field.focus({ preventScroll: true });

  function hints(): (Hint | false)[] {
    const hasPad = buttons.stickLabel() === 'D-pad';
    if (hasPad || buttons.byTouch)
      return [hasPad && ['D-pad', 'Spell'], buttons.hint('confirm', 'Join'), buttons.hint('back', 'Back')];
    return [
      ['Enter', 'Join', 'confirm'],
      ['Esc', 'Back', 'back'],
    ];
  }

  return {
    tick() {
      const [across, down] = [buttons.across(), buttons.down()];
      if (rooms.room?.role === 'host' && rooms.room.status === 'ready' && !isJoining) back();
      else if (across || down) spell(across, down);
      else if (buttons.confirm()) void join();
      else if (buttons.back()) back();
    },
    draw() {
      ui.shade(0.75);
      heading(ui, 'Join a room');
      note(ui, 'Type the six letters that the host sees, or paste the link', 48);
      note(ui, problem ?? (isJoining ? 'Connecting' : undefined), 114, problem ? 'accent' : 'info');
      footer(ui, hints());
    },
  };
};
