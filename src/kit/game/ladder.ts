import { inForm } from '../../define/compile/forms.js';
import type { Character } from '../../define/definitions.js';
import type { Game, GameOptions } from '../../define/game.js';
import type { LadderFight, Rung } from '../../define/presentation.js';
import type { Stage } from '../../define/stage.js';

const LEVELS = ['easy', 'normal', 'hard'] as const;
/** How long a ladder is that is made from the roster. */
const FIGHTS = { least: 3, most: 8 };

/** The others in turn, ever harder. A small roster includes the hero's double, and a large one is sampled evenly. */
function fightsFrom(roster: readonly Character[], hero: Character): LadderFight[] {
  const others = roster.length - 1;
  const length = Math.max(FIGHTS.least, Math.min(FIGHTS.most, others));
  const stride = Math.max(1, others / length);
  return Array.from({ length }, (_, i) => ({
    enemies: [roster[(roster.indexOf(hero) + 1 + Math.floor(i * stride)) % roster.length]],
    level: LEVELS[Math.floor((i * LEVELS.length) / length)],
  }));
}

/** The first fight of a game's ladder for this hero. */
export function ladderFor({ ladder, characters, arenas }: Game, hero: Character): Rung {
  const rungOf = ([fight, ...later]: readonly LadderFight[], depth: number): Rung => ({
    ...fight,
    title: fight.title ?? fight.enemies.map(({ name }) => name).join(' & '),
    level: fight.level ?? 'normal',
    stage: fight.stage ?? arenas[depth % arenas.length],
    next: (later.length > 0 ? [later] : (fight.next ?? []).map((one) => [one])).map((way) => rungOf(way, depth + 1)),
  });
  return rungOf(ladder ? [ladder].flat() : fightsFrom(characters?.length ? characters : [hero], hero), 0);
}

function namedIn({ enemies, stage, next = [] }: LadderFight): (Character | Stage)[] {
  return [...enemies, ...(stage ? [stage] : []), ...next.flatMap(namedIn)];
}

/** The characters and stages of the lists, and then those that only the ladder has. */
export function castOf({ characters = [], stages = [], ladder }: GameOptions): (Character | Stage)[] {
  const named = [...characters, ...stages, ...[ladder || []].flat().flatMap(namedIn)];
  return [...new Set(named.map((one) => (one.kind === 'fighter' ? inForm(one, undefined) : one)))];
}
