import { type Game, Input } from 'statedef';
import { CONTROLS, type Control } from 'statedef/devices';
import { hasUsualButtons, moveSheetsOf } from './move-list.js';
import type { Plan } from './plan.js';

/** A button by the game's name for it, and the control that presses it. */
export type PanelButton = readonly [name: string, control: Control];

// biome-ignore format: a table
const STRIKE_NAMES: Partial<Record<Control, string>> = {
  LP: 'Light punch', MP: 'Medium punch', HP: 'Heavy punch',
  LK: 'Light kick', MK: 'Medium kick', HK: 'Heavy kick',
};
const TEAM_NAMES: Partial<Record<Control, string>> = { S1: 'Assist', S2: 'Tag' };

/** The game's buttons, and the two of a tag team where it has no names of its own for them. */
export function buttonsOf(game: Game): PanelButton[] {
  const controlOf = (bit: number) =>
    CONTROLS.find((control) => Input[control as keyof typeof Input] === bit) as Control;
  const own = game.buttons.map(({ name, bit }): PanelButton => [name, controlOf(bit)]);
  const team = (['S1', 'S2'] as const).filter((control) => !own.some(([, taken]) => taken === control));
  return [...own, ...team.map((control): PanelButton => [control, control])];
}

/** What a button is called where there is room. */
export const longNameOf = (game: Game, [name, control]: PanelButton): string =>
  (name === control && (TEAM_NAMES[control] ?? (hasUsualButtons(game) && STRIKE_NAMES[control]))) || name;

/** The buttons that matter in a fight. Of the usual nine, the last three count only where something uses them. */
export function panelOf(plan: Plan): PanelButton[] {
  const { game, teamMode } = plan;
  const always = hasUsualButtons(game) ? 6 : game.buttons.length;
  const inputs = moveSheetsOf(plan).flatMap(({ moves }) => moves.map(({ input }) => input));
  return buttonsOf(game).flatMap(([name, control], i): PanelButton[] => {
    const inTeam = teamMode === 'tag' && name === control && TEAM_NAMES[control];
    return inTeam || i < always || inputs.some((input) => input.includes(name)) ? [[inTeam || name, control]] : [];
  });
}

export const PAUSE_BUTTON = { II: 'Start' } as const;

/** What a fight shows beside the touch stick. */
export const touchButtonsOf = (plan: Plan): Record<string, Control> => ({
  ...Object.fromEntries(panelOf(plan)),
  ...PAUSE_BUTTON,
});
