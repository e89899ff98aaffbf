import { stringify } from "csv-stringify/sync";
import { REASONS } from "@/lib/advice/attention";
import { stageOf, STAGES } from "@/lib/advice/session-role";
import { isoDay } from "@/lib/format/dates";
import type { DashboardInput } from "@/lib/inputs/lists";
import { localDay } from "@/lib/locale/formats";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { sessionFilter } from "./filters";
import { findRows, type DashboardRow } from "./list-sessions";

const BATCH = 2000;

const COLUMNS: Record<string, (row: DashboardRow) => string | number | null | undefined> = {
  Client: ({ client }) => client.name,
  Email: ({ client }) => client.email,
  Sample: ({ client }) => (client.isSample ? "yes" : "no"),
  Advisor: ({ client }) => client.advisor.name,
  Status: (row) => STAGES[stageOf(row)],
  "Needs attention": ({ reasons }) => reasons.map((reason) => REASONS[reason]).join("; "),
  Amount: ({ amount }) => amount,
  Currency: ({ currency }) => currency,
  "Horizon (months)": ({ horizonMonths }) => horizonMonths,
  Opened: ({ createdAt }) => localDay(createdAt),
  "Next review": ({ client }) => client.nextReviewOn && isoDay(client.nextReviewOn),
  Account: ({ goal }) => goal.name,
  "In the book": ({ isInBook }) => (isInBook ? "yes" : "no"),
  "Risk level": ({ riskLevel }) => riskLevel,
  "Holdings' risk level": ({ heldLevel }) => heldLevel,
  "Holdings' level is estimated": ({ heldLevel, isHeldAssumed }) =>
    heldLevel && (isHeldAssumed ? "yes" : "no"),
  "Mismatch (points)": ({ riskLevel, heldLevel }) =>
    riskLevel && heldLevel && heldLevel - riskLevel,
  "Chance of success": ({ chance }) => chance,
};

/** Every session that the dashboard's filters match, as CSV that a spreadsheet will not run. */
export async function exportSessions(actor: AdvisorActor, input: DashboardInput): Promise<string> {
  const where = sessionFilter(actor, input);
  let csv = stringify([Object.keys(COLUMNS)], { bom: true });
  let rows = await findRows(actor.firmId, where, { take: BATCH });
  while (rows.length > 0) {
    const cells = rows.map((row) => Object.values(COLUMNS).map((cell) => cell(row)));
    // Quoted throughout, or a spreadsheet that splits at semicolons could start a cell mid-name.
    csv += stringify(cells, { escape_formulas: true, quoted_string: true });
    rows = await findRows(
      actor.firmId,
      { ...where, id: { lt: rows[rows.length - 1].id } },
      { take: BATCH },
    );
  }
  return csv;
}
