// Runs in the browser.
import {
  at,
  createMatch,
  defineCharacter,
  defineGame,
  defineModule,
  defineProjectile,
  defineStage,
  defineState,
  spawn,
  variable,
} from 'statedef';

export { sceneOf } from 'statedef';

/** A match of flags, in which state 2000 has a look, asks for the camera, and throws a dart that is gone at once. */
export function flagMatch(art, sounds = {}) {
  const vanish = defineState({
    id: 0,
    name: 'Vanish',
    addons: [at(2, (self) => self.sound('dart')), at(2, (self) => self.remove())],
  });
  const dart = defineProjectile({ name: 'Dart', states: [vanish], sounds: { dart: sounds.dart ?? 'unused' } });
  const heat = variable('heat', 50);
  const awaken = defineState({
    id: 2000,
    name: 'Awaken',
    components: { look: { scaleY: 0.5, tint: '#800000' }, camera: { zoom: 2, z: 60 } },
    addons: [at(1, (self) => self.sound('shout')), spawn(1, dart)],
  });
  const gauges = [{ variable: heat, label: 'Heat', max: 100, color: '#123456' }];
  const module = defineModule({ name: 'heat', states: [awaken], variables: [heat], gauges });
  const game = defineGame({ title: 'Flags', modules: [module], sounds: { shout: sounds.shout ?? 'unused' } });
  const animations = { idle: { frames: [{ ticks: 1, sprite: 'flag', hurt: [[-10, 0, 10, 40]] }] } };
  const flag = defineCharacter({ name: 'Flag', art, animations });
  const match = createMatch({
    game,
    stage: defineStage({ name: 'Empty' }),
    teams: [[flag], [flag]],
    positions: [-50, 200],
  });
  match.fighters[0].changeState(awaken.id);
  return match;
}
