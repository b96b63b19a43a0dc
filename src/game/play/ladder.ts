import type { CpuLevel, Match } from 'statedef';
import { apartFrom, type FighterPick, type Plan, pickOf, planOf } from './plan.js';
import type { System } from './systems.js';

/** A fight of the arcade ladder, with its defaults filled in. */
export type Rung = ReturnType<System['ladderFor']>;

/** A player's way up the ladder so far. */
export interface Run {
  readonly game: System;
  readonly hero: FighterPick;
  readonly ladder: Rung;
  /** The fights won, and last the one being fought, if any. */
  readonly path: readonly Rung[];
  readonly score: number;
  readonly continues: number;
  /** The best score before this run. */
  readonly record?: number;
}

const POINTS: Record<CpuLevel, number> = { easy: 1, normal: 2, hard: 4 };

export function startRun(game: System, hero: FighterPick, record = 0): Run {
  return { game, hero, ladder: game.ladderFor(hero.character), path: [], score: 0, continues: 0, record };
}

/** The fights that can come next. */
export const choicesOf = ({ ladder, path }: Run): readonly Rung[] => path.at(-1)?.next ?? [ladder];

/** The last enemies wear their last outfit. */
export function planOfRung({ game, hero }: Run, { enemies, level, stage, tag, next }: Rung): Plan {
  const partner = game.characters.find((character) => character !== hero.character) ?? hero.character;
  const team = enemies.length > 1 ? [hero, apartFrom([hero], pickOf(partner))] : [hero];
  const isBrawl = enemies.length > 1 && !tag;
  return planOf(game, {
    mode: 'arcade',
    teams: [team, enemies.map((enemy) => apartFrom(team, pickOf(enemy, next.length > 0 ? 0 : -1)))],
    controllers: isBrawl ? [[0, level], enemies.map(() => level)] : [[0], [level]],
    teamMode: tag && enemies.length > 1 ? 'tag' : 'simultaneous',
    stage,
    ...(enemies.length > 1 && { bestOf: 1 }),
  });
}

/** A win scores 1000, the health left, and 10 for each second left: twice that against normal, four times against hard. */
export function afterWin(run: Run, { fighters, round }: Match): Run {
  const points = 1000 + fighters[0].health + 10 * Math.ceil(Math.max(0, round.timer) / 60);
  return { ...run, score: run.score + points * POINTS[run.path[run.path.length - 1].level] };
}

/** Continuing costs half the score. */
export const afterContinue = (run: Run): Run => ({ ...run, score: run.score >> 1, continues: run.continues + 1 });
