/** The item `step` places after this one, going round. */
export function cycle<Item>(items: readonly Item[], item: Item, step: number): Item {
  return items[(Math.max(0, items.indexOf(item)) + step + items.length) % items.length];
}

/** The same, but it stops at the ends, so that one press too many does not make silence the loudest. */
export function nudge<Item>(items: readonly Item[], item: Item, step: number): Item {
  return items[items.indexOf(item) + step] ?? item;
}
