export { type Cpu, type CpuLevel, type CpuOptions, createCpu } from './cpu/create-cpu.js';
export type { Actor, AttachOptions } from './define/actor.js';
export {
  type Addon,
  type AddonCheck,
  type AddonOptions,
  defineAddon,
  type StateInfo,
  type Usable,
} from './define/addon.js';
export type { Animation, AnimationFrame, Box, Look, Point, StandardAnimation } from './define/animation.js';
export { Base } from './define/base-ids.js';
export {
  type ArmorOptions,
  type AttackOptions,
  armor,
  attack,
  type BoxesOptions,
  boxes,
  type DefenceOptions,
  type GrabOptions,
  grab,
  type HitResult,
  type HitResults,
  type ImpactOptions,
  impact,
  invulnerable,
  type Moment,
  type ReversalOptions,
  reversal,
  type TickWindow,
} from './define/combat.js';
export type { Components, ControlFlags } from './define/components.js';
export { defineAttachment, defineObject, defineProjectile, defineRules } from './define/define-actors.js';
export type {
  Attachment,
  AttachmentOptions,
  Character,
  CharacterOptions,
  Definition,
  FormOptions,
  ObjectOptions,
  Outfit,
  ProjectileOptions,
  Rules,
  RulesOptions,
  Spawnable,
} from './define/definitions.js';
export type { Cause, MatchEvent, MatchEventType } from './define/events.js';
export type { Format } from './define/format.js';
export type { Game, GameOptions, Style, Timings } from './define/game.js';
export type { Gauge } from './define/gauge.js';
export { type Graph, type GraphState, type GraphTransition, graphOf } from './define/graph.js';
export type { Hint } from './define/hint.js';
export type { Hit, HitHook, Outcome } from './define/hit.js';
export type { HudTheme } from './define/hud-theme.js';
export type { Media, Music, Sound, Spark } from './define/media.js';
export type { LadderFight, OnlineSettings, Presentation, Theme } from './define/presentation.js';
export { DefinitionError, type Problem } from './define/problems.js';
export type { Amount, Condition, Hook, MatchView, Referee, Self, SpawnOptions, TryResult } from './define/self.js';
export type { Art, Sheet, SheetSprite, StageLayer } from './define/sheet.js';
export { defineStage, type Stage, type StageOptions } from './define/stage.js';
export {
  type Command,
  defineGroup,
  defineModule,
  defineSelector,
  defineState,
  type Group,
  type GroupOptions,
  type Member,
  type Module,
  type ModuleOptions,
  type Selector,
  type SelectorOptions,
  type State,
  type StateOptions,
} from './define/state.js';
export type { Payload, Target } from './define/target.js';
export { type Ease, type Timeline, timeline } from './define/timeline.js';
export { type Variable, variable } from './define/variable.js';
export type { ActorKind, Facing, Hindrance, Role, Round, RoundPhase, Stance, StateType } from './define/vocabulary.js';
export type { AnimationEdits, EditsFile, FrameEdits } from './edits/edits.js';
export { Input } from './input/bits.js';
export type { Button, ButtonNames } from './input/buttons.js';
export type { InputSettings } from './input/history.js';
export { at } from './kit/addons/at.js';
export { bind } from './kit/addons/bind.js';
export { type CancelOptions, cancel } from './kit/addons/cancel.js';
export { neutral } from './kit/addons/neutral.js';
export { spawn } from './kit/addons/spawn.js';
export { after, onAnimationEnd, when } from './kit/addons/transitions.js';
export { defineCharacter } from './kit/character.js';
export { type CharacterChanges, deriveCharacter } from './kit/derive.js';
export { defineGame } from './kit/game/define-game.js';
export { type RoundOptions, roundRules } from './kit/round-rules.js';
export { withBoxes } from './kit/with-boxes.js';
export { withDefaults } from './kit/with-defaults.js';
export { atan2, cos, sin } from './math/angles.js';
export type { GameContent, ReplayContent } from './replay/file/content.js';
export { formatReplay } from './replay/file/format.js';
export { parseReplay } from './replay/file/parse.js';
export { type Divergence, playReplay, type ReplayPlayer } from './replay/file/player.js';
export { type ReplayRecorder, recordReplay } from './replay/file/recorder.js';
export { type Checkpoint, type Replay, ReplayError } from './replay/file/replay.js';
export type {
  Scene,
  SceneActor,
  SceneFighter,
  SceneFraming,
  SceneGauge,
  ScenePose,
  SceneRound,
} from './scene/scene.js';
export { sceneOf } from './scene/scene-of.js';
export type { Fighter } from './sim/api/outside-view.js';
export { StateError } from './sim/machine/state-error.js';
export { createMatch, type Match } from './sim/match.js';
export type { CombatSettings, MatchOptions, MatchSetup, TeamMember } from './sim/options.js';
export type { ReloadOptions } from './sim/reload/mapping.js';
export type { Snapshot } from './sim/snapshot.js';
