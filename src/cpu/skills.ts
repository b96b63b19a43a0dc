/** What sets one level apart from another. */
export interface Skill {
  /** Ticks before it notices an attack or a jump. */
  readonly reaction: number;
  /** The share of its chances that it takes. */
  readonly sharpness: number;
  /** The most ticks that it idles between plans. */
  readonly pause: number;
}

export const SKILLS = {
  easy: { reaction: 30, sharpness: 0.2, pause: 70 },
  normal: { reaction: 18, sharpness: 0.6, pause: 30 },
  hard: { reaction: 11, sharpness: 0.95, pause: 5 },
} satisfies Record<string, Skill>;
