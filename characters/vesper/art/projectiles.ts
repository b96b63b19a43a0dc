import { type Clip, drawBurst, drawFlame } from '../../../tools/art/index.js';

const dartBox = [[-12, -6, 9, 6]];

export const projectiles: Record<string, Clip> = {
  dart: {
    loop: true,
    cels: [0, 90, 180, 270].map((phase) => ({
      ticks: 2,
      hit: dartBox,
      hurt: dartBox,
      draw(canvas) {
        for (const [x, y, radius] of [
          [-9, 7, 2.6],
          [-11, -7, 2.6],
          [3, 0, 5.5],
        ]) {
          drawFlame(canvas, {
            centre: [x, y, 0],
            radius,
            tail: radius * 6,
            toward: 180,
            phase: phase + x * 20,
            material: 'venom',
          });
        }
      },
    })),
  },
  dartBurst: {
    cels: [0.1, 0.35, 0.6, 0.85].map((age) => ({
      ticks: 3,
      draw: (canvas) => drawBurst(canvas, [0, 0, 0], 16, age, 'venom'),
    })),
  },
};
