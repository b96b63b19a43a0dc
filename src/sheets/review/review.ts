import type { Animation, AnimationFrame, Box } from '../../define/animation.js';
import { around } from '../draft/body.js';
import { copiesIn } from '../draft/cast.js';
import { Postures } from '../draft/posture.js';
import { Figure } from '../fit/figure.js';
import { describeSize, oddSizeOf } from '../fit/odd-sizes.js';
import { findFigures } from '../images/figures.js';
import { isRowName } from '../images/rows.js';
import { hasBoxes } from '../names/attacks.js';
import { THE_REST } from '../names/roles.js';
import { rolesOf } from '../names/standard.js';
import { quote, some } from '../notes.js';
import type { ImportOptions } from '../options.js';
import type { Source } from '../source.js';

/** A combo's next hit comes within this many ticks. */
const STUN = 30;
/** As shares of the height before the hit: how low a reaction's hurt boxes may end, and how far back they may sway. */
const [LOWEST, FARTHEST] = [0.55, 0.35];
/** A sprite with this many like figures is a sheet that was not cut. */
const UNCUT = 8;

/** An animation as a character plays it. */
export interface Use {
  /** The standard animations that it serves as, or else the state that plays it. */
  readonly roles: readonly string[];
  readonly animation: Animation;
  /** The sheet's animation whose pictures it shows. */
  readonly drawn: string | undefined;
  /** Whether it is an attack of which the art should show the reach. */
  readonly isStrike: boolean;
}

/** A fighter's art, and what the fighter does with it. */
export interface Wardrobe {
  /** Without pictures, only what the boxes show is looked at. */
  readonly art: Source;
  readonly options: ImportOptions;
  readonly uses: readonly Use[];
  /** The sheet's animations of which the fighter shows no picture, and which its source does not mention. */
  readonly spare: readonly string[];
}

/** Something that a person would see at a glance. `flag` mends it, or says that it is meant. */
export interface Finding {
  readonly message: string;
  readonly flag?: string;
}

const hurtOf = ({ hurt }: AnimationFrame): Box | undefined => (hurt?.length ? around(hurt) : undefined);
const playing = (uses: readonly Use[], role: string) => uses.find(({ roles }) => roles.includes(role));

function droppedCombos({ uses }: Wardrobe, postures: Postures): Finding[] {
  const pairs = Object.entries({ hitStanding: 'idle', hitCrouching: 'crouch' });
  return pairs.flatMap(([role, rest]) => {
    const [reaction, before] = [
      playing(uses, role),
      playing(uses, rest)?.animation.frames.map(hurtOf).findLast(Boolean),
    ];
    if (!reaction || !before) return [];
    const [, bottom, front, top] = before;
    let tick = 0;
    for (const [index, frame] of reaction.animation.frames.entries()) {
      if (tick > STUN) break;
      tick += frame.ticks;
      const box = hurtOf(frame);
      const cause =
        (!box && 'has no hurt box') ||
        (box && box[3] - bottom < LOWEST * (top - bottom) && 'is too low to be hit') ||
        (box && front - box[2] > FARTHEST * (top - bottom) && 'sways out of reach');
      const subject = `${role} (${quote(reaction.drawn ?? role)})`;
      if (cause)
        return { message: `${subject} ${cause} on frame ${index}, so combos drop; change its boxes in the lab` };
      if (postures.of(frame)?.isFlat && !frame.rotation)
        return {
          message: `${subject} lies flat on frame ${index}, in the middle of a combo; drop those frames in the lab`,
        };
    }
    return [];
  });
}

function oddSizes({ uses, options }: Wardrobe, figure: Figure): Finding[] {
  const drawn = uses.flatMap((use) => (use.drawn !== undefined && hasBoxes(use.animation, 'hurt') ? use.drawn : []));
  return [...new Set(drawn)].flatMap((name) => {
    const factor = Object.hasOwn(options.resize ?? {}, name) ? undefined : oddSizeOf(figure, figure.framesOf(name));
    return factor ? { message: describeSize(name, factor), flag: `--resize ${quote(`${name}=${factor}`)}` } : [];
  });
}

/** Attacks whose hit boxes were laid over the art, and hold nothing of it but the body at rest. */
function emptyStrikes({ uses, art }: Wardrobe, figure: Figure): Finding[] {
  const [, front] = figure.span(figure.dots, 'x', 0.25);
  const shows = (frame: AnimationFrame) =>
    figure
      .dotsOf(frame)
      .some(({ x, z }) =>
        frame.hit?.some(
          ([x0, z0, x1, z1]) =>
            x >= x0 && x <= x1 && z >= z0 && z <= z1 && (x > front || x1 <= front || z > figure.height),
        ),
      );
  return uses.flatMap(({ roles: [move], animation, drawn = '', isStrike }) => {
    const own = art.animations.get(drawn);
    const active = animation.frames.filter(({ hit }) => hit?.length);
    if (!isStrike || !own || hasBoxes(own, 'hit') || active.length === 0 || active.some(shows)) return [];
    return {
      message: `nothing that is drawn reaches into the hit boxes of ${move} (${quote(drawn)}); move them in the lab`,
    };
  });
}

function uncutSheet(figure: Figure): Finding[] {
  const bitmap = figure.pictureOf(figure.stance)?.bitmap;
  const figures = bitmap && !bitmap.palette ? findFigures(bitmap) : undefined;
  if (!figures || figures.alike < UNCUT) return [];
  return [{ message: `the idle pose is a picture of ${figures.alike} figures`, flag: '--frame WxH' }];
}

function unusedArt({ art, options: { roles = {} }, spare }: Wardrobe, figure: Figure): Finding[] {
  if (roles[THE_REST] === 'none') return [];
  const copies = spare.length > 0 ? copiesIn(figure) : new Set();
  // Most of M.U.G.E.N's actions are variants and effects, which only its own engine asks for.
  const isMissed = (name: string) => art.format !== 'mugen' || hasBoxes(art.animations.get(name) as Animation, 'hit');
  const unused = spare.filter((name) => !Object.hasOwn(roles, name) && !copies.has(name) && isMissed(name));
  if (unused.length === 0) return [];
  const flag = unused.every(isRowName)
    ? '--rows NAMES'
    : `--roles ${quote(`${unused[0]}=ROLE`)}, or --roles "*=none" if that is meant`;
  return [{ message: `nothing plays ${some(unused.map(quote))}`, flag }];
}

/** What is wrong with the way that a fighter wears its art. */
export function review(wardrobe: Wardrobe): Finding[] {
  const { art, options, uses } = wardrobe;
  const named = rolesOf(art.animations, options.roles);
  const idle = playing(uses, 'idle')?.drawn ?? named.standard.idle;
  const figure = new Figure(art, { ...named, standard: { ...named.standard, idle } });
  const hasPixels = figure.dots.length > 0 && art.format !== 'mugen';
  return [
    ...(hasPixels ? [...uncutSheet(figure), ...oddSizes(wardrobe, figure), ...emptyStrikes(wardrobe, figure)] : []),
    ...droppedCombos(wardrobe, new Postures(figure)),
    ...unusedArt(wardrobe, figure),
  ];
}
