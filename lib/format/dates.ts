function formatter(options: Intl.DateTimeFormatOptions): (date: Date | string) => string {
  const format = new Intl.DateTimeFormat("en-GB", { ...options, timeZone: "UTC" });
  return (date) => format.format(new Date(date));
}

export const day = formatter({ day: "numeric", month: "short", year: "numeric" });

export const month = formatter({ month: "long", year: "numeric" });

export const moment = formatter({
  day: "numeric",
  month: "short",
  year: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  timeZoneName: "short",
});

export function isoDay(date: Date): string {
  return date.toISOString().slice(0, 10);
}

/** "one year", "5 years", "6 months": reads well after "over". */
export function horizon(months: number): string {
  if (months === 1) return "one month";
  if (months === 12) return "one year";
  return months % 12 === 0 ? `${months / 12} years` : `${months} months`;
}

/** What to call one scenario: a "year", or a "5-year stretch". */
export function period(months: number): string {
  if (months === 12) return "year";
  return months % 12 === 0 ? `${months / 12}-year stretch` : `${months}-month stretch`;
}
