import { loadPositions } from "@/lib/server/clients/accounts/valuations";
import { loadShownFacts } from "@/lib/server/clients/facts";
import type { SessionDetail } from "@/lib/server/clients/sessions/get-session";
import { loadLetterhead } from "@/lib/server/firm/firm-settings";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import { compute } from "@/lib/server/platform/solver/pool";

/** Every font has these, so most reports need no look at the fonts. */
const PLAIN = /^[\s -~\u00A1-\u017F\u2010-\u2026€]*$/;

/** The words that people have typed for a session's report, and that no font of it can draw. */
export async function findUnprintable(
  actor: Actor,
  { session, respondents, scenarioSet }: SessionDetail,
): Promise<string[]> {
  const { firmId } = actor;
  const [firm, holdings, models, facts] = await Promise.all([
    loadLetterhead(firmId),
    loadPositions(db(), session),
    db().modelPortfolio.findMany({ where: { firmId }, select: { name: true } }),
    Promise.all(respondents.map((one) => loadShownFacts(one.session))),
  ]);
  const texts = [
    ...[session, ...respondents.map((one) => one.session)].map(({ client }) => client.name),
    "name" in actor ? actor.name : "",
    session.goal.name,
    firm.name,
    firm.contact,
    firm.disclosure,
    scenarioSet.origin.name,
    ...scenarioSet.market.assets,
    ...facts.flat().flatMap(({ value, giverName }) => [String(value), giverName]),
    ...models.map(({ name }) => name),
    ...holdings.flatMap(({ symbol, description }) => [symbol, description]),
  ];
  const words = [...new Set(texts.join(" ").split(/\s+/))].filter((word) => !PLAIN.test(word));
  return words.length === 0 ? [] : compute("unprintableWords", words, { firmId, lane: "slow" });
}
