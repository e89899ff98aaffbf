import type { ReportChange } from "@/lib/advice/next-step";
import { listed } from "@/lib/format/lists";

export const LEFT_BEHIND =
  "What is kept has changed since this mix was worked out, so its figures and its trades no longer agree.";

const CHANGED: Record<ReportChange, string> = {
  name: "a name",
  plan: "the plan",
  facts: "the fact-find",
  holdings: "the holdings",
};

export function describeOutdatedReport(changes: ReportChange[]): string {
  const verb = changes.length > 1 || changes[0] === "holdings" ? "have" : "has";
  return `Since it was signed, ${listed(changes.map((change) => CHANGED[change]))} ${verb} changed.`;
}

/** Those who answer, each with whether they have a link that works. */
type Readers = { name: string; hasLink: boolean }[];

/** Null where everyone can open the result. */
export function describeMissingLinks(readers: Readers): string | null {
  const names = readers.filter(({ hasLink }) => !hasLink).map(({ name }) => name);
  if (names.length === 0) return null;
  const [verb, them] = names.length > 1 ? ["have", "new ones"] : ["has", "one"];
  return `${listed(names)} ${verb} no link that works: send ${them} from the Answers tab.`;
}

export function describeApproving(readers: Readers, hasApproved: boolean): string {
  const missing = describeMissingLinks(readers);
  const what = hasApproved
    ? "This is a draft. The approved mix stands, and is the one watched, until you approve this."
    : `Approving makes it your advice, ${missing ? "" : "puts it on the client's link, "}and makes the report.`;
  return missing ? `${what} ${missing}` : what;
}
