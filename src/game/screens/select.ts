import { Base, type Character } from 'statedef';
import { CHARACTERS, NOTES } from '../content.js';
import type { OpenScreen } from '../flow/screen.js';
import { Draft, type Slot } from '../play/draft.js';
import { moveListOf } from '../play/move-list.js';
import { choiceOf } from '../play/online.js';
import { drawMove, footer, heading, spotlight } from '../ui/parts.js';
import { PORTRAIT, Portraits } from '../ui/portraits.js';
import { type Puppet, Puppets } from '../ui/puppets.js';
import { Color, SIDE_COLORS, type Ui, WIDTH } from '../ui/ui.js';

/** Long enough to see the last fighter strike a pose. */
const POSE_TICKS = 45;
const CELL = PORTRAIT + 10;
const COLUMNS = Math.min(3, CHARACTERS.length);
const SIDE_X = [96, WIDTH - 96];

const tagOf = ({ controller }: Slot): string => (typeof controller === 'number' ? `P${controller + 1}` : 'CPU');

const takesMouse = (picker: number | undefined): boolean => picker === undefined || picker === 0;

function drawPlate(ui: Ui, slot: Slot, isActive: boolean): void {
  const { side, pick, locked } = slot;
  const x = SIDE_X[side];
  const outfit = isActive && pick.outfit ? `↑ ${pick.outfit} ↓` : pick.outfit;
  ui.slab(x - 84, 218, 168, 32, Color.ink, 0.92);
  if (isActive && takesMouse(slot.picker)) ui.area(x, 234, 84, 16, 'Down');
  ui.slab(x - 82, 220, 30, 13, SIDE_COLORS[side]);
  ui.text(tagOf(slot), x - 67, 223, { align: 'center' });
  ui.text(pick.character.name, x - 44, 220, { size: 'medium', color: locked ? Color.gold : Color.white });
  ui.text(NOTES[pick.character.name] ?? '', x - 80, 239, { color: Color.dim });
  ui.text(outfit ?? '', x + 78, 239, { color: isActive ? Color.gold : Color.dim, align: 'right' });
}

export const select: OpenScreen<'select'> = (scope, { plan, online }) => {
  const { buttons, display } = scope.game;
  const draft = new Draft(plan);
  const sides = plan.teams.map((_, side) => draft.slots.filter((slot) => slot.side === side));
  const isActive = (slot: Slot): boolean => draft.current(slot.picker) === slot;
  const moveLists = new Map(CHARACTERS.map((character) => [character, moveListOf(character)]));
  let ticksDone = 0;

  function puppetsOf(team: readonly Slot[], side: number): Puppet[] {
    const facing = side === 0 ? 1 : -1;
    const shown = team.filter((slot, place) => place === 0 || slot.locked || isActive(slot));
    return shown.map(({ pick, locked }, place) => {
      const x = SIDE_X[side] + (shown.length > 1 ? (place * 72 - 42) * facing : 0);
      return { pick, x, facing, state: locked ? Base.win : Base.idle };
    });
  }

  display.showScenery(plan.stage);
  const behind = scope.layer();
  const puppets = new Puppets(scope, CHARACTERS, () => sides.flatMap(puppetsOf));
  const ui = scope.layer();
  const portraits = new Portraits(CHARACTERS, scope.signal);

  function steer(picker: number | undefined): void {
    const slot = draft.current(picker);
    const [across, down] = [buttons.across(picker), buttons.down(picker)];
    if (buttons.back(picker)) {
      display.sound('back');
      if (draft.undo(picker)) return;
      if (online) scope.go('title', null);
      else scope.back();
    } else if (slot && buttons.confirm(picker)) {
      display.sound('confirm');
      draft.lock(slot);
    } else if (slot && (across || down)) {
      display.sound('move');
      if (across) draft.changeCharacter(slot, across);
      else draft.changeOutfit(slot, down);
    }
  }

  function proceed(): void {
    const { result } = draft;
    if (plan.mode === 'arcade') {
      scope.go('ladder', { run: { hero: result.teams[0][0], path: [], score: 0, continues: 0 } });
    } else if (online?.room.role === 'guest') scope.go('waiting', { online: { ...online, choice: choiceOf(result) } });
    else scope.go('stage', { plan: result, online });
  }

  function pointAt(character: Character): void {
    const slot = draft.slots.find((one) => takesMouse(one.picker) && isActive(one));
    if (slot && slot.pick.character !== character) draft.setCharacter(slot, character);
  }

  function drawRoster(): void {
    for (const [i, character] of CHARACTERS.entries()) {
      const x = (WIDTH - COLUMNS * CELL) / 2 + (i % COLUMNS) * CELL + 5;
      const y = 56 + Math.floor(i / COLUMNS) * (CELL + 14);
      const cursors = draft.slots.filter((slot) => isActive(slot) && slot.pick.character === character);
      const rim = cursors.length > 1 ? Color.white : (SIDE_COLORS[cursors[0]?.side] ?? Color.faint);
      portraits.draw(ui, character, x, y, rim);
      ui.area(x, y, PORTRAIT, PORTRAIT, 'confirm', () => pointAt(character));
      for (const slot of cursors) {
        const top = slot.side === 0 ? y - 12 : y + PORTRAIT + 5;
        ui.text(tagOf(slot), x + PORTRAIT / 2, top, { color: SIDE_COLORS[slot.side], align: 'center' });
      }
    }
  }

  return {
    tick() {
      puppets.tick();
      for (const picker of draft.pickers) steer(picker);
      ticksDone = draft.isDone ? ticksDone + 1 : 0;
      if (ticksDone === POSE_TICKS) proceed();
    },
    draw() {
      behind.shade(0.6);
      for (const [side, team] of sides.entries()) {
        const slot = team.find(isActive) ?? team.findLast(({ locked }) => locked) ?? team[0];
        spotlight(behind, SIDE_X[side], SIDE_COLORS[side]);
        drawPlate(ui, slot, isActive(slot));
      }
      puppets.draw();
      heading(behind, 'Choose your fighter');
      drawRoster();
      if (sides.length > 1) ui.text('VS', WIDTH / 2, 150, { size: 'large', color: Color.gold, align: 'center' });
      else {
        const list = (moveLists.get(draft.slots[0].pick.character) ?? []).slice(0, 9);
        ui.panel(216, 116, 220, list.length * 13 + 10);
        for (const [i, move] of list.entries()) drawMove(ui, move, 226, 124 + i * 13);
      }
      footer(ui, [
        buttons.hint('across', 'Fighter'),
        buttons.hint('down', 'Outfit'),
        [draft.pickers.map((picker) => buttons.label('confirm', picker)).join(' / '), 'Choose', 'confirm'],
        buttons.hint('back', online ? 'Leave' : 'Back'),
      ]);
    },
  };
};
