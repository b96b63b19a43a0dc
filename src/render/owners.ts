import type { Media } from '../define/media.js';
import type { Scene, SceneActor, SceneFighter } from '../scene/scene.js';
import { ID_STRIDE } from '../sim/entity.js';

/** The height of the fighters that the built-in effects were drawn for. */
const USUAL_HEIGHT = 80;

/** The fighter that an actor is, or that made it. The actor may be gone from the scene. */
function fighterBehind({ fighters }: Scene, actor: number): SceneFighter | undefined {
  return fighters.find(({ id }) => id === actor % ID_STRIDE);
}

/** How much larger than usual an actor's fighter is. It is a power of two, which keeps pixel art even. */
export function statureOf(scene: Scene, actor: number): number {
  const height = (fighterBehind(scene, actor) ?? scene.fighters[0])?.height;
  return height ? 2 ** Math.round(Math.log2(height / USUAL_HEIGHT)) : 1;
}

/** What the stage and the game declare for everybody, the stage first. */
export function sharedMedia({ media = [] }: Scene): Media[] {
  return media.filter(({ kind }) => kind === 'stage' || kind === 'game');
}

/** Finds who caused an event. It remembers one scene, as a projectile is often gone when its last hit is drawn. */
export class Owners {
  private before: Scene | undefined;
  private now: Scene | undefined;

  clear(): void {
    this.before = this.now = undefined;
  }

  /** Call once for each drawn scene. */
  observe(scene: Scene): void {
    if (scene.frame !== this.now?.frame) this.before = this.now;
    this.now = scene;
  }

  /** An actor as it was last seen, or else the fighter that made it. */
  actor(id: number): SceneActor | undefined {
    const find = (scene: Scene | undefined, wanted: number) => scene?.actors.find((actor) => actor.id === wanted);
    return find(this.now, id) ?? find(this.before, id) ?? find(this.now, id % ID_STRIDE);
  }

  /** Where to look up the sounds and sparks that an actor names, the narrowest first. */
  mediaFor(id: number): Media[] {
    const { now } = this;
    return now ? [...((this.actor(id) ?? fighterBehind(now, id))?.media ?? []), ...sharedMedia(now)] : [];
  }
}
