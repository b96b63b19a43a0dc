import { variable } from 'statedef';
import { condition } from './combat.js';

// Source text for costs, command filters, the life of groups, and what hooks ask of the whole match.

/** Both characters of a match get the same two, so that they meet in them. */
export const SHARED = { heat: variable('heat', 2, { scope: 'match' }), stock: variable('stock', 4, { scope: 'team' }) };

const someVariable = (d) => d.pick('heat', 'stock');

export const cost = (d) => `[{ variable: ${d.pick('tally', 'heat', 'stock')}, amount: ${d.real(0.5, 2)} }]`;

/** What a fighter does with the match. Most leave a mark on its meter, where the properties see it. */
export const worldAction = (d) =>
  d.pick(
    `self.set(${someVariable(d)}, (self.health + self.stateTime) % 7)`,
    `self.add(${someVariable(d)}, ${d.real(-1, 3)})`,
    `self.enemy?.add(stock, ${d.int(-1, 1)})`,
    `self.addMeter(Math.floor(self.get(${someVariable(d)}) * 5) % 40)`,
    `self.addMeter(self.match.actors.reduce((sum, one, i) => sum + (i + 1) * (one.stateTime % 5), 0) % 50)`,
    `self.match.actors.findLast((one) => one.team > 0 && one.team !== self.team)?.signal('poke', { power: ${d.int(1, 9)} })`,
    `self.enemy?.signal('gift', { amount: self.groupTime % 30 })`,
  );

export const worldModule = (d) =>
  `defineModule({ name: 'world', variables: [heat, stock], on: { gift: (self, sender, { amount }) => self.addMeter(amount + (sender.meter % 7)) }, ${d.fields(
    {
      onTick: [0.5, `(self) => { if (self.stateTime === ${d.int(0, 6)}) ${worldAction(d)}; }`],
      filterCommand: [
        0.4,
        `(self, to) => (to.id >= 1000 && to.id % 3 === ${d.int(0, 2)} && self.get(${someVariable(d)}) > 2 ? ${d.pick(false, '{ id: 2001 }')} : true)`,
      ],
    },
  )}}), `;

/** The members of a group that give it a life of its own. */
export const groupLife = (d) =>
  d.fields({
    canEnter: [0.15, condition(d)],
    onTick: [
      0.6,
      `(self) => { if (self.groupTime === ${d.int(0, 5)}) { ${d.pick(
        "self.attach(aura, { tied: 'group' })",
        "self.spawn(shot, { tied: 'group' })",
        "self.startEffect('afterImage', { tied: 'group' })",
        `self.delay(${d.int(1, 20)}, 'poke', { tied: 'group' })`,
        worldAction(d),
      )}; } «if (self.groupTime >= ${d.int(6, 30)}) self.changeState(Base.idle);» }`,
    ],
  });
