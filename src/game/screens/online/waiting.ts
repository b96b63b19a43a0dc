import { type BuildMatch, NetError, type Session } from 'statedef/net';
import type { OpenScreen } from '../../flow/screen.js';
import { planOfChoices, sideOf } from '../../play/online.js';
import { matchOf, type Plan } from '../../play/plan.js';
import { onlineSeats } from '../../play/seats.js';
import { footer, heading, note } from '../../ui/parts.js';
import { WIDTH } from '../../ui/ui.js';
import { absenceIn, lobbyAfter } from './news.js';

export const waiting: OpenScreen<'waiting'> = (scope, { online }) => {
  const { game, buttons, display, preferences, host, rooms } = scope.services;
  const { room, choice } = online;
  const ui = scope.layer();
  let plan: Plan;
  let ticks = 0;
  display.showScenery(choice && room.role === 'host' ? planOfChoices(host.systems, choice).stage : game.stages[0]);

  // Play starts only when both sides have built, so loading here keeps a slow side from missing the first round.
  const build: BuildMatch = async (choices, seed) => {
    plan = planOfChoices(host.systems, ...choices);
    const match = matchOf(plan, seed);
    if (!scope.signal.aborted) await display.show(match, true, onlineSeats(sideOf(room)));
    return match;
  };

  const start = async (): Promise<Session> => {
    // A host who is alone needs the link again, and a spectator who has got the seat has yet to pick.
    if (room.role !== 'spectator' && !(choice && room.status === 'ready'))
      throw new NetError('left', 'There is nobody to play.');
    rooms.choice = choice ?? rooms.choice;
    // A hidden tab gets no display frames, so there the other side's packets keep the match going.
    const options = { inputDelay: preferences.inputDelay, onPacket: host.catchUp };
    return choice && room.role !== 'spectator' ? room.play(choice, build, options) : room.watch(build);
  };

  start().then(
    (session) => scope.go('onlineFight', { online, session, plan }),
    (error: Error) => scope.go('lobby', lobbyAfter(room, error)),
  );

  return {
    tick() {
      ticks++;
      if (buttons.back()) scope.go('title', null);
    },
    draw() {
      const status = room.role !== 'spectator' ? 'Waiting for the other player' : 'Waiting for a match to watch';
      ui.shade(0.7);
      heading(ui, 'Online');
      ui.text(status, WIDTH / 2, 110, { size: 'medium', align: 'center' });
      note(ui, absenceIn(room), 164, 'info');
      for (let i = 0; i < 5; i++) {
        ui.slab(207 + i * 14, 140, 10, 8, (ticks >> 3) % 5 === i ? 'accent' : 'faint');
      }
      footer(ui, [buttons.hint('back', 'Leave')]);
    },
  };
};
