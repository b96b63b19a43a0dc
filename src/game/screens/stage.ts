import { createMatch, type Match } from 'statedef';
import { NOTES, STAGES } from '../content.js';
import { cycle } from '../cycle.js';
import type { OpenScreen } from '../flow/screen.js';
import { choiceOf } from '../play/online.js';
import { BEST_OF } from '../play/plan.js';
import { footer, heading, note } from '../ui/parts.js';
import { Color, WIDTH } from '../ui/ui.js';

export const stage: OpenScreen<'stage'> = (scope, { plan: given, online }) => {
  const { buttons, display } = scope.game;
  const ui = scope.layer();
  let plan = given;
  let preview = look();

  function look(): Match {
    const match = createMatch({ stage: plan.stage, teams: plan.teams });
    void display.show(match, false);
    return match;
  }

  return {
    tick() {
      const [across, down] = [buttons.across(), online ? buttons.down() : 0];
      preview.step();
      if (across || down) {
        display.sound('move');
        plan = { ...plan, stage: cycle(STAGES, plan.stage, across), bestOf: cycle(BEST_OF, plan.bestOf, down) };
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
      ui.slab(70, 40, 340, 60, Color.ink, 0.8);
      ui.text(plan.stage.name, WIDTH / 2, 46, { size: 'large', align: 'center' });
      ui.text('←', 96, 54, { size: 'medium', color: Color.gold });
      ui.text('→', WIDTH - 96, 54, { size: 'medium', color: Color.gold, align: 'right' });
      ui.area(70, 40, 340, 60, 'confirm');
      ui.area(70, 40, 70, 60, 'Left');
      ui.area(WIDTH - 140, 40, 70, 60, 'Right');
      note(ui, NOTES[plan.stage.name], 86);
      const rounds = buttons.hint('down', `Best of ${plan.bestOf}`);
      footer(ui, [
        buttons.hint('across', 'Stage'),
        ...(online ? [rounds] : []),
        buttons.hint('confirm', 'Fight'),
        buttons.hint('back', 'Back'),
      ]);
    },
  };
};
