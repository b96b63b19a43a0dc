import type { Container } from 'pixi.js';
import type { MatchEvent } from '../define/events.js';
import type { Art } from '../define/sheet.js';
import { ArtCache } from '../scene/art-cache.js';
import { paintActors, paintGround } from '../scene/paint-actors.js';
import { paintBackdrop, paintLayers } from '../scene/paint-stage.js';
import { checkSize, viewportOf } from '../scene/painter.js';
import type { Scene } from '../scene/scene.js';
import { paintBoxes } from './boxes.js';
import { ActorEffects } from './effects/actor-effects.js';
import { paintFlashes, paintSparks, paintSuperShade, shakeOf } from './effects/effects.js';
import { EventLog, type LoggedEvent } from './effects/event-log.js';
import { Hud } from './hud/hud.js';
import { paintStatus } from './hud/status.js';
import { changeSettings, DEFAULT_SETTINGS, type ViewSettings } from './settings.js';
import { Soundtrack } from './sound/soundtrack.js';
import { Speaker } from './sound/speaker.js';
import { holdAtlas, releaseAtlas } from './sprites/atlas.js';
import { Layers } from './sprites/layers.js';
import { textureMaker } from './sprites/textures.js';
import { Pen } from './text/pen.js';
import type { View, ViewOptions } from './view.js';

/** Makes a view for Pixi 8. */
export function createView({ sounds, sparks, onError = console.error, ...settings }: ViewOptions = {}): View {
  return new PixiView(changeSettings(DEFAULT_SETTINGS, settings), new Speaker(sounds), sparks, onError);
}

class PixiView implements View {
  private readonly atlas = holdAtlas();
  private readonly art = new ArtCache(textureMaker, (error) => this.report(error));
  private readonly layers = new Layers((picture) => this.art.frames(picture));
  private readonly hudPen = new Pen(this.layers.hud, this.atlas);
  private readonly statusPen = new Pen(this.layers.status, this.atlas);
  private readonly hud = new Hud(this.hudPen);
  private readonly log = new EventLog();
  private readonly actorEffects = new ActorEffects();
  private readonly soundtrack: Soundtrack;
  private readonly problems = new Set<string>();
  private progress = 1;
  private loads = 0;
  private destroyed = false;
  readonly container: Container = this.layers.root;
  readonly overlay: Container = this.layers.overlay;

  constructor(
    public settings: ViewSettings,
    private readonly speaker: Speaker,
    private readonly sparks: Art | undefined,
    private readonly onError: (error: Error) => void,
  ) {
    this.soundtrack = new Soundtrack(speaker);
    this.set({});
    // Destroying the application, or any other parent with its children, frees the view too.
    this.container.once('destroyed', () => this.release());
  }

  async load(art: Iterable<Art>, onProgress?: (fraction: number) => void): Promise<void> {
    this.checkAlive('load');
    const load = ++this.loads;
    this.problems.clear();
    const sounds = this.speaker.load();
    const textures = this.art.load(this.sparks ? [...art, this.sparks] : art, (fraction) => {
      if (this.destroyed) return;
      if (load === this.loads) this.progress = fraction;
      this.showStatus();
      onProgress?.(fraction);
    });
    const problems = await textures.then(
      (): string[] => [],
      (error: Error) => [error.message],
    );
    problems.push(...(await sounds));
    if (problems.length === 0 || this.destroyed) return;
    if (load === this.loads) for (const problem of problems) this.problems.add(problem);
    this.showStatus();
    throw new Error(problems.join('\n'));
  }

  play(events: Iterable<MatchEvent>): void {
    this.log.add(events);
  }

  cancel(events: Iterable<Pick<MatchEvent, 'id'>>): void {
    for (const { id } of events) {
      this.log.remove(id);
      this.soundtrack.cancel(id);
    }
  }

  draw(scene: Scene): void {
    this.checkAlive('draw');
    const log = this.log.at(scene.frame);
    const fresh = log.filter(({ facing }) => facing === 0);
    for (const entry of fresh) entry.facing = scene.actors.find(({ id }) => id === entry.event.actor)?.facing ?? 1;
    if (this.settings.sound)
      this.soundtrack.follow(
        scene,
        fresh.map(({ event }) => event),
      );
    this.paintWorld(scene, log);
    if (this.settings.hud) this.hud.paint(scene, log);
    else this.hud.clear();
    this.hudPen.finish();
    this.art.sweep();
  }

  reset(): void {
    this.log.clear();
    this.actorEffects.clear();
    this.hud.clear();
    this.soundtrack.clear();
  }

  set(changes: Partial<ViewSettings>): void {
    this.checkAlive('set');
    this.settings = changeSettings(this.settings, changes);
    this.speaker.volume = this.settings.volume;
    if (this.settings.sound) this.speaker.open();
    else {
      this.soundtrack.clear();
      this.speaker.stopAll();
    }
  }

  playSound(name: string): void {
    if (this.settings.sound) this.speaker.play(name);
  }

  resize(width: number, height: number): void {
    this.checkAlive('resize');
    checkSize(width, height);
    this.layers.resize(width, height);
  }

  destroy(): void {
    this.container.destroy();
  }

  private paintWorld(scene: Scene, log: readonly LoggedEvent[]): void {
    const { world } = this.layers;
    const { stage, boxes, crossFade } = this.settings;
    const view = viewportOf(scene.camera);
    this.layers.aim(view, shakeOf(log, scene.frame));
    this.actorEffects.observe(scene);
    if (stage) {
      paintBackdrop(world, scene);
      paintGround(world, scene, view);
      paintSuperShade(world, scene, view);
    }
    paintActors(world, scene, view, (_, actor, x, y) => this.actorEffects.paint(world, actor, x, y, view, crossFade));
    if (stage) paintLayers(world, scene, true);
    paintSparks(world, log, scene.frame, view, this.atlas, this.sparks);
    paintFlashes(world, log, scene.frame, view);
    paintBoxes(world, scene, view, boxes);
    world.finish();
  }

  private report(error: Error): void {
    if (this.problems.has(error.message)) return;
    this.problems.add(error.message);
    this.showStatus();
    this.onError(error);
  }

  private showStatus(): void {
    paintStatus(this.statusPen, this.progress, this.problems);
  }

  private checkAlive(method: string): void {
    if (this.destroyed) throw new Error(`view.${method} was called after the view was destroyed.`);
  }

  private release(): void {
    this.destroyed = true;
    this.reset();
    this.layers.destroy();
    this.hudPen.destroy();
    this.statusPen.destroy();
    this.speaker.destroy();
    this.art.destroy();
    releaseAtlas();
  }
}
