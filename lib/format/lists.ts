const MOST_LISTED = 5;

/** "a, b and c", cut short when the list is long. */
export function listed(items: readonly (string | number)[], most = MOST_LISTED): string {
  const shown = items.slice(0, most).map(String);
  if (items.length > most) shown.push(`${items.length - most} more`);
  return new Intl.ListFormat("en-GB").format(shown);
}

export function listedInFull(items: readonly (string | number)[]): string {
  return listed(items, Infinity);
}
