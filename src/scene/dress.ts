import { outfitIn } from '../define/compile/forms.js';
import type { Program } from '../define/compile/program.js';
import type { Media } from '../define/media.js';
import { type Entity, ID_STRIDE } from '../sim/entity.js';
import type { SceneActor } from './scene.js';

/** A variant with a sheet of its own need not draw the first form's projectiles again. */
function drawing({ pose }: Entity, form: Program): Program {
  const { sprite } = pose.source;
  const lacks = sprite !== undefined && form.form.isVariant && !form.art?.sheet.sprites[sprite];
  return lacks ? form.forms[0] : form;
}

/** The fighter's program whose art and media an actor uses where it has none of its own. */
function skinOf(entity: Entity): Program | undefined {
  const { world, fighter, skin, id } = entity;
  if (!fighter) return skin === 0 ? world.fighters[id % ID_STRIDE]?.program : drawing(entity, world.programs[skin - 1]);
  const owner = world.clips.owners[entity.animation];
  return owner.kind === 'fighter' ? owner : world.programs.find(({ dependencies }) => dependencies.includes(owner));
}

/** The sheet that has the running animation's sprites. A fighter's outfit colours its own forms, and no other's art. */
export function dressOf(entity: Entity): Pick<SceneActor, 'art' | 'palette'> {
  const { world, id, animation } = entity;
  const skin = skinOf(entity);
  const art = world.clips.owners[animation].art ?? skin?.art;
  if (!art || !skin || art.sheet !== skin.art?.sheet) return { art, palette: undefined };
  const member = world.setup.members[id % ID_STRIDE];
  return {
    art,
    palette: (member?.program.forms === skin.forms ? outfitIn(skin, member.outfit) : skin.outfits[0]).palette,
  };
}

/** The narrowest first. */
export function mediaOf(entity: Entity): readonly Media[] {
  const { program } = entity;
  const skin = skinOf(entity);
  return skin && skin !== program ? [...program.media, ...skin.media] : program.media;
}
