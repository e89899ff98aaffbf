/** The first of the items with the highest score. There must be at least one. */
export function bestBy<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map((item) => score(item));
  return items[scores.reduce((best, value, i) => (value > scores[best] ? i : best), 0)];
}

/** The `count` items with the highest scores, best first. Ties keep their order. */
export function topBy<Item>(
  items: readonly Item[],
  score: (item: Item) => number,
  count = items.length,
): Item[] {
  return items
    .map((item) => ({ item, value: score(item) }))
    .sort((a, b) => b.value - a.value)
    .slice(0, count)
    .map(({ item }) => item);
}
