/** Pixels per tick, and for dashes pixels in all. The base module and the wall jump both move by these. */
export const mobility = { walkForward: 2.9, walkBack: 2.3, jump: 11, jumpX: 3.4, dashForward: 84, dashBack: 66 };
