// Only +, -, * and / are used: unlike Math.sin and its kin, they give the same bits in every JavaScript engine. Angles
// are reduced as whole thousandths of a degree, so that mirrored angles give exactly mirrored results.

const RIGHT_ANGLE = 90_000;
const RADIANS = Math.PI / (2 * RIGHT_ANGLE);

function thousandths(degrees: number): number {
  if (!Number.isFinite(degrees)) throw new RangeError(`an angle must be a number of degrees, not ${degrees}`);
  return Math.round(Math.abs(degrees % 360) * 1000);
}

/** The Taylor series, which within a right angle is exact to the last few bits. */
function sineOf(angle: number): number {
  const half = angle % (2 * RIGHT_ANGLE);
  const acute = Math.min(half, 2 * RIGHT_ANGLE - half);
  const x = acute * RADIANS;
  let sum = 1;
  for (let n = 22; n > 0; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  // Rounding makes the well-known values exact: sin(30) is 0.5.
  const size = Math.round(x * sum * 1e12) / 1e12;
  return angle % (4 * RIGHT_ANGLE) < 2 * RIGHT_ANGLE ? size : 0 - size;
}

/** The sine of an angle in degrees, kept to thousandths of a degree. It is the same in every JavaScript engine. */
export function sin(degrees: number): number {
  const sine = sineOf(thousandths(degrees));
  return degrees < 0 ? 0 - sine : sine;
}

/** The cosine of an angle in degrees, kept to thousandths of a degree. It is the same in every JavaScript engine. */
export function cos(degrees: number): number {
  return sineOf(thousandths(degrees) + RIGHT_ANGLE);
}

/** Euler's series, for a slope from 0 to 1. Each term is at most half the one before. */
function angleOfSlope(slope: number): number {
  const ratio = (slope * slope) / (1 + slope * slope);
  let sum = 1;
  for (let n = 30; n > 0; n--) sum = 1 + (sum * ratio * 2 * n) / (2 * n + 1);
  return Math.round((sum * slope) / (1 + slope * slope) / RADIANS);
}

/**
 * The direction of a point in degrees, from -180 to 180: 0 is right and 90 is up. It is kept to thousandths, and is the
 * same in every JavaScript engine.
 */
export function atan2(z: number, x: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(z)) throw new RangeError(`atan2 takes two numbers, not ${z} and ${x}`);
  const up = Math.abs(z);
  const across = Math.abs(x);
  if (up === 0) return x < 0 ? 180 : 0;
  const acute = up <= across ? angleOfSlope(up / across) : RIGHT_ANGLE - angleOfSlope(across / up);
  const angle = (x < 0 ? 2 * RIGHT_ANGLE - acute : acute) / 1000;
  return z < 0 ? 0 - angle : angle;
}
