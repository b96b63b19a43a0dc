import { type Clip, drawBurst, drawFlame } from '../../../tools/art/index.js';

function fireball(radius: number): Clip {
  const box = [-radius - 2, -radius + 1, radius, radius - 1];
  const cels = [0, 60, 120, 180, 240, 300].map((phase): Clip['cels'][number] => ({
    ticks: 2,
    hit: [box],
    hurt: [box],
    draw: (canvas) =>
      drawFlame(canvas, { centre: [0, 0, 0], radius, tail: radius * 2.3, toward: 180, phase, material: 'fire' }),
  }));
  return { cels, loop: true };
}

export const projectiles: Record<string, Clip> = {
  ember: fireball(11),
  inferno: fireball(22),
  emberBurst: {
    cels: [0.1, 0.35, 0.6, 0.85].map((age) => ({
      ticks: 3,
      draw: (canvas) => drawBurst(canvas, [0, 0, 0], 22, age, 'fire'),
    })),
  },
};
