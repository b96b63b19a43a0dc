import { inForm } from '../define/compile/forms.js';
import { type CompiledOutfit, type Program, programOf } from '../define/compile/program.js';
import type { Character, Rules } from '../define/definitions.js';
import { fingerprintOf, hashData } from '../define/fingerprint.js';
import { deepFreeze } from '../define/freeze.js';
import type { Game } from '../define/game.js';
import type { Stage } from '../define/stage.js';
import { DEFAULT_INPUT, type InputSettings } from '../input/history.js';
import { fromFixed, toFixed } from '../math/fixed.js';
import { mix, toHex } from '../math/hash.js';
import { checkMatchOptions } from './check-options.js';
import type { CombatSettings, MatchOptions, MatchSetup, TeamMember } from './options.js';

const DEFAULT_COMBAT: CombatSettings = { scaling: [1, 1, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3], juggleLimit: 6 };
const START_DISTANCE = 70;
const START_SPACING = 40;
const WALL_MARGIN = 15;

/** What never changes about a fighter. */
export interface Member {
  /** In the form that it starts in, as is the program. */
  readonly character: Character;
  readonly program: Program;
  /** One of the first form's. */
  readonly outfit: CompiledOutfit;
  readonly team: number;
  /** Its position in its team. */
  readonly place: number;
  /** Whose input word it reads. */
  readonly player: number;
  readonly startX: number;
}

/** A match's options, checked and completed. */
export interface Setup extends Pick<MatchSetup, 'seed' | 'positions' | 'teamMode' | 'capacity' | 'onError'> {
  readonly game: Game | undefined;
  readonly stage: Stage;
  readonly members: readonly Member[];
  readonly teamCount: number;
  readonly rules: Rules | undefined;
  readonly input: InputSettings;
  readonly combat: CombatSettings;
}

function withDefaults<Settings extends object>(defaults: Settings, given: Partial<Settings> = {}): Settings {
  return { ...defaults, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}

/** Each side is laid out from its own players alone, so that swapping the teams mirrors the start. */
function defaultPositions(teamOfPlayer: readonly number[], stage: Stage): number[] {
  const room = Math.max(0, stage.cameraWidth / 2 - WALL_MARGIN);
  const front = Math.min(START_DISTANCE, room);
  return teamOfPlayer.map((team, player) => {
    const onSide = teamOfPlayer.map((other, i) => (other % 2 === team % 2 ? i : -1)).filter((i) => i >= 0);
    const spacing = Math.min(START_SPACING, (room - front) / Math.max(1, onSide.length - 1));
    return fromFixed(toFixed((front + spacing * onSide.indexOf(player)) * (team % 2 === 1 ? -1 : 1)));
  });
}

export function setupOf(options: MatchOptions): Setup {
  checkMatchOptions(options);
  const { game, stage, teams, seed = 0, teamMode = 'simultaneous', capacity = 256, onError = 'throw' } = options;
  const rules = options.rules ?? (options.withoutRules ? undefined : game?.rules);
  const entries = teams.flatMap((team, i) => team.map((entry, place) => ({ entry, team: i + 1, place })));
  const teamOfPlayer = teamMode !== 'simultaneous' ? teams.map((_, i) => i + 1) : entries.map(({ team }) => team);
  const positions = [...(options.positions ?? defaultPositions(teamOfPlayer, stage))];
  const members = entries.map(({ entry, team, place }, i): Member => {
    const {
      character: given,
      outfit,
      form,
      style,
    }: Exclude<TeamMember, Character> = 'character' in entry ? entry : { character: entry };
    const equipped = game?.inStyle(given, style) ?? given;
    const character = form === undefined ? equipped : inForm(equipped, form);
    const program = programOf(character);
    const player = teamMode === 'simultaneous' ? i : team - 1;
    return {
      character,
      program,
      outfit: outfitOf(program, outfit),
      team,
      place,
      player,
      startX: toFixed(positions[player]),
    };
  });
  const input = withDefaults(withDefaults(DEFAULT_INPUT, game?.input), options.input);
  const { scaling, juggleLimit } = withDefaults(withDefaults(DEFAULT_COMBAT, game?.combat), options.combat);
  const combat = Object.freeze({ scaling: Object.freeze([...scaling]), juggleLimit });
  return {
    game,
    stage,
    members,
    teamCount: teams.length,
    rules,
    seed,
    positions,
    teamMode,
    capacity,
    onError,
    input,
    combat,
  };
}

/** One of the first form's outfits. The name of one of this form's own stands for the one in the same place. */
export function outfitOf({ forms: [{ outfits }], outfits: own }: Program, name: string | undefined): CompiledOutfit {
  const isIt = (outfit: CompiledOutfit): boolean => outfit.name === name;
  return outfits.find(isIt) ?? outfits[own.findIndex(isIt)] ?? outfits[0];
}

/** These programs, their other forms, and all that they can spawn or attach. */
export function withDependencies(programs: readonly Program[]): Program[] {
  const found = new Set(programs);
  for (const program of found)
    for (const dependency of [...program.forms, ...program.dependencies]) found.add(dependency);
  return [...found];
}

export function programsOf({ members, stage, rules }: Setup): Program[] {
  const others = [...stage.objects.map((placement) => placement.object), ...(rules ? [rules] : [])];
  return withDependencies([...members.map((member) => member.program), ...others.map(programOf)]);
}

export function describeSetup(setup: Setup): MatchSetup {
  const { stage, members, rules, seed, positions, teamMode, capacity, onError, input, combat } = setup;
  const teams = Array.from({ length: setup.teamCount }, (_, i) =>
    members
      .filter(({ team }) => team === i + 1)
      .map(({ program, outfit }) => ({
        character: program.forms[0].name,
        outfit: outfit.name,
        ...(program.form.name !== undefined && { form: program.form.name }),
        ...(program.style !== undefined && { style: program.style }),
      })),
  );
  const ruleSet = rules && { rules: { name: rules.name, settings: rules.settings } };
  return deepFreeze({
    stage: stage.name,
    teams,
    seed,
    positions,
    ...ruleSet,
    teamMode,
    capacity,
    onError,
    input,
    combat,
  });
}

export function fingerprintsOf({ stage, members, rules }: Setup): Readonly<Record<string, string>> {
  const { width, cameraWidth, objects } = stage;
  const cast = [...new Set(members.map(({ program }) => program.forms[0]))];
  // Different characters may share a name, and so a label.
  const hashOf = (name: string): number =>
    [...new Set(cast.filter((one) => one.name === name).map(fingerprintOf))].reduce(mix);
  return Object.freeze({
    [`stage ${stage.name}`]: toHex(hashData({ width, cameraWidth, objects })),
    ...Object.fromEntries(cast.map(({ name }) => [`character ${name}`, toHex(hashOf(name))])),
    ...(rules && { [`rules ${rules.name}`]: toHex(fingerprintOf(programOf(rules))) }),
  });
}
