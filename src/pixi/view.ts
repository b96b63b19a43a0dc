import type { Container } from 'pixi.js';
import type { MatchEvent } from '../define/events.js';
import type { Media } from '../define/media.js';
import type { Art } from '../define/sheet.js';
import type { Scene } from '../scene/scene.js';
import type { ViewSettings } from './settings.js';
import type { Sounds } from './sound/sound-files.js';

/** A HUD of your own, which a view shows in place of the built-in one. */
export interface Hud {
  /** Lies over a screen of 480 by 270, whatever the camera does. The view hides it with `hud: false`, and destroys it. */
  readonly container: Container;
  /** Updates the container. `events` are those of the last five seconds, without the ones that a rollback took back. */
  draw(scene: Scene, events: readonly MatchEvent[]): void;
  /** Forgets the last match. */
  reset?(): void;
}

/** The files that a view should have ready. A match is one. */
export interface ViewFiles {
  /** The pages of these are loaded. */
  readonly art: Iterable<Art>;
  /** The sounds and sparks of these are loaded. Music is fetched when it is due, and nothing waits for it. */
  readonly media?: readonly Media[];
}

/** A view's first settings, and what is fixed for its life. */
export interface ViewOptions extends Partial<ViewSettings> {
  /** Sounds for the names that a match does not declare. They replace built-in ones. */
  readonly sounds?: Sounds;
  /** A sheet whose animations are sparks, in the same way. */
  readonly sparks?: Art;
  /** Makes the HUD that replaces the built-in one. */
  readonly createHud?: () => Hud;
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
  readonly settings: Required<ViewSettings>;
  /**
   * Loads a match's art and sounds, or a list of art, behind a progress bar. It frees the files of earlier calls once
   * they are no longer shown. Rejects naming every file that failed; the view shows the same, and draws boxes instead.
   */
  load(files: ViewFiles | Iterable<Art>, onProgress?: (fraction: number) => void): Promise<void>;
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
  /** Plays a sound outside the match, as for a menu. It is looked up in `media` first, which may be a game. */
  playSound(name: string, media?: Media): void;
  /** Centres the 16:9 picture in an area, as large as fits. */
  resize(width: number, height: number): void;
  /** Frees every texture, sound and display object, the overlay's children included. */
  destroy(): void;
}
