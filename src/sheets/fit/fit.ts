import { isPainted } from '../bitmap.js';
import { otherViews } from '../names/attacks.js';
import { rolesOf } from '../names/standard.js';
import { ImportError, quote } from '../notes.js';
import type { ImportOptions } from '../options.js';
import { type Job, type Source, tidy } from '../source.js';
import { facingOf } from './facing.js';
import { findOrigins, stanceOffset, withOrigins } from './feet.js';
import { Figure } from './figure.js';
import { steadiestOf } from './idle.js';
import { describeSize, oddSizesOf, resized } from './odd-sizes.js';
import { playableScale, roundScale, USUAL_HEIGHT } from './size.js';
import { mirror, rescale } from './transform.js';

/** Shares of its height by which a fighter can be off the floor, or beside its position, before it shows. */
const [OFF_FLOOR, OFF_CENTRE] = [0.06, 0.4];
/** A pivot this far up the body is a packer's default, not the feet. */
const SUNKEN = 0.25;

const pixels = (length: number): string => `${Math.round(length)} pixel${Math.round(length) === 1 ? '' : 's'}`;

/** Puts art on its feet, turns it to the right and sizes it. `chosen` holds what the next import must repeat. */
export function fit(file: string, read: Source, job: Job): Source {
  const roles = chooseRoles(read, job);
  const asRead = new Figure({ ...read, roles });
  const resize = chooseSizes(asRead, job);
  const drawn = resize ? resized(asRead.source, resize, job.budget) : asRead.source;
  const asDrawn = resize ? new Figure(drawn) : asRead;
  const feet = chooseFeet(asDrawn, job);
  const standing = feet ? withOrigins(asDrawn, feet) : drawn;
  const figure = feet ? new Figure(standing) : asDrawn;
  const facing = job.options.facing ?? chooseFacing(figure, job);
  const scale = job.options.scale ?? chooseScale(file, figure, job);
  const picture = figure.pictureOf(figure.stance);
  const blurs = job.fits && scale > 1 && picture !== undefined && isPainted(picture.bitmap);
  const chosen: ImportOptions = {
    ...drawn.chosen,
    ...feet,
    roles,
    resize,
    ...(facing === 'left' && { facing }),
    ...((scale !== drawn.scale || job.options.height) && { scale, height: undefined }),
    ...(blurs && { smooth: job.options.smooth ?? true }),
  };
  return { ...rescale(facing === 'left' ? mirror(standing) : standing, scale), chosen };
}

/** The given roles, and an idle animation from the pixels where nothing is called so. */
function chooseRoles(source: Source, { options: { roles }, fits, notes }: Job): ImportOptions['roles'] {
  const { own, standard, attacks, lacksIdle } = rolesOf(source.animations, roles);
  if (!fits || !lacksIdle) return roles;
  const { idle: _, ...named } = standard;
  const busy = new Set([...Object.values(named), ...attacks.map(({ animation }) => animation), ...otherViews(own)]);
  const free = own.filter((name) => !busy.has(name) && !Object.hasOwn(roles ?? {}, name));
  if (free.length < 2) return roles;
  const picturesOf = (name: string) =>
    source.animations.get(name)?.frames.flatMap(({ sprite = '' }) => source.pictures.get(sprite) ?? []) ?? [];
  const idle = free[steadiestOf(free.map(picturesOf), own.map(picturesOf))];
  notes.assumed.add(`Nothing is called idle, so ${quote(idle)} serves, which moves least; --roles NAME=idle chooses.`);
  return { ...roles, [idle]: 'idle' };
}

function chooseSizes(figure: Figure, { options, fits, notes }: Job): ImportOptions['resize'] {
  const odd = fits ? [...oddSizesOf(figure)].filter(([name]) => !Object.hasOwn(options.resize ?? {}, name)) : [];
  for (const [name, factor] of odd)
    notes.assumed.add(
      `${describeSize(name, factor)}, so it is resized; --resize ${quote(`${name}=1`)} keeps it as drawn.`,
    );
  return odd.length > 0 ? { ...options.resize, ...Object.fromEntries(odd) } : options.resize;
}

