import type { Character, CpuLevel, Match, Stage } from 'statedef';
import { dojo, harbor, rook, vesper } from 'statedef/roster';
import { CHARACTERS, nightshade, warlord } from '../content.js';
import { apartFrom, type FighterPick, type Plan, pickOf } from './plan.js';

/** One fight of the arcade ladder. After a win, the player chooses among `next`; with none, the run is won. */
export interface Rung {
  readonly title: string;
  readonly enemies: readonly Character[];
  readonly level: CpuLevel;
  readonly stage: Stage;
  /** Against two, the player gets a partner: on the bench with `tag`, or else played by the CPU. */
  readonly tag?: boolean;
  readonly next?: readonly Rung[];
}

const theWarlord = (level: CpuLevel): Rung => ({ title: 'The last gate', enemies: [warlord], level, stage: dojo });
const theNightshade = (level: CpuLevel): Rung => ({ title: 'Last light', enemies: [nightshade], level, stage: harbor });

/** The lower branches are the harder ones. */
// biome-ignore format: one fight to a line shows the tree
export const LADDER: Rung = {
  title: 'First bell', enemies: [rook], level: 'easy', stage: dojo, next: [
    { title: 'The quay', enemies: [vesper], level: 'easy', stage: harbor, next: [
      { title: 'Old lessons', enemies: [rook], level: 'normal', stage: dojo, next: [theNightshade('normal')] },
      { title: 'Dock brawl', enemies: [vesper, rook], level: 'normal', stage: harbor, next: [theWarlord('normal')] },
    ] },
    { title: 'Night watch', enemies: [vesper], level: 'normal', stage: harbor, next: [
      { title: 'Relay', enemies: [rook, vesper], level: 'normal', stage: dojo, tag: true, next: [theWarlord('hard')] },
      { title: 'No mercy', enemies: [rook], level: 'hard', stage: dojo, next: [theNightshade('hard')] },
    ] },
  ],
};

/** A player's way up the ladder so far. */
export interface Run {
  readonly hero: FighterPick;
  /** The fights won, and last the one being fought, if any. */
  readonly path: readonly Rung[];
  readonly score: number;
  readonly continues: number;
}

const POINTS: Record<CpuLevel, number> = { easy: 1, normal: 2, hard: 4 };

/** The fights that can come next. */
export const choicesOf = ({ path }: Run): readonly Rung[] => (path.length === 0 ? [LADDER] : (path.at(-1)?.next ?? []));

/** The last enemies wear their last outfit. */
export function planOf(hero: FighterPick, { enemies, level, stage, tag, next }: Rung): Plan {
  const partner = CHARACTERS.find((character) => character !== hero.character) ?? hero.character;
  const team = enemies.length > 1 ? [hero, pickOf(partner)] : [hero];
  const isBrawl = enemies.length > 1 && !tag;
  return {
    mode: 'arcade',
    teams: [team, enemies.map((enemy) => apartFrom(team, pickOf(enemy, next ? 0 : -1)))],
    controllers: isBrawl ? [[0, level], enemies.map(() => level)] : [[0], [level]],
    teamMode: tag ? 'tag' : 'simultaneous',
    stage,
    bestOf: enemies.length > 1 ? 1 : 3,
    seconds: 99,
  };
}

/** A win scores 1000, the health left, and 10 for each second left: twice that against normal, four times against hard. */
export function afterWin(run: Run, { fighters, round }: Match): Run {
  const points = 1000 + fighters[0].health + 10 * Math.ceil(round.timer / 60);
  return { ...run, score: run.score + points * POINTS[run.path[run.path.length - 1].level] };
}

/** Continuing costs half the score. */
export const afterContinue = (run: Run): Run => ({ ...run, score: run.score >> 1, continues: run.continues + 1 });
