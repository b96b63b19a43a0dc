// Source text for attacks, defences and hit hooks. `d` is the dice.

/** The states of every random character that a victim can be put in. */
export const VICTIM = { open: 3000, flying: 3001, held: 3010, holding: 3020 };

const HITSTUN = ['hitstun', 'stun', 'onHit', 'advantage'];
const BLOCKSTUN = ['blockstun', 'stun', 'onBlock', 'advantage'];

const tag = (d) => d.word('red', 'blue', 'head');
const launch = (d) => `{ x: ${d.real(-10, 10)}, z: ${d.real(-6, 11)} }`;

export function timing(d) {
  const first = d.int(0, 6);
  return d.fields({
    window: [0.2, `[${first}, ${first + d.int(0, 9)}]`],
    frames: [0.05, `[${d.int(0, 1)}, ${d.int(1, 2)}]`],
    when: [0.1, condition(d)],
  });
}

export const condition = (d) =>
  `(self) => ${d.pick(
    `self.distance < ${d.int(30, 120)}`,
    `self.distance > ${d.int(30, 120)}`,
    'self.grounded',
    'self.moveContact',
    'self.vx * self.facing > 0',
    'self.vz < 0',
    'self.stick <= 3',
    'self.get(tally) % 2 === 0',
    'self.isThreatened(40)',
    `!self.enemy?.whyNot(${d.word('act', 'guard', 'breakThrow')})`,
    'self.enemy?.inBlockstun',
    'self.sincePressed(Input.Down) < 20',
    "self.enemy?.type === 'hitReceive'",
  )}`;

const effects = (d, odds) =>
  d.fields({
    hitstop: [odds, d.int(0, 14)],
    attackerHitstop: [odds / 2, d.int(0, 14)],
    victimHitstop: [odds / 2, d.int(0, 14)],
    pushback: [odds, d.real(-30, 60)],
    pushbackTicks: [odds / 2, d.int(1, 16)],
    cornerPush: [odds / 2, d.real(0, 2)],
    launch: [odds, launch(d)],
    gravity: [odds / 2, d.real(0.25, 1.2)],
    knockdown: [odds / 2, d.pick(true, false)],
    wallBounce: [odds / 2, true],
    groundBounce: [odds / 2, true],
    attackerMeter: [odds / 3, d.int(0, 200)],
    victimMeter: [odds / 3, d.int(0, 200)],
    victimAnimation: [odds / 3, d.word('long', 'crumple')],
  });

/** Only a fighter has states to lend, and an advantage. */
function result(d, lends, isBlock = false) {
  const fields = d.fields({
    damage: [0.4, d.int(1, 60)],
    [d.pick(...(isBlock ? BLOCKSTUN : HITSTUN).slice(0, lends ? 4 : 2))]: [0.4, d.int(0, 12)],
    extraDamage: [0.15, d.int(1, 20)],
    extraStun: [0.15, d.int(0, 6)],
    reaction: [lends && !isBlock ? 0.1 : 0, d.pick(false, VICTIM.open)],
  });
  return `{ ${fields}${effects(d, 0.15)}}`;
}

function results(d, lends) {
  const cases = ['hit', 'air', 'crouching', 'lying', 'counter', 'block', 'airBlock'];
  const boxes = d.maybe(0.3, `boxes: { ${tag(d)}: ${result(d, lends)} }`);
  return `{ ${d.fields(Object.fromEntries(cases.map((name) => [name, [0.25, result(d, lends, /lock/.test(name))]])))}${boxes} }`;
}

function blow(d, lends) {
  const damage = d.pick(d.int(1, 90), d.int(1, 90), '(self) => 20 + self.get(tally)');
  const fields = d.fields({
    [d.pick('hitstun', lends ? 'onHit' : 'hitstun')]: [0.5, d.int(0, 24)],
    tags: [0.3, `[${tag(d)}]`],
    data: [0.2, `{ weight: ${d.real(0, 3)} }`],
    id: [0.2, d.word('a', 'b')],
  });
  return `damage: ${damage}, ${fields}${effects(d, 0.3)}`;
}

export function attack(d, lends) {
  const fields = d.fields({
    guard: [0.3, d.word('high', 'low', 'unblockable')],
    airGuard: [0.4, true],
    chip: [0.2, d.int(1, 12)],
    [d.pick('blockstun', lends ? 'onBlock' : 'blockstun')]: [0.3, d.int(0, 14)],
    counter: [0.15, `{ damage: ${d.int(0, 20)}, knockdown: ${d.pick(true, false)} }`],
    results: [0.3, results(d, lends)],
    sameHit: [0.1, true],
    hits: [0.25, d.int(2, 3)],
    delay: [0.2, d.int(1, 5)],
    firstTargetOnly: [0.15, true],
    priority: [0.15, d.int(-1, 1)],
    tie: [0.1, "'miss'"],
    notAfter: [0.05, "['a']"],
    juggle: [0.1, d.int(1, 3)],
    hitsLying: [0.2, true],
  });
  const hold = `${VICTIM.held}${d.maybe(0.7, `, to: ${VICTIM.holding}`)}`;
  const victim = d.maybe(lends ? 0.25 : 0, `reaction: ${d.pick(VICTIM.open, VICTIM.flying, hold)}, `);
  return `attack({ ${blow(d, lends)}${fields}${victim}${timing(d)}})`;
}

