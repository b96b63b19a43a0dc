import * as statedef from 'statedef';
import { components, endings, fighterAction, hookOf, moment, paired } from './behaviour.js';
import { attack, condition, defence, grab, hitHooks, impact, shaping, VICTIM } from './combat.js';
import { createDice, plain } from './dice.js';
import { things } from './things.js';
import { cost, groupLife, SHARED, worldModule } from './world.js';

/** The inputs of its moves, whose ids count up from `FIRST`. A move leads only to later ones, so every chain ends. */
const INPUTS = ['LP', 'MP', 'HK', '2LK', 'LP+LK', '236P', '214K', '623P', 'Taunt', 'K', 'P'];
const FIRST = 1000;
const FIRST_IN_AIR = FIRST + 9;
const END = FIRST + INPUTS.length;
const [PAUSE, CATCH, DRILL] = [2000, 2001, 2010];
const SWINGS = ['short', 'long', 'wide'];

function swing(d) {
  const box = () => `[${d.int(-40, 15)}, ${d.int(-10, 30)}, ${d.real(30, 80)}, ${d.int(40, 110)}]`;
  const body = `hurt: BODY, ${d.maybe(0.5, "hurtTags: ['head', ''], ")}`;
  const hand = d.maybe(0.5, `sockets: { hand: [${d.real(-40, 40)}, ${d.int(0, 60)}] }, `);
  const push = d.maybe(0.15, `push: [${d.int(-30, -1)}, 0, ${d.real(1, 45)}, ${d.int(20, 90)}], `);
  const active = `hit: [${box()}, ${box()}], ${d.maybe(0.5, "hitTags: ['red', 'blue'], ")}${push}${hand}`;
  return `{ frames: [{ ticks: ${d.int(1, 4)}, ${body}}, { ticks: ${d.int(1, 8)}, ${body}${active}}, { ticks: ${d.int(1, 10)}, ${body}}] }`;
}

function transition(d, next) {
  const to = next();
  const calls = [`changeState(${to})`, `tryState(${to})`, `travel(${to})`, `pushState(${PAUSE})`];
  // Only while the player keeps at it, as going back could go on for ever.
  calls.push('stick !== 5 && self.back()');
  return `at(${d.int(1, 9)}, (self) => self.${d.pick(...calls)})`;
}

function addon(d, next) {
  const place = `{ x: ${d.real(-30, 70)}, z: ${d.pick(0, d.int(0, 70))}, ${d.fields({ tied: [0.2, true], backward: [0.2, true] })}}`;
  return d.pick(
    `at(${moment(d)}, ${hookOf(d, fighterAction)})`,
    `at(${moment(d)}, ${hookOf(d, fighterAction)})`,
    `at(${moment(d)}, { ${components(d, 0.3)}})`,
    `spawn(${moment(d)}, ${d.pick('shot', 'shot', 'prop')}, ${place})`,
    `cancel({ into: ['special'], on: ${d.word('contact', 'hit', 'whiff', 'always')}, ${d.fields({ when: [0.3, condition(d)] })}})`,
    defence(d, next()),
    shaping(d),
    `at(${moment(d)}, (self) => self.setPosition(self.x + self.facing * ${d.real(-450, 450)}))`,
    'neutral()',
    transition(d, next),
  );
}

const lastWord = (d) => d.pick(fighterAction(d), 'self.attach(aura)', 'self.enemy?.attach(aura)');

function handlers(d, next) {
  const lend = `(self) => { if (self.struck?.kind === 'fighter') self.struck.changeState(${d.pick('open', 'flying', 'held')}); }`;
  return d.fields({
    hitLanded: [0.25, d.pick(next(), hookOf(d, fighterAction), lend)],
    hitBlocked: [0.1, d.pick(next(), hookOf(d, fighterAction))],
    hitTaken: [0.08, d.pick(next(), hookOf(d, fighterAction))],
    landed: [0.1, next()],
    poke: [0.2, next()],
  });
}

