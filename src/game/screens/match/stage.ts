import { createMatch, type Match } from 'statedef';
import { cycle } from '../../cycle.js';
import type { OpenScreen } from '../../flow/screen.js';
import { choiceOf } from '../../play/online.js';
import { bestOfChoices, hasOwnRules } from '../../play/plan.js';
import { noteOf } from '../../play/systems.js';
import { footer, heading, note } from '../../ui/parts.js';
import { WIDTH } from '../../ui/ui.js';

export const stage: OpenScreen<'stage'> = (scope, { plan: given, online }) => {
  const { buttons, display } = scope.services;
  const ui = scope.layer();
  const { game } = given;
  const setsRounds = online !== undefined && !hasOwnRules(game.rules);
  let plan = given;
  let preview = look();

  function look(): Match {
    const match = createMatch({
      game,
      withoutRules: true,
      stage: plan.stage,
      teams: plan.teams,
      teamMode: plan.teamMode,
    });
    void display.show(match, false);
    return match;
  }

  return {
    tick() {
      const [across, down] = [buttons.across(), setsRounds ? buttons.down() : 0];
      preview.step();
      if (across || down) {
        display.sound('move');
        plan = {
          ...plan,
          stage: cycle(game.stages, plan.stage, across),
          bestOf: cycle(bestOfChoices(game.rules), plan.bestOf, down),
        };
        if (across) preview = look();
      } else if (buttons.confirm()) {
        display.sound('confirm');
        if (online) scope.go('waiting', { online: { ...online, choice: choiceOf(plan) } });
        else scope.go('fight', { plan });
      } else if (buttons.back()) {
        display.sound('back');
        scope.back();
      }
    },
    draw() {
      heading(ui, 'Choose a stage');
      ui.slab(70, 40, 340, 60, 'background', 0.8);
      ui.text(plan.stage.name, WIDTH / 2, 46, { size: 'large', align: 'center', maxWidth: 250 });
      ui.text('←', 96, 54, { size: 'medium', color: 'accent' });
      ui.text('→', WIDTH - 96, 54, { size: 'medium', color: 'accent', align: 'right' });
      ui.area(70, 40, 340, 60, 'confirm');
      ui.area(70, 40, 70, 60, 'Left');
      ui.area(WIDTH - 140, 40, 70, 60, 'Right');
      note(ui, noteOf(game, plan.stage.name), 86, 'dim', 324, 1);
      const rounds = buttons.hint('down', `Best of ${plan.bestOf}`);
      footer(ui, [
        buttons.hint('across', 'Stage'),
        setsRounds && rounds,
        buttons.hint('confirm', 'Fight'),
        buttons.hint('back', 'Back'),
      ]);
    },
  };
};
