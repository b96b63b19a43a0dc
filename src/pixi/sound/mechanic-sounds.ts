import { noise, type Partial, sine } from './partials.js';

const after = (delay: number, partial: Partial): Partial => ({ ...partial, delay });
const buzz = (wave: 'square' | 'saw', from: number, to: number, seconds: number, gain: number): Partial => ({
  wave,
  pitch: [from, to],
  seconds,
  gain,
});
const notes = (pitches: readonly number[], step: number, seconds: number, gain: number): Partial[] =>
  pitches.map((pitch, i) => sine(pitch, pitch, seconds, gain, i * step));

/** The sounds of `statedef/mechanics`. Those that come with a hit, or often, are quiet. */
export const MECHANIC_SOUNDS: Readonly<Record<string, readonly Partial[]>> = {
  airDash: [noise(4200, 900, 0.2, 0.45, 0.08), sine(520, 190, 0.12, 0.14)],
  airTech: [noise(900, 3600, 0.1, 0.3, 0.3), sine(660, 1320, 0.1, 0.2), sine(1320, 1320, 0.14, 0.14, 0.08)],
  burst: [noise(3000, 160, 0.55, 0.8), sine(150, 40, 0.5, 0.7), buzz('saw', 330, 82, 0.35, 0.2)],
  burstStart: [noise(500, 5000, 0.2, 0.35, 0.85), { ...buzz('saw', 110, 660, 0.2, 0.2), swell: 0.85 }],
  dizzy: [0, 0.09, 0.18].map((delay, i) => sine(2100 + i * 250, 2900 - i * 200, 0.08, 0.13, delay)),
  doubleJump: [sine(330, 880, 0.13, 0.22), noise(1200, 2600, 0.08, 0.16, 0.2)],
  guardCrush: [
    noise(6500, 1800, 0.4, 0.6),
    sine(140, 50, 0.25, 0.6),
    ...notes([3140, 2350, 3730, 1980, 2790], 0.045, 0.16, 0.13),
  ],
  hitstunDecay: [after(0.05, buzz('square', 520, 390, 0.05, 0.12)), after(0.11, buzz('square', 390, 290, 0.04, 0.08))],
  justDefend: [noise(5000, 3500, 0.03, 0.4), ...notes([988, 1480], 0.04, 0.22, 0.26)],
  percentDamage: [after(0.04, noise(4800, 6400, 0.22, 0.16, 0.2))],
  proration: [sine(440, 294, 0.14, 0.16, 0.05)],
  proximityGuard: [noise(1500, 900, 0.06, 0.16, 0.2)],
  pushblock: [noise(1800, 350, 0.2, 0.55, 0.1), sine(110, 240, 0.14, 0.45)],
  quickRise: [
    noise(500, 250, 0.05, 0.3),
    after(0.05, noise(600, 2200, 0.12, 0.25, 0.4)),
    sine(200, 420, 0.1, 0.15, 0.05),
  ],
  recoverableHealth: notes([659, 831, 988], 0.07, 0.2, 0.12),
  romanCancel: [
    noise(7000, 3000, 0.04, 0.5),
    sine(1760, 220, 0.5, 0.3),
    sine(1864, 233, 0.5, 0.22),
    sine(70, 55, 0.3, 0.4),
  ],
  run: [noise(900, 400, 0.05, 0.3), after(0.1, noise(1000, 450, 0.05, 0.25)), noise(700, 1600, 0.2, 0.12, 0.4)],
  superJump: [sine(110, 620, 0.24, 0.3), noise(400, 3200, 0.3, 0.3, 0.2)],
};
