import type { AccountType } from "@/lib/planning/tax";
import type { AccountDetails } from "@/lib/inputs/accounts";
import { conventions } from "@/lib/locale/current";

const TYPES: Record<AccountType, string> = {
  taxable: "Taxable",
  taxDeferred: "Tax-deferred",
  taxFree: "Tax-free",
};

type Names = Partial<Record<AccountType, string>>;

/** Only accounts that are taxed as their type says. Elsewhere the plain names serve. */
const BY_COUNTRY: Partial<Record<string, Names>> = {
  US: { taxable: "Brokerage account", taxDeferred: "IRA or 401(k)", taxFree: "Roth account" },
  GB: { taxable: "General investment account", taxDeferred: "SIPP or pension", taxFree: "ISA" },
  CA: { taxable: "Non-registered account", taxDeferred: "RRSP or RRIF", taxFree: "TFSA" },
  IE: { taxDeferred: "PRSA or ARF" },
  JP: { taxDeferred: "iDeCo", taxFree: "NISA" },
  PL: { taxDeferred: "IKZE", taxFree: "IKE" },
  ZA: { taxDeferred: "Retirement annuity", taxFree: "Tax-free savings account" },
};

const countryNames = (locale = conventions().locale): Names =>
  BY_COUNTRY[locale?.split("-")[1] ?? ""] ?? {};

/** For choosing a type. A firm that has named no country gets examples from two. */
export function typeLabel(type: AccountType): string {
  const names = conventions().locale
    ? countryNames()[type]
    : `${countryNames("en-US")[type]}, ${countryNames("en-GB")[type]}`;
  return names ? `${TYPES[type]}: ${names}` : TYPES[type];
}

type Titled = AccountDetails & { owner?: { name: string } | null };

/** "Roth IRA, 0042-1187 (Ann Lee)", or as much of that as is known. */
export function accountTitle({ name, number, type, owner }: Titled): string {
  const kind = name ?? (type ? (countryNames()[type] ?? `${TYPES[type]} account`) : null);
  const title = kind
    ? [kind, number].filter(Boolean).join(", ")
    : `Account ${number ?? "with no number"}`;
  const isNamed = !owner || title.includes(owner.name.split(" ")[0]);
  return isNamed ? title : `${title} (${owner.name})`;
}

/** The type, where the title does not already say it. */
export function describeType({ name, type }: AccountDetails): string | null {
  if (!type) return "Type not stated";
  return name || countryNames()[type] ? TYPES[type] : null;
}
