import type { Recommendation } from "@/lib/advice/recommendation";
import type { Report } from "@/lib/presentation/report";
import type { Editions } from "@/lib/report/render";
import { carriedIn } from "@/lib/server/clients/sessions/carried";
import { loadLetterhead } from "@/lib/server/firm/firm-settings";
import { printableLogo } from "@/lib/server/firm/read-logo";
import { withConventions } from "@/lib/server/platform/convention-scope";
import { db } from "@/lib/server/platform/database/client";
import { compute } from "@/lib/server/platform/solver/pool";

/** What a session carries is fixed when it is opened. */
async function sourcesOf(firmId: string, { findings }: Recommendation): Promise<Report["sources"]> {
  const sessions = await db().session.findMany({
    where: { firmId, id: { in: findings.people.map(({ sessionId }) => sessionId) } },
  });
  return Object.fromEntries(sessions.map((session) => [session.id, carriedIn(session)?.source]));
}

/** On the firm's letterhead as it is now. */
export async function drawReport(
  firmId: string,
  content: Omit<Report, "firm" | "sources">,
): Promise<Editions> {
  const [firm, sources] = await Promise.all([
    loadLetterhead(firmId),
    sourcesOf(firmId, content.recommendation),
  ]);
  // An earlier release may have stored a damaged picture. The firm's name then stands in its place.
  const logo = firm.logo && (await printableLogo(firm.logo).catch(() => null));
  return withConventions(firm, () =>
    compute(
      "renderReport",
      { ...content, firm: { ...firm, logo }, sources },
      { firmId, lane: "slow" },
    ),
  );
}
