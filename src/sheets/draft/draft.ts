import { type Animation, type Box, STANDARD_ANIMATIONS, type StandardAnimation } from '../../define/animation.js';
import type { AttackOptions } from '../../define/combat.js';
import type { Game } from '../../define/game.js';
import type { Sheet } from '../../define/sheet.js';
import { applyEdits } from '../../edits/apply.js';
import { type AnimationEdits, EDITS_VERSION, type EditsFile } from '../../edits/edits.js';
import { withSource } from '../../edits/record.js';
import type { Figure } from '../fit/figure.js';
import type { ImportReport } from '../import-sheet.js';
import { type AttackName, hasBoxes } from '../names/attacks.js';
import type { Roles } from '../names/standard.js';
import { wordsOf } from '../names/words.js';
import { some } from '../notes.js';
import { freeName } from '../source.js';
import { around, Body } from './body.js';
import { castOf } from './cast.js';
import { Controls, type Existing } from './controls.js';
import { blowOf, type Move, movesOf, PACES, startupOf, withOwnPace } from './moves.js';
import { Postures } from './posture.js';
import { type StandIn, standInsOf } from './stand-ins.js';
import { recoveryOf, strikeOf } from './strike.js';

/** Art loops by default. Other standard animations should not, or a fighter who got up would lie down again. */
const CYCLES = /^(?:idle|walk|crouch$|dashForward|guard|fall|launched|thrown|win)/;
/** However far their art sways back, the next hit of a combo or a string must find these. */
const EXPOSED = [
  ['hitStanding', 'standing'],
  ['guardStanding', 'standing'],
  ['hitCrouching', 'crouching'],
  ['guardCrouching', 'crouching'],
] as const;
const RISING = ['uppercut', 'shoryuken', 'rising'];
/** A crouching attack that stays below this share of the fighter's height must be guarded low. */
const LOW = 0.4;

/** A move with what its boxes say. */
export interface DraftedMove extends Move {
  readonly attack: AttackOptions;
  /** The tick of its first hit box, from 1. */
  readonly startup: number;
  /** Around all its hit boxes. */
  readonly reach: Box;
  /** Whether its input is free while crouching too. */
  readonly alsoCrouching: boolean;
}

/** All that it takes to make a fighter of a sheet. */
export interface Draft {
  /** For each standard animation that the sheet has, the sheet's name for it. */
  readonly standard: Roles['standard'];
  /** The standard animations that the sheet lacks. Some have stand-ins, and the rest fall back as usual. */
  readonly missing: readonly StandardAnimation[];
  readonly standIns: readonly StandIn[];
  /** The name under which the idle pose serves as an attack, if it does. */
  readonly borrowedAttack: string | undefined;
  readonly pushbox: { readonly width: number; readonly height: number };
  readonly moves: readonly DraftedMove[];
  /** Boxes and timing, for the sheet's animations and the stand-ins. */
  readonly edits: EditsFile;
  readonly notes: readonly string[];
}

function merged(base: AnimationEdits = {}, more: AnimationEdits): AnimationEdits {
  const frames = { ...base.frames };
  for (const [index, frame] of Object.entries(more.frames ?? {}))
    frames[Number(index)] = { ...frames[Number(index)], ...frame };
  return { ...base, ...more, ...(Object.keys(frames).length > 0 && { frames }) };
}

/** The animations that the edits are laid over, as the character's source will make them. */
function originalsOf(sheet: Sheet, { roles }: Figure, standIns: readonly StandIn[], borrowed: string | undefined) {
  const originals = new Map(Object.entries(sheet.animations));
  const drawn = (name: string) => sheet.animations[name];
  for (const { name, from, posed } of standIns) {
    const frames = posed?.poses.map((pose) => ({ ...drawn(from).frames[posed.frame], ...pose }));
    originals.set(name, frames ? { frames } : drawn(from));
  }
  if (borrowed) originals.set(borrowed, drawn(roles.standard.idle));
  return originals;
}

