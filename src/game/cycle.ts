/** The item `step` places after this one, going round. */
export function cycle<Item>(items: readonly Item[], item: Item, step: number): Item {
  return items[(Math.max(0, items.indexOf(item)) + step + items.length) % items.length];
}
