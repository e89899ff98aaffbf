import { movedBetween } from "@/lib/advice/mix";
import { findingsSchema } from "@/lib/advice/recommendation";
import { byCurrentModel } from "@/lib/advice/survey-design";
import { isBallastError, type ErrorCode } from "@/lib/errors";
import { draftRecommendation } from "@/lib/server/advice/drafts/draft-recommendation";
import { insertRecommendation } from "@/lib/server/advice/drafts/save-recommendation";
import { findAdvice } from "@/lib/server/clients/goals/find-advice";
import { loadRecommendedSet, withKeptHoldings } from "@/lib/server/clients/holdings/kept-sets";
import { loadScenarioSet, scenarioSetIdOf } from "@/lib/server/markets/scenario-sets";
import { db, fromJson } from "@/lib/server/platform/database/client";
import type { Prisma } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { describeFailure } from "@/lib/server/platform/failure";

const WITH = {
  session: true,
  from: { select: { weights: true, findings: true, scenarioSetId: true, kept: true } },
} as const;

type Waiting = Prisma.ReoptimisationGetPayload<{ include: typeof WITH }>;

/** Trying again would give the same error, or hold up the rest of the book for as long again. */
const LASTING: ErrorCode[] = [
  "infeasible",
  "invalid_input",
  "history_too_short",
  "too_large",
  "solver_failed",
  "solver_timeout",
];

function stillWaiting({
  firmId,
  marketVersionId,
  sessionId,
  fromId,
}: Waiting): Prisma.ReoptimisationWhereInput {
  return { firmId, marketVersionId, sessionId, fromId, status: "waiting" };
}

async function workOut(reoptimisation: Waiting): Promise<void> {
  const { firmId, marketVersionId, sessionId, fromId, from } = reoptimisation;
  // A draft may have changed the session's bounds since this mix was approved.
  const advice = await findAdvice(reoptimisation.session);
  const { session } = advice?.recommendationId === fromId ? advice : reoptimisation;
  const [before, scenarioSet] = await Promise.all([
    loadRecommendedSet(firmId, from),
    scenarioSetIdOf(firmId, marketVersionId, session.horizonMonths).then(async (id) =>
      withKeptHoldings(session, await loadScenarioSet(firmId, id)),
    ),
  ]);
  const { people, model } = fromJson(findingsSchema, from.findings);
  const draft = await draftRecommendation(session, scenarioSet, people.map(byCurrentModel), {
    model: model?.chosenBy === "advisor" ? model.name : undefined,
    lane: "slow",
  });
  const moved = movedBetween(
    { scenarioSet: before, weights: from.weights },
    { scenarioSet, weights: draft.weights },
  );
  await transact(async (tx) => {
    // Claimed first, so that a job which runs twice stores one recommendation.
    const { count } = await tx.reoptimisation.updateMany({
      where: stillWaiting(reoptimisation),
      data: { status: "ready", moved },
    });
    if (count === 0) return;
    const { id } = await insertRecommendation(tx, { firmId, via: "system" }, session, {
      ...draft,
      scenarioSet,
      origin: "new_market",
    });
    await tx.reoptimisation.updateMany({
      where: { firmId, marketVersionId, sessionId },
      data: { toId: id },
    });
  });
}

/** From each client's stored calibration, with no new questions. One client's failure is theirs alone. */
export async function workOutReoptimisations(
  batch: { firmId: string; marketVersionId: string; sessionIds: string[] },
  isLastAttempt: boolean,
): Promise<void> {
  const { firmId, marketVersionId, sessionIds } = batch;
  const reoptimisations = await db().reoptimisation.findMany({
    where: { firmId, marketVersionId, sessionId: { in: sessionIds }, status: "waiting" },
    include: WITH,
  });
  for (const reoptimisation of reoptimisations) {
    await workOut(reoptimisation).catch(async (error: unknown) => {
      if (!isLastAttempt && !(isBallastError(error) && LASTING.includes(error.code))) throw error;
      await db().reoptimisation.updateMany({
        where: stillWaiting(reoptimisation),
        data: { status: "failed", problem: describeFailure(error).message },
      });
    });
  }
}
