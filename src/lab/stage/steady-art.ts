import type { Art } from '../../define/sheet.js';
import type { Scene } from '../../scene/scene.js';

/**
 * A view tells art apart by identity. But each reload makes new `Art` objects for pictures that have not changed,
 * and none for a picture that has. This gives art a new identity exactly when it needs loading again.
 */
export class SteadyArt {
  private known: Art[] = [];
  private standIns = new WeakMap<Art, Art>();
  private version = 0;

  /** The list to load, or undefined if the view has it already. */
  want(list: readonly Art[], version: number): Art[] | undefined {
    const before = this.known;
    const kept = version === this.version ? before : [];
    this.version = version;
    this.standIns = new WeakMap();
    this.known = list.map((art) => {
      const same = kept.find(({ sheet, pages }) => sheet === art.sheet && String(pages) === String(art.pages));
      const standIn = same ?? { ...art };
      this.standIns.set(art, standIn);
      return standIn;
    });
    return this.known.length === before.length && this.known.every((art) => before.includes(art))
      ? undefined
      : this.known;
  }

  dress(scene: Scene): Scene {
    const withStandIn = <Owner extends { readonly art?: Art }>(owner: Owner): Owner => ({
      ...owner,
      art: owner.art && (this.standIns.get(owner.art) ?? owner.art),
    });
    return { ...scene, stage: withStandIn(scene.stage), actors: scene.actors.map(withStandIn) };
  }
}
