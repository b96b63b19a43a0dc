import type { Control } from './bindings.js';

/** A control's place on the page. */
export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** The share of the stick's radius within which it is neutral. */
const DEAD_ZONE = 0.25;
/** Buttons reach past their rims and overlap, so that one thumb between two presses both, as for a throw. */
const REACH = 1.3;

/** Counter-clockwise from the right. */
const SECTORS: readonly (readonly Control[])[] = [
  ['Right'],
  ['Up', 'Right'],
  ['Up'],
  ['Up', 'Left'],
  ['Left'],
  ['Down', 'Left'],
  ['Down'],
  ['Down', 'Right'],
];

/** The directions that a finger at `x`, `y` holds. The eight are equally wide, and reach as far as the finger goes. */
export function directionsAt(stick: Circle, x: number, y: number): readonly Control[] {
  const [right, up] = [x - stick.x, stick.y - y];
  if (Math.hypot(right, up) < stick.radius * DEAD_ZONE) return [];
  return SECTORS[(Math.round((Math.atan2(up, right) * 4) / Math.PI) + 8) % 8];
}

/** Whether a finger at `x`, `y` presses a button. */
export const presses = (button: Circle, x: number, y: number): boolean =>
  Math.hypot(x - button.x, y - button.y) <= button.radius * REACH;

/** Buttons in rows from the top, as on an arcade panel. Those after the sixth go in a row above. */
export function rowsOf<Button>(buttons: readonly Button[]): Button[][] {
  const main = buttons.slice(0, 6);
  const columns = main.length === 4 ? 2 : 3;
  return [buttons.slice(6), main.slice(0, columns), main.slice(columns)].filter((row) => row.length > 0);
}
