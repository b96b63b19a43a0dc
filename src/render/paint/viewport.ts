import type { Scene } from '../../scene/scene.js';
import { isSmooth } from './painter.js';

export const SCREEN_WIDTH = 480;
export const SCREEN_HEIGHT = 270;
const GROUND_MARGIN = 30;

/** Where a plane's origin lies on the screen, and how large it is drawn beside the ground's plane. */
export interface Plane {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** The screen in stage pixels, and where the stage's origin lies on it. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly x: number;
  readonly y: number;
  /** The stage pixels in one pixel of the 480 by 270 screen. */
  readonly pixel: number;
  /** Rounds a length to whole stage pixels, unless the scene has smooth art. */
  place(length: number): number;
  /** The plane that moves `parallax` times as far as the ground, and `rise` times as far when the camera rises. */
  plane(parallax: number, rise?: number): Plane;
}

/** Rounds halves away from zero, so that a mirrored scene gives a mirrored picture. */
export function snap(value: number): number {
  return value < 0 ? 0 - Math.round(-value) : Math.round(value);
}

const exactly = (value: number): number => value;
const within = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value));

/** Smooth art is finer than the stage's pixels, and would be seen to step from one to the next. */
function hasSmoothArt({ stage, actors }: Scene): boolean {
  return (
    (stage.art && isSmooth(stage.art)) || actors.some(({ kind, art }) => kind === 'fighter' && art && isSmooth(art))
  );
}

function usualViewport({ camera }: Scene, place: Viewport['place']): Viewport {
  const { width } = camera;
  const height = place((width * SCREEN_HEIGHT) / SCREEN_WIDTH);
  const ground = height - place((GROUND_MARGIN * width) / SCREEN_WIDTH);
  // The camera is snapped first: otherwise planes would step on different ticks and shimmer against each other.
  const plane = (parallax: number, rise = parallax): Plane => ({
    x: place(width / 2) - place(place(camera.x) * parallax),
    y: ground + place(place(camera.z) * rise),
    scale: 1,
  });
  const { x, y } = plane(1);
  return { width, height, x, y, pixel: width / SCREEN_WIDTH, place, plane };
}

/**
 * A stage's art is made to cover the usual picture from wall to wall. So a closer picture is cut out of a usual one,
 * and a wider one steps back, which shrinks far planes less than near ones.
 */
function framedViewport(scene: Scene, framing: NonNullable<Scene['framing']>, place: Viewport['place']): Viewport {
  const { camera, stage } = scene;
  const { focus } = framing;
  const zoom = Math.max(framing.zoom, Math.min(1, camera.width / stage.width));
  const width = camera.width / zoom;
  const height = (width * SCREEN_HEIGHT) / SCREEN_WIDTH;
  const margin = (GROUND_MARGIN * camera.width) / SCREEN_WIDTH;
  const toward = (from: number, to: number): number => from + (to - from) * focus.weight;

  // The picture's centre and bottom edge, on the stage. Without a focus, the ground keeps its place on the screen.
  const reach = Math.max(Math.abs(camera.x), (stage.width - camera.width) / 2);
  const centre = within(toward(camera.x, focus.x), reach + (camera.width - width) / 2);
  const bottom = Math.max(-margin, toward(camera.z - margin / Math.max(1, zoom), focus.z - height / 2));
  // The usual camera whose picture holds this one. It is what the planes move with.
  const followed = within(centre, reach);
  const spare = Math.max(0, height * zoom - height);
  const risen = Math.max(bottom + margin - spare, Math.min(camera.z, bottom + margin));

  const plane = (parallax: number, rise = parallax): Plane => {
    const scale = zoom < 1 ? 1 / (zoom + (1 - zoom) * parallax) : 1;
    return {
      x: width / 2 - (centre - followed) - followed * parallax * scale,
      y: height + (bottom - risen + risen * rise) * scale,
      scale,
    };
  };
  const { x, y } = plane(1);
  return { width, height, x, y, pixel: width / SCREEN_WIDTH, place, plane };
}

/** What the screen shows of a scene, with its zoom and focus. */
export function viewportOf(scene: Scene): Viewport {
  const place = hasSmoothArt(scene) ? exactly : snap;
  return scene.framing ? framedViewport(scene, scene.framing, place) : usualViewport(scene, place);
}

/** The scale and corner that centre a viewport in an area, as large as fits. */
export function fit(
  viewport: Pick<Viewport, 'width' | 'height'>,
  width: number,
  height: number,
): { scale: number; x: number; y: number } {
  const scale = Math.min(width / viewport.width, height / viewport.height);
  return {
    scale,
    x: Math.round((width - viewport.width * scale) / 2),
    y: Math.round((height - viewport.height * scale) / 2),
  };
}

/** Refuses a size that would silently draw nothing. */
export function checkSize(width: number, height: number): void {
  if (!(width >= 0 && height >= 0 && Number.isFinite(width + height))) {
    throw new RangeError(`view.resize needs a width and a height in pixels, but got ${width} and ${height}.`);
  }
}
