import { type Actor, Base, defineModule, type Module, variable, withDefaults } from 'statedef';

/** The options of `quickRise`. */
export interface QuickRiseOptions {
  /** Default `2`. */
  readonly input?: string;
  /** For how many ticks after landing it works. Default 8. */
  readonly window?: number;
}

/** Tap down on landing to get up at once, unless the attack is tagged `hardKnockdown`. */
export function quickRise(options: QuickRiseOptions = {}): Module {
  const settings = withDefaults('quickRise', options, { input: '2', window: 8 }, { min: 0 });
  const { input, window } = settings;
  const hard = variable('quickRise.hard');
  const canRise = (me: Actor) =>
    me.stateId === Base.lying && me.stateTime <= window && me.health > 0 && me.get(hard) === 0;
  return defineModule({
    name: 'quickRise',
    settings,
    variables: [hard],
    commands: [{ input, to: Base.getUp, stance: 'lying', needs: 'nothing', when: canRise }],
    hints: [{ name: 'quick rise', use: 'escape', input, when: canRise }],
    tookHit: (self, hit) => self.set(hard, hit.hasTag('hardKnockdown') ? 1 : 0),
  });
}
