import { createMatch, type Match, type Media, type Scene, type Stage, sceneOf } from 'statedef';
import { createView, type Hud, type View } from 'statedef/pixi';
import { type Seats, withSeats } from '../play/seats.js';
import type { System } from '../play/systems.js';
import { hudThemeOf } from '../ui/colors.js';
import type { MissingFiles } from './missing-files.js';
import type { Preferences } from './preferences.js';

/** Ticks for a backdrop's camera to drift from wall to wall and back. */
const PAN_TICKS = 3600;
const MENU_SOUNDS = { move: 'menuMove', confirm: 'menuConfirm', back: 'menuBack' };

/** The one view behind every screen. Showing something frees the art and sounds of what was shown before. */
export class Display {
  /** Give it the events of each step of a match: `display.view.play(match.events)`. */
  readonly view: View;
  /** The match that is being shown. */
  match: Match | undefined;
  /** False until its files have loaded, or failed to. */
  ready = false;
  private isPlayed = false;
  private seats: Seats = [];
  private isMuted = false;
  private scenery: Scene | undefined;
  private pan = 0;
  /** Those of the game's sounds that the menus play. The rest wait for a fight. */
  private readonly menuMedia: Media;

  /** @internal */
  constructor(
    private readonly game: System,
    private readonly preferences: Preferences,
    private readonly missingFiles: MissingFiles,
    createHud?: () => Hud,
  ) {
    const sounds = Object.entries(game.sounds ?? {}).filter(([name]) => Object.values(MENU_SOUNDS).includes(name));
    this.menuMedia = { sounds: Object.fromEntries(sounds) };
    this.view = createView({ ...missingFiles.viewOptions, createHud, theme: hudThemeOf(game.theme) });
  }

  /**
   * Loads and shows a match. One that is played gets the HUD, its sounds and its music; any other is only looked at.
   * With `seats`, the HUD says who plays each fighter.
   */
  show(match: Match, isPlayed: boolean, seats: Seats = []): Promise<void> {
    this.seats = seats;
    return this.load(match, isPlayed, isPlayed ? match : { art: match.art, media: [this.menuMedia] });
  }

  /** Shows an empty stage, with the camera drifting over it. */
  showScenery(stage: Stage): void {
    if (this.scenery?.stage === stage) return;
    const match = createMatch({ stage, teams: [[this.game.characters[0]]] });
    void this.load(match, false, { art: stage.art ? [stage.art] : [], media: [this.menuMedia] });
    this.scenery = { ...sceneOf(match), actors: [], fighters: [], media: [] };
  }

  /** Plays a sound of the menus. */
  sound(name: 'move' | 'confirm' | 'back'): void {
    this.view.playSound(MENU_SOUNDS[name], this.menuMedia);
  }

  /** @internal */
  mute(isMuted: boolean): void {
    this.isMuted = isMuted;
    this.view.set({ sound: !isMuted });
  }

  /** @internal */
  tick(): void {
    this.pan++;
  }

  /** @internal Under an overlay the HUD is left out: its words would run into the menu's. */
  draw(isCovered: boolean): void {
    const { view, match, scenery, isPlayed, ready, preferences } = this;
    view.set({
      hud: isPlayed && ready && !isCovered,
      sound: !this.isMuted,
      volume: preferences.volume / 10,
      effectsVolume: preferences.effectsVolume / 10,
      musicVolume: preferences.musicVolume / 10,
      music: isPlayed || (this.game.music ?? false),
      progress: isPlayed,
      boxes: isPlayed && preferences.boxes === 1,
    });
    if (scenery) {
      const { camera, stage } = scenery;
      const x = (Math.sin((2 * Math.PI * this.pan) / PAN_TICKS) * (stage.width - camera.width)) / 2;
      view.draw({ ...scenery, frame: this.pan, camera: { ...camera, x } });
    } else if (match) {
      const scene = isPlayed ? withSeats(sceneOf(match), this.seats) : this.quietScene(match);
      // Until their pages are there, actors would be drawn as boxes.
      view.draw(ready ? scene : { ...scene, actors: [] });
    }
  }

  /** Without its declarations of media, so that a match that is only looked at fetches no sounds. */
  private quietScene(match: Match): Scene {
    const scene = sceneOf(match);
    const actors = scene.actors.map((actor) => ({ ...actor, media: [] }));
    return { ...scene, actors, fighters: [], media: [] };
  }

  private async load(match: Match, isPlayed: boolean, files: Parameters<View['load']>[0]): Promise<void> {
    Object.assign(this, { match, isPlayed, ready: false, scenery: undefined });
    this.view.reset();
    // The view draws boxes in place of art that failed.
    await this.view.load(files).catch((error) => void this.missingFiles.report(error));
    if (this.match === match) this.ready = true;
  }
}
