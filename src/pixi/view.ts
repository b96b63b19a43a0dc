import type { Container } from 'pixi.js';
import type { MatchEvent } from '../define/events.js';
import type { Art } from '../define/sheet.js';
import type { Scene } from '../scene/scene.js';
import type { ViewSettings } from './settings.js';
import type { Sounds } from './sound/speaker.js';

/** A view's first settings, and what is fixed for its life. */
export interface ViewOptions extends Partial<ViewSettings> {
  /** Your own sounds. They replace built-in ones of the same name. */
  readonly sounds?: Sounds;
  /** A sheet whose animations are sparks, by name. They replace built-in ones of the same name. */
  readonly sparks?: Art;
  /** Told of problems found while drawing, such as a missing sprite, once each. Default `console.error`. */
  readonly onError?: (error: Error) => void;
}

/** Shows scenes and plays events. It never changes the match, and has no clock: time is `scene.frame`. */
export interface View {
  /** Add it to your Pixi 8 stage. It is 480 by 270 until resized. */
  readonly container: Container;
  /** For your own drawings, above the actors and below the HUD. A stage point `x`, `z` lies at `x`, `-z`. */
  readonly overlay: Container;
  /** As last `set`. */
  readonly settings: ViewSettings;
  /**
   * Loads art (usually `match.art`) behind a progress bar, and frees the art of earlier calls once it is no longer
   * drawn. Rejects naming every file that failed; the view shows the same, and draws their actors as boxes.
   */
  load(art: Iterable<Art>, onProgress?: (fraction: number) => void): Promise<void>;
  /** Takes the events of a step. They show and sound from the next `draw`; an id that it has already is ignored. */
  play(events: Iterable<MatchEvent>): void;
  /** Stops the sounds and effects of events that a rollback took back. */
  cancel(events: Iterable<Pick<MatchEvent, 'id'>>): void;
  /** Updates the container to show a scene. Call it once for each displayed frame. */
  draw(scene: Scene): void;
  /** Forgets running effects, sounds and trailing damage, as for a new match. */
  reset(): void;
  /** Changes some settings, from the next `draw`. */
  set(changes: Partial<ViewSettings>): void;
  /** Plays a sound outside the match, as for a menu. */
  playSound(name: string): void;
  /** Centres the 16:9 picture in an area, as large as fits. */
  resize(width: number, height: number): void;
  /** Frees every texture, sound and display object, the overlay's children included. */
  destroy(): void;
}
