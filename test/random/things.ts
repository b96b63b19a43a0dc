import { actionsOnOthers, commonAction, components, hookOf, paired } from './behaviour.js';
import { attack, defence, hitHooks, shaping } from './combat.js';

// Source text for what a random character spawns and attaches. Each has a lifetime, so that a match comes to rest.

const ANIMATIONS = `animations: { idle: { loop: true, frames: [{ ticks: 4, hit: [[-12, -12, 12, 25]], hurt: [[-10, 0, 10, 25]] }] } }`;

/** Two states: a signal, a command or a surface leads from the first to the second. */
function states(d, name, isProjectile) {
  const state = (id, more, contact) => {
    const addons = [
      d.maybe(isProjectile ? 1 : 0.5, `${attack(d, false)}, `),
      d.maybe(0.1, `${defence(d)}, `),
      d.maybe(0.15, `${shaping(d)}, `),
      d.maybe(0.15, `bind({ x: ${d.real(-40, 60)}, z: ${d.int(0, 50)}, ticks: ${d.int(1, 30)} }), `),
      d.maybe(0.1, `at(${d.int(0, 20)}, (self) => self.${d.pick('superFreeze', 'ignoreFreeze')}(${d.int(1, 12)})), `),
      d.several(1, () => `at(${d.int(0, 20)}, ${hookOf(d, commonAction)})`),
    ];
    const stance = d.maybe(0.3, "stance: 'air', ");
    const body = `components: { control: true, ${components(d, 0.5)}${contact}}, addons: [${addons.join('')}]`;
    return `defineState({ id: ${id}, type: 'attack', ${stance}${paired(`${name} ${id}`, d, commonAction)}${more}${body} })`;
  };
  const contact = d.maybe(0.4, `contact: { ${d.pick('ground', 'stageWall', 'cameraWall', 'xObject')}: 1 }`);
  return `states: [\n    ${state(0, d.maybe(0.4, 'on: { poke: 1 }, '), contact)},\n    ${state(1, '', '')}]`;
}

const shared = (d) =>
  `lifetime: ${d.int(10, 90)}, variables: [tally], ${ANIMATIONS}, ${hitHooks(d, 0.2)}${d.fields({
    limit: [0.5, d.int(1, 3)],
    commands: [0.25, "[{ input: 'P', to: 1, stance: ['standing', 'air'] }]"],
    stageBound: [0.3, true],
    screenBound: [0.1, true],
    movesCamera: [0.1, true],
    removeOn: [0.2, `[${d.word('offScreen', 'ground')}]`],
  })}`;

function aura(d) {
  const action = () => d.pick(...actionsOnOthers(d));
  const fields = d.fields({
    unique: [0.6, true],
    every: [0.2, d.pick(2, 4)],
    damageDealt: [0.3, d.real(0.5, 1.5)],
    damageTaken: [0.3, d.real(0.5, 1.5)],
    on: [0.3, `{ ${d.pick('hitTaken', 'hitLanded', 'landed', 'poke')}: (self) => self.remove() }`],
  });
  const addons = d.maybe(0.4, `${defence(d)}, `) + d.several(2, () => `at(${4 * d.int(0, 7)}, ${hookOf(d, action)})`);
  const drips = d.maybe(0.5, `onTick: (self) => self.host.${d.pick('damage', 'heal')}(1), `);
  const state = `defineState({ id: 0, ${paired('aura')}${drips}addons: [${addons}] })`;
  return `lifetime: ${d.int(10, 120)}, variables: [tally], ${fields}${hitHooks(d, 0.4)}states: [${state}]`;
}

/** Declares `shot`, `prop` and `aura`. */
export function things(d, owner) {
  const solid = d.fields({ solid: [0.6, d.pick(false, "'top'")], health: [0.5, d.int(1, 80)] });
  const pushbox = `pushbox: { width: ${d.int(10, 50)}, height: ${d.int(5, 50)} }`;
  const durability = d.fields({ durability: [0.3, d.int(1, 3)], destroyed: [0.2, 1] });
  return [
    `«const shot = defineProjectile({ name: '${owner} shot', ${durability}${shared(d)}${states(d, 'shot', true)} });\n»`,
    `«const prop = defineObject({ name: '${owner} prop', ${pushbox}, ${solid}${shared(d)}${states(d, 'prop', false)} });\n»`,
    `«const aura = defineAttachment({ name: '${owner} aura', ${aura(d)} });\n»`,
  ].join('');
}
