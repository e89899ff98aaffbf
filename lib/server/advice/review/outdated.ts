import { evidenceSchema } from "@/lib/advice/evidence";
import type { Fact } from "@/lib/advice/facts";
import { isKeptOutdated } from "@/lib/advice/held/kept";
import type { ReportChange } from "@/lib/advice/next-step";
import type { Recommendation } from "@/lib/advice/recommendation";
import { holdsApproval } from "@/lib/advice/session-role";
import { loadShownFacts } from "@/lib/server/clients/facts";
import { loadHoldings, type Holder } from "@/lib/server/clients/holdings/load-holdings";
import type { SessionRow } from "@/lib/server/clients/sessions/find-session";
import { db, fromJson } from "@/lib/server/platform/database/client";

/** The mix keeps other sums than the holdings now give, so its figures and its trades would disagree. */
export async function isLeftBehind(holder: Holder, mix: Recommendation): Promise<boolean> {
  return isKeptOutdated(await loadHoldings(db(), holder, mix.scenarioSet), mix);
}

function entriesOf(facts: Fact[][]): string {
  return facts
    .flat()
    .map(({ topic, givenAt }) => `${topic} ${givenAt}`)
    .sort()
    .join();
}

/** What has changed since the report of the goal's approved mix was drawn, if that is this session's. */
export async function changesSinceReport(session: SessionRow): Promise<ReportChange[]> {
  const { firmId, goal, client } = session;
  if (!goal.approvalId || !holdsApproval(session)) return [];
  const approval = await db().approval.findFirstOrThrow({ where: { firmId, id: goal.approvalId } });
  const {
    clientName,
    accountName = goal.name,
    facts = [],
  } = fromJson(evidenceSchema, approval.evidence);
  const people = await db().client.findMany({
    where: { firmId, ...(client.isHousehold ? { householdId: client.id } : { id: client.id }) },
  });
  const today = await Promise.all(people.map(({ id }) => loadShownFacts({ firmId, clientId: id })));
  const changed: Record<ReportChange, boolean> = {
    name: clientName !== client.name || accountName !== goal.name,
    plan: approval.planVersion !== goal.planVersion,
    facts: entriesOf(facts) !== entriesOf(today),
    holdings: approval.holdingsVersion !== goal.holdingsVersion,
  };
  return (Object.keys(changed) as ReportChange[]).filter((change) => changed[change]);
}
