import { BallastError, isBallastError } from "@/lib/errors";
import type { ProspectInput } from "@/lib/inputs/intake";
import { insertClient } from "@/lib/server/clients/add-client";
import { insertSession } from "@/lib/server/clients/sessions/open-session";
import { latestScenarioSetId } from "@/lib/server/markets/scenario-sets";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { log } from "@/lib/server/platform/log";
import { throttle } from "@/lib/server/platform/throttle";
import { insertLink } from "@/lib/server/survey/links";
import { findIntake } from "./find-intake";

const BY_CALLER = { attempts: 10, minutes: 60 };
const BY_LINK = { attempts: 60, minutes: 60 };

const NOT_IN_USE = "This link is not in use. Get in touch with the advisor directly.";

/** What is wrong with the firm's market is the firm's business, and nothing a prospect can mend. */
function hideMarketFault(error: unknown): never {
  if (!isBallastError(error)) throw error;
  log.error("intake.market_unusable", { error });
  throw new BallastError(
    "unavailable",
    "The survey cannot start just now. Try again later, or get in touch with the advisor directly.",
  );
}

/**
 * Opens a session for a prospect, and returns its token. Nobody has shown that the email is theirs,
 * so it is never matched with an existing client, and nothing is sent to it.
 */
export async function startIntake(
  { slug, name, email, amount }: ProspectInput,
  caller: string,
): Promise<{ token: string }> {
  const intake = await findIntake(slug);
  if (!intake) throw new BallastError("not_found", NOT_IN_USE);
  const { firmId, advisorId, marketId, currency, horizonMonths } = intake.link;
  // The caller first, so that one who is refused cannot use up everybody else's share.
  await throttle(`intake-caller:${slug}:${caller}`, BY_CALLER);
  await throttle(`intake-link:${slug}`, BY_LINK);
  const scenarioSetId = await latestScenarioSetId(firmId, marketId, horizonMonths).catch(
    hideMarketFault,
  );

  const actor: Actor = { firmId, via: "client" };
  return transact(async (tx) => {
    // Held to the end, so that no prospect is left with an advisor who is being removed.
    const stillOn = await tx.$executeRaw`
      SELECT FROM "IntakeLink" WHERE slug = ${slug} AND "firmId" = ${firmId} AND enabled FOR SHARE`;
    if (stillOn === 0) throw new BallastError("not_found", NOT_IN_USE);
    const consent = { consentedAt: new Date(), consentText: intake.consentText };
    const { clientId } = await insertClient(tx, actor, { advisorId, name, email, ...consent });
    await audit(tx, actor, "consent.given", { clientId });
    const terms = { clientId, scenarioSetId, amount, currency, horizonMonths };
    const { sessionId } = await insertSession(tx, actor, terms);
    const { token } = await insertLink(tx, actor, { id: sessionId, clientId });
    return { token };
  });
}
