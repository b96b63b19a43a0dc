import { defineGame } from 'statedef';
import {
  airDash,
  airTech,
  burst,
  doubleJump,
  hitstunDecay,
  proration,
  quickRise,
  romanCancel,
  run,
  superJump,
} from 'statedef/mechanics';

/** The same fighters at a higher pace. The last two modules keep its longer combos from going on for ever. */
export const rush = defineGame({
  title: 'statedef',
  name: 'Rush',
  modules: [
    run(),
    superJump(),
    doubleJump(),
    airDash(),
    airTech(),
    quickRise(),
    burst(),
    romanCancel(),
    hitstunDecay(),
    proration(),
  ],
  timings: { land: 2, dashBack: 14, lying: 20, getUp: 16 },
  notes: {
    Rush: 'Runs, air dashes, techs, bursts and roman cancels',
    run: 'Hold forward to keep going',
    'super jump': 'Higher and further',
    'double jump': 'In the air',
    'air dash': 'In the air, forward or back',
    'air tech': 'In the air, once a hit has worn off',
    'quick rise': 'As you hit the ground',
    burst: 'Breaks a combo. Needs a full gauge',
    'roman cancel': 'Ends an attack that lands. Half a stock',
  },
});
