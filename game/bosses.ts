import {
  type Animation,
  type AnimationFrame,
  after,
  at,
  Base,
  type Character,
  defineModule,
  defineState,
  deriveCharacter,
  invulnerable,
} from 'statedef';
import { rook, vesper } from 'statedef/roster';

const CHANGE_TICK = 24;

/** At half its health, and as soon as it is free on the ground, a fighter takes this form for the rest of the round. */
function secondWind(form: string, color: string) {
  const changing = defineState({
    id: 4900,
    name: 'Second wind',
    faceEnemy: true,
    components: { control: false, animation: 'intro', movement: { x: 'stop' } },
    addons: [
      invulnerable(),
      at(CHANGE_TICK, (self) => {
        self.setForm(form);
        self.flash(color, 16);
        self.shake(6);
        self.sound('heavyHit');
      }),
      after(2 * CHANGE_TICK, Base.idle),
    ],
    onEnter(self) {
      self.superFreeze(2 * CHANGE_TICK);
      self.ignoreFreeze(2 * CHANGE_TICK);
    },
  });
  return defineModule({
    name: 'second wind',
    states: [changing],
    targets: [changing],
    onTick(self) {
      const isDue = self.form === undefined && self.health <= self.maxHealth / 2;
      if (isDue && self.grounded && self.whyNot('move') === undefined) self.changeState(changing);
    },
  });
}

/** The character's art with one more palette, in which each colour keeps only its brightness on a ramp from dark to light. */
function recoloured({ options: { art } }: Character, ramp: readonly string[]) {
  const shadeOf = (color: string): string => {
    const [red, green, blue] = [1, 3, 5].map((digit) => Number.parseInt(color.slice(digit, digit + 2), 16));
    return ramp[Math.floor(((2 * red + 5 * green + blue) / 2048) * ramp.length)];
  };
  const palettes = { ...art?.sheet.palettes, changed: art?.sheet.palettes?.default.map(shadeOf) ?? [] };
  return { art: art && { ...art, sheet: { ...art.sheet, palettes } }, outfits: { changed: { palette: 'changed' } } };
}

/** Every picture, box and socket, larger. */
function enlarged({ options }: Character, factor: number): Record<string, Animation> {
  const grown = <Numbers extends readonly number[]>(numbers: Numbers) =>
    numbers.map((number) => number * factor) as unknown as Numbers;
  const grownFrame = (frame: AnimationFrame): AnimationFrame => ({
    ...frame,
    scaleX: (frame.scaleX ?? 1) * factor,
    scaleY: (frame.scaleY ?? 1) * factor,
    offset: frame.offset && grown(frame.offset),
    hurt: frame.hurt?.map(grown),
    hit: frame.hit?.map(grown),
    sockets: Object.fromEntries(
      Object.entries(frame.sockets ?? {}).map(([name, point]) => [name, point && grown(point)]),
    ),
  });
  return Object.fromEntries(
    Object.entries(options.animations).map(([name, one]) => [name, { ...one, frames: one.frames.map(grownFrame) }]),
  );
}

const FIRE = ['#1c0608', '#4a0c10', '#8c1a12', '#cc3a14', '#f06c1c', '#ffa030', '#ffd460', '#fff6c0'];
const NIGHT = ['#05030f', '#140c30', '#261a58', '#3e2c86', '#5c48b4', '#8470dc', '#b0a4f4', '#e4fcff'];

/** He grows into a slow giant with a longer reach. */
export const overlord = deriveCharacter(rook, {
  name: 'Overlord',
  health: 1350,
  modules: [secondWind('molten', '#ff8a1e')],
  forms: {
    molten: {
      name: 'Molten Overlord',
      ...recoloured(rook, FIRE),
      animations: enlarged(rook, 1.25),
      pushbox: { width: 42, height: 100 },
      mobility: { walkForward: 2, walkBack: 1.5 },
    },
  },
});

/** She turns into Rook's shadow, with all his moves. */
export const belladonna = deriveCharacter(vesper, {
  name: 'Belladonna',
  health: 1250,
  modules: [secondWind('shadow', '#8470dc')],
  forms: {
    shadow: {
      from: rook,
      name: "Rook's Shadow",
      health: 1250,
      ...recoloured(rook, NIGHT),
      mobility: { walkForward: 3.5 },
    },
  },
});
