import type { Animation, Box, Look, Point } from '../define/animation.js';
import type { Gauge } from '../define/gauge.js';
import type { Media } from '../define/media.js';
import type { Art, StageLook } from '../define/sheet.js';
import type { ActorKind, Facing, Role, RoundPhase } from '../define/vocabulary.js';

/** One frame of one animation: what to draw is `animation.frames[frame]`. */
export interface ScenePose {
  readonly name: string;
  readonly animation: Animation;
  readonly frame: number;
}

/** A fighter, projectile or object on the stage. Lengths are pixels. */
export interface SceneActor {
  readonly id: number;
  readonly kind: ActorKind;
  /** Its definition's name. */
  readonly name: string;
  /** 1 to 4, or 0 for the stage's own objects. */
  readonly team: number;
  readonly x: number;
  readonly z: number;
  /** The height of what lies under it, where its shadow falls. */
  readonly floor: number;
  readonly facing: Facing;
  /** Absent for an actor that is drawn as its boxes. */
  readonly art: Art | undefined;
  /** A key of the sheet's `palettes`, from the outfit. */
  readonly palette: string | undefined;
  readonly pose: ScenePose;
  /** What its state lays over the frame's own look. */
  readonly look?: Look;
  /** During a cross-fade: the pose from before it, and that pose's opacity. */
  readonly fade?: { readonly pose: ScenePose; readonly weight: number };
  /** The sounds and sparks that it and its fighter declare, the narrowest first. */
  readonly media?: readonly Media[];
  /** Absent when switched off. */
  readonly shadow: ScenePose | undefined;
  readonly reflection: ScenePose | undefined;
  /** Boxes and sockets are from the feet, facing right. `hit` and `reversal` are empty unless they can act now. */
  readonly hurt: readonly Box[];
  readonly hit: readonly Box[];
  readonly reversal: readonly Box[];
  readonly push: Box | undefined;
  readonly sockets: Readonly<Record<string, Point | undefined>>;
  /** Ticks of hitstop left. */
  readonly hitstop: number;
  /** It is in a hit or guard reaction. */
  readonly stunned: boolean;
  /** It started the running super freeze. */
  readonly spotlight: boolean;
  /** The effects that its state holds: `afterImage`, and the names of looping sounds. */
  readonly effects: readonly string[];
  /** The names of the attachments on it. */
  readonly attachments: readonly string[];
}

/** A gauge and its present value. */
export interface SceneGauge {
  readonly label: string;
  readonly value: number;
  readonly max: number;
  readonly style: NonNullable<Gauge['style']>;
  readonly color?: string;
  readonly unit?: string;
}

/** How states ask for the picture to be framed. It moves neither the walls nor the HUD. */
export interface SceneFraming {
  /** 1 is the usual picture, and 2 shows half its width. */
  readonly zoom: number;
  /** The picture's centre moves toward this point of the stage, by a `weight` from 0 to 1. */
  readonly focus: { readonly x: number; readonly z: number; readonly weight: number };
}

/** What a HUD shows of a fighter, on stage or not. */
export interface SceneFighter {
  readonly id: number;
  /** That of its present form. */
  readonly name: string;
  /** Absent in its character's first form. */
  readonly form?: string;
  /** Absent in a game without styles. */
  readonly style?: string;
  readonly team: number;
  readonly role: Role;
  readonly health: number;
  readonly maxHealth: number;
  readonly meter: number;
  readonly maxMeter: number;
  /** The combo that it is taking now; 0 once it has recovered. */
  readonly comboHits: number;
  readonly comboDamage: number;
  /** The height of its character's pushbox. */
  readonly height?: number;
  /** The sounds and sparks that it declares, the narrowest first. */
  readonly media?: readonly Media[];
  /** Absent if it has none. */
  readonly gauges?: readonly SceneGauge[];
  /** Who plays it, if the host adds that: a tag such as `P1` or `CPU`, and whether that is a person at this screen. */
  readonly seat?: { readonly tag: string; readonly isHere: boolean };
}

/** The score, as in `match.round`. */
export interface SceneRound {
  readonly phase: RoundPhase;
  readonly phaseTime: number;
  readonly number: number;
  /** Ticks left, or -1 without a timer. */
  readonly timer: number;
  readonly winner: number;
  readonly winsNeeded: number;
  /** The rules' own word for how the round was decided. */
  readonly reason?: string;
  /** Rounds won, team 1 first. */
  readonly wins: readonly number[];
  /** What to say of the winner, such as `Player 1 wins`, if the host adds that. */
  readonly verdict?: string;
}

/** Everything that a view needs to draw one tick. */
export interface Scene {
  readonly frame: number;
  readonly stage: StageLook & { readonly name: string; readonly width: number };
  /** `x` is the centre of the view, `z` how far it has risen to follow a jump. */
  readonly camera: { readonly x: number; readonly z: number; readonly width: number };
  /** As in `match.media`. */
  readonly media?: readonly Media[];
  /** Absent while the picture is the camera's own. */
  readonly framing?: SceneFraming;
  /** Back to front. */
  readonly actors: readonly SceneActor[];
  /** In team order. */
  readonly fighters: readonly SceneFighter[];
  /** Absent in a match without rules. */
  readonly round: SceneRound | undefined;
  /** Ticks of super freeze left. */
  readonly superFreeze: number;
}
