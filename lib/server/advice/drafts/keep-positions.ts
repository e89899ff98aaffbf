import { keptIn, withKept } from "@/lib/advice/held/kept";
import type { Holding } from "@/lib/advice/holdings";
import { BallastError, isBallastError } from "@/lib/errors";
import type { KeepInput } from "@/lib/inputs/holdings";
import { money } from "@/lib/locale/formats";
import { total } from "@/lib/risk/vector";
import { findReviewed } from "@/lib/server/advice/review/find-reviewed";
import { lockGoal } from "@/lib/server/clients/goals/find-goal";
import { loadHoldings } from "@/lib/server/clients/holdings/load-holdings";
import { symbolKey } from "@/lib/server/markets/models/map-positions";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { draftRecommendation } from "./draft-recommendation";
import { adoptRecommendation, insertRecommendation } from "./save-recommendation";

function marked(holdings: Holding[], kept: KeepInput["kept"], session: Session): Holding[] {
  const inMoney = (value: number): string => money(value, session.currency);
  const shares = new Map<Holding, number>();
  for (const { symbol, amount } of kept) {
    const holding = holdings.find((each) => symbolKey(each.symbol) === symbolKey(symbol));
    if (!holding || holding.value <= 0) {
      throw new BallastError("invalid_input", `This goal holds no "${symbol}" to keep.`);
    }
    if ((amount ?? 0) > holding.value) {
      throw new BallastError(
        "invalid_input",
        `The goal holds ${inMoney(holding.value)} of ${symbol}, so no more can be kept.`,
      );
    }
    shares.set(holding, (amount ?? holding.value) / holding.value);
  }
  const whole = Math.round(total([...shares].map(([{ value }, share]) => value * share)));
  if (whole > session.amount) {
    throw new BallastError(
      "invalid_input",
      `That keeps ${inMoney(whole)}, and this session is about only ${inMoney(session.amount)}.`,
    );
  }
  return holdings.map((holding) => ({ ...holding, keptShare: shares.get(holding) ?? 0 }));
}

/** Replaces what the session keeps, and puts the best mix around that up for review. */
export async function keepPositions(
  actor: Actor,
  input: KeepInput,
): Promise<{ recommendationId: string }> {
  const { session, recommendation } = await findReviewed(actor, input);
  const { id: sessionId, firmId, clientId, currency, amount } = session;
  const before = recommendation.scenarioSet;
  const holdings = marked(await loadHoldings(db(), session, before), input.kept, session);
  const scenarioSet = withKept(before, keptIn(holdings, before, amount));
  const draft = await draftRecommendation(
    session,
    scenarioSet,
    recommendation.findings.people,
  ).catch((error: unknown) => {
    if (!isBallastError(error) || error.code !== "infeasible") throw error;
    throw new BallastError(
      "infeasible",
      `No mix keeps this much and meets the bounds. ${error.message}`,
    );
  });
  const keeps = input.kept.flatMap(({ symbol, amount: sum = null }) =>
    sum === 0 ? [] : { symbol, amount: sum },
  );
  return transact(async (tx) => {
    const { surveySessionId: next } = await lockGoal(tx, session);
    // A survey under way was opened with what was kept then.
    if (next)
      await tx.session.updateMany({ where: { firmId, id: next, currency }, data: { keeps } });
    await audit(tx, actor, "positions.kept", {
      clientId,
      sessionId,
      detail: { count: keeps.length },
    });
    const unsaved = { ...draft, scenarioSet, origin: "new_bounds" } as const;
    const saved = await insertRecommendation(tx, actor, session, unsaved);
    await adoptRecommendation(tx, session, saved, { keeps });
    return { recommendationId: saved.id };
  });
}
