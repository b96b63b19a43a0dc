import { Base, createMatch, defineStage, type Facing, type Match, sceneOf } from 'statedef';
import { createView } from 'statedef/pixi';
import type { AnyScope } from '../flow/screen.js';
import type { FighterPick } from '../play/plan.js';
import { WIDTH } from './ui.js';

/** A camera half as wide as the screen draws everything twice as large. */
const ZOOM = 2;
const NOWHERE = defineStage({ name: 'Nowhere' });
/** Raised a little, to leave room for a lifted fist. */
const CAMERA = { x: 0, z: 5, width: WIDTH / ZOOM };

/** A fighter posing on a menu. `x` is in screen pixels. */
export interface Puppet {
  readonly pick: FighterPick;
  readonly x: number;
  readonly facing: Facing;
  /** A state to pose in. Default idle. */
  readonly state?: number;
}

/** Large animated fighters. Each is a match of its own, so it poses with its real states. */
export class Puppets {
  private readonly view = createView({ stage: false, hud: false, sound: false });
  private matches = new Map<string, Match>();

  /** `cast` is asked for the puppets, back to front, whenever they are needed. */
  constructor(
    scope: AnyScope,
    characters: readonly FighterPick['character'][],
    private readonly cast: () => readonly Puppet[],
  ) {
    scope.add(this.view.container);
    this.view.load(characters.flatMap(({ options }) => options.art ?? [])).catch(console.error);
  }

  tick(): void {
    for (const match of this.matches.values()) match.step();
  }

  draw(): void {
    const known = this.matches;
    this.matches = new Map();
    const scenes = this.cast().map(({ pick, x, facing, state = Base.idle }, id) => {
      const key = [facing, pick.character.name, pick.outfit, state].join();
      const match = known.get(key) ?? posed(pick, state);
      this.matches.set(key, match);
      const scene = sceneOf(match);
      return { ...scene, actors: [{ ...scene.actors[0], id, facing, x: Math.round((x - WIDTH / 2) / ZOOM) }] };
    });
    this.view.container.visible = scenes.length > 0;
    if (scenes.length > 0)
      this.view.draw({ ...scenes[0], camera: CAMERA, actors: scenes.flatMap(({ actors }) => actors) });
  }
}

function posed(pick: FighterPick, state: number): Match {
  const match = createMatch({ stage: NOWHERE, teams: [[pick]], positions: [0], capacity: 8 });
  match.fighters[0].changeState(state);
  return match;
}
