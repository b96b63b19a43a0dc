import { MAX_VALUE, toFixed } from '../../math/fixed.js';
import { flattenAddons } from '../addon.js';
import { Base } from '../base-ids.js';
import type {
  AttachmentOptions,
  BodyOptions,
  CharacterOptions,
  ObjectOptions,
  ProjectileOptions,
} from '../definitions.js';
import type { StateIndex } from '../state-index.js';
import type { ActorKind } from '../vocabulary.js';
import type { CompiledOutfit, Traits } from './program.js';

/** The options of any kind of definition. */
export type AnyOptions = BodyOptions &
  Partial<CharacterOptions & ProjectileOptions & ObjectOptions & AttachmentOptions>;

function mostHits(index: StateIndex): number {
  const layers = [...index.states, ...index.groups].flatMap(({ source }) =>
    source.kind === 'selector' ? [] : [source],
  );
  const rules = layers.flatMap((layer) => flattenAddons(layer.addons)).map((addon) => addon.combat);
  return Math.max(1, ...rules.map((rule) => (rule?.type === 'attack' ? (rule.options.hits ?? 1) : 1)));
}

export function traitsOf(kind: ActorKind, options: AnyOptions, index: StateIndex): Traits {
  const isFighter = kind === 'fighter';
  const { width, height } = options.pushbox ?? (isFighter ? { width: 30, height: 80 } : { width: 0, height: 0 });
  const removeOn = options.removeOn ?? (kind === 'projectile' ? ['offScreen', 'ground'] : []);
  const usualHealth = isFighter ? 1000 : kind === 'projectile' ? mostHits(index) : 1;
  return {
    health: options.health ?? options.durability ?? usualHealth,
    maxMeter: options.maxMeter ?? 1000,
    gravity: toFixed(options.gravity ?? 0.5),
    halfWidth: toFixed(width / 2),
    height: toFixed(height),
    screenBound: options.screenBound ?? isFighter,
    stageBound: options.stageBound ?? isFighter,
    movesCamera: options.movesCamera ?? isFighter,
    history: options.history ?? (isFighter ? 15 : 2),
    lifetime: options.lifetime ?? 0,
    limit: options.limit ?? MAX_VALUE,
    destroyed: options.destroyed,
    recovery: options.recoveryState ?? Base.idle,
    removedOffScreen: removeOn.includes('offScreen'),
    removedOnGround: removeOn.includes('ground'),
    solid: kind === 'object' && (options.solid ?? true),
    breakable: kind === 'object' && options.health !== undefined,
    unique: options.unique ?? false,
    every: options.every ?? 1,
    damageDealt: toFixed(options.damageDealt ?? 1),
    damageTaken: toFixed(options.damageTaken ?? 1),
    visible: kind !== 'rules' && (kind !== 'attachment' || options.animations !== undefined),
  };
}

export function outfitsOf({ outfits = {}, animationEvents }: AnyOptions): CompiledOutfit[] {
  const entries = Object.entries(
    Object.keys(outfits).length > 0 ? outfits : { default: {} as (typeof outfits)[string] },
  );
  return entries.map(([name, outfit]) => ({
    name,
    palette: outfit.palette,
    animationEvents: new Map(Object.entries({ ...animationEvents, ...outfit.animationEvents })),
  }));
}
