const MOST_LISTED = 5;
const LONGEST_QUOTE = 40;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b and c", cut short when the list is long. */
export function listed(items: readonly (string | number)[]): string {
  const shown = items.slice(0, MOST_LISTED).map(String);
  if (items.length > MOST_LISTED) shown.push(`${items.length - MOST_LISTED} more`);
  return new Intl.ListFormat("en-GB").format(shown);
}

export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function duration(days: number): string {
  const months = Math.round(days / 30.4375);
  if (days < 45) return counted(Math.round(days), "day");
  if (months < 24 || (months < 60 && months % 12 !== 0)) return counted(months, "month");
  return counted(Math.floor(months / 12), "year");
}
