import { z } from "zod";
import { contrastOf, LEAST_CONTRAST, readableShade } from "@/lib/format/contrast";
import { beforeField } from "./before";
import { id, paragraph } from "./fields";

export const LOCALES = {
  "en-AU": "Australia",
  "de-AT": "Austria",
  "en-CA": "Canada",
  "fr-CA": "Canada (Québec)",
  "da-DK": "Denmark",
  "fr-FR": "France",
  "de-DE": "Germany",
  "en-HK": "Hong Kong",
  "en-IN": "India",
  "en-IE": "Ireland",
  "it-IT": "Italy",
  "ja-JP": "Japan",
  "nl-NL": "Netherlands",
  "en-NZ": "New Zealand",
  "nb-NO": "Norway",
  "pl-PL": "Poland",
  "en-SG": "Singapore",
  "en-ZA": "South Africa",
  "es-ES": "Spain",
  "sv-SE": "Sweden",
  "de-CH": "Switzerland",
  "en-GB": "United Kingdom",
  "en-US": "United States",
} as const;

export const PAPERS = ["A4", "Letter"] as const;

const MOST_CONTACT_LINES = 4;
const FEE = "Enter a fee from 0% to 5%.";
const NOT_A_COLOUR = "Enter a colour as # and six digits or letters, such as #1f4e79.";
const NOT_A_ZONE = "Choose a time zone by its name, such as America/New_York.";

function isTimeZone(timeZone: string): boolean {
  try {
    return /^[a-z]/i.test(new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

const colour = z
  .string(NOT_A_COLOUR)
  .trim()
  .toLowerCase()
  .regex(/^#[\da-f]{6}$/, { error: NOT_A_COLOUR, abort: true })
  .refine((given) => contrastOf(given) >= LEAST_CONTRAST, {
    error: ({ input }) =>
      `That colour has too little contrast to read as text. The nearest shade that has enough is ${readableShade(String(input))}.`,
  });

export const brandingSchema = z.object({
  colour: colour.nullable().describe("As #rrggbb. Null for Ballast's own."),
  contact: paragraph("contact details", 240, 0)
    .refine(
      (text) => text.split("\n").length <= MOST_CONTACT_LINES,
      `Use at most ${MOST_CONTACT_LINES} lines.`,
    )
    .describe("Plain text."),
  disclosure: paragraph("a disclosure", 2000, 0).describe("Plain text."),
  adviceFee: z
    .number(FEE)
    .min(0, FEE)
    .max(0.05, FEE)
    .nullable()
    .describe("The firm's usual yearly fee, as a share of the money. A plan may have its own."),
});
export type BrandingInput = z.output<typeof brandingSchema>;

export const regionSchema = z.object({
  locale: z
    .enum(Object.keys(LOCALES), `Choose one of ${Object.keys(LOCALES).join(", ")}.`)
    .nullable()
    .describe("Null gives British dates and American numbers."),
  timeZone: z.string(NOT_A_ZONE).max(60, NOT_A_ZONE).refine(isTimeZone, NOT_A_ZONE),
  paper: z.enum(PAPERS, "Choose A4 or Letter."),
});
export type RegionInput = z.output<typeof regionSchema>;

export const changeFirmSchema = brandingSchema
  .extend(regionSchema.shape)
  .partial()
  .extend(beforeField);
export type ChangeFirmInput = z.output<typeof changeFirmSchema>;

export const logoRefSchema = z.object({ logoId: id });

export const LOGO_LIMITS = { kilobytes: 250, leastPixels: 32, mostPixels: 2000 };
