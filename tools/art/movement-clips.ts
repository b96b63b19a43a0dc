import { type Clip, cycle, poses, steady } from './clip.js';
import { mix, type Pair, type Pose, shift } from './pose.js';
import { cos, sin } from './vector.js';

/** The three poses from which a fighter's everyday movement is worked out. */
export interface Stances {
  readonly stand: Pose;
  readonly crouch: Pose;
  readonly air: Pose;
}

const breathe = (pose: Pose, depth: number): Clip =>
  cycle(8, 6, (phase) => ({
    ...pose,
    hip: shift(pose.hip, 0, Math.round(depth * (cos(phase) - 1))),
    leadHand: shift(pose.leadHand, 0, depth * sin(phase)),
    rearHand: shift(pose.rearHand, 0, depth * sin(phase - 40)),
  }));

/** A fighter's shuffle: the feet open and close, and never cross. */
function walk(stand: Pose, direction: 1 | -1): Clip {
  const step = (centre: number, phase: number): Pair => [
    centre - 10 * direction * cos(phase),
    Math.max(0, 5 * sin(phase)),
  ];
  return cycle(8, 4, (phase) => ({
    ...stand,
    hip: shift(stand.hip, direction, 1 + 1.5 * direction * cos(phase)),
    lean: stand.lean + 4 * direction,
    twist: stand.twist + 6 * cos(phase),
    leadFoot: step(stand.leadFoot[0] - 5, phase),
    rearFoot: step(stand.rearFoot[0] + 6, phase + 180),
    rearKnee: 0.8,
    leadHand: shift(stand.leadHand, 1.5 * cos(phase), 0),
  }));
}

/** Standing, walking, turning, jumping and dashing. */
export function movementClips({ stand, crouch, air }: Stances): Record<string, Clip> {
  const squat = mix(stand, crouch, 0.55);
  const rising: Pose = {
    ...air,
    hip: [0, 54],
    lean: 0,
    curl: -4,
    leadFoot: [9, 16],
    rearFoot: [-7, 7],
    leadHand: [13, 10],
    rearHand: [-4, -24],
    ankle: 20,
  };
  const falling: Pose = {
    ...rising,
    lean: 6,
    leadFoot: [13, 7],
    rearFoot: [-9, 13],
    leadHand: [22, 2],
    rearHand: [-15, -8],
  };
  const tucked: Pose = {
    ...air,
    lean: 25,
    curl: 40,
    nod: 45,
    twist: 20,
    hipTwist: 10,
    rearKnee: 1,
    leadHand: [9, -18],
    rearHand: [13, -20],
  };
  const rolled = (roll: number): Pose => {
    const [x, y] = [-13 * sin(roll + 40), 60 - 13 * cos(roll + 40)];
    return { ...tucked, roll, hip: [x, y], leadFoot: [x + 11, y - 17], rearFoot: [x + 8, y - 19] };
  };
  const flip = (way: 1 | -1): Clip => ({
    ...poses(
      [{ ...rising, lean: 12 * way }, 7],
      [air, 4],
      ...[30, 90, 150, 210, 270, 320].map((roll) => [rolled(roll * way), 3] as const),
      [air, 5],
      [falling, 8],
    ),
    wind: [-1.2 * way, 0.6],
  });
  const facingViewer = (pose: Pose): Pose => ({
    ...pose,
    twist: 85,
    hipTwist: 80,
    lean: pose.lean / 3,
    curl: 0,
    leadHand: [6, -6],
    rearHand: [2, -8],
    rearElbow: 0.3,
  });
  const turn = (pose: Pose): Clip => ({
    cels: [
      { pose: facingViewer(pose), ticks: 2, flipX: true },
      { pose: mix(facingViewer(pose), pose, 0.3), ticks: 2 },
    ],
  });
  const lunge: Pose = {
    ...stand,
    hip: [2, 42],
    lean: 32,
    leadFoot: [24, 8],
    rearFoot: [-36, 6],
    rearKnee: 1,
    leadHand: [12, -4],
    rearHand: [-14, -14],
    ankle: 70,
  };
  const retreat: Pose = {
    ...stand,
    hip: [-4, 51],
    lean: -6,
    curl: 14,
    leadFoot: [26, 9],
    rearFoot: [-14, 12],
    rearKnee: 1,
    leadHand: [12, 6],
  };
  return {
    idle: steady(stand, breathe(stand, 1.4)),
    turn: turn(stand),
    walkForward: { ...steady(stand, walk(stand, 1)), wind: [-0.5, 0] },
    walkBack: { ...steady(stand, walk(stand, -1)), wind: [0.4, 0] },
    crouch: steady(crouch, breathe(crouch, 0.6)),
    crouchTurn: turn(crouch),
    jumpStart: poses([squat, 3]),
    jump: {
      ...poses([rising, 9], [mix(rising, air, 0.6), 5], [air, 12], [mix(air, falling, 0.5), 6], [falling, 10]),
      wind: [0, 0.4],
    },
    jumpForward: flip(1),
    jumpBack: flip(-1),
    fall: { ...cycle(3, 4, () => falling), wind: [0, 2.4] },
    land: poses([squat, 3]),
    dashForward: {
      ...poses(
        [mix(stand, lunge, 0.5), 2],
        [lunge, 4],
        [{ ...lunge, leadFoot: [27, 0], rearFoot: [-30, 10] }, 4],
        [mix(stand, crouch, 0.3), 3],
        [stand, 3],
      ),
      wind: [-2, 0.3],
    },
    dashBack: {
      ...poses(
        [mix(stand, crouch, 0.2), 2],
        [retreat, 5],
        [{ ...retreat, hip: [-6, 48], rearFoot: [-24, 2] }, 4],
        [mix(stand, crouch, 0.3), 4],
        [stand, 3],
      ),
      wind: [2.2, 0.4],
    },
  };
}