function move(d, id, isFaulty) {
  const next = () => (id + 1 < END && d.int(0, 3) === 0 ? d.int(id + 1, END - 1) : 'Base.idle');
  if (id < FIRST_IN_AIR && d.int(0, 9) === 0)
    return `defineSelector({ id: ${id}, branches: [{ when: ${condition(d)}, to: ${id + 1} }], otherwise: ${d.int(id + 1, END - 1)} })`;
  const fields = d.fields({
    stance: [id >= FIRST_IN_AIR ? 1 : 0.3, id >= FIRST_IN_AIR ? "'air'" : d.word('crouching', 'air')],
    tags: [0.4, "['special']"],
    faceEnemy: [0.3, true],
    meterCost: [0.1, d.int(10, 200)],
    cost: [0.12, cost(d)],
    canEnter: [0.08, condition(d)],
    moveContactPersist: [0.1, true],
    returnable: [0.3, true],
    canGuard: [0.08, true],
    reenter: [0.1, d.word('restart', 'ignore')],
    commands: [0.15, `[{ input: 'P', to: ${next()} }]`],
    on: [0.6, `{ ${handlers(d, next)}}`],
    onTick: [isFaulty ? 0.2 : 0, `(self) => { if (self.stateTime === ${d.int(0, 9)}) throw new Error('on purpose'); }`],
  });
  const surfaces = d.fields({ ground: [0.6, 'Base.land'], stageWall: [0.3, next()], xObject: [0.3, next()] });
  const animation = d.pick(d.word(...SWINGS), d.word(...SWINGS), `{ play: ${d.word(...SWINGS)}, frame: 1 }`);
  const start = `control: false, animation: ${animation}, ${components(d, 0.25)}${d.maybe(0.3, `contact: { ${surfaces}}`)}`;
  const hits = d.maybe(0.9, `${INPUTS[id - FIRST] === 'LP+LK' ? grab(d) : attack(d, true)}, `);
  const addons = `${hits}${d.maybe(0.15, `${attack(d, true)}, `)}${d.maybe(INPUTS[id - FIRST] === '236P' ? 0.8 : 0, 'spawn(2, shot, { x: 20, z: 30 }), ')}${d.several(3, () => addon(d, next))}${endings(d, next)}`;
  return `defineState({ id: ${id}, type: 'attack', ${fields}${paired(id, d, fighterAction)}${hitHooks(d, 0.15, true)}components: { ${start}}, addons: [${addons}] })`;
}

/** Puts runs of neighbours into groups, some of them nested. */
function grouped(d, members, name) {
  if (members.length < 3) return members.join('');
  const from = d.int(0, members.length - 2);
  const to = d.int(from + 1, members.length - 1);
  const fields = d.fields({ components: [0.3, `{ ${components(d, 0.15)}}`], addons: [0.2, `[${defence(d)}]`] });
  const open = `defineGroup({ name: '${name}', ${fields}${groupLife(d)}${paired(name)}${hitHooks(d, 0.2, true)}states: [\n`;
  const inner = grouped(d, members.slice(from, to), `${name}Inner`);
  return `${members.slice(0, from).join('')}${open}${inner}${filler(name)}] }),\n${members.slice(to).join('')}`;
}

/** Keeps a group valid when shrinking has emptied it. */
const filler = (name) => `defineState({ id: ${2100 + name.length}, addons: [after(1, Base.idle)] }), `;

function victimStates(d) {
  const look = "control: false, animationEvent: { event: 'crumple' }";
  const bound = `bind({ x: ${d.real(-50, 60)}, z: ${d.pick(0, d.int(0, 80))}, ${d.fields({ ticks: [0.2, d.int(1, 12)], socket: [0.3, "'hand'"] })}})`;
  const fall = d.pick('Base.idle', 'Base.dropped', 'Base.lying');
  const blows = `${d.maybe(0.4, `${impact(d, d.int(0, 7), false)}, `)}${d.maybe(0.8, `${impact(d, d.int(8, 16), true)}, `)}`;
  const actions = d.several(2, () => `at(${d.int(0, 12)}, ${hookOf(d, fighterAction)})`);
  return `const open = defineState({ id: ${VICTIM.open}, type: 'hitReceive', uses: [tally], «onTick: (self) => self.set(tally, (self.get(tally) + 1) % 9), »${paired('open')}components: { ${look}, ${components(d, 0.15)}}, addons: [after(${d.int(1, 30)}, ${fall})] });
const flying = defineState({ id: ${VICTIM.flying}, type: 'hitReceive', stance: 'air', components: { ${look}, moveZ: { speed: ${d.real(1, 8)} }, gravity: {}, contact: { ground: Base.lying, «stageWall: ${VICTIM.open}, cameraWall: ${VICTIM.open}» } } });
const held = defineState({ id: ${VICTIM.held}, type: 'customHitReceive', stance: ${d.word('standing', 'air')}, ${paired('held')}components: { ${look} }, addons: [${d.maybe(0.85, bound)}] });
const holding = defineState({ id: ${VICTIM.holding}, type: 'attack', components: { control: false, animation: 'long', ${components(d, 0.2)}}, addons: [${blows}${actions}after(20, Base.idle)] });
const pause = defineState({ id: ${PAUSE}, ${paired('pause')}components: { control: false, ${components(d, 0.3)}}, addons: [at(${d.int(1, 6)}, (self) => self.popState()), after(8, Base.idle)] });\n`;
}