/** With `borrow`, or without any attack in the art, the idle pose becomes the first attack. */
export function draftFighter(
  { art, sheet }: Pick<ImportReport, 'art' | 'sheet'>,
  game?: Game,
  borrow = false,
  existing?: Existing,
): Draft {
  const { figure, notes } = castOf(art);
  const body = new Body(figure);
  const { standard, own } = figure.roles;
  const postures = new Postures(figure);
  const standIns = standInsOf(body, postures);
  const borrowed = borrow || figure.roles.attacks.length === 0 ? freeName('jab', art.animations) : undefined;
  const jab: AttackName[] = borrowed
    ? [{ animation: borrowed, stance: 'standing', slots: ['LP'], special: false }]
    : [];
  const attacks = [...jab, ...figure.roles.attacks];
  const controls = new Controls(game, existing);
  const moves = movesOf(attacks, controls).map((move) => withOwnPace(move, art.animations.get(move.animation)));
  const originals = originalsOf(sheet, figure, standIns, borrowed);
  const original = (name: string) => originals.get(name) as Animation;

  const edits = new Map<string, AnimationEdits>();
  const edit = (name: string, more: AnimationEdits) => edits.set(name, merged(edits.get(name), more));
  const edited = (name: string) => applyEdits(original(name), edits.get(name)).frames;
  const unseen: string[] = [];
  for (const { animation, strength } of moves) {
    const { frames } = original(animation);
    if (hasBoxes(original(animation), 'hit')) {
      if (frames.at(-1)?.hit?.length) edit(animation, recoveryOf(frames, PACES[strength]));
      continue;
    }
    const rises = wordsOf(animation).some((word) => RISING.includes(word));
    const strike = strikeOf(body, animation === borrowed ? frames.slice(0, 1) : frames, PACES[strength], rises);
    edit(animation, strike.edits);
    if (!strike.reaches && animation !== borrowed) unseen.push(animation);
  }
  // M.U.G.E.N's other actions are effects, which nothing should hit.
  const used = [...Object.values(standard), ...moves.map(({ animation }) => animation)];
  for (const name of new Set([...used, ...(art.format === 'mugen' ? [] : own)])) {
    if (hasBoxes(original(name), 'hurt')) continue;
    const move = moves.find(({ animation }) => animation === name);
    const stance = move?.stance ?? EXPOSED.find(([role]) => standard[role] === name && !postures.topples(name))?.[1];
    edit(name, body.hurtOf(edited(name), stance && body.exposedIn(stance)));
  }
  const cycles = Object.entries(standard).flatMap(([role, name]) =>
    CYCLES.test(role) && !(role === 'launched' && art.format !== 'mugen' && postures.topples(name)) ? name : [],
  );
  for (const name of used.filter((one) => !cycles.includes(one))) {
    if (original(name).loop === true && edited(name).length > 1) edit(name, { loop: false });
  }
  for (const standIn of standIns) edits.set(standIn.name, standIn.edits);

  const drafted = moves.map((move): DraftedMove => {
    const frames = edited(move.animation);
    const reach = around(frames.flatMap(({ hit = [] }) => (hit.length > 0 ? [around(hit)] : [])));
    const attack = blowOf(move, frames, move.stance === 'crouching' && reach[3] < LOW * body.height);
    const alsoCrouching =
      move.stance === 'standing' && /^\D/.test(move.input) && controls.isFree(move.input, 'crouching');
    return { ...move, attack, startup: startupOf(frames), reach, alsoCrouching };
  });
  const unbound = attacks.filter((attack) => !moves.some(({ animation }) => animation === attack.animation));
  const stamped = [...edits].map(([name, one]) => [name, withSource(one, original(name))]);
  return {
    standard,
    missing: (Object.keys(STANDARD_ANIMATIONS) as StandardAnimation[]).filter((name) => !Object.hasOwn(standard, name)),
    standIns,
    borrowedAttack: borrowed,
    pushbox: body.pushbox,
    moves: drafted,
    edits: { version: EDITS_VERSION, animations: Object.fromEntries(stamped) },
    notes: [
      ...notes,
      ...(borrowed
        ? [`The art has no attack that reaches a standing opponent, so ${borrowed} borrows the idle pose.`]
        : []),
      ...(unseen.length > 0 ? [`Nothing reaches forward in ${some(unseen)}, so the hit box is a guess.`] : []),
      ...(unbound.length > 0 ? [`No input is left for ${some(unbound.map(({ animation }) => animation))}.`] : []),
    ],
  };
}
