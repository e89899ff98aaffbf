import { z } from "zod";

export const id = z.uuid("That is not a valid id.");

export const version = z
  .int()
  .optional()
  .describe("The one that you read. If another save has come between, this one is a conflict.");

// Postgres refuses NUL and lone surrogates, and a line break in a name could break an email header.
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;

/** One line of a user's own words. `label` completes "Enter …". */
export function line(label: string, most = 120): z.ZodString {
  return z
    .string(`Enter ${label}.`)
    .trim()
    .min(1, `Enter ${label}.`)
    .max(most, `Use at most ${most} characters.`)
    .refine((text) => !UNPRINTABLE.test(text), "Remove the control characters.");
}

/** Several lines of a user's own words. */
export function paragraph(label: string, most = 2000, least = 1): z.ZodString {
  return z
    .string(`Enter ${label}.`)
    .trim()
    .min(least, `Enter ${label}.`)
    .max(most, `Use at most ${most} characters.`)
    .refine(
      (text) => !UNPRINTABLE.test(text.replace(/[\n\r\t]/g, "")),
      "Remove the control characters.",
    );
}

export const fileName = line("the file's name", 255);

const NOT_AN_EMAIL = "Enter an email address, such as name@example.com.";

export const email = z
  .string(NOT_AN_EMAIL)
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email(NOT_AN_EMAIL));

export const password = z
  .string("Enter a password.")
  .min(10, "Use at least 10 characters.")
  .max(128, "Use at most 128 characters.");

export const token = z.string().regex(/^[\w-]{1,100}$/, "That link is not valid.");

export const amount = z
  .int("Enter a whole amount, such as 250000.")
  .min(100, "The least amount is 100.")
  .max(1e10, "The largest amount is 10 billion.");

const SHARE = "Enter a share from 0% to 100%.";

export const share = z.number(SHARE).min(0, SHARE).max(1, SHARE);

export const CURRENCIES = [
  "USD",
  "EUR",
  "GBP",
  "CAD",
  "AUD",
  "CHF",
  "JPY",
  "SEK",
  "NOK",
  "DKK",
  "PLN",
  "NZD",
  "SGD",
  "HKD",
  "INR",
  "ZAR",
] as const;

export const currency = z.enum(CURRENCIES, `Choose one of ${CURRENCIES.join(", ")}.`);

/** In months. A market must give scenarios over this horizon before it can be saved. */
export const USUAL_HORIZON = 12;

/** The horizons that forms offer. */
export const HORIZONS = [6, 12, 24, 36, 60, 120];

export const horizonMonths = z
  .int("Enter the horizon in whole months.")
  .min(1, "The shortest horizon is one month.")
  .max(120, "The longest horizon is 120 months.");
