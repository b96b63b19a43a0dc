import { type CpuLevel, createCpu } from '../../cpu/create-cpu.js';
import { type Button, USUAL_BUTTONS } from '../../input/buttons.js';
import type { Controller } from '../../replay/script/controller.js';
import type { Dummy } from '../../replay/script/dummy.js';
import { parseScript } from '../../replay/script/parse.js';
import { fighterOf } from '../../replay/script/seat.js';
import { controllerOf } from '../../replay/script/side.js';
import { scriptOfTokens, tokenOf } from '../../replay/script/write.js';
import type { Match } from '../../sim/match.js';
import { DUMMY, type Stint } from './recording.js';

export interface OpponentSettings extends Required<Omit<Dummy, 'tech'>> {
  /** Every free escape of its modules, or the one of this name. */
  readonly tech: boolean | string;
  /** `playback` repeats the script, and `player` reads the second player's controls. */
  readonly mode: 'dummy' | 'playback' | 'cpu' | 'player';
  readonly level: CpuLevel;
  readonly script: string;
}

const DEFAULTS: OpponentSettings = {
  mode: 'dummy',
  stance: 'stand',
  guard: 'none',
  tech: false,
  reversal: '',
  punish: '',
  level: 'normal',
  script: '',
};

type Driver = (words: readonly number[]) => number;

/** Plays the second player while new ticks are recorded. */
export class Opponent {
  settings = DEFAULTS;
  /** While the first player's controls are recording a script for it, one token for each tick so far. */
  private tokens: string[] | undefined;
  private seat: { readonly match: Match; readonly driver: Driver; readonly tick: number } | undefined;

  get capturing(): boolean {
    return this.tokens !== undefined;
  }

  /** Throws for a script that cannot be read, and then changes nothing. */
  set(changes: Partial<OpponentSettings>, buttons: readonly Button[] = USUAL_BUTTONS): void {
    for (const field of ['reversal', 'punish', 'script'] as const)
      if (changes[field]) parseScript(changes[field], field, buttons);
    this.settings = { ...this.settings, ...changes };
    this.seat = undefined;
  }

  /** Begins to record a script, or ends that and plays it back. */
  toggleCapture(buttons: readonly Button[]): void {
    const { tokens } = this;
    this.tokens = tokens ? undefined : [];
    this.set(tokens?.length ? { mode: 'playback', script: scriptOfTokens(tokens) } : {}, buttons);
  }

  /** Every player's word for the next step, given what the controls say. Each change of driver is noted in `stints`. */
  complete(match: Match, controls: readonly number[], stints: Stint[]): number[] {
    const words = Array.from({ length: match.playerCount }, (_, player) => controls[player] ?? 0);
    if (words.length <= DUMMY) return words;
    if (this.seat?.match !== match || this.seat.tick !== match.frame) {
      while ((stints.at(-1)?.from ?? -1) >= match.frame) stints.pop();
      stints.push({
        from: match.frame,
        dummy: this.settings.mode === 'dummy' && !this.tokens ? this.dummy : undefined,
      });
      this.seat = { match, driver: this.driverFor(match), tick: match.frame };
    }
    const { seat } = this;
    // A script whose wait runs out throws, and then starts over.
    this.seat = undefined;
    if (!this.tokens) words[DUMMY] = seat.driver(words);
    else {
      [words[0], words[DUMMY]] = [0, words[0]];
      if (words[DUMMY] !== 0 || this.tokens.length > 0)
        this.tokens.push(tokenOf(words[DUMMY], fighterOf(match, DUMMY).facing, match.buttons));
    }
    this.seat = { ...seat, tick: seat.tick + 1 };
    return words;
  }

  private get dummy(): Dummy {
    const { stance, guard, tech, reversal, punish } = this.settings;
    return { stance, guard, ...(tech && { tech }), ...(reversal && { reversal }), ...(punish && { punish }) };
  }

  private driverFor(match: Match): Driver {
    const { mode, level, script } = this.settings;
    if (mode === 'player') return (words) => words[DUMMY];
    if (mode === 'cpu') {
      const cpu = createCpu(match, { player: DUMMY, level, seed: match.frame });
      return () => cpu.input();
    }
    const begin = (): Controller => controllerOf(mode === 'dummy' ? this.dummy : script, match, DUMMY);
    let controller = begin();
    return (words) => {
      if (mode === 'playback' && controller.done) controller = begin();
      return controller.next(words);
    };
  }
}
