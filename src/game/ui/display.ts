import { type Art, createMatch, type Match, type Scene, type Stage, sceneOf } from 'statedef';
import { createView, type View } from 'statedef/pixi';
import { CHARACTERS } from '../content.js';
import type { Preferences } from '../preferences.js';

/** Ticks for a backdrop's camera to drift from wall to wall and back. */
const PAN_TICKS = 3600;

/** The one view behind every screen. Showing something frees the art of what was shown before. */
export class Display {
  readonly view: View = createView();
  /** The match that is being shown. */
  match: Match | undefined;
  /** False until its art has loaded, or failed to. */
  ready = false;
  private isPlayed = false;
  private scenery: Scene | undefined;
  private pan = 0;

  constructor(private readonly preferences: Preferences) {}

  /** A match that is being played gets the HUD and sound; any other is only looked at. */
  async show(match: Match, isPlayed: boolean, art: readonly Art[] = match.art): Promise<void> {
    Object.assign(this, { match, isPlayed, ready: false, scenery: undefined });
    this.view.reset();
    // The view shows which file failed, and draws boxes in its place.
    await this.view.load(art).catch(console.error);
    if (this.match === match) this.ready = true;
  }

  /** An empty stage, with the camera drifting over it. */
  showScenery(stage: Stage): void {
    if (this.scenery?.stage === stage) return;
    const match = createMatch({ stage, teams: [[CHARACTERS[0]]] });
    void this.show(match, false, stage.art ? [stage.art] : []);
    this.scenery = { ...sceneOf(match), actors: [] };
  }

  /** Plays a sound of the menus. */
  sound(name: 'move' | 'confirm' | 'back'): void {
    this.view.playSound({ move: 'blip', confirm: 'parry', back: 'whoosh' }[name]);
  }

  tick(): void {
    this.pan++;
  }

  /** Under an overlay the HUD is left out: its words would run into the menu's. */
  draw(isCovered: boolean): void {
    const { view, match, scenery, isPlayed, preferences } = this;
    view.set({
      hud: isPlayed && !isCovered,
      volume: preferences.volume / 10,
      boxes: isPlayed && preferences.boxes === 1,
    });
    if (scenery) {
      const { camera, stage } = scenery;
      const x = (Math.sin((2 * Math.PI * this.pan) / PAN_TICKS) * (stage.width - camera.width)) / 2;
      view.draw({ ...scenery, frame: this.pan, camera: { ...camera, x } });
    } else if (match) view.draw(sceneOf(match));
  }
}
