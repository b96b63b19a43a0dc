import { defineStage, type MatchView } from 'statedef';

/** The engine's walls stop a fighter's pushbox, and M.U.G.E.N's stop its centre. */
export const HALF_WIDTH = 15;
/** How far from the stage's middle a fighter's centre can be, and how far from its enemy's. */
export const CORNER = 270;
const FARTHEST_APART = 290;

export const stage = defineStage({
  name: 'Reference',
  width: 2 * (CORNER + HALF_WIDTH),
  cameraWidth: FARTHEST_APART + 2 * HALF_WIDTH,
});

/** The pixels from `x` to the screen's edge on one side: 1 is the right. */
export function edgeAhead(match: MatchView, x: number, side: number): number {
  return FARTHEST_APART / 2 + (match.cameraX - x) * side;
}
