/** What sets one level apart from another. */
export interface Skill {
  /** Ticks before it notices an attack or a jump. */
  readonly reaction: number;
  /** The share of its chances that it takes. */
  readonly sharpness: number;
  /** The most ticks that it idles between plans. */
  readonly pause: number;
  /** Whether it searches for the answer to a habit. */
  readonly studies: boolean;
}

export const SKILLS = {
  easy: { reaction: 30, sharpness: 0.2, pause: 70, studies: false },
  normal: { reaction: 18, sharpness: 0.6, pause: 30, studies: false },
  hard: { reaction: 11, sharpness: 0.95, pause: 5, studies: true },
} satisfies Record<string, Skill>;
