import { kept, USUAL_CONVENTIONS, withPlainMarks, type Conventions } from "./conventions";

const DAY_MS = 24 * 3_600_000;

type Formatter = (date: Date | string, conventions?: Conventions) => string;

/** A date with no time, as text or from a date column, is midnight in UTC. No zone may move it. */
function zoneFor(date: Date, timeZone: string): string {
  return date.getTime() % DAY_MS === 0 ? "UTC" : timeZone;
}

/** Ballast's sentences are English, so a locale with other names for the months gets figures. */
function dayParts(locale: string): Intl.DateTimeFormatOptions {
  return locale.startsWith("en")
    ? { day: "numeric", month: "short", year: "numeric" }
    : { day: "2-digit", month: "2-digit", year: "numeric" };
}

function formatter(
  make: (locale: string, timeZone: string) => Intl.DateTimeFormat,
  zoneOf = zoneFor,
): Formatter {
  const formatFor = kept(make);
  return (given, { locale, timeZone } = USUAL_CONVENTIONS) => {
    const date = new Date(given);
    return withPlainMarks(formatFor(locale ?? "en-GB", zoneOf(date, timeZone)).format(date));
  };
}

const firmZone: typeof zoneFor = (_, timeZone) => timeZone;

export const day = formatter(
  (locale, timeZone) => new Intl.DateTimeFormat(locale, { ...dayParts(locale), timeZone }),
);

export const month = formatter(
  (_, timeZone) => new Intl.DateTimeFormat("en-GB", { month: "long", year: "numeric", timeZone }),
);

export const moment = formatter(
  (locale, timeZone) =>
    new Intl.DateTimeFormat(locale, {
      ...dayParts(locale),
      hour: new Intl.DateTimeFormat(locale, { hour: "numeric" }).resolvedOptions().hour12
        ? "numeric"
        : "2-digit",
      minute: "2-digit",
      timeZoneName: "short",
      timeZone,
    }),
  firmZone,
);

/** For a date column. An instant needs `localDay`. */
export function isoDay(date: Date): string {
  return date.toISOString().slice(0, 10);
}

/** The firm's date at an instant: "2026-12-21". */
export const localDay = formatter(
  // Swedish writes dates as ISO 8601 does.
  (_, timeZone) => new Intl.DateTimeFormat("sv-SE", { dateStyle: "short", timeZone }),
  firmZone,
);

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
