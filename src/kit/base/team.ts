import { Base } from '../../define/base-ids.js';
import { invulnerable } from '../../define/combat.js';
import { deepFreeze } from '../../define/freeze.js';
import type { Self } from '../../define/self.js';
import { type Command, defineState, type Member, type StateOptions } from '../../define/state.js';
import type { Target } from '../../define/target.js';
import { at } from '../addons/at.js';
import { after, when } from '../addons/transitions.js';

/** After it has been out, a partner rests on the bench for this long. */
const REST_TICKS = 60;
const LEAVE_TICKS = 24;
const CALL_TICKS = 8;
const ASSIST_IN_TICKS = 8;
/** A fighter who is knocked out lies there for this long before a partner takes over. */
const RELIEF_TICKS = 45;

/** A newcomer that a wall keeps close to the enemy pushes it along, rather than jumping over it. */
const DOWN_TO_THE_GROUND = deepFreeze({ pushbox: { bottom: -1000 } });

function partnerIsReady({ partner }: Self): boolean {
  return partner !== undefined && (partner.previousStateId < 0 || partner.stateTime >= REST_TICKS);
}

/** Stands behind the partner, which is whoever was on point when this tick began, as the enemy sees it. */
function appearBehindPartner(self: Self, pixels: number, height: number): void {
  const { partner } = self;
  const point = partner ?? self;
  const facing = Math.sign((point.enemy ?? point).x - point.x) || point.facing;
  if (self.facing !== facing) self.turn();
  self.setPosition(point.x - pixels * facing, point.z + height);
}

function handOver(self: Self): void {
  const { partner } = self;
  if (self.role !== 'point' || !partner) return;
  partner.changeState(Base.tagIn);
  self.setRole('assist');
}

function leaving(id: number, name: string): StateOptions {
  return {
    id,
    name,
    stance: 'air',
    returnable: false,
    components: {
      control: false,
      animation: 'jumpBack',
      moveX: { speed: 12, direction: 'backward' },
      moveZ: { speed: 8 },
    },
    addons: [invulnerable(), after(LEAVE_TICKS, Base.bench)],
    onTick: (self) => {
      self.stageBound = false;
    },
  };
}

/** `assist` is what the character does when it is called. */
export function teamStates(assist: Target): Member[] {
  const states: StateOptions[] = [
    {
      id: Base.dead,
      name: 'Knocked out',
      stance: 'lying',
      returnable: false,
      components: { control: false, animation: 'lying', movement: { x: 'stop', z: 'stop' } },
      addons: [
        when((self) => !self.grounded, Base.dropped),
        when((self) => self.role === 'assist' && self.stateTime >= 2 * RELIEF_TICKS, Base.bench),
      ],
      onEnter: (self) => {
        self.pushable = self.screenBound = false;
        self.movesCamera &&= self.match.fighters.length <= 2 || self.partner !== undefined;
      },
      onTick: (self) => {
        if (self.stateTime >= RELIEF_TICKS) handOver(self);
      },
    },
    {
      id: Base.bench,
      name: 'Bench',
      returnable: false,
      components: { control: false, animation: 'idle', movement: { x: 'stop', z: 'stop' } },
      onEnter: (self) => {
        self.setRole('bench');
        self.setPosition(self.x, 0);
      },
    },
    {
      id: Base.tagIn,
      name: 'Tag in',
      stance: 'air',
      returnable: false,
      components: { control: false, animation: 'jumpForward', gravity: {}, contact: { ground: Base.land } },
      addons: [invulnerable(), at(0, { moveX: { speed: 4, until: 'landing' } })],
      onEnter: (self) => {
        appearBehindPartner(self, 80, 110);
        self.setRole('point');
        self.apply(DOWN_TO_THE_GROUND);
      },
    },
    { ...leaving(Base.tagOut, 'Tag out'), canEnter: partnerIsReady, onEnter: handOver },
    leaving(Base.assistOut, 'Assist out'),
    {
      id: Base.callAssist,
      name: 'Call assist',
      canEnter: partnerIsReady,
      components: { control: false, animation: 'idle' },
      addons: [after(CALL_TICKS, Base.idle)],
      onEnter: (self) => self.partner?.changeState(Base.assistIn),
    },
    {
      id: Base.assistIn,
      name: 'Assist in',
      returnable: false,
      components: { control: false, animation: 'dashForward', moveX: { speed: 6 } },
      addons: [after(ASSIST_IN_TICKS, assist)],
      onEnter: (self) => {
        self.setRole('assist');
        // With its team in the corner, it starts from behind the wall, so as not to run past the enemy.
        self.stageBound = false;
        appearBehindPartner(self, 40, 0);
      },
    },
  ];
  return states.map(defineState);
}

const inTagTeam = (self: Self): boolean => self.partner !== undefined;

export const TEAM_COMMANDS: readonly Command[] = [
  { input: 'S1', to: Base.callAssist, stance: ['standing', 'crouching'], when: inTagTeam },
  { input: 'S2', to: Base.tagOut, stance: ['standing', 'crouching'], when: inTagTeam },
];
