import { MOVEMENT_MODES, SURFACES } from '../components.js';
import { LIMITS } from '../limits.js';
import { isCurve } from '../timeline.js';
import { STANCES } from '../vocabulary.js';
import { LOOK } from './animations.js';
import {
  all,
  animationName,
  callable,
  expecting,
  flag,
  isRecord,
  number,
  oneOf,
  orType,
  type Rule,
  shape,
  target,
  text,
  whole,
} from './schema.js';

const share = number(0, 1);
const length = number(-100_000, 100_000);
const mode = oneOf(MOVEMENT_MODES);
const renderOrder = { renderPosition: whole(1, LIMITS.teams), renderPriority: whole(0, 10) };
const followingAnimation: Rule = (value, place) => {
  if (value !== false) animationName(value, place);
};

const numberOrTimeline: Rule = (value, place) => {
  if (!isCurve(value)) number()(value, place);
  else if (value.problem) place.error(value.problem);
};

const neverNegative: Rule = (value, place) => {
  if (isCurve(value) ? value.speeds.some((speed) => speed < 0) : typeof value === 'number' && value < 0) {
    place.error("an X speed is never negative; use direction: 'backward'");
  }
};

const move = {
  speed: orType('function', numberOrTimeline),
  until: oneOf(['landing']),
  existing: mode,
  onStart: callable,
  onUpdate: callable,
  onFinish: callable,
  keepHooks: flag,
};

const trigger: Rule = (value, place) => {
  if (value !== -1) target(value, place);
};

const oneAnimation: Rule = (value, place) => {
  if (isRecord(value) && value.animation !== undefined && value.animationEvent !== undefined) {
    place.at('animation').warn('never shows, as animationEvent applies after it');
  }
};

const hooksToKeep: Rule = (value, place) => {
  for (const axis of ['moveX', 'moveZ']) {
    const each = isRecord(value) ? value[axis] : undefined;
    if (isRecord(each) && each.keepHooks && !each.onUpdate && !each.onFinish)
      place.at(`${axis}.keepHooks`).warn('has no effect without onUpdate or onFinish');
  }
};

const frameExists: Rule = (value, place) => {
  const { play, frame } = isRecord(value) && isRecord(value.animation) ? value.animation : { play: '', frame: 0 };
  const frames = place.names?.frameCount?.(String(play));
  if (frames === undefined || typeof frame !== 'number' || frame < frames) return;
  place.at('animation.frame').error(`"${play}" has frames 0 to ${frames - 1}, but no frame ${frame}`);
};

export const components: Rule = all(
  shape({
    control: orType('boolean', shape({ movement: flag, ability: flag })),
    animation: orType(
      'string',
      shape(
        {
          play: animationName,
          frame: whole(),
          shadow: followingAnimation,
          reflection: followingAnimation,
          ...renderOrder,
        },
        ['play'],
      ),
      animationName,
    ),
    animationEvent: shape({ event: text, fallback: animationName, ...renderOrder }, ['event']),
    ...renderOrder,
    animationSpeed: orType('function', number(0.05, 20)),
    stance: oneOf(STANCES),
    crossFade: whole(1, 600),
    look: shape(LOOK),
    camera: orType(
      'boolean',
      shape({ zoom: number(0.5, 4), focus: share, x: length, z: length }),
      expecting('false', (value) => value === false),
    ),
    pushbox: shape({ front: length, back: length, top: length, bottom: length }),
    drag: shape({ x: share, z: share }),
    movement: shape({ x: mode, z: mode }),
    moveX: shape(
      {
        ...move,
        speed: all(move.speed, neverNegative),
        direction: oneOf(['forward', 'backward']),
        friction: flag,
        z: mode,
      },
      ['speed'],
    ),
    moveZ: shape({ ...move, x: mode }, ['speed']),
    gravity: shape({ strength: orType('function', number(0, 1000)), external: numberOrTimeline }),
    contact: shape(Object.fromEntries(SURFACES.map((surface) => [surface, trigger]))),
  }),
  oneAnimation,
  hooksToKeep,
  frameExists,
);