function chooseFeet(figure: Figure, { options, fits, notes }: Job): ReturnType<typeof findOrigins> {
  const { origin, origins, ignorePivots } = options;
  const { format, pivoted } = figure.source;
  if (format === 'mugen') return undefined;
  if (typeof origin === 'object') {
    if (![...figure.source.pictures.values()].some(({ canvas }) => canvas))
      notes.skipped.add('--origin: figures that are cut out one by one have no frame to measure from.');
    return { origin, origins };
  }
  const [, z = 0] = stanceOffset(figure, figure.stance) ?? [];
  const isStated = ignorePivots || (pivoted && (format === 'aseprite' || -z < SUNKEN * figure.height));
  if (origin !== 'feet' && (!fits || isStated)) return undefined;
  const found = findOrigins(figure);
  if (found)
    notes.assumed.add(`The feet are at ${found.origin} in a frame, going by the pixels; --origin X,Y moves them.`);
  return found;
}

function chooseFacing(figure: Figure, { fits, notes }: Job): ImportOptions['facing'] {
  if (!fits || figure.source.format === 'mugen') return undefined;
  const facing = facingOf(figure);
  if (facing === 'left') notes.assumed.add('The art faces left, so it is mirrored; --facing right keeps it as drawn.');
  else if (facing) notes.assumed.add('The art faces right, going by its attacks and gait; --facing left mirrors it.');
  else notes.assumed.add('The art faces right, as nothing in it shows otherwise; --facing left mirrors it.');
  return facing;
}

function chooseScale(file: string, figure: Figure, { options, fits, notes }: Job): number {
  const { scale: own } = figure.source;
  const drawn = figure.height / own;
  if (options.height !== undefined) {
    if (drawn > 0) return roundScale(options.height / drawn);
    throw new ImportError(file, 'the idle animation shows nothing to measure for --height; use --scale');
  }
  if (!fits || drawn === 0) return own;
  const scale = playableScale(figure);
  const outcome =
    scale === own
      ? `stands ${pixels(drawn * own)} tall`
      : `is drawn ${pixels(drawn)} tall, and stands ${Math.round(drawn * scale)} at a scale of ${tidy(scale)}`;
  notes.assumed.add(`The fighter ${outcome}; --height or --scale changes that.`);
  return scale;
}

/** What would be wrong with this art as a fighter, and the flag that mends it. What the options settle is not doubted. */
export function misfitsOf(source: Source, options: ImportOptions): string[] {
  const figure = new Figure(source);
  const offset = stanceOffset(figure, figure.stance);
  if (!offset) return [];
  const [x, z] = offset;
  const { height } = figure;
  const hasFeet = source.format === 'mugen' || (source.format === 'aseprite' && source.pivoted && !options.origin);
  const scale = options.scale === undefined ? playableScale(figure) : source.scale;
  const feet = '--origin feet stands it on the floor';
  const misfits = [
    scale !== source.scale &&
      `As a fighter it is ${pixels(height)} tall, where about ${USUAL_HEIGHT} is usual; --scale ${scale} makes it ${Math.round((height * scale) / source.scale)}`,
    !hasFeet && z > OFF_FLOOR * height && `As a fighter it floats ${pixels(z)} above the floor; ${feet}`,
    !hasFeet && -z > 2 * OFF_FLOOR * height && `As a fighter it sinks ${pixels(-z)} into the floor; ${feet}`,
    !hasFeet &&
      Math.abs(x) > OFF_CENTRE * height &&
      `As a fighter it stands ${pixels(Math.abs(x))} beside its position; --origin feet centres it`,
    options.facing === undefined &&
      source.format !== 'mugen' &&
      facingOf(figure) === 'left' &&
      'It seems to face left, so as a fighter it would strike backward; --facing left mirrors it',
    ...[...oddSizesOf(figure)].map(
      ([name, factor]) =>
        !Object.hasOwn(options.resize ?? {}, name) &&
        `${describeSize(name, factor)}; --resize ${quote(`${name}=${factor}`)} mends that`,
    ),
  ];
  return misfits.filter((misfit) => typeof misfit === 'string');
}
