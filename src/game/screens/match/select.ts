import { Base, type Character, type Game } from 'statedef';
import type { OpenScreen } from '../../flow/screen.js';
import { Draft, type Slot } from '../../play/draft.js';
import { startRun } from '../../play/ladder.js';
import { type ListedMove, moveListOf } from '../../play/move-list.js';
import { choiceOf, sideOf } from '../../play/online.js';
import { type FighterPick, outfitsOf } from '../../play/plan.js';
import { recordIn } from '../../play/record.js';
import { noteOf } from '../../play/systems.js';
import { shownAs } from '../../play/variants.js';
import type { Hint } from '../../shell/buttons.js';
import { SIDE_COLORS } from '../../ui/colors.js';
import { drawMoves, footer, heading, spotlight } from '../../ui/parts.js';
import { lineUp, type Puppet, Puppets } from '../../ui/puppets.js';
import { type Ui, WIDTH } from '../../ui/ui.js';
import { Roster } from './roster.js';
import { drawVariantPanel, VARIANT_NAMES } from './variant-panel.js';

/** Long enough to see the last fighter strike a pose. */
const POSE_TICKS = 45;
const SIDE_X = [96, WIDTH - 96];
const MOST_MOVES = 9;

const takesMouse = (picker: number | undefined): boolean => picker === undefined || picker === 0;

/** `changeOutfit` is given while the slot's picker can do so, and `arrows` says that up and down do. */
function drawPlate(ui: Ui, game: Game, slot: Slot, changeOutfit: (() => void) | undefined, arrows: boolean): void {
  const { side, pick, locked } = slot;
  const { name } = shownAs(pick);
  const x = SIDE_X[side];
  // A form may dress in its own way.
  const worn = outfitsOf(shownAs(pick)).includes(pick.outfit) ? (pick.outfit ?? '') : '';
  const outfit = changeOutfit && arrows ? `↑ ${pick.outfit} ↓` : worn;
  ui.slab(x - 84, 218, 168, 32, 'background', 0.92);
  if (changeOutfit && takesMouse(slot.picker)) ui.area(x - 84, 218, 168, 32, changeOutfit);
  ui.slab(x - 82, 220, 30, 13, SIDE_COLORS[side]);
  ui.text(slot.seat.tag, x - 67, 223, { align: 'center' });
  ui.text(name, x - 44, 220, { size: 'medium', color: locked ? 'accent' : 'text', maxWidth: 124 });
  const taken = ui.text(outfit, x + 78, 239, { color: changeOutfit ? 'accent' : 'dim', align: 'right', maxWidth: 70 });
  const chosen = [pick.form, pick.style ?? Object.keys(game.styles ?? {})[0]].filter(Boolean).join(', ');
  ui.text((locked && chosen) || noteOf(game, name), x - 80, 239, { color: 'dim', maxWidth: 154 - taken });
}

/** The places of a large team, which are also the order in which it fights. */
function drawOrder(ui: Ui, team: readonly Slot[], current: Slot): void {
  const { side } = current;
  for (const [place, slot] of team.entries()) {
    const [x, y] = [SIDE_X[side] - 54 - place * 3, 34 + place * 14];
    const isKnown = slot.locked || slot === current;
    ui.slab(x + 22, y, 98, 12, isKnown && !slot.locked ? SIDE_COLORS[side] : 'background', 0.9);
    ui.text(String(place + 1), x + 28, y + 3, { color: 'accent' });
    ui.text(isKnown ? shownAs(slot.pick).name : '?', x + 40, y + 3, { color: isKnown ? 'text' : 'dim', maxWidth: 76 });
  }
}

/** Under a roster of one row, or else beside it, and across from the fighter. */
function drawMovePanel(ui: Ui, moves: readonly ListedMove[], isBeside: boolean, side: number): void {
  const [left, y, width] = isBeside ? [323, 35, 153] : [216, 116, 220];
  const x = side === 0 ? left : WIDTH - left - width;
  const margin = isBeside ? 4 : 10;
  if (moves.length > 0) ui.panel(x, y, width, moves.length * 13 + 10);
  drawMoves(ui, moves, x + margin, y + 8, width - 2 * margin, 13);
}

