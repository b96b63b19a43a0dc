import { after, attack, Base, boxes, defineModule, defineState, deriveCharacter } from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';

const slash = defineState({
  id: 4500,
  type: 'attack',
  components: { control: false, animation: 'idle' },
  addons: [
    boxes({ hit: [[10, 40, 90, 60]], window: [5, 8] }),
    attack({ damage: 80, tags: ['blade'] }),
    after(25, Base.idle),
  ],
});

const recoil = defineState({
  id: 4510,
  components: { control: false, animation: 'guardStanding', moveX: { speed: 2, direction: 'backward' } },
  addons: [after(10, Base.idle)],
});

const blades = defineModule({
  name: 'blades',
  states: [slash, recoil],
  targets: [recoil],
  commands: [{ input: 'Taunt', to: slash }],
  meetingHit(_self, hit) {
    if (!hit.hasTag('blade') || !hit.met?.tags?.includes('blade')) return;
    hit.outcome = 'reversal';
    hit.attackerHitstop = hit.victimHitstop = 16;
    hit.victimMeter = 50;
    hit.reaction = recoil;
  },
});

describe.each([rook, vesper])('$name', (hero) => {
  const armed = deriveCharacter(hero, { modules: [blades] });
  const teams = [[armed], [armed]];
  const ticksOf = ({ events }, type) => events.filter((event) => event.type === type).map(({ frame }) => frame);

  test.each([60, 170])('two blades that meet %i pixels apart hit nobody, and both recoil', (distance) => {
    const trace = play({ teams, distance, p1: 'Taunt', p2: 'Taunt' });
    const [p1, p2] = trace.match.fighters;
    expect([ticksOf(trace, 'clash'), ticksOf(trace, 'hit')]).toEqual([[6, 6], []]);
    expect([p1.meter, p2.meter, p2.x - p1.x]).toEqual([50, 50, distance + 2 * 2 * 9]);
  });

  test('a blade that comes out first lands', () => {
    const trace = play({ teams, distance: 60, p1: 'Taunt', p2: '5 Taunt' });
    expect([ticksOf(trace, 'clash'), trace.match.fighters.map(({ health, maxHealth }) => maxHealth - health)]).toEqual([
      [],
      [0, 80],
    ]);
  });
});
