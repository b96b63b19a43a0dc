import type { Animation } from '../../define/animation.js';
import type { MatchEvent } from '../../define/events.js';
import type { Media } from '../../define/media.js';
import type { Art } from '../../define/sheet.js';
import { type Owners, statureOf } from '../../render/owners.js';
import { frameAt } from '../../render/paint/painter.js';
import { type Figure, pictureOf, WHITE } from '../../render/paint/picture.js';
import type { Viewport } from '../../render/paint/viewport.js';
import type { Scene, SceneActor } from '../../scene/scene.js';
import type { Atlas } from '../sprites/atlas.js';
import type { SpritePool } from '../sprites/sprite-pool.js';
import type { LoggedEvent } from './event-log.js';
import { MECHANIC_SPARKS } from './mechanic-art.js';
import { SPARK_FRAME_TICKS } from './spark-art.js';

/** A super's glint sits at about chest height. */
const SUPER_HEIGHT = 60;

/** How an event's spark looks. It is decided when first drawn, as its actor may turn or vanish. */
interface Chosen {
  readonly name: string;
  readonly facing: number;
  readonly stature: number;
  /** How far above the event the built-in one is drawn. */
  readonly lift: number;
  readonly declared?: Figure & { readonly animation: Animation };
}

/** From an actor's feet to the top of its picture, or else of its boxes. */
function topOf({ art, pose, hurt, push }: SceneActor): number {
  const { sprite = '', scaleY = 1 } = pose.animation.frames[pose.frame];
  const drawn = (art?.sheet.sprites[sprite]?.anchorY ?? 0) * (art?.sheet.scale ?? 1) * scaleY;
  const boxed = Math.max(push?.[3] ?? 0, ...hurt.map((box) => box[3]));
  // A sprite may have empty rows above the head.
  return drawn > 0 ? Math.min(drawn, boxed * 1.25 || drawn) : boxed;
}

/** The art that some declarations' sparks are drawn from. */
export function sparkArtOf(media: readonly Media[]): Art[] {
  return media.flatMap(({ sparks = {}, art }) => Object.values(sparks).flatMap((spark) => spark.art ?? art ?? []));
}

/** Paints each spark from the narrowest declaration of its name, then the view's own sheet, then the built-in ones. */
export class Sparks {
  private readonly chosen = new WeakMap<MatchEvent, Chosen>();

  constructor(
    private readonly atlas: Atlas,
    private readonly owners: Owners,
    private readonly sheet: Art | undefined,
    private readonly report: (error: Error) => void,
  ) {}

  paint(pool: SpritePool, log: readonly LoggedEvent[], scene: Scene, view: Viewport): void {
    for (const { event } of log) {
      if (event.type !== 'superFreeze' && event.type !== 'spark') continue;
      const { name, facing, stature, lift, declared } = this.chosen.get(event) ?? this.choose(event, scene);
      const age = scene.frame - event.frame;
      const x = view.x + view.place(event.x);
      const y = view.y - view.place(event.z + (event.type === 'spark' ? 0 : SUPER_HEIGHT * stature));
      if (declared) {
        const { animation } = declared;
        const frame = frameAt({ frames: animation.frames }, age);
        if (frame < 0 || pool.picture(pictureOf(declared, { animation, frame }, x, y))) continue;
      }
      const frames = this.atlas.spark(name) ?? this.atlas.spark('hit') ?? [];
      const index = Math.floor(age / SPARK_FRAME_TICKS);
      if (index < frames.length) pool.stamp(frames, index, x, y - lift, WHITE, facing * stature, stature);
    }
  }

  private choose(event: MatchEvent, scene: Scene): Chosen {
    const name = event.type === 'spark' ? event.name : 'super';
    const actor = this.owners.actor(event.actor);
    const facing = actor?.facing ?? 1;
    const found = this.find(name, this.owners.mediaFor(event.actor));
    // A spark from its actor's own sheet takes that actor's colours.
    const wearer = found && actor?.art?.sheet === found.art.sheet ? actor : undefined;
    const declared = found && { ...found, art: wearer?.art ?? found.art, palette: wearer?.palette, facing };
    // One that a hit shows lies where the hit landed.
    const share = Object.hasOwn(MECHANIC_SPARKS, name) && event.other < 0 ? MECHANIC_SPARKS[name][3] : 0;
    const lift = actor && share ? Math.round(share * topOf(actor)) : 0;
    const chosen = { name, facing, stature: statureOf(scene, event.actor), lift, declared };
    this.chosen.set(event, chosen);
    return chosen;
  }

  private find(name: string, media: readonly Media[]): { art: Art; animation: Animation } | undefined {
    const owner = media.find(({ sparks }) => sparks && Object.hasOwn(sparks, name));
    const spark = owner?.sparks?.[name];
    const [art, key] = spark ? [spark.art ?? owner.art, spark.animation] : [this.sheet, name];
    if (art && Object.hasOwn(art.sheet.animations, key)) return { art, animation: art.sheet.animations[key] };
    const cause = art ? `its sheet has no animation "${key}"` : 'it has no art';
    if (spark) this.report(new Error(`Cannot show the spark "${name}": ${cause}.`));
    return undefined;
  }
}
