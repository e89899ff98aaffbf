import { currency, USUAL_HORIZON } from "@/lib/inputs/fields";
import { sessionTermsSchema, type SessionTerms } from "@/lib/inputs/sessions";
import { usualMarketId } from "@/lib/server/markets/built-in";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";

/** What a form starts from: the firm's usual market, and the currency of its last session. */
export async function usualTerms({ firmId }: Actor): Promise<SessionTerms> {
  const [marketId, last] = await Promise.all([
    usualMarketId(firmId),
    db().session.findFirst({
      where: { firmId },
      orderBy: { id: "desc" },
      select: { currency: true },
    }),
  ]);
  return {
    marketId,
    currency: currency.catch("USD").parse(last?.currency),
    horizonMonths: USUAL_HORIZON,
  };
}

/** What a form starts from when the client has a goal to go by. */
export async function termsLike(
  actor: Actor,
  like?: (Omit<SessionTerms, "currency"> & { currency: string }) | null,
): Promise<SessionTerms> {
  return like ? sessionTermsSchema.parse(like) : usualTerms(actor);
}
