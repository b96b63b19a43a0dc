import type { Presses } from '../../replay/script/spelling.js';
import type { ComboBench } from './combo-bench.js';
import { type Escape, type Plight, plightOf } from './escapes.js';

/** An input that has changed nothing after this many ticks is taken to have been lost. */
const LONGEST_DELAY = 12;

/** A way out of a combo. */
export interface WayOut {
  readonly name: string;
  /** How many hits have landed when it first works. */
  readonly afterHit: number;
}

const isSame = (a: Plight, b: Plight): boolean => a.state === b.state && a.means === b.means && a.body === b.body;

function firstWayOut(bench: ComboBench, presses: Presses, tried: Escape): (WayOut & { paid: boolean }) | undefined {
  const { match, victim } = bench;
  bench.restart();
  if (tried.paid !== false) victim.fighter.meter = victim.program.maxMeter;
  const ticks = presses.map((press) => {
    const [before, afterHit] = [match.save(), victim.fighter.comboHits];
    bench.step(press);
    return { before, afterHit, after: plightOf(victim) };
  });
  const { comboHits, comboDamage } = victim.fighter;
  for (const [first, { before, afterHit }] of ticks.entries()) {
    if (afterHit === 0) continue;
    match.load(before);
    let change: { readonly spent: boolean } | undefined;
    for (let tick = first; tick < ticks.length && (change || tick <= first + LONGEST_DELAY); tick++) {
      if (tick === first) bench.stepAgainst(presses[tick], tried);
      else bench.step(presses[tick]);
      const [now, usual] = [change ? undefined : plightOf(victim), ticks[tick].after];
      if (now && !isSame(now, usual)) change = { spent: now.means !== usual.means };
    }
    if (!change || (victim.fighter.comboHits === comboHits && victim.fighter.comboDamage === comboDamage)) continue;
    return { name: tried.name, afterHit, paid: tried.paid ?? change.spent };
  }
  return undefined;
}

/**
 * Plays a combo against each escape on each tick, whatever its hint says. Gives the paid ones that break it, for a victim
 * with a full meter, or undefined if a free one does.
 */
export function paidWaysOut(bench: ComboBench, presses: Presses): WayOut[] | undefined {
  const found = bench.escapes.flatMap((tried) => firstWayOut(bench, presses, tried) ?? []);
  if (found.some(({ paid }) => !paid)) return undefined;
  const earliest = found.toSorted((a, b) => a.afterHit - b.afterHit);
  return earliest
    .filter(({ name }, index) => earliest.findIndex((other) => other.name === name) === index)
    .map(({ name, afterHit }) => ({ name, afterHit }));
}
