import type { Spawnable } from './definitions.js';
import { deepFreeze } from './freeze.js';
import { MEDIA, type Media, music } from './media.js';
import { Place } from './problems.js';
import type { Art, StageLayer, StageLook } from './sheet.js';
import { art, inSheet } from './validate/art.js';
import {
  anything,
  color,
  expecting,
  flag,
  isRecord,
  listOf,
  made,
  number,
  type Rule,
  shape,
  text,
} from './validate/schema.js';
import type { Facing } from './vocabulary.js';

/** An object that the stage starts each round with. */
export interface Placement {
  readonly object: Spawnable;
  readonly x: number;
  readonly z?: number;
  readonly facing?: Facing;
  /** Starting values for its variables, by name. */
  readonly parameters?: Readonly<Record<string, number>>;
}

/** The options of `defineStage`. */
export interface StageOptions {
  readonly name: string;
  /** Wall to wall, with X = 0 at the centre. Default 900. */
  readonly width?: number;
  /** Default 480, or the stage's width if that is less. */
  readonly cameraWidth?: number;
  /** What stands on it when a round starts. */
  readonly objects?: readonly Placement[];
  readonly art?: Art;
  /** Back to front. */
  readonly layers?: readonly StageLayer[];
  /** `#rrggbb` behind the layers. */
  readonly background?: string;
  /** Opacities from 0 to 1. Default 0.35 and 0. */
  readonly shadow?: number;
  readonly reflection?: number;
  /** Its own sounds, by the names that attacks and hooks use. */
  readonly sounds?: Media['sounds'];
  /** Its own sparks, by name. */
  readonly sparks?: Media['sparks'];
  /** Plays during its fights. */
  readonly music?: Media['music'];
}

/** What `defineStage` makes. */
export interface Stage extends StageLook {
  readonly kind: 'stage';
  readonly name: string;
  readonly width: number;
  readonly cameraWidth: number;
  readonly objects: readonly Placement[];
  readonly sounds?: Media['sounds'];
  readonly sparks?: Media['sparks'];
  readonly music?: Media['music'];
}

const MAX_WIDTH = 100_000;

const placement: Rule = (value, place) => {
  const object = isRecord(value) ? (value.object as Spawnable | undefined) : undefined;
  const parameters = shape(Object.fromEntries((object?.parameters ?? []).map((name) => [name, number()])));
  const facing = expecting('1 or -1', (side) => side === 1 || side === -1);
  const position = { x: number(-MAX_WIDTH, MAX_WIDTH), z: number(0, MAX_WIDTH) };
  shape({ object: made('defineObject', 'object', 'projectile'), ...position, facing, parameters }, ['object', 'x'])(
    value,
    place,
  );
};

/** Defines a stage. X is 0 at the centre and grows to the right; Z is 0 on the ground and grows upward. */
export function defineStage(options: StageOptions): Stage {
  const { width = 900, cameraWidth = Math.min(width, 480), objects = [], layers = [] } = options;
  const place = new Place({ character: String(options.name ?? '(unnamed stage)') });
  const depth = { parallax: number(), parallaxZ: number(), bottomParallax: number(), front: flag };
  const layer = { sprite: inSheet(options.art, 'sprites'), x: number(), z: number(), ...depth };
  const fields = {
    kind: anything,
    name: text,
    width: number(1, MAX_WIDTH),
    cameraWidth: number(1, width > 0 ? width : MAX_WIDTH),
    objects: listOf(placement),
    art,
    layers: listOf(shape(layer, ['sprite'])),
    background: color,
    shadow: number(0, 1),
    reflection: number(0, 1),
    ...MEDIA,
    music,
  };
  shape(fields, ['name'])(options, place);
  if (!options.art && layers.length > 0) place.at('layers').error('layers need art');
  place.throwIfInvalid();
  const { name, background = '#1b1d2a', shadow = 0.35, reflection = 0 } = options;
  return deepFreeze({
    kind: 'stage',
    name,
    width,
    cameraWidth,
    objects,
    art: options.art,
    layers,
    background,
    shadow,
    reflection,
    sounds: options.sounds,
    sparks: options.sparks,
    music: options.music,
  });
}