export const select: OpenScreen<'select'> = (scope, { plan, online }) => {
  const { game } = plan;
  const { buttons, devices, display, store } = scope.services;
  const draft = new Draft(plan, online && sideOf(online.room));
  const sides = draft.teams;
  const isActive = (slot: Slot): boolean => draft.current(slot.picker) === slot;
  const roster = new Roster(game.characters, scope.signal);
  const isGrid = roster.rows > 1;
  let listed: { pick: FighterPick; variant: Slot['variant']; moves: readonly ListedMove[] } | undefined;
  let ticksDone = 0;

  function puppetsOf(team: readonly Slot[]): Puppet[] {
    const [{ side }] = team;
    const facing = side === 0 ? 1 : -1;
    const shown = team.filter((slot, place) => place === 0 || slot.locked || isActive(slot));
    const poses = shown.map(({ pick, locked }) => ({ pick, state: locked ? Base.win : Base.idle }));
    if (team.length > 2) return lineUp(poses, SIDE_X[side] - 6 * facing, facing, team.length);
    // The one who is being picked stands in front.
    return poses.map((pose, place) => ({
      ...pose,
      x: SIDE_X[side] + (shown.length > 1 ? (place * 72 - 42) * facing : 0),
      facing,
    }));
  }

  display.showScenery(plan.stage);
  const behind = scope.layer();
  const puppets = new Puppets(scope, () => sides.flatMap(puppetsOf));
  const ui = scope.layer();
  roster.reveal(draft.slots[0].pick.character);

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
      draft.confirm(slot);
    } else if (slot?.variant) {
      if (!across && !down) return;
      display.sound('move');
      draft.changeVariant(slot, across || down);
    } else if (slot && (across || down || devices.pressed('MP', picker))) {
      display.sound('move');
      if (across) draft.changeCharacter(slot, across);
      else if (down && isGrid) draft.setCharacter(slot, roster.beyond(slot.pick.character, down));
      else draft.changeOutfit(slot, down || 1);
    } else return;
    const next = draft.current(picker);
    if (next) roster.reveal(next.pick.character);
  }

  function proceed(): void {
    const { result } = draft;
    if (plan.mode === 'arcade') scope.go('ladder', { run: startRun(game, result.teams[0][0], recordIn(store)) });
    else if (online?.room.role === 'guest') scope.go('waiting', { online: { ...online, choice: choiceOf(result) } });
    else if (!online && game.stages.length === 1) scope.go('fight', { plan: result });
    else scope.go('stage', { plan: result, online });
  }

  function pointAt(character: Character): boolean {
    const slot = draft.slots.find((one) => takesMouse(one.picker) && isActive(one));
    if (!slot || slot.variant || slot.pick.character === character) return false;
    draft.setCharacter(slot, character);
    return true;
  }

  function outfitChanger(slot: Slot): (() => void) | undefined {
    return isActive(slot) && !slot.variant && outfitsOf(slot.pick.character).length > 1
      ? () => draft.changeOutfit(slot, 1)
      : undefined;
  }

  function movesOf({ pick, variant }: Slot): readonly ListedMove[] {
    if (listed?.pick !== pick || listed.variant !== variant)
      listed = {
        pick,
        variant,
        moves: moveListOf(game, shownAs(pick), pick.style)
          .filter(({ kind }) => (kind === 'system') === (variant === 'style'))
          .slice(0, MOST_MOVES),
      };
    return listed.moves;
  }

  function hints(): (Hint | false)[] {
    const changing = draft.slots.filter((slot) => outfitChanger(slot));
    const keysOf = (control: 'confirm' | 'MP'): string =>
      buttons.byTouch ? '' : draft.pickers.map((picker) => buttons.label(control, picker)).join(' / ');
    const moving: Hint = isGrid ? [buttons.stickLabel(), 'Fighter'] : buttons.hint('across', 'Fighter');
    const choosing = draft.slots.filter(isActive).map(({ variant }) => variant);
    const variant = choosing.find(Boolean);
    return [
      !buttons.byTouch && game.characters.length > 1 && (!variant || choosing.includes(undefined)) && moving,
      !buttons.byTouch && variant !== undefined && buttons.hint('across', VARIANT_NAMES[variant]),
      changing.length > 0 &&
        (isGrid ? [keysOf('MP'), 'Outfit', outfitChanger(changing[0])] : buttons.hint('down', 'Outfit')),
      [keysOf('confirm'), 'Choose', 'confirm'],
      buttons.hint('back', online ? 'Leave' : 'Back'),
    ];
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
      for (const team of sides) {
        const slot = team.find(isActive) ?? team.findLast(({ locked }) => locked) ?? team[0];
        spotlight(behind, SIDE_X[slot.side], SIDE_COLORS[slot.side]);
        drawPlate(ui, game, slot, outfitChanger(slot), !isGrid);
        if (team.length > 2) drawOrder(ui, team, slot);
      }
      puppets.draw();
      for (const slot of draft.slots) {
        const change = takesMouse(slot.picker) ? (step: number) => draft.changeVariant(slot, step) : undefined;
        if (slot.variant) drawVariantPanel(ui, game, slot, slot.variant, SIDE_X[slot.side], change);
      }
      heading(behind, 'Choose your fighter');
      roster.draw(ui, draft.slots.filter(isActive), pointAt);
      if (sides.length === 1) drawMovePanel(ui, movesOf(draft.slots[0]), isGrid, draft.slots[0].side);
      else if (roster.rows < 4) ui.text('VS', WIDTH / 2, 156, { size: 'large', color: 'accent', align: 'center' });
      footer(ui, hints());
    },
  };
};
