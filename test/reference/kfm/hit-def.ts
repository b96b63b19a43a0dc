import { type Addon, type AttackOptions, attack, type Hit, type Self, variable } from 'statedef';

type Velocity = readonly [away: number, up?: number];

/** How hard a reaction looks. `back` and `up` are for victims who fly. */
export const LOOKS = { light: 0, medium: 1, hard: 2, back: 3, up: 4 };
/** Where the blow lands. */
export const PLACES = { high: 0, low: 1, trip: 2 };

/** A HitDef's numbers. Velocities are away from the attacker and upward, so both signs are the opposite of a CNS file's. */
export interface HitDef extends Pick<AttackOptions, 'guard' | 'priority' | 'juggle' | 'frames' | 'when' | 'sameHit'> {
  /** Default `normal`. */
  readonly attr?: 'normal' | 'special' | 'hyper';
  /** The stance in `attr`. Default `standing`. */
  readonly from?: 'standing' | 'crouching' | 'air';
  readonly damage: readonly [hit: number, guarded?: number];
  readonly pausetime: readonly [attacker: number, victim: number];
  readonly animtype?: keyof typeof LOOKS;
  readonly fallAnimtype?: keyof typeof LOOKS;
  readonly type?: keyof typeof PLACES;
  readonly slidetime: number;
  readonly hittime: number;
  readonly airHittime?: number;
  readonly guardCtrltime?: number;
  readonly ground: Velocity;
  readonly air: Velocity;
  readonly guardVelocity?: number;
  readonly yaccel?: number;
  readonly fall?: boolean;
  readonly airFall?: boolean;
  readonly forceNoFall?: boolean;
  readonly forceStand?: boolean;
}

/** An attack that carries, as `data`, what the reactions need beyond its damage and stun. */
export function hitDef(def: HitDef): Addon {
  const { attr = 'normal', from = 'standing', animtype = 'light', type = 'high', fall = false, ground, air } = def;
  const { guard, priority = 4, juggle = 0, frames, when, sameHit, airHittime = 20, guardVelocity = ground[0] } = def;
  const [damage, chip = 0] = def.damage;
  const meterGain = attr === 'hyper' ? 0 : Math.floor((damage * 7) / 10);
  const victimMeter = Math.floor((damage * 6) / 10);
  return attack({
    damage,
    chip,
    guard,
    priority,
    juggle,
    frames,
    when,
    sameHit,
    meterGain,
    victimMeter,
    attackerHitstop: def.pausetime[0],
    victimHitstop: def.pausetime[1],
    hitstun: (ground[1] || fall ? airHittime : def.hittime) + 1,
    blockstun: def.hittime,
    pushback: 0,
    counter: { stun: 0 },
    results: {
      air: { stun: airHittime + 1 },
      block: { meterGain: meterGain >> 1, victimMeter: victimMeter >> 1 },
    },
    tags: [attr, from, `${from} ${attr}`],
    data: {
      groundX: ground[0],
      groundZ: ground[1] ?? 0,
      airX: air[0],
      airZ: air[1] ?? 0,
      guardX: guardVelocity,
      yaccel: def.yaccel ?? 0.35,
      cornerPush: from === 'air' ? 0 : guardVelocity * 1.3,
      slidetime: def.slidetime,
      ctrltime: def.guardCtrltime ?? def.slidetime,
      place: PLACES[type],
      look: LOOKS[animtype],
      fallLook: LOOKS[def.fallAnimtype ?? (animtype === 'up' ? 'up' : 'back')],
      groundFall: Number(fall),
      airFall: Number(def.airFall ?? fall),
      forceNoFall: Number(def.forceNoFall ?? false),
      forceStand: Number(def.forceStand ?? Boolean(ground[1])),
    },
  });
}

/** `GetHitVar`: what a fighter remembers of the last hit that it took. */
export const got = {
  velX: variable('got.velX'),
  velZ: variable('got.velZ'),
  yaccel: variable('got.yaccel'),
  slidetime: variable('got.slidetime'),
  ctrltime: variable('got.ctrltime'),
  place: variable('got.place'),
  look: variable('got.look'),
  fall: variable('got.fall'),
};

export function rememberHit(self: Self, hit: Readonly<Hit>): void {
  const guarded = hit.outcome === 'block';
  const where = guarded ? 'guard' : self.stance === 'air' ? 'air' : 'ground';
  const keepsFalling = self.type === 'hitReceive' && self.get(got.fall) === 1 && !hit.get('forceNoFall');
  const falls = self.health === 0 || keepsFalling || hit.get(`${where}Fall`) === 1;
  // The engine turns a victim to face the blow, which may have come from behind the attacker's back.
  self.set(got.velX, -hit.get(`${where}X`) * hit.attacker.facing * hit.direction);
  self.set(got.velZ, hit.get(`${where}Z`));
  self.set(got.yaccel, hit.get('yaccel', 0.35));
  self.set(got.slidetime, hit.get('slidetime'));
  self.set(got.ctrltime, hit.get('ctrltime'));
  self.set(got.place, hit.get('place'));
  self.set(got.look, hit.get(falls ? 'fallLook' : 'look'));
  self.set(got.fall, Number(falls));
}