/** A reversal, and a group that is entered as a whole. */
function extraStates(d) {
  const answer = d.pick(
    d.fields({ to: [0.6, d.int(FIRST, END - 1)], reflect: [0.7, true] }),
    `to: ${VICTIM.holding}, victim: ${VICTIM.held}, `,
  );
  const step = (id, next) =>
    `defineState({ id: ${id}, ${paired(id)}components: { control: false, animation: 'short' }, addons: [${attack(d, true)}, after(8, ${next})] })`;
  return `const catching = defineState({ id: ${CATCH}, components: { control: false, animation: 'idle' }, addons: [«reversal({ ${answer}}), »after(${d.int(8, 24)}, Base.idle)] });
«const drill = defineGroup({ name: 'drill', type: 'attack', initial: ${DRILL}, resume: ${d.pick(true, false)}, ${paired('drill')}states: [${step(DRILL, DRILL + 1)}, ${step(DRILL + 1, 'Base.idle')}] });\n»`;
}

/**
 * The source of a character that draws on the whole vocabulary. It is odd, but fair and finite: it never asks which side
 * it is on, and all its states end. A faulty one has hooks that throw, and a frail one falls to a few hits.
 */
export function characterSource(seed, name, { isFaulty = false, isFrail = false } = {}) {
  const d = createDice(seed);
  const moves = INPUTS.map((_, i) => `«  ${move(d, FIRST + i, isFaulty)},\n»`);
  const commands = INPUTS.map(
    (input, i) => `«{ input: '${input}', to: ${FIRST + i}${FIRST + i >= FIRST_IN_AIR ? ", stance: 'air'" : ''} }, »`,
  );
  const system = d.fields({
    onTick: [
      0.3,
      '(self) => { if (self.grounded && self.stateTime === 5) self.set(tally, (self.get(tally) + 1) % 9); }',
    ],
    onRoundStart: [0.3, `(self) => self.addMeter(${d.int(0, 500)})`],
    tookHit: [0.3, '(self, hit) => self.set(tally, (self.get(tally) * 2 + hit.damage) % 9)'],
    dealtHit: [
      0.3,
      '(self, hit) => self.set(tally, (self.get(tally) * 2 + hit.stun + self.distanceToWall(self.facing)) % 9)',
    ],
    addons: [0.25, `[${d.pick("armor({ tags: ['blue'] })", shaping(d))}]`],
    on: [0.5, `{ ${d.pick('guarded', 'roundStart')}: ${hookOf(d, fighterAction)}, roundEnd: ${hookOf(d, lastWord)} }`],
  });
  const body = d.fields({
    assist: [0.7, d.int(FIRST, END - 1)],
    gravity: [0.5, d.real(0.35, 0.9)],
    pushbox: [0.5, `{ width: ${d.real(16, 50)}, height: ${d.int(50, 100)} }`],
    mobility: [0.5, `{ walkForward: ${d.real(1, 4)}, jump: ${d.real(7, 12)} }`],
  });
  return `const tally = variable('tally');
const BODY = [[-10, 60, 10, 85], [-15, 0, 15, 60]];
${things(d, name)}${victimStates(d)}${extraStates(d)}const states = [open, flying, held, holding, pause, catching, «drill,»\n${grouped(d, moves, 'group')}];
return defineCharacter({ name: '${name}', health: ${isFrail ? d.int(40, 200) : d.int(300, 900)}, ${body}
  animations: { idle: { loop: true, frames: [{ ticks: 1, hurt: BODY }] }, ${SWINGS.map((each) => `${each}: ${swing(d)}`).join(', ')} },
  modules: [
    defineModule({ name: 'moves', states, variables: [tally], uses: [«shot, »«prop, »«aura»], ${hitHooks(d, 0.3, true)}commands: [${commands.join('')}«{ input: 'HP', to: catching }, »«{ input: '22K', to: drill, stance: 'crouching' }»] }),
    ${worldModule(d)}
    «defineModule({ name: 'system', ${system}${hitHooks(d, 0.4)}}),»
  ] });\n`;
}

/** Runs such a source. Its enter and exit hooks call `ledger(self, name, 1 or -1)`. */
export function buildCharacter(source, ledger = () => {}) {
  const scope = { ...statedef, ...SHARED, ledger };
  return new Function(...Object.keys(scope), plain(source))(...Object.values(scope));
}
