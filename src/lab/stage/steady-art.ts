import type { Art } from '../../define/sheet.js';
import type { Scene } from '../../scene/scene.js';

/**
 * A view tells art apart by identity, but each reload makes new `Art` objects for pictures that have not changed. This
 * keeps the identity of art until its sheet or its pages are other ones.
 */
export class SteadyArt {
  private known: Art[] = [];
  private standIns = new WeakMap<Art, Art>();

  /** The list to load. */
  want(list: readonly Art[]): Art[] {
    const isSame = (a: Art, b: Art): boolean => a.sheet === b.sheet && String(a.pages) === String(b.pages);
    this.known = list.map((art) => this.known.find((old) => isSame(old, art)) ?? art);
    this.standIns = new WeakMap(list.map((art, i) => [art, this.known[i]]));
    return this.known;
  }

  dress(scene: Scene): Scene {
    const withStandIn = <Owner extends { readonly art?: Art }>(owner: Owner): Owner => ({
      ...owner,
      art: owner.art && (this.standIns.get(owner.art) ?? owner.art),
    });
    return { ...scene, stage: withStandIn(scene.stage), actors: scene.actors.map(withStandIn) };
  }
}
