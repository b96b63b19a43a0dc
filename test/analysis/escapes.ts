import { after, Base, defineGame, defineModule, defineState, invulnerable } from 'statedef';

// Three ways out of a combo, written as a user would, so that these tests depend on no bundled mechanic.

function escapeModule(id, name, { input, stance, when, paid, meterCost }, hinted = true) {
  const components = { control: false, movement: { x: 'stop' }, moveZ: { speed: -8 } };
  const state = defineState({ id, name, meterCost, components, addons: [invulnerable(), after(20, Base.idle)] });
  return defineModule({
    name,
    states: [state],
    commands: [{ input, to: state, stance, when, needs: 'nothing' }],
    hints: hinted ? [{ name, use: 'escape', input, when, paid }] : [],
  });
}

const inCombo = (fighter) => fighter.type === 'hitReceive';

/** A launched fighter may recover from this many ticks into the flight. */
export const tech = (from, input = 'HK', hinted = true) => {
  const when = (fighter) => fighter.stateId === Base.launched && fighter.stateTime >= from;
  return escapeModule(7100, 'Tech', { input, stance: 'air', when }, hinted);
};

export const rise = escapeModule(7110, 'Rise', { input: '22', stance: 'lying', when: inCombo });

export const burst = (hinted = true) => {
  const stance = ['standing', 'crouching', 'air'];
  const when = (fighter) => inCombo(fighter) && fighter.meter >= 500;
  return escapeModule(7120, 'Burst', { input: 'MP+MK', stance, when, paid: true, meterCost: 500 }, hinted);
};

export const gameOf = (...modules) => defineGame({ title: 'Escapes', modules });