export function grab(d) {
  const fields = d.fields({
    break: [0.4, d.pick(false, `{ input: 'LP', ticks: ${d.int(1, 20)} }`)],
    against: [0.4, "['standing', 'crouching', 'air', 'lying']"],
    priority: [0.2, d.int(-1, 1)],
    tags: [0.2, `[${tag(d)}]`],
  });
  return `grab({ to: ${VICTIM.holding}, victim: ${VICTIM.held}, ${fields}})`;
}

export const impact = (d, tick, releases) => `impact(${tick}, { ${blow(d, true)}release: ${releases} })`;

export function defence(d, next) {
  const scope = d.fields({
    against: [0.3, d.word('strike', 'throw', 'projectile')],
    tags: [0.2, `[${tag(d)}]`],
    boxes: [0.2, `[${tag(d)}]`],
  });
  const answer = d.fields({ to: [next ? 0.5 : 0, next], reflect: [0.5, true], hitstop: [0.3, d.int(0, 12)] });
  const rule = d.pick('invulnerable({ ', `armor({ hits: ${d.int(1, 3)}, `, `reversal({ ${answer}`);
  return `${rule}${scope}${timing(d)}})`;
}

export function shaping(d) {
  const box = `[${d.int(-20, 20)}, ${d.int(0, 40)}, ${d.pick(d.real(-30, 90), '(self) => Math.min(self.distance, 150)')}, ${d.int(30, 90)}]`;
  const scale = d.pick(d.real(0.5, 2), '(self) => 1 + self.get(tally) / 9');
  return `boxes({ ${d.pick(`hit: [${box}]`, `hurt: [${box}]`, `scale: ${scale}`)}, ${timing(d)}})`;
}

function meeting(d) {
  const when = d.pick(
    'true',
    'true',
    `hit.hasTag(${tag(d)})`,
    'self.random() < 0.5',
    'hit.baseDamage > self.get(tally) * 5',
  );
  const answer = d.pick(
    'hit.reflect = true',
    'hit.reaction = 0',
    'hit.victimHitstop = self.get(tally)',
    'self.set(tally, (self.get(tally) * 3 + hit.baseDamage) % 17)',
  );
  return `(self, hit) => { if (${when}) { hit.outcome = 'reversal'; «${answer};» } }`;
}

/** Most of these do not commute, so the order of hooks, and of simultaneous hits, shows in the result. */
function edit(d, lends) {
  return d.pick(
    `if (hit.attribute !== 'throw' || hit.outcome === 'hit') hit.outcome = ${d.word('hit', 'block', 'armor', 'reversal')}`,
    `if (hit.hasTag(${tag(d)})) hit.outcome = 'miss'`,
    "if (hit.outcome !== 'throw' && self.random() < 0.5) hit.outcome = 'miss'",
    'hit.finally((me, late) => { late.stun += me.get(tally); me.set(tally, (me.get(tally) + late.damage) % 9); })',
    'hit.counter = !hit.counter',
    `hit.damage = hit.damage * ${d.real(0.3, 1.5)} + 1`,
    'hit.damage += self.get(tally)',
    'self.set(tally, (self.get(tally) * 3 + hit.baseDamage) % 17)',
    'hit.damage += self.random() * 10',
    'hit.damage += hit.victim.health % 7 + hit.attacker.health % 5',
    `hit.stun += ${d.int(-8, 8)}`,
    `hit.attackerHitstop = ${d.int(0, 16)}`,
    `hit.victimHitstop = ${d.int(0, 16)}`,
    `hit.attackerMeter = ${d.int(-50, 200)}`,
    `hit.pushback *= ${d.real(-1, 2)}`,
    `hit.launchX = ${d.real(-8, 8)}`,
    `hit.launchZ = ${d.real(-4, 9)}`,
    `hit.gravity = ${d.real(0.3, 1)}`,
    `hit.${d.pick('knockdown', 'wallBounce', 'groundBounce', 'reflect')} = ${d.pick(true, false)}`,
    `hit.addTag(${tag(d)})`,
    "hit.set('weight', hit.get('weight', 1) * 2)",
    "hit.damage += hit.get('weight')",
    "if (hit.hurtBoxTag === 'head') hit.damage *= 2",
    `hit.attacker.slow(0.5, ${d.int(1, 20)})`,
    `hit.victim.impulse(hit.direction * ${d.real(-4, 6)})`,
    `self.addMeter(${d.int(-50, 100)})`,
    lends ? `if (hit.outcome === 'hit') hit.reaction = ${d.pick(VICTIM.open, VICTIM.flying)}` : 'hit.juggle = 2',
  );
}

/** The `dealingHit`, `takingHit` and `meetingHit` options. */
export function hitHooks(d, odds, lends = false) {
  const hook = () => `(self, hit) => { «${edit(d, lends)}; »${d.several(2, () => edit(d, lends), '; ')}}`;
  return d.fields({ dealingHit: [odds, hook()], takingHit: [odds, hook()], meetingHit: [odds / 2, meeting(d)] });
}
