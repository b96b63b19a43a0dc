import type { Container } from 'pixi.js';
import type { MatchEvent } from '../define/events.js';
import type { Media } from '../define/media.js';
import type { Art } from '../define/sheet.js';
import { Owners } from '../render/owners.js';
import { ActorHistory } from '../render/paint/actor-history.js';
import { paintActors, paintGround } from '../render/paint/actors.js';
import { paintBackdrop, paintLayers } from '../render/paint/stage.js';
import { checkSize, viewportOf } from '../render/paint/viewport.js';
import { ArtCache } from '../render/textures/art-cache.js';
import type { Scene } from '../scene/scene.js';
import { paintBoxes } from './boxes.js';
import { paintFlashes, paintGlow, paintSuperShade, shakeOf, shudderOf } from './effects/effects.js';
import { EventLog, type LoggedEvent } from './effects/event-log.js';
import { Sparks, sparkArtOf } from './effects/sparks.js';
import { colorsOf } from './hud/colors.js';
import { BuiltInHud } from './hud/hud.js';
import { paintStatus } from './hud/status.js';
import { changeSettings, DEFAULT_SETTINGS, type Settings, type ViewSettings } from './settings.js';
import { ViewSound } from './sound/view-sound.js';
import { holdAtlas, releaseAtlas } from './sprites/atlas.js';
import { Layers } from './sprites/layers.js';
import { textureMaker } from './sprites/textures.js';
import { Pen } from './text/pen.js';
import type { Hud, View, ViewFiles, ViewOptions } from './view.js';

/** Makes a view for Pixi 8. */
export function createView({ sounds, sparks, createHud, onError, ...changes }: ViewOptions = {}): View {
  const settings = changeSettings(DEFAULT_SETTINGS, changes);
  const hud = createHud?.();
  if (createHud && !(hud?.container && typeof hud.draw === 'function')) {
    throw new TypeError("A view's createHud must return an object with a container and a draw function.");
  }
  return new PixiView(settings, hud, { sounds, sparks, onError });
}

const eventsOf = (log: readonly LoggedEvent[]): MatchEvent[] => log.map(({ event }) => event);

class PixiView implements View {
  private readonly atlas = holdAtlas();
  private readonly art = new ArtCache(textureMaker, (error) => this.report(error));
  private readonly layers = new Layers((picture) => this.art.frames(picture));
  private readonly hudPen = new Pen(this.layers.hud, this.atlas);
  private readonly statusPen = new Pen(this.layers.status, this.atlas);
  private readonly hud = new BuiltInHud(this.hudPen);
  private readonly log = new EventLog();
  private readonly history = new ActorHistory();
  private readonly owners = new Owners();
  private readonly sparks: Sparks;
  private readonly sound: ViewSound;
  private readonly problems = new Set<string>();
  private progress = 1;
  private loads = 0;
  private destroyed = false;
  readonly container: Container = this.layers.root;
  readonly overlay: Container = this.layers.overlay;

  constructor(
    public settings: Settings,
    private readonly ownHud: Hud | undefined,
    private readonly options: Pick<ViewOptions, 'sounds' | 'sparks' | 'onError'>,
  ) {
    this.sparks = new Sparks(this.atlas, this.owners, options.sparks, (error) => this.report(error));
    this.sound = new ViewSound(this.owners, options.sounds ?? {}, (error) => this.report(error));
    if (ownHud) this.layers.addHud(ownHud.container);
    this.set({});
    // Destroying the application, or any other parent with its children, frees the view too.
    this.container.once('destroyed', () => this.release());
  }

  async load(files: ViewFiles | Iterable<Art>, onProgress?: (fraction: number) => void): Promise<void> {
    this.checkAlive('load');
    const { art, media = [] } = Symbol.iterator in files ? { art: files } : files;
    const load = ++this.loads;
    this.problems.clear();
    const sounds = this.sound.load(media);
    const { sparks } = this.options;
    const advance = (fraction: number): void => {
      if (this.destroyed) return;
      if (load === this.loads) this.progress = fraction;
      this.showStatus();
      onProgress?.(fraction);
    };
    const textures = this.art.load([...art, ...sparkArtOf(media), ...(sparks ? [sparks] : [])], advance, sounds);
    const problems = await textures.then(
      (): string[] => [],
      (error: Error) => [error.message],
    );
    problems.push(...(await Promise.all(sounds)).flat());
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
      this.sound.soundtrack.cancel(id);
    }
  }

  draw(scene: Scene): void {
    this.checkAlive('draw');
    const log = this.log.at(scene.frame);
    const fresh = log.filter((entry) => entry.fresh);
    for (const entry of fresh) entry.fresh = false;
    this.owners.observe(scene);
    this.sound.follow(scene, eventsOf(fresh), this.settings);
    // A spark is over before its pages could arrive, so they are fetched ahead.
    if (scene.media) for (const art of sparkArtOf(scene.media)) this.art.need(art);
    this.paintWorld(scene, log);
    this.paintHud(scene, log);
    this.art.sweep();
  }

  reset(): void {
    this.log.clear();
    this.history.clear();
    this.owners.clear();
    this.hud.clear();
    this.sound.soundtrack.clear();
    if (!this.destroyed) this.ownHud?.reset?.();
  }

  set(changes: Partial<ViewSettings>): void {
    this.checkAlive('set');
    const before = this.settings;
    this.settings = changeSettings(before, changes);
    this.sound.set(this.settings);
    if (before.progress !== this.settings.progress || before.problems !== this.settings.problems) this.showStatus();
  }

  playSound(name: string, media?: Media): void {
    this.sound.playOutside(name, this.owners.mediaFor(-1), media);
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
    const view = viewportOf(scene);
    this.layers.aim(view, shakeOf(log, scene.frame, view));
    this.history.observe(scene);
    if (stage) {
      paintBackdrop(world, scene, view);
      paintGround(world, scene, view);
      paintSuperShade(world, scene, view);
    }
    paintActors(world, scene, view, (actor, x, y) => {
      const feet = x + shudderOf(actor, scene);
      this.history.paint(world, actor, feet, y, view, crossFade);
      paintGlow(world, actor, feet, y, scene.frame);
    });
    if (stage) paintLayers(world, scene, view, true);
    this.sparks.paint(world, log, scene, view);
    paintFlashes(world, log, scene.frame, view);
    paintBoxes(world, scene, view, boxes);
    world.finish();
  }

  private paintHud(scene: Scene, log: readonly LoggedEvent[]): void {
    const { ownHud, settings } = this;
    if (ownHud) {
      ownHud.container.visible = settings.hud;
      if (settings.hud) ownHud.draw(scene, eventsOf(log));
    } else if (settings.hud) this.hud.paint(scene, log, colorsOf(settings.theme));
    else this.hud.clear();
    this.hudPen.finish();
  }

  private report(error: Error): void {
    if (this.problems.has(error.message)) return;
    this.problems.add(error.message);
    this.showStatus();
    (this.options.onError ?? console.error)(error);
  }

  private showStatus(): void {
    const { progress, problems, theme } = this.settings;
    paintStatus(this.statusPen, progress ? this.progress : 1, problems ? this.problems : new Set(), colorsOf(theme));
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
    this.sound.destroy();
    this.art.destroy();
    releaseAtlas();
  }
}
