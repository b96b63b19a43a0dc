import { condition } from './combat.js';
import { worldAction } from './world.js';

// Source text for components, and for what hooks do. All of it goes by the actor's facing, so it favours no side.

const mode = (d) => d.word('keep', 'stop', 'freeze', 'continue');

function speed(d, min, max) {
  const steady = d.real(min, max);
  const keys = `timeline([[0, ${steady}], [${d.int(1, 14)}, ${d.real(min, max)}]], { ease: 'easeOut' })`;
  return d.pick(steady, steady, keys, `timeline.distance(${d.real(min * 8, max * 8)}, ${d.int(4, 16)})`);
}

const moveOptions = (d) =>
  d.fields({
    until: [0.25, "'landing'"],
    existing: [0.25, mode(d)],
    onUpdate: [0.2, `(self) => self.addMeter(1)${d.maybe(0.5, ', keepHooks: true, onFinish: (self) => self.turn()')}`],
  });

/** The members of `components`, each present with about these odds. */
export function components(d, odds) {
  const across = d.fields({ direction: [0.3, "'backward'"], friction: [0.2, false], z: [0.15, mode(d)] });
  return d.fields({
    movement: [odds / 2, `{ ${d.fields({ x: [0.7, mode(d)], z: [0.7, mode(d)] })}}`],
    moveX: [odds * 1.5, `{ speed: ${speed(d, 0, 8)}, ${moveOptions(d)}${across}}`],
    moveZ: [odds / 2, `{ speed: ${speed(d, -5, 9)}, ${moveOptions(d)}}`],
    gravity: [
      odds / 2,
      `{ ${d.fields({ strength: [0.5, d.pick(d.real(0.6, 2), '(self) => 1 + self.get(tally) / 9')], external: [0.2, d.real(0.3, 1)] })}}`,
    ],
    drag: [odds / 3, `{ x: ${d.real(0, 0.5)}, z: ${d.real(0, 0.3)} }`],
    pushbox: [odds / 3, `{ front: ${d.real(2, 45)}, back: ${d.real(2, 30)}, top: ${d.int(20, 90)} }`],
    stance: [odds / 4, d.word('standing', 'crouching', 'air')],
    look: [odds / 4, `{ scaleX: ${d.real(0.5, 2)}, alpha: 0.5 }`],
    camera: [odds / 4, `{ zoom: ${d.real(0.5, 3)} }`],
    animationSpeed: [odds / 2, d.pick(d.real(0.5, 3), '(self) => 0.5 + self.get(tally) / 8')],
    crossFade: [odds / 4, d.int(1, 8)],
    renderPriority: [odds / 4, d.int(0, 10)],
  });
}

const other = (d) => d.pick('self.enemy?', 'self.enemy?', 'self.attacker?', 'self.host');
const forward = (d, most) => `self.facing * ${d.real(-most, most)}`;

/** What any actor can do. */
export const commonAction = (d) =>
  d.pick(
    `self.setVelocity(${forward(d, 7)}${d.maybe(0.4, `, ${d.real(-5, 9)}`)})`,
    `self.addVelocity(${forward(d, 4)}${d.maybe(0.4, `, ${d.real(-3, 4)}`)})`,
    `self.multiplyVelocity(${d.real(-1, 1.3)}, ${d.real(0, 1)})`,
    `self.setVelocity(self.facing * 5 * cos(${d.int(0, 360)}), 5 * sin(atan2(self.z + 1, 40)))`,
    `self.setPosition(self.x + ${forward(d, 300)}, ${d.pick(0, 'self.z', d.real(0, 150))})`,
    'self.turn()',
    'self.faceEnemy()',
    ...actionsOnOthers(d),
  );

/** What an attachment can do too, which has no place of its own. */
export const actionsOnOthers = (d) => [
  `${other(d)}.impulse(${forward(d, 9)}${d.maybe(0.4, `, ${d.real(-4, 8)}`)})`,
  `${other(d)}.slow(${d.pick(0, 0.25, 0.5, 0.7, 1)}, ${d.int(1, 25)})`,
  `${other(d)}.hasten(${d.pick(1, 1.3, 2, 4)}, ${d.int(1, 60)})`,
  `${other(d)}.damage(${d.int(1, 20)}, { lethal: ${d.pick(true, false)} })`,
  `${other(d)}.heal(${d.int(1, 10)})`,
  `${other(d)}.addMeter(${d.int(-100, 300)})`,
  `${other(d)}.signal('poke')`,
  'self.set(tally, Math.floor(self.random() * 9))',
];

/** What a fighter can do, with the things of `things.ts`. It changes no state of its own. */
export const fighterAction = (d) =>
  d.pick(
    commonAction(d),
    commonAction(d),
    worldAction(d),
    d.pick(
      `self.superFreeze(${d.int(1, 14)})`,
      `self.ignoreFreeze(${d.int(1, 30)})`,
      `(self.superFreeze(${d.int(8, 30)}), self.ignoreFreeze(30))`,
      'self.helpless = true',
      `self.setPosition((self.enemy?.x ?? self.x) + ${forward(d, 50)}, self.enemy?.z)`,
      `self.${d.pick('pushable', 'screenBound', 'movesCamera')} = false`,
      `self.delay(${d.int(1, 8)}, 'poke')`,
      "self.startEffect('afterImage')",
    ),
    d.pick(
      `${other(d)}.attach(aura, { tied: ${d.pick(true, false)} })`,
      `${other(d)}.attach(aura)`,
      `${other(d)}.detach(aura)`,
      `self.find(${d.pick('shot', 'prop', 'aura')})?.signal('poke')`,
      'self.set(tally, (self.find(aura)?.stateTime ?? 0) % 9)',
    ),
  );

export const hookOf = (d, action) => `(self) => { «${action(d)}; »${d.several(1, () => action(d), '; ')}}`;

export const moment = (d) => d.pick(d.int(0, 9), d.int(0, 9), `{ frame: ${d.int(0, 2)} }`);

/** Ends a state for certain, and perhaps sooner. */
export function endings(d, next) {
  const certain = d.pick(`onAnimationEnd(${next()})`, `after(${d.int(1, 24)}, ${next()})`);
  return `${d.maybe(0.1, `when(${condition(d)}, ${next()}), `)}${certain}`;
}

/** Enter and exit hooks that write to the ledger. Given dice, they may then do something too. */
export function paired(name, d, action) {
  const hook = (change) => `(self) => { ledger(self, '${name}', ${change}); ${d?.maybe(0.15, action(d)) ?? ''} }`;
  return `«onEnter: ${hook(1)}, onExit: ${hook(-1)}, »`;
}
