import { compile } from './compile/compile.js';
import { type Program, publish } from './compile/program.js';
import type { AnyOptions } from './compile/traits.js';
import type {
  Attachment,
  AttachmentOptions,
  ObjectOptions,
  ProjectileOptions,
  Rules,
  RulesOptions,
  Spawnable,
} from './definitions.js';
import { defineModule } from './state.js';
import type { ActorKind } from './vocabulary.js';

function define<Kind extends ActorKind, Extra>(kind: Kind, options: AnyOptions, extra: (program: Program) => Extra) {
  const { states, variables, uses, on, commands, dealingHit, takingHit, meetingHit, filterCommand } = options;
  const own = defineModule({
    name: 'states',
    states,
    variables,
    uses,
    on,
    commands,
    dealingHit,
    takingHit,
    meetingHit,
    filterCommand,
  });
  const { program, warnings } = compile(kind, options, [own]);
  return publish({ kind, name: program.name, warnings, ...extra(program) }, program);
}

function parametersOf<Name extends string>(program: Program): { parameters: readonly Name[] } {
  return { parameters: Object.freeze(program.variables.map((variable) => variable.name as Name)) };
}

/** Defines a projectile: an actor that hits for its owner's team and clashes with opposing ones. */
export function defineProjectile<const Name extends string = never>(options: ProjectileOptions<Name>): Spawnable<Name> {
  return define('projectile', options, (program) => ({ ...parametersOf<Name>(program), limit: program.limit }));
}

/** Defines an object, for a stage to place or a fighter to spawn: a crate, a platform, a trap. */
export function defineObject<const Name extends string = never>(options: ObjectOptions<Name>): Spawnable<Name> {
  return define('object', options, (program) => ({ ...parametersOf<Name>(program), limit: program.limit }));
}

/** Defines states that run beside those of whoever they are attached to: a poison, a buff, an install. */
export function defineAttachment<const Name extends string = never>(
  options: AttachmentOptions<Name>,
): Attachment<Name> {
  return define('attachment', options, parametersOf<Name>);
}

/** Defines round rules: states that run last in each tick, see everything as it is then, and have `self.referee`. */
export function defineRules(options: RulesOptions): Rules {
  return define('rules', options, () => ({ settings: options.settings ?? {} }));
}
