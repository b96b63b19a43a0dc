import {
  attack,
  Base,
  defineCharacter,
  defineGame,
  defineModule,
  defineStage,
  defineState,
  onAnimationEnd,
} from 'statedef';
import { CAST } from './cast.js';

const BUTTONS = ['A', 'B', 'C', 'D'];
const file = (name) => new URL(`files/${name}`, location.href).href;

const move = (id, name, tags) =>
  defineState({
    id,
    name,
    tags,
    type: 'attack',
    components: { control: false, animation: 'punch' },
    addons: [attack({ damage: 300, sound: 'thud' }), onAnimationEnd(Base.idle)],
  });

const moves = defineModule({
  name: 'moves',
  states: [move(1000, 'Punch'), move(1100, 'Thousand Falling Autumn Leaves Barrage', ['special'])],
  commands: [{ input: 'A', to: 1000 }, ...['236A', '236B'].map((input) => ({ input, to: 1100 }))],
});

function artOf({ height, smooth, portrait }, index) {
  const cell = (column) => ({
    page: 0,
    x: column * height,
    y: 0,
    width: height,
    height,
    anchorX: height / 2,
    anchorY: height,
  });
  const sprites = { stand: cell(0), punch: cell(1), ...(portrait && { portrait: cell(2) }) };
  const palettes = { default: ['#202030'], pale: ['#d0d0e0'] };
  const sheet = { version: 1, pages: ['page.png'], sprites, animations: {}, palettes, smooth };
  return { sheet, pages: [file(`${index}.png`)] };
}

function fighterOf(one, index, hasFiles = true) {
  const { name, height } = one;
  const hurt = [[-height / 4, 0, height / 4, height]];
  const [stand, punch] = ['stand', 'punch'].map((sprite) => ({ hurt, ...(hasFiles && { sprite }) }));
  const hit = [[0, 0, height / 2 + 20, height]];
  return defineCharacter({
    name,
    buttons: BUTTONS,
    modules: [moves],
    pushbox: { width: height / 2, height },
    animations: {
      idle: { loop: true, frames: [{ ticks: 1, ...stand }] },
      punch: {
        frames: [
          { ticks: 3, ...stand },
          { ticks: 3, ...punch, hit },
          { ticks: 8, ...punch },
        ],
      },
    },
    ...(hasFiles && {
      art: artOf(one, index),
      sounds: { thud: file(`${index}.wav`) },
      outfits: { night: {}, 'pale moonlight over water': { palette: 'pale' } },
    }),
  });
}

const lone = () => ({ title: 'X', buttons: BUTTONS, characters: [fighterOf({ name: 'Box', height: 80 }, 0, false)] });

/** Games that have nothing of the bundled roster, by the name that the page's address gives. */
export const GAMES = {
  crowd: () =>
    defineGame({
      title: 'The Grand Tournament of the Whispering Forest 森の決闘',
      buttons: BUTTONS,
      characters: CAST.map((one, i) => fighterOf(one, i)),
      stages: [
        defineStage({ name: 'The Clearing Beyond the Old Mill Road', background: '#406858' }),
        defineStage({ name: '霧の谷', width: 2000, cameraWidth: 1100, background: '#605070' }),
      ],
      theme: { background: '#08180f', panel: '#1e4030', accent: '#b8f060', cursor: '#287048' },
      notes: { Mite: 'Too small to be hit by most things, and knows it', 霧の谷: '巨人のための広い舞台' },
      music: file('music.wav'),
    }),
  lone: () => defineGame({ ...lone(), ladder: false }),
  custom: () => defineGame({ ...lone(), logo: file('logo.png'), screens: () => import('./screens.js') }),
  empty: () => defineGame({ title: 'Nobody <b>home</b>' }),
};
