import type { Closing, ClosingKind } from "@/lib/advice/closing";
import { closingSteps } from "@/lib/advice/first-closing";
import { isFirstModel } from "@/lib/advice/survey-design";
import { BallastError } from "@/lib/errors";
import { openedOf } from "@/lib/server/clients/sessions/history";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";
import { closingOffers } from "./closing-mixes";
import { insertAnswered } from "./insert-answered";
import type { Survey } from "./open-link";

/** The same answers give the same mixes, so these are the ones that the client saw. */
export async function closingFor(survey: Survey, pick: ClosingKind): Promise<Closing> {
  const offers = await closingOffers(survey);
  const picked = offers.find(({ mix }) => mix.kind === pick);
  if (!picked) throw new BallastError("invalid_input", "pick: this step offers no such mix.");
  return { mixes: offers.map(({ mix }) => mix), pick, aversion: picked.aversion };
}

/** Follows `changeSession`. */
export async function recordClosing(
  tx: Transaction,
  { actor, session }: Survey,
  { mixes, pick }: Closing,
): Promise<void> {
  if (isFirstModel(openedOf(session))) await insertAnswered(tx, session, closingSteps(mixes, pick));
  await audit(tx, actor, "closing_check.answered", {
    clientId: session.clientId,
    sessionId: session.id,
  });
}
