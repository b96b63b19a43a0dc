import { Container } from 'pixi.js';
import { Base, type Character, createMatch, defineStage, type Facing, type Match, sceneOf } from 'statedef';
import { createView, type View } from 'statedef/pixi';
import type { Scope } from '../flow/screen.js';
import type { FighterPick } from '../play/plan.js';
import { shownAs } from '../play/variants.js';
import { WIDTH } from './ui.js';

const NOWHERE = defineStage({ name: 'Nowhere' });
/** What a fighter may fill, in screen pixels. */
const ROOM = { width: 170, height: 216 };
/** Above this, pixels read as blocks and no longer as a figure. */
const LARGEST_ZOOM = 8;
/** The feet stand this far below the usual ground, to leave room for a lifted fist. */
const SUNK = 10;
const RAISED = 28;

/** A fighter posing on a menu. `x` is in screen pixels. */
export interface Puppet {
  readonly pick: FighterPick;
  readonly x: number;
  readonly facing: Facing;
  /** A state to pose in. Default idle. */
  readonly state?: number;
  /** Of its usual size. Default 1. */
  readonly scale?: number;
}

/** From the first of a team to its last, and the size that lets them all be seen, by their number. */
const LINE_UPS = [
  { spread: 0, scale: 1 },
  { spread: 56, scale: 1 },
  { spread: 76, scale: 0.5 },
  { spread: 87, scale: 0.5 },
];

/** A team around `x`, with its first in front. `size` keeps places for those who are still to come. */
export function lineUp(
  team: readonly Pick<Puppet, 'pick' | 'state'>[],
  x: number,
  facing: Facing,
  size = team.length,
): Puppet[] {
  const { spread, scale } = LINE_UPS[Math.min(size, LINE_UPS.length) - 1];
  const offsetOf = (place: number): number => (size > 1 ? spread / 2 - (place * spread) / (size - 1) : 0);
  return team.map((one, place) => ({ ...one, x: x + offsetOf(place) * facing, facing, scale })).reverse();
}

/** Screen pixels to one of the stage, so that a fighter of any size fills its spotlight. */
export function zoomOf({ options: { art, animations, pushbox } }: Character): number {
  const [frame] = animations.idle.frames;
  const sprite = art?.sheet.sprites[frame.sprite ?? ''];
  const scale = art?.sheet.scale ?? 1;
  const boxes = frame.hurt?.length ? frame.hurt : [[0, 0, pushbox?.width ?? 30, pushbox?.height ?? 80]];
  const [left, right, top] = [0, 2, 3].map((edge) => boxes.map((box) => box[edge]));
  const width = sprite ? sprite.width * scale * (frame.scaleX ?? 1) : Math.max(...right) - Math.min(...left);
  const height = sprite ? sprite.anchorY * scale * (frame.scaleY ?? 1) : Math.max(...top);
  const zoom = Math.min(ROOM.width / Math.abs(width), ROOM.height / Math.max(1, height), LARGEST_ZOOM);
  return zoom < 1.5 ? zoom : zoom < 2 ? 1.5 : Math.floor(zoom);
}

interface Booth {
  readonly view: View;
  readonly scale: number;
  readonly camera: { readonly x: number; readonly z: number; readonly width: number };
}

/** Large animated fighters. Each is a match of its own, so it poses with its real states. */
export class Puppets {
  private readonly container = new Container();
  /** A character has a view for as long as it is shown, so only those pages are in memory. */
  private readonly booths = new Map<Character, Booth>();
  private matches = new Map<string, Match>();

  /** `cast` is asked for the puppets, back to front, whenever they are needed. */
  constructor(
    private readonly scope: Scope,
    private readonly cast: () => readonly Puppet[],
  ) {
    scope.add(this.container);
  }

  tick(): void {
    for (const match of this.matches.values()) match.step();
  }

  draw(): void {
    const cast = this.cast();
    const characters = new Set(cast.map(({ pick }) => shownAs(pick)));
    const known = this.matches;
    this.matches = new Map();
    // A character has one view, and so one size.
    const scale = Math.min(1, ...cast.map((puppet) => puppet.scale ?? 1));
    for (const [character, { view, scale: own }] of this.booths) {
      if (characters.has(character) && own === scale) continue;
      view.destroy();
      this.booths.delete(character);
    }
    for (const character of characters) {
      const { view, camera } = this.booths.get(character) ?? this.openBooth(character, scale);
      const own = cast.filter(({ pick }) => shownAs(pick) === character);
      const scenes = own.map(({ pick, x, facing, state = Base.idle }, id) => {
        const key = JSON.stringify([facing, pick.character.name, pick.form, pick.outfit, state]);
        const match = known.get(key) ?? this.posed(pick, state);
        this.matches.set(key, match);
        const scene = sceneOf(match);
        const at = Math.round(((x - WIDTH / 2) * camera.width) / WIDTH);
        const fighter = scene.actors.find(({ kind }) => kind === 'fighter');
        return {
          ...scene,
          actors: fighter ? [{ ...fighter, id, facing, team: facing > 0 ? 1 : 2, x: at, media: [] }] : [],
        };
      });
      const actors = scenes.flatMap((scene) => scene.actors);
      view.draw({ ...scenes[0], camera, actors, fighters: [], media: [], framing: undefined });
    }
  }

  private openBooth(character: Character, scale: number): Booth {
    const { missingFiles } = this.scope.services;
    const view = createView({
      ...missingFiles.viewOptions,
      stage: false,
      hud: false,
      sound: false,
      music: false,
      progress: false,
    });
    const zoom = zoomOf(character) * scale;
    // Small figures stand higher, clear of the name plates.
    const sunk = scale < 1 ? -RAISED : SUNK;
    const booth = { view, scale, camera: { x: 0, z: Math.round(sunk / zoom), width: Math.round(WIDTH / zoom) } };
    const { art } = character.options;
    // Until its pages are there it would be drawn as boxes.
    this.container.addChild(view.container).visible = false;
    this.booths.set(character, booth);
    view
      .load(art ? [art] : [])
      .catch((error) => void missingFiles.report(error))
      .finally(() => {
        if (!view.container.destroyed) view.container.visible = true;
      });
    return booth;
  }

  private posed({ character, outfit, form }: FighterPick, state: number): Match {
    const { game } = this.scope.services;
    // A win pose may look for an enemy, or spawn things. Whatever goes wrong with that must not stop a menu.
    const options = { game, withoutRules: true, stage: NOWHERE, capacity: 32, onError: 'recover' } as const;
    const match = createMatch({ ...options, teams: [[{ character, outfit, form }]], positions: [0] });
    match.fighters[0].changeState(state);
    return match;
  }
}
