import { after, Base, bind, createMatch, defineStage, grab, impact, onAnimationEnd } from 'statedef';
import { character } from '../support/fixtures.js';

/** A fighter's centre stays within ±485, and within 225 of the camera. */
export const arena = defineStage({ name: 'Arena', width: 1000, cameraWidth: 480 });

export function fight(teams, positions, options = {}) {
  const match = createMatch({ stage: arena, teams, positions, ...options });
  const [p1, p2, p3] = match.fighters;
  return { match, p1, p2, p3 };
}

export const busy = { control: false };

/** State 800 grabs on its fourth tick. The blow lands `tick` ticks into the throw. */
export function thrower(blow, { held = { x: 30 }, tick = 5, breaks = false, throwing = {} } = {}) {
  return character([
    {
      id: 800,
      type: 'attack',
      components: { ...busy, animation: 'jab' },
      addons: [grab({ to: 810, victim: 820, break: breaks }), onAnimationEnd(Base.idle)],
    },
    {
      id: 810,
      type: 'attack',
      components: { ...busy, animation: 'idle' },
      addons: [impact(tick, blow), after(tick + 60, Base.idle)],
      ...throwing,
    },
    { id: 820, stance: 'air', type: 'customHitReceive', components: busy, addons: [bind(held)] },
  ]);
}
