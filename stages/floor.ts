/** Where the floor meets the scenery behind it, and where it ends below the screen. */
export const FLOOR_BACK = 36;
export const FLOOR_FRONT = -38;

/** The parallax of the floor at a height on the screen: 0.75 at the back, 1 under the fighters' feet. */
export const floorParallax = (z: number): number => 1 - z / 144;

/** A floor as one layer for each row of pixels. The rows slide at their own speeds, which gives it depth. */
export const FLOOR_ROWS = Array.from({ length: FLOOR_BACK - FLOOR_FRONT }, (_, row) => ({
  sprite: `floor.${row}`,
  z: FLOOR_BACK - row,
  parallax: floorParallax(FLOOR_BACK - row),
}));
