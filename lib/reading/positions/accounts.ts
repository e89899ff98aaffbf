import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { money, quoted } from "@/lib/market/wording";
import { total } from "@/lib/risk/vector";
import { Source } from "../files/source";
import { ALL } from "../overrides";
import type { AccountPositions, FileQuestion } from "../reading";
import { groupBy } from "./groups";
import { mergeListings, type Listing } from "./identity";

/** Stands for the rows of a file of several accounts that name none. */
const UNNUMBERED = "No number";
const MOST_CHOICES = 50;

export const numberOf = ({ account }: { account?: string }): string => account ?? UNNUMBERED;

/** Each account's own positions, where there are several. */
export function splitAccounts(source: Source, listings: Listing[]): AccountPositions[] | undefined {
  if (new Set(listings.flatMap(({ account }) => account ?? [])).size < 2) return undefined;
  // What there is to say of the rows is said once, of the whole file.
  const unheard = new Source(source.name);
  return Array.from(groupBy(listings, numberOf), ([number, own]) => ({
    number,
    holdings: mergeListings(unheard, own),
  }));
}

/** The listings of the account that was asked for, or else all, with a warning if nobody asked. */
export function chooseAccount(
  source: Source,
  listings: Listing[],
  accounts?: AccountPositions[],
): Listing[] {
  const wanted = source.overrides.account;
  const numbers = accounts?.map(({ number }) => number) ?? [numberOf(listings[0])];
  const several = `${count(numbers.length, "account")}, ${listed(numbers)}`;
  if (wanted === undefined || wanted === ALL) {
    if (accounts && wanted) source.note(`added up its ${several}, as asked.`);
    else if (accounts) source.warn(`it holds ${several}. Choose one, unless you mean their sum.`);
    return listings;
  }
  if (!numbers.includes(wanted))
    throw new BallastError(
      "invalid_input",
      `${source.name} has no account ${quoted(wanted)}. It has ${listed(numbers)}.`,
    );
  if (accounts) source.note(`read only account ${wanted} of its ${several}.`);
  return listings.filter((listing) => !accounts || numberOf(listing) === wanted);
}

export function askForAccount(name: string, accounts: AccountPositions[]): FileQuestion {
  const choices = accounts.slice(0, MOST_CHOICES).map(({ number, holdings }): [string, string] => {
    const isMixed = new Set(holdings.flatMap(({ currency }) => currency ?? [])).size > 1;
    const worth = isMixed ? "" : `, worth ${money(total(holdings.map(({ value }) => value)))}`;
    return [number, `${number}: ${count(holdings.length, "holding")}${worth}`];
  });
  const cut =
    accounts.length > MOST_CHOICES ? `, of which these are the first ${MOST_CHOICES}` : "";
  return new Source(name).question(
    "account",
    `It holds ${count(accounts.length, "account")}${cut}. Which should be read?`,
    [...choices, [ALL, "All of them, added up"]],
  ).question;
}
