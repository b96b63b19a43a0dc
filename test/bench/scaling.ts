import * as statedef from '../../dist/index.js';
import { dojo, rook, vesper } from '../../dist/roster.js';
import { OPTIONS, recordRounds } from './fights.js';
import { heldMemory, race, row } from './measure.js';
import { replayRounds } from './playback.js';

const { after, attack, Base, createMatch, defineProjectile, defineState, deriveCharacter, graphOf } = statedef;

/** The character with filler states, each with a follow-up command, up to a count. */
function padded(character, count) {
  const filler = count - graphOf(character).states.length;
  const states = Array.from({ length: filler }, (_, i) =>
    defineState({
      id: 10_000 + i,
      components: { control: false },
      commands: [{ input: 'LP', to: 10_000 + ((i + 1) % filler) }],
      addons: [after(9, Base.idle)],
    }),
  );
  return deriveCharacter(character, { states });
}

const orb = defineProjectile({
  name: 'Orb',
  animations: { idle: { frames: [{ ticks: 1, hit: [[-6, -6, 6, 6]] }] } },
  removeOn: [],
  states: [0, 1].map((id) =>
    defineState({
      id,
      type: 'attack',
      components: { moveX: { speed: 2, direction: id === 0 ? 'forward' : 'backward' } },
      addons: [attack({ damage: 1 }), after(50, 1 - id)],
    }),
  ),
});

/** Both teams' projectiles cross back and forth over the same ground, at heights where they never meet. */
function swarm(count) {
  const armed = deriveCharacter(rook, { modules: [statedef.defineModule({ name: 'orbs', uses: [orb] })] });
  const match = createMatch({ stage: dojo, teams: [[armed], [armed]] });
  for (const fighter of match.fighters) {
    fighter.edit((self) => {
      for (let i = 0; i < count / 2; i++) self.spawn(orb, { x: (i * 800) / count - 180, z: 130 + 20 * self.team });
    });
  }
  const idle = [0, 0];
  return () => {
    for (let i = 0; i < 1000; i++) match.step(idle);
    if (match.actors.length !== count + 2) throw new Error('projectiles were lost');
    return 1000;
  };
}

function replayOf(ticks) {
  const match = createMatch(OPTIONS);
  const recorder = statedef.recordReplay(match);
  const cpus = [0, 1].map((player) => statedef.createCpu(match, { player, characters: [rook, vesper], level: 'hard' }));
  while (match.frame < ticks) {
    const inputs = cpus.map((cpu) => cpu.input());
    match.step(inputs);
    recorder.record(inputs);
  }
  const replay = recorder.replay();
  const text = statedef.formatReplay(replay);
  const play = () => {
    statedef.playReplay(statedef.parseReplay(text), [rook, vesper, dojo]).seek(ticks);
    return 1;
  };
  return { replay, play };
}

/** How much more memory is held once a match has run ten times as far. */
function growth({ ticks, inputs }) {
  const match = createMatch(OPTIONS);
  const heldAt = (tick) => {
    while (match.frame < tick) match.step([inputs[0][match.frame], inputs[1][match.frame]]);
    return heldMemory();
  };
  const early = heldAt(ticks / 10);
  return heldAt(ticks) - early;
}

export async function benchScaling() {
  const own = graphOf(rook).states.length;
  const small = recordRounds(6);
  const large = recordRounds(6, { ...OPTIONS, teams: [[padded(rook, 2000)], [padded(vesper, 2000)]] });
  const [short, long] = [replayOf(10_000), replayOf(100_000)];
  const times = race({
    small: () => replayRounds(small),
    large: () => replayRounds(large),
    few: swarm(20),
    many: swarm(200),
    short: short.play,
    long: long.play,
  });
  const ratio = (work, more, fewer, limit) =>
    row(work, `${(more / fewer).toFixed(2)} × as long`, `≤ ${limit} ×`, more / fewer <= limit);
  const grown = growth(long.replay) / 1024;
  return [
    ratio(`A tick with 2,000 states instead of ${own}`, times.large, times.small, 1.2),
    ratio('A tick with 200 projectiles instead of 20', times.many, times.few, 12),
    ratio('Reading and playing 100,000 ticks instead of 10,000', times.long, times.short, 11),
    row('Memory gained between those two ticks', `${grown.toFixed(0)} KiB`, 'flat (under 64 KiB)', grown < 64),
  ];
}
